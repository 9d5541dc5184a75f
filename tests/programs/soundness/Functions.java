// What is known of a function must fit together.
class Node {
    /*@ nullable @*/ Node next;

    /*@ model_behavior ensures n != null ==> \result == 1 + length(n.next); @*/
    //@ static model int length(nullable Node n) { return n == null ? 0 : 1 + length(n.next); }

    /*@ normal_behavior requires length(a) > 0; ensures \result; @*/
    static boolean mayBeACycle(Node a) { // unproved
        return a.next != a;
    }
}

class Measures {
    /*@ model_behavior ensures n > 0 ==> \result == 1 + stuck(n); measured_by n; @*/
    //@ static model int stuck(int n) { return n <= 0 ? 0 : 1 + stuck(n); }

    /*@ normal_behavior requires n > 0; ensures stuck(n) == -7; @*/
    static void measureMustFall(int n) {} // unproved

    /*@ model_behavior requires n >= 0; ensures \result == 2 * n; measured_by n; @*/
    //@ static model int twice(int n) { return n == 0 ? 0 : 2 + twice(n - 1); }

    /*@ normal_behavior requires n >= 0; ensures twice(n) >= n; @*/
    static void measureFalls(int n) {} // proved

    //@ model int field;
    //@ represents field = above();
    //@ model_behavior ensures \result > field; model int above() { return field + 1; }

    /*@ normal_behavior ensures field == 1 && field == 2; @*/
    void cycleThroughAField() {} // unproved

    //@ model byte small;
    //@ represents small \such_that small > 200;

    /*@ normal_behavior ensures small > 200; @*/
    void noByteIsThatLarge() {} // unproved
}

class Reads {
    static int base;

    /*@ model_behavior ensures n <= 0 ==> base == \result; ensures n > 0 ==> \result == 1 + stated(n - 1);
      @ static model int stated(int n);
      @*/

    /*@ normal_behavior ensures stated(0) == \old(stated(0)); @*/
    static void everyClauseCounts() { base++; } // unproved

    static /*@ pure @*/ int get() {
        return base;
    }

    static /*@ pure @*/ int viaLoop() {
        int sum = 0;
        //@ loop_invariant (\sum int k; k == i; k) >= 0;
        for (int i = 0; i < 1; i++) sum += get();
        return sum;
    }

    /*@ normal_behavior ensures viaLoop() == \old(viaLoop()); @*/
    static void unsupportedLoopStillReads() { base++; } // unproved

    static boolean assertsItself(int n) { // open
        assert n <= 0 || assertsItself(n - 1);
        return true;
    }

    //@ ghost \locset owned;

    /*@ normal_behavior requires owned == \empty; ensures !(\let \locset s = owned; \new_elems_fresh(s)); @*/
    void letIsNotEvaluatedAgain() { // open
        //@ set owned = \singleton(base);
    }
}

class Overloads {
    static /*@ pure @*/ int bits(int x) { return 32; }
    static /*@ pure @*/ int bits(long x) { return 64; }

    /*@ normal_behavior ensures \result == bits(-x + 1) && bits(x + 1L) == 64; @*/
    static int asInCode(int x) { // proved
        return bits(-x + 1);
    }

    static int name() { return 5; }

    enum Suit {
        HEARTS;

        /*@ normal_behavior ensures \result.equals("5"); @*/
        String ownName() { // open
            return "" + name();
        }
    }

    int count;

    void notify(String... messages) { count++; }

    /*@ normal_behavior ensures count == \old(count) + 1; @*/
    void objectGoesFirst() { // open
        notify();
    }
}

interface Plainly { /*@ model helper int f(); @*/ }
interface Oddly { /*@ normal_behavior ensures \result == f() + 1; model helper int f(); @*/ }

class TwoRoots implements Plainly, Oddly {
    /*@ public model helper int f() { return ((Oddly) this).f() + 1; } @*/ // unproved
}

abstract class Parent { /*@ model helper int f() { return 0; } @*/ }
class Elder extends Parent { /*@ model helper int f() { return 0; } @*/ }

class Younger extends Parent {
    //@ normal_behavior ensures \result == ((Elder) (Parent) this).f() + 1;
    /*@ model helper int f() { return ((Elder) (Parent) this).f() + 1; } @*/ // unproved
}
