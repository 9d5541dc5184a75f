class Base {
    int size;
    //@ requires n > 0; ensures size == n;
    Base(int n) { size = n; } // proved
    //@ ensures true;
    Base() { this(0); } // refuted
    //@ ensures size == 2;
    Base(boolean two) { this(2); } // proved

    //@ requires n > 0;
    //@ also requires n < -5;
    void set(int n) { size = n; } // proved
    //@ ensures true;
    void name(String text) { } // proved
}

class Derived extends Base {
    int extra;
    //@ invariant extra >= 0;

    //@ ensures true;
    Derived() { super(0); } // refuted
    //@ requires n > 1; ensures size == n;
    Derived(int n) { super(n); } // proved

    //@ ensures true;
    void between() { super.set(-1); } // refuted
    //@ ensures size == -6;
    void second() { super.set(-6); } // proved
    //@ ensures true;
    void nameless() { super.name(null); } // refuted
    //@ ensures true;
    void midway() { extra = -1; super.set(1); extra = 0; } // proved
}

class Gate {
    static int open;
    //@ static invariant open == 0;

    //@ signals_only IllegalStateException;
    Gate(int n) { open = 1; if (n < 0) throw new IllegalStateException(); open = 0; } // refuted
    //@ signals_only IllegalStateException;
    Gate(long n) { if (n < 0) throw new IllegalStateException(); } // proved
    //@ ensures true;
    static void attempt() { try { new Gate(-1L); } catch (IllegalStateException e) { } } // proved
}
