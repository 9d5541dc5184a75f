// with checks
// jml: openjml
public class Larger {
    //@ ensures \result >= p && \result >= q && (\result == p || \result == q);
    public static int of(int p, int q) { return p > q ? p : q; } // proved
    //@ ensures \result >= p && \result >= q && \result >= r;
    public static int ofThree(int p, int q, int r) { return p > q ? p : q > r ? q : r; } // unproved
}
