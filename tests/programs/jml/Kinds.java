class Tally {
    int count, noise;
    //@ model int mood;
    //@ accessible mood: count; // proved

    //@ model two_state boolean grewBy(int n) { return count == \old(count) + n; }

    /*@ model_behavior ensures \result ==> count > \old(count);
      @ model two_state boolean grew() { return grewBy(1); } @*/

    //@ ensures grewBy(1) && grew(); assignable count;
    void tick() { count++; /*@ assert grewBy(1); @*/ } // proved

    //@ ensures grewBy(2); assignable count;
    void twice() { tick(); tick(); } // proved

    //@ ensures grewBy(1); assignable count;
    void miscounts() { tick(); tick(); } // refuted

    //@ ensures \result >= count; assignable \nothing;
    int size() { return count; } // proved

    //@ ensures \result == size();
    int same() { return size(); } // proved

    //@ ensures size() == \old(size());
    void changes() { count++; } // refuted

    // Only the first case says that nothing changes.
    //@ requires count == 0; assignable \nothing; also requires count != 0; ensures count == 0;
    int reset() { count = 0; return 0; } // proved

    //@ requires count != 0 && reset() == 0; ensures false;
    void noContradiction() { } // unproved

    //@ ensures \result >= 0; assignable \nothing;
    static native int dice();

    //@ ensures \result && dice() >= 0;
    static boolean sameThrow() { return dice() == dice(); } // unproved

    //@ ensures mood == \old(mood);
    void keepsMood() { noise++; } // proved

    //@ ensures mood == \old(mood);
    void losesMood() { count++; } // unproved

    //@ ensures \typeof(\result) == Tally && \typeof(\result) <: Object && \typeof(n) == \type(int) && \typeof(n) != \type(long);
    static Object make(int n) { return new Tally(); } // proved

    //@ ensures \typeof(o) <: \type(int);
    static void notPrimitive(Object o) { } // unproved

    //@ ensures Tally == \typeof(o);
    static void notExact(Object o) { } // refuted

    //@ ensures a[*] == \all_fields(a); assignable \storeref(a.*, t.count);
    static void rows(int[] a, Tally t) { if (a.length > 0) a[0] = 1; t.count = 0; } // proved

    //@ requires positive: n > 0;
    static void scripted(int n) { // proved
        //@ assert n >= 1 \by { auto; oss; rule "andRight" on="a & b"; }
        //@ assert above: n + 1 > 1 \by auto;
    }

    static void badlyScripted(int n) { // refuted
        //@ assert n >= 1 \by auto;
    }

    /*@ requires s.length == 3;
      @ ensures \dl_seqSwap(s, 0, 2)[0] == s[2] && \dl_seqSwap(s, 0, 2)[1] == s[1] && \dl_seqSwap(s, 0, 3) == s;
      @ ensures \dl_seqRemove(s, 1).length == 2 && \dl_seqRemove(s, 1)[1] == s[2] && \dl_seqRemove(s, 3) == s;
      @ ensures \seq_contains(s, s[1]) && \indexOf(s, s[0]) == 0;
      @ ensures \dl_seqNPerm(\seq(1, 0)) && !\dl_seqNPerm(\seq(1, 1)); @*/
    /*@ pure @*/ void sequences() { } // proved
    //@ ghost \seq s;

    //@ requires s.length == 3; ensures \dl_seqSwap(s, 0, 2) == s;
    /*@ pure @*/ void swapChanges() { } // unproved

    static void seen(int[] a) { // proved
        int n = 0;
        //@ loop_invariant n == \values.length;
        for (int x : a) n++;
        //@ assert n == a.length;
    }
}

class Twin {
    /*@ nullable @*/ Object peer;
    int age;

    //@ requires other != this && age == 0; ensures peer != this;
    Twin(/*@ nullable @*/ Object other) { peer = other; } // proved

    //@ requires other != this; ensures peer != null;
    Twin(/*@ nullable @*/ Object other, int n) { peer = other; } // refuted

    //@ requires age == 1;
    Twin(int n) { } // proved

    //@ ensures true;
    static void makes() { new Twin(null); } // proved

    //@ ensures true;
    static void cannotMake() { new Twin(1); } // unproved
}

class Base {
    int size;
    //@ model boolean fits(int n) { return n <= size; }

    //@ ensures \dl_mod(-7, 3) == 2 && \dl_div(-7, 3) == -3 && \dl_mod(-7, -3) == 2 && \dl_div(-7, -3) == 3;
    //@ ensures \dl_inInt(2147483647) && !\dl_inInt(2147483648) && \is_initialized(Base) && \dl_pow(2, 3) == 8;
    static void arithmetic() { } // proved
}

class Narrow extends Base {
    //@ model boolean fits(int n) { return super.fits(n + 1) && n > 0; }

    //@ requires fits(n); ensures 0 < n < size;
    void within(int n) { } // proved

    //@ requires fits(n); ensures n + 1 < size;
    void wellWithin(int n) { } // refuted
}
