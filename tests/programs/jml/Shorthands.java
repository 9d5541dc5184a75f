// ints: java
class Shorthands {
    //@ model int area;
    int width, height; //@ in area;
    //@ represents area = 0;
    //@ ghost \seq log;

    //@ assignable area;
    void clear() { width = 0; height = 0; } // proved

    //@ requires 0 <= x < 100; ensures \result == (\let int twice = x + x, int more = twice + 1; twice + more);
    static int let(int x) { return 4 * x + 1; } // proved

    //@ requires width < 9; ensures (\let int before = \old(width); width == before + 1);
    void letOld() { width++; } // proved

    //@ ensures (\let int now = width; \old(now) == \old(width));
    void letInOld() { width++; } // open

    //@ requires width < 9; ensures width == \old(width, \Pre) + 1;
    void labelled() { // proved
        //@ show width;
        width++;
        //@ merge_point;
    }

    //@ requires a.length > 0 && \elemtype(\typeof(a)) == \type(Object);
    static void store(Object[] a, Object o) { a[0] = o; } // proved

    //@ requires a.length > 0 && \elemtype(\typeof(a)) <: \type(Object);
    static void storeAnywhere(Object[] a, Object o) { a[0] = o; } // unproved

    //@ requires log.length == 2; ensures log.length == 2 && (int) log[1] == 5 && log[0] == \old(log[0]);
    void replace() { /*@ set log[1] = 5; @*/ } // proved

    //@ ensures \dl_seqPerm(log, \old(log)); assignable \nothing;
    void unchanged() {} // proved

    //@ ensures \dl_seqPerm(\seq(1, 1, 2), \seq(1, 2, 2));
    static void otherCounts() {} // unproved

    //@ model static int weight(int n);

    //@ normal_behavior requires n > 0; ensures weight(n) > 0;
    static native /*@ pure @*/ void heavy(int n);

    //@ requires 0 <= n < 9; ensures weight(n + 1) > 0;
    static void withLemma(int n) { /*@ set heavy(n + 1); @*/ } // proved

    //@ requires 0 <= n < 9; ensures weight(n + 1) > 0;
    static void withoutLemma(int n) {} // unproved

    //@ requires 0 <= n;
    static void lemmaOutOfRange(int n) { /*@ set heavy(n + 1); @*/ } // unproved

    //@ ensures true;
    static void lemmaTooEarly() { /*@ set heavy(0); @*/ } // unproved
}
