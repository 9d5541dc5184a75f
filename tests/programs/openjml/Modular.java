// with checks
// jml: openjml
class Modular {
    int marks, other;
    //@ invariant marks >= 0;

    static int two() { return 2; } // proved
    /*@ inline @*/ static int three() { return 3; } // proved
    static int quotient(int n) { return 6 / n; } // refuted
    static String name() { return "x"; } // proved
    void mark() { marks = 1; } // proved
    private void idle() {} // proved

    //@ ensures \result == 2;
    static int seesNoBody() { return two(); } // refuted
    //@ ensures \result == 3;
    static int seesInlined() { return three(); } // proved
    //@ ensures \result >= 0;
    static int leavesFaultsToTheCallee() { quotient(0); return name().length(); } // proved
    //@ ensures other == \old(other);
    void losesTheHeap() { mark(); } // refuted
    //@ assignable \nothing;
    void keepsTheHeap() { idle(); } // proved
    void showsTheInvariant() { marks = -1; idle(); marks = 0; } // refuted

    static void spin(int n) { while (n != 0) n = n / 2; } // proved
    static void raise() { throw new IllegalStateException(); } // proved
    //@ normal_behavior ensures true;
    static void hasTheException() { raise(); } // refuted
    //@ diverges false;
    static void mustEnd(int n) { spin(n); } // unproved

    /*@ pure @*/ static int size(int n) { return n < 0 ? 0 : n; } // proved
    //@ ensures \result >= 0;
    /*@ pure @*/ static int clamp(int n) { return n < 0 ? 0 : n; } // proved
    //@ ensures \result == size(n);
    static int isAFunction(int n) { return size(n); } // proved
    //@ ensures size(1) == 1;
    static void hasNoContract() {} // open
    //@ ensures clamp(n) >= 0;
    static void knowsTheContract(int n) {} // proved
    //@ ensures clamp(1) == 1;
    static void knowsNoMore() {} // open
}

interface Sink {
    void take(int n);
}

class Source {
    static final int[] TABLE = table();
    static int[] table() { return new int[4]; } // proved
    int sent;
    //@ invariant sent >= 0;
    void send(Sink sink) { sink.take(1); sent = 1; } // proved
    //@ ensures sent == \old(sent);
    void mayChange(Sink sink) { sink.take(1); } // unproved
}

class Label {
    String text, note;
    //@ ensures text == t;
    Label(String t) { setText(t); setNote(t); } // proved
    Label(String t, int forgetful) { setText(t); } // refuted
    //@ assignable text; ensures text == t;
    void setText(String t) { text = t; } // proved
    void setNote(String t) { note = t; } // proved

    static int[] sized(int n) { if (n < 0) throw new IllegalArgumentException(); return new int[n]; } // proved
    public static void main(String[] words) { sized(3); } // proved
}
