// jml: openjml
// ints: math
class Unbounded {
    long total;
    //@ requires a.length > 0; ensures n <= Integer.MAX_VALUE && a[0] >= Integer.MIN_VALUE && total <= Long.MAX_VALUE;
    void startsInRange(int n, int[] a) {} // proved
    //@ ensures \result <= Integer.MAX_VALUE;
    static int leavesIt(int n) { return n + 1; } // refuted

    //@ ensures \result == n && \result <= Integer.MAX_VALUE;
    /*@ pure @*/ static int same(int n) { return n; } // refuted
    //@ ensures same(Integer.MAX_VALUE + 1) < 0;
    static void usesIt() {} // unproved
}
