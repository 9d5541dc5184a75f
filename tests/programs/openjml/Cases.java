// jml: openjml
// ints: math
class Cases {
    int a, b;
    static int made;

    //@ assignable a, b;
    //@ assignable b;
    void inBoth() { b = 1; } // proved

    //@ assignable a, b;
    //@ assignable b;
    void inOne() { a = 1; } // refuted

    //@ ensures a == 1;
    Cases() { a = 1; } // proved

    //@ ensures true;
    Cases(int n) { made++; } // refuted

    //@ assignable made;
    Cases(boolean counted) { made++; } // proved

    //@ ensures \result > 0;
    static int checked(int n) { if (n <= 0) throw new IllegalArgumentException(); return n; } // proved

    //@ ensures \result > 0;
    static int passesOn(int n) { return checked(n); } // proved

    //@ normal_behavior ensures \result > 0;
    static int mustNotThrow(int n) { return checked(n); } // refuted

    //@ ensures true;
    static int faultBesideAThrow(int n, int d) { if (n < 0) throw new RuntimeException(); return n / d; } // refuted

    //@ signals_only \nothing;
    static void named(int n) { if (n <= 0) throw new IllegalArgumentException(); } // refuted

    /*+ESC@ ensures \result == 1; @*/
    static int keyed() { return 2; } // refuted
}

class Meter {
    //@ private normal_behavior ensures \result == 1;
    //@ also public normal_behavior ensures \result > 0;
    public /*@ pure @*/ int unit() { return 1; } // proved

    //@ ensures \result == 1;
    static int ofAny(Meter m) { return m.unit(); } // refuted

    //@ ensures m.unit() == 1;
    static void ofAnyInAClause(Meter m) {} // refuted

    //@ ensures \result > 0;
    static int ofAnyIsPositive(Meter m) { return m.unit(); } // proved

    //@ ensures \result == 1;
    static int ofItsOwn() { return new Meter().unit(); } // proved
}

class Fathom extends Meter {
    public int unit() { return 2; } // proved
}

class Tally {
    int n;
    //@ constraint n >= \old(n);

    //@ ensures true;
    void lowerThenThrow() { n--; throw new IllegalStateException(); } // refuted
}
