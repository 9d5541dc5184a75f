// with checks
// jml: openjml
public class Euclid {
    //@ requires a > 0 && b >= 0;
    //@ ensures 0 < \result;
    public static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); } // proved
    //@ requires a > 0 && b > 0;
    //@ ensures \result > 0;
    public static int bySubtraction(int a, int b) { // proved
        //@ maintaining a > 0 && b > 0;
        while (a != b) { if (a > b) a -= b; else b -= a; }
        return a;
    }
}
