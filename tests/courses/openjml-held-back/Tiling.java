// with checks
// jml: openjml
// Computes a greatest common divisor against a recursive model method.
public class Tiling {
    /*@ public normal_behavior
      @   requires a >= 0 && b >= 0;
      @   ensures \result == (b == 0 ? a : common(b, a % b));
      @   measured_by b;
      @ model public static pure int common(int a, int b);
      @*/

    //@ requires w > 0 && h >= 0;
    //@ ensures \result == common(w, h) && \result > 0;
    //@ pure
    public static int tile(int w, int h) { // proved
        int a = w, b = h;
        //@ maintaining a > 0 && b >= 0;
        //@ maintaining common(a, b) == common(w, h);
        //@ decreases b;
        while (b != 0) {
            int r = a % b;
            a = b;
            b = r;
        }
        return a;
    }

    //@ requires w > 0 && h > 0;
    //@ ensures 0 <= \result <= w;
    public static int across(int w, int h) { // proved
        return w / tile(w, h);
    }
}
