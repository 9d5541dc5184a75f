// jml: openjml
class UndefinedDefs {
    //@ requires_abs early; def early = a[0] > 0 && a.length > 0;
    void inAPrecondition(int[] a) {} // refuted
    //@ requires_abs some; def some = a.length > 0;
    //@ requires_abs first; def first = a[0] > 0;
    void afterAnother(int[] a) {} // proved
    //@ ensures_abs same; def same = a[0] == \old(a[0]);
    void inAPostcondition(int[] a) {} // refuted
    //@ requires a.length > 0; ensures_abs kept; def kept = a[0] == \old(a[0]);
    void guarded(int[] a) {} // proved
    //@ assignable_abs cell; def cell = a[6 / n];
    void inAFrame(int[] a, int n) {} // refuted
    void inALoop(int[] a) { // refuted
        //@ loop_invariant_abs read; def read = a[i] == a[i];
        for (int i = 0; i < a.length; i++) {}
    }
}

class Share { // refuted
    int parts;
    //@ invariant_abs whole; def whole = 6 / parts == 6 / parts;
}
