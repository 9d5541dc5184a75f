// What is not supported must not make a proof about something else wrong.
class Truncated {
    static final int N = Character.BYTES;
    static final int M = N + 1;
    static final String TEXT = "a" + Character.BYTES;
    static int variable;

    //@ ensures !\result;
    static boolean field() { return "a" + N == "a2"; } // open

    //@ ensures !\result;
    static boolean derived() { return "a" + M == "a3"; } // open

    //@ ensures !\result;
    static boolean local() { final int n = N * 2; return "a" + n == "a4"; } // open

    //@ ensures !\result;
    static boolean text() { return TEXT + "b" == "a2b"; } // open

    //@ ensures !\result;
    static boolean notConstant() { return "a" + N + variable == "a20"; } // proved
}

interface Step { int next(int x); }

class Steps {
    static boolean both(Step a, Step b) { return a != b; }

    static boolean run() { return both(x -> x, x -> x + 1); }

    //@ ensures \result;
    static /*@ pure @*/ boolean alike(Step a, Step b) { return a.getClass() == b.getClass(); } // unproved

    //@ ensures \typeof(a) == \typeof(b);
    static void sameType(Step a, Step b) {} // unproved
}
