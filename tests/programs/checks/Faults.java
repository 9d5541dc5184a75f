// with checks
class Faults {
    //@ ensures \result == 1;
    static int hidden(int[] a) throws Exception { return a[0] - a[0] + 1; } // refuted
    //@ requires a.length > 0; ensures \result == 1;
    static int absent(int[] a) throws Exception { return a[0] - a[0] + 1; } // proved
    //@ ensures true;
    static int named(int n) throws ArithmeticException, Exception { return 1 / n; } // proved
    //@ signals (ArithmeticException e) n == 0;
    static int signalled(int n) throws Exception { return 1 / n; } // proved
    //@ ensures true;
    static void meant(int n) throws Exception { if (n == 0) throw new ArithmeticException("zero"); } // proved

    static int bare(int n) throws Throwable { return 1 / n; } // refuted
    static int within(int n) throws Exception { return quotient(n); } // refuted
    private static int quotient(int n) { return 1 / n; }
    static char letter(String s) throws Exception { return s.charAt(0); } // unproved
    static void passesOn(int n) throws Exception { meant(n); } // proved
    static int caught(int n) throws Exception { // proved
        try { return quotient(n); } catch (ArithmeticException e) { return 0; }
    }
    static int cleansUp(int n) throws Exception { // refuted
        try { return quotient(n); } finally { n = 0; }
    }
}
