// with checks
// jml: openjml
public class Widening {
    //@ ensures \result == a * b;
    public static long late(int a, int b) { return a * b; } // unproved
    //@ ensures \result == a + b;
    public static long early(int a, int b) { return (long) a + b; } // proved
    //@ ensures \result == (a + b) / 2;
    public static int mean(int a, int b) { return (int) (((long) a + b) / 2); } // proved
    public static short cut(int a) { return (short) a; } // unproved
}
