class Meter {
    int reading, spare;
    //@ invariant_free reading >= 0;

    //@ requires_free n > 0; ensures \result > 0; assignable \nothing;
    int above(int n) { return reading + n; } // proved

    //@ ensures \result > 0;
    int caller() { return above(-5); } // proved

    //@ ensures \result >= 0;
    /*@ helper @*/ int raw() { return reading; } // refuted

    //@ ensures_free \result == 7; assignable_free spare;
    int seven() { reading = -1; return 6; } // proved

    //@ ensures \result == 7 && reading == \old(reading) && \invariant_free_for(this);
    int believes() { return seven(); } // proved

    //@ ensures spare == \old(spare);
    void believesTooMuch() { seven(); } // unproved

    //@ ensures_free false; ensures \result == 1;
    int notForItself() { return 0; } // refuted

    //@ requires n > 0; requires_free false; also requires n <= 0; ensures false;
    void ofOneCase(int n) { } // refuted

    //@ ensures other.\inv_free;
    void notOfOthers(Meter other) { } // refuted

    //@ requires n >= 0; ensures spare == \old(spare);
    void looping(int[] a, int n) { // proved
        //@ loop_invariant_free 0 <= i < a.length; assignable_free a[*]; decreases n - i;
        for (int i = 0; i < n; i++) { a[i] = 0; spare++; }
    }
}

class Axioms {
    //@ model static int limit;
    //@ axiom limit > 3;

    //@ ensures limit > 2;
    static void known() { } // proved

    //@ ensures limit > 4;
    static void unknown() { } // unproved
}
