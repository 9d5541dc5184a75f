// jml: openjml
class Endless {
    int f;

    //@ ensures \result > 0;
    /*@ pure @*/ static int halve(int n) { /*@ maintaining true; @*/ while (n > 1) n /= 2; return 1; } // proved
    //@ ensures halve(n) > 0;
    static void knowsIt(int n) {} // proved
    //@ ensures halve(n) > 1;
    static void knowsNoMore(int n) {} // unproved

    //@ ensures \result > 0 && \result < 0;
    /*@ pure @*/ static int never() { /*@ maintaining true; @*/ while (true) {} } // proved
    //@ ensures never() == 7;
    static void learnsNothing() {} // unproved

    //@ ensures \result == f;
    /*@ pure @*/ int readsLessThanItSays() { /*@ maintaining true; @*/ while (true) {} } // proved
    /*@ pure inline @*/ int passesItOn() { return readsLessThanItSays(); }
    //@ requires f == 0; ensures readsLessThanItSays() == \old(readsLessThanItSays());
    void changesThat() { f = 1; } // unproved
    //@ requires f == 0; ensures passesItOn() == \old(passesItOn());
    void changesThatToo() { f = 1; } // unproved

    //@ requires n >= 0; ensures \result == n;
    /*@ pure @*/ static int count(int n) { // proved
        if (n < 0) throw new IllegalArgumentException();
        int i = 0;
        //@ maintaining 0 <= i <= n;
        while (i < n) i++;
        return i;
    }
    //@ requires n >= 0; ensures count(n) == n;
    static void despiteItsThrow(int n) {} // proved

    //@ model static \bigint tail(int[] a, int i) { return i < 0 || i >= a.length ? 0 : a[i] + tail(a, i + 1); }
    //@ requires a.length == 2; ensures tail(a, 0) == a[0] + a[1];
    static void rises(int[] a) {} // proved
    //@ model static int gcd(int a, int b) { return a == b ? a : a > b ? gcd(a - b, b) : gcd(a, b - a); }
    //@ ensures gcd(4, 6) == 2;
    static void takesTurns() {} // proved
    //@ model static \bigint up(\bigint n) { return n < 0 ? 0 : up(n + 1) + 1; }
    //@ ensures up(0) == up(0) + 1 || up(0) == 3;
    static void hasNoEnd() {} // unproved
}

class Hook {
    int weight;
    /*@ nullable @*/ Hook next, previous;
    //@ invariant next != null ==> next.previous == this;
    //@ requires weight > 0; ensures \result == weight;
    /*@ pure @*/ int weight() { return weight; } // proved
    //@ assignable previous;
    void cut() { previous = null; }

    //@ requires next != null && next.weight > 0; ensures \result > 0;
    int ofNext() { return next.weight(); } // proved
    //@ requires next != null; ensures true;
    int stillNeedsItsPrecondition() { return next.weight(); } // refuted
    //@ requires next != null; ensures true;
    void stillKeepsItsOwn() { next.cut(); } // refuted
}
