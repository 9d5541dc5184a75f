class Clauses {
    int f;
    int g;

    /*@ normal_behavior ensures \result == 0; @*/
    /*@ strictly_pure @*/ int createsNothing() { // proved
        return 0;
    }

    /*@ normal_behavior ensures \result == 0; @*/
    /*@ strictly_pure @*/ int createsAnArray() { // refuted
        return new int[0].length;
    }

    /*@ normal_behavior ensures \result == 0; @*/
    /*@ spec_pure @*/ int mayCreateAnArray() { // proved
        return new int[0].length;
    }

    /*@ normal_behavior ensures \result == f; assignable \strictly_nothing; @*/
    int onlyReads() { // proved
        return f;
    }

    /*@ normal_behavior ensures g == \old(g); @*/
    void loopWrites(int[] a) { // proved
        //@ maintaining 0 <= i <= a.length;
        //@ loop_writes i, a[*];
        //@ decreasing a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = 0;
        //@ maintaining true;
        //@ loop_modifies f;
        //@ decreasing f;
        while (f > 0) f--;
    }

    /*@ normal_behavior ensures true; @*/
    void loopWritesMore(int[] a) { // refuted
        //@ maintaining 0 <= i <= a.length;
        //@ loop_writes i, a[0];
        //@ decreasing a.length - i;
        for (int i = 0; i < a.length; i++) a[i]++;
    }

    /*@ normal_behavior ensures true; @*/
    void loopModifiesMore() { // refuted
        //@ maintaining true;
        //@ loop_modifies g;
        //@ decreasing f;
        while (f > 0) f--;
    }

    /*@ normal_behavior pre x >= 0; post f > 0; assigns f; @*/
    void preAndPostWrong(int x) { // refuted
        f = x;
    }

    /*@ normal_behavior old int before = f; ensures f == before; @*/
    void oldIsTheEntryValue() { // refuted
        f++;
    }

    /*@ normal_behavior ensures \result <=!=> a; @*/
    static boolean inequivalenceWrong(boolean a) { // refuted
        return a;
    }

    void assumesTooLittle(int x) { // refuted
        //@ assume x >= 0;
        //@ assert x > 0;
    }

    void ghostLocalWrong(int x) { // refuted
        //@ ghost int copy = x;
        //@ set copy = copy + 1;
        //@ assert copy == x;
    }

    /*@ normal_behavior requires a.length == 2; ensures \forall int i, j; 0 <= i < j < 2; a[i] <= a[j]; @*/
    static void pairsWrong(int[] a) { // refuted
        a[0] = 0;
    }

    /*@ normal_behavior requires a.length == 2; ensures \result == (\max int i; 0 <= i < 2; a[i]); @*/
    static int greatest(int[] a) { // proved
        return Math.max(a[0], a[1]);
    }

    /*@ normal_behavior requires a.length == 2; ensures \result == (\min int i; 0 <= i < 2; a[i]); @*/
    static int leastWrong(int[] a) { // refuted
        return Math.max(a[0], a[1]);
    }

    /*@ normal_behavior ensures \result == a.length; @*/
    static int indexCounts(int[] a) { // proved
        int n = 0;
        //@ maintaining n == \index;
        for (int x : a) n++;
        return n;
    }

    /*@ normal_behavior ensures \subset(\singleton(f), \set_union(\locset(f), o.g)) && \disjoint(f, o.g); @*/
    void locationSets(Clauses o) {} // proved

    /*@ normal_behavior ensures \disjoint(\singleton(f), \singleton(o.f)); @*/
    void locationSetsMayMeet(Clauses o) {} // refuted

    /*@ normal_behavior ensures \subset(\locset(f, g), \singleton(f)); @*/
    void subsetWrong() {} // refuted
}

final class Journal {
    //@ ghost \seq entries;

    /*@ normal_behavior ensures entries == \seq_empty; @*/
    Journal() { // proved
        //@ set entries = \seq_empty;
    }

    /*@ normal_behavior
      @ ensures entries.length == \old(entries.length) + 1 && (int) entries[entries.length - 1] == x;
      @ ensures \seq_sub(entries, 0, entries.length - 1) == \old(entries);
      @*/
    void append(int x) { // proved
        //@ set entries = \seq_concat(entries, \seq_singleton(x));
    }

    /*@ normal_behavior ensures entries[0 .. entries.length - 1] == \old(entries); @*/
    void prepend(int x) { // refuted
        //@ set entries = \seq_concat(\seq_singleton(x), entries);
    }

    /*@ normal_behavior ensures (\seq_def int i; 1; 3; i * x) == \seq(x, 2 * x); @*/
    static void defined(int x) {} // proved

    /*@ normal_behavior ensures (\seq_def int i; 1; 3; i * x) == \seq(x, 2 * x, 3 * x); @*/
    static void upperBoundIsExcluded(int x) {} // refuted
}

class Examples {
    /*@ ensures \result == x;
      @ implies_that ensures \result >= x;
      @ for_example normal_example requires x == 1; ensures \result == 1;
      @*/
    int same(int x) { return x; } // proved

    /*@ ensures \result == x; for_example requires x == 1; ensures \result == 2; @*/
    int wrongExample(int x) { return x; } // refuted
}
