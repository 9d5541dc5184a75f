// with checks
// jml: openjml
public class Blocks {
    //@ requires 0 <= n < 100;
    //@ ensures \result > n;
    public static int grow(int n) { // proved
        int m = n;
        //@ refining normal_behavior
        //@   assignable m;
        //@   ensures m > n;
        { m = m + 1; m = m * 2; }
        return m;
    }
}
