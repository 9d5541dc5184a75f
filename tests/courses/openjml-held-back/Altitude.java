// with checks
// jml: openjml
// Differences and midpoints of altitudes, where overflow decides correctness.
public class Altitude {
    //@ requires h != Integer.MIN_VALUE;
    //@ ensures \result >= 0 && (\result == h || \result == -h);
    //@ pure
    public static int fromSeaLevel(int h) { // proved
        return h < 0 ? -h : h;
    }

    //@ ensures \result == (a > b ? a - b : b - a);
    public static int climb(int a, int b) { // unproved
        return a > b ? a - b : b - a;
    }

    //@ ensures \result == (a > b ? a - b : b - a);
    public static long climbWide(int a, int b) { // proved
        return a > b ? (long) a - b : (long) b - a;
    }

    //@ requires 0 <= lo <= hi;
    //@ ensures \result == (lo + hi) / 2;
    public static int halfway(int lo, int hi) { // proved
        return lo + (hi - lo) / 2;
    }
}
