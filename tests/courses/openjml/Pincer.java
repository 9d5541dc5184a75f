// with checks
// jml: openjml
public class Pincer {
    //@ requires v.length > 0;
    //@ ensures 0 <= \result < v.length;
    //@ ensures \forall int i; 0 <= i < v.length; v[\result] <= v[i];
    public static int least(int[] v) { // proved
        int l = 0, r = v.length - 1;
        //@ maintaining 0 <= l <= r < v.length;
        //@ maintaining \forall int i; (0 <= i < l || r < i < v.length); v[l] <= v[i] || v[r] <= v[i];
        //@ decreases r - l;
        while (l != r) { if (v[l] >= v[r]) l++; else r--; }
        return l;
    }
}
