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

class Growth {
    //@ requires 0 <= n <= 12; ensures \result == (\product int i; 1 <= i <= n; i);
    static int factorial(int n) { // proved
        int product = 1;
        //@ loop_invariant 1 <= k <= n + 1 && product == (\product int i; 1 <= i < k; i); decreases n + 1 - k;
        for (int k = 1; k <= n; k++) product *= k;
        return product;
    }

    //@ requires 0 <= n <= 13; ensures \result == (\product int i; 1 <= i <= n; i);
    static int factorialTooFar(int n) { // unproved
        int product = 1;
        //@ loop_invariant 1 <= k <= n + 1 && product == (\product int i; 1 <= i < k; i); decreases n + 1 - k;
        for (int k = 1; k <= n; k++) product *= k;
        return product;
    }

    //@ requires (\forall int i; 0 <= i < a.length; a[i] >= 0) && (\sum int i; 0 <= i < a.length; a[i]) <= Integer.MAX_VALUE;
    //@ ensures \result == (\sum int i; 0 <= i < a.length; a[i]);
    static int total(int[] a) { // proved
        int sum = 0;
        //@ loop_invariant 0 <= k <= a.length && sum == (\sum int i; 0 <= i < k; a[i]); decreases a.length - k;
        for (int k = 0; k < a.length; k++) sum += a[k];
        return sum;
    }
}
