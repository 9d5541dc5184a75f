// jml: openjml
class Blocks {
    int x;

    void precondition(int[] a) { // refuted
        //@ normal_behavior requires a[0] == a[0];
        { x = 1; }
    }
    void guardedCases(int[] a) { // proved
        //@ normal_behavior requires a.length > 0; requires a[0] == a[0]; ensures a[0] == \before(a[0]);
        //@ also normal_behavior requires a.length == 0;
        { x = 1; }
    }
    void frame(int[] a, int n) { // refuted
        //@ normal_behavior assignable x, a[6 / n];
        { x = 1; }
    }
    void postcondition(int n) { // refuted
        n = 1;
        //@ normal_behavior ensures 6 / n == 6 / n;
        { n = 0; }
    }
    void earlier(int n) { // proved
        n = 1;
        //@ normal_behavior ensures \before(6 / n) == 6;
        { n = 0; }
    }
    int returned() { // refuted
        //@ return_behavior returns 6 / \result == 6 / \result;
        { return 0; }
    }
    int wayNotTaken() { // proved
        //@ behavior returns 6 / \result == 6; ensures 1 / 0 == 1;
        { return 1; }
    }
    void thrown(int[] a) { // refuted
        try {
            //@ behavior signals (ArithmeticException e) a[0] == a[0];
            { throw new ArithmeticException(); }
        } catch (ArithmeticException e) {}
    }

    void lastRound(int[] a) { // unproved
        int i = 0;
        //@ loop_contract normal_behavior requires 0 <= i <= a.length && (a.length == 0 || a[i] == a[i]); decreases a.length - i;
        while (i < a.length) i++;
    }
    void firstRound(int[] a) { // unproved
        int i = 0;
        //@ loop_contract normal_behavior requires 0 <= i <= a.length; ensures a.length == 0 || \before(a[i - 1] == a[i - 1]); decreases a.length - i;
        while (i < a.length) i++;
    }
    void measure(int[] a) { // unproved
        int i = 0;
        //@ loop_contract normal_behavior requires 0 <= i <= 3; decreases 3 - i + a[0] - a[0];
        while (i < 3) i++;
    }
    void everyRound(int[] a) { // proved
        int i = 0;
        /*@ loop_contract normal_behavior requires 0 <= i <= a.length && (\forall int k; 0 <= k < i; a[k] == 0);
          @   ensures (\forall int k; 0 <= k < a.length; a[k] == 0); assignable a[*]; decreases a.length - i; @*/
        while (i < a.length) a[i++] = 0;
    }
}

class Reading {
    /*@ nullable @*/ Reading next;
    int count;
    //@ ghost int mark;

    //@ reads next, next.next.count;
    void throughNull() {} // refuted
    //@ requires next != null; reads next, next.next.count;
    void guarded() {} // proved
    //@ requires next == null;
    void setsThroughNull() { /*@ set (next.next == null ? this : this).mark = 1; @*/ } // refuted
}

class Footprint { // unproved
    /*@ nullable @*/ Footprint next;
    int count;
    //@ model int size;
    //@ represents size = 0;
    //@ accessible size: next.next.count;
}

class LinkedFootprint { // proved
    /*@ nullable @*/ LinkedFootprint next;
    int count;
    //@ model int size;
    //@ represents size = 0;
    //@ invariant count == 1 && (count > 0 ==> next != null);
    //@ accessible size: next.next.count;
}

class Guarded {
    int value, parts;
    //@ writable value if 6 / parts == 6 / parts;

    //@ ensures true;
    void writes() { value = 1; } // refuted
    //@ requires parts > 0;
    void writesWithParts() { value = 1; } // proved
}
