// ints: checked
class Checked {
    /*@ normal_behavior ensures true; @*/
    static int overflows(int x) { // refuted
        return x + 1;
    }

    /*@ normal_behavior requires x < Integer.MAX_VALUE; ensures \result > x; @*/
    static int fits(int x) { // proved
        return x + 1;
    }

    /*@ normal_behavior requires y != 0; @*/
    static int quotient(int x, int y) { // refuted
        return x / y;
    }

    /*@ normal_behavior ensures true; @*/
    static int cannotBeCaught(int x) { // refuted
        try {
            return -x;
        } catch (RuntimeException e) {
            return 0;
        }
    }

    /*@ normal_behavior ensures true; @*/
    static boolean guarded(int x) { // proved
        return x < 100 && x + 1 > 0;
    }

    /*@ normal_behavior ensures \result == a.length; @*/
    static int counts(int[] a) { // proved
        int i = 0;
        //@ maintaining 0 <= i <= a.length;
        //@ decreasing a.length - i;
        while (i < a.length) i++;
        return i;
    }
}

class InSpecifications {
    static /*@ pure @*/ int next(int x) {
        return x + 1;
    }

    /*@ ensures next(x) > x; @*/
    static void mayOverflow(int x) {} // unproved

    /*@ requires x < 100; ensures next(x) > x; @*/
    static void bounded(int x) {} // proved
}
