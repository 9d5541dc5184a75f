// jml: openjml
class Reaching {
    //@ requires n > 0;
    //@ also requires n < -5;
    void inEitherCase(int n) { // proved
        if (n == 7) { /*@ reachable; @*/ }
        if (n < 0) { /*@ reachable; @*/ }
    }
    //@ requires n > 0;
    void excluded(int n) { if (n < 0) { /*@ reachable; @*/ } } // open
    void afterAssumptions(int n) { /*@ assume n > 0; assume n < 0; reachable; @*/ } // open
    void inALoop(int[] a) { // proved
        //@ maintaining 0 <= i <= a.length;
        for (int i = 0; i < a.length; i++) if (i == 1) { /*@ reachable; @*/ }
    }
    //@ ensures \result >= 0;
    int zero() { return 0; } // proved
    void onlyByAContract() { if (zero() == 1) { /*@ reachable; @*/ } } // open
    //@ ensures true;
    void withACondition(int n) { /*@ reachable n != n; @*/ } // open
    void stillFails(int n) { /*@ reachable; assert n > 0; @*/ } // refuted

    //@ ensures \result == 1;
    int halted() { /*@ halt; @*/ return 2; } // proved
    void haltedOnOnePath(int n) { if (n > 0) { /*@ halt; @*/ } /*@ assert n == 0; @*/ } // refuted
}
