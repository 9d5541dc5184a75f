// with checks
// jml: openjml
// Casts between integer widths and the arithmetic modes that govern overflow.
public class Narrowing {
    //@ ensures Integer.MIN_VALUE <= v <= Integer.MAX_VALUE ==> \result == v;
    //@ ensures v > Integer.MAX_VALUE ==> \result == Integer.MAX_VALUE;
    //@ pure
    public static int saturate(long v) { // proved
        if (v > Integer.MAX_VALUE) return Integer.MAX_VALUE;
        if (v < Integer.MIN_VALUE) return Integer.MIN_VALUE;
        return (int) v;
    }

    //@ requires 0 <= days <= 36500;
    //@ ensures \result == days * 86400L;
    public static long seconds(int days) { // unproved
        return days * 86400;
    }

    //@ requires 0 <= percent <= 100;
    //@ ensures \result == percent;
    public static byte compact(int percent) { // proved
        return (byte) percent;
    }

    //@ ensures n < Integer.MAX_VALUE ==> \result == n + 1;
    //@ ensures n == Integer.MAX_VALUE ==> \result == Integer.MIN_VALUE;
    //@ code_java_math
    public static int nextSequence(int n) { // proved
        return n + 1;
    }
}
