// with checks
class PrivateAssertions {
    private static int half(int n) { /*@ assert n % 2 == 0; @*/ return n / 2; } // proved
    static int ofEven(int n) { return half(2 * n) + through(n); } // proved
    private static int through(int n) { return half(4); }

    private static int third(int n) { /*@ assert n % 3 == 0; @*/ return n / 3; } // refuted
    static int ofSome() { return third(3); } // proved
    static int ofAny(int n) { return third(n); } // refuted

    private static void uncalled(int n) { /*@ assert n > 0; @*/ } // refuted

    private static void count(int n) { // proved
        //@ loop_invariant 0 <= i && i <= n; decreases n - i;
        for (int i = 0; i < n; i++) {}
    }
    //@ requires n > 0;
    static void counts(int n) { count(n); } // proved

    private static void spin(int n) { // unproved
        //@ loop_invariant true; decreases n;
        while (n > 0) n++;
    }
    static void spins(int n) { spin(n); } // proved
}
