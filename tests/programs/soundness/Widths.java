// ints: java
class Widths {
    //@ ensures \result == x << 3;
    static int shifted(int x) { return x << 3; } // proved
    //@ ensures 1 << 31 < 0 && 1L << 31 > 0 && 1 << 32 == 1 && (\bigint) 1 << 64 > 0;
    static void wraps() { } // proved
    //@ ensures 1 << 31 > 0;
    static void exact() { } // refuted

    //@ ensures \result.length() == a.length() + b.length();
    static String joined(String a, String b) { return a + b; } // proved
    //@ ensures \result.length() >= a.length();
    static /*@ pure @*/ String longer(String a, String b) { return a + b; } // proved

    //@ normal_behavior requires 0 <= n; ensures \result.length() == n; measured_by n;
    static /*@ pure @*/ String dots(long n) { return n == 0 ? "" : "." + dots(n - 1); } // unproved
    //@ normal_behavior requires 0 <= n; ensures \result.length() == n; measured_by n;
    static /*@ pure @*/ String fewDots(int n) { return n == 0 ? "" : "." + fewDots(n - 1); } // proved
    //@ ensures dots(1L << 32).length() == 7;
    static void tooMany() { } // unproved
    //@ ensures fewDots(7).length() == 7;
    static void seven() { } // proved
}
