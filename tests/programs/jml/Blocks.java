class Blocks {
    int width, height;

    //@ ensures \result == 2 * x + 2;
    static int twice(int x) { // proved
        int y = x;
        y++;
        /*@ normal_behavior requires y == x + 1; ensures y == 2 * \before(y) && x == \old(x); assignable \strictly_nothing; @*/
        { y += y; }
        return y;
    }

    static void needsMore(int x) { // refuted
        //@ requires x > 0;
        { x--; }
    }

    static void beforeIsNotOld(int x) { // refuted
        x++;
        //@ ensures x == \old(x) + 1;
        { x++; }
    }

    static void oldLocal() { // proved
        int x = 1;
        //@ ensures x == \old(x) + 1;
        { x++; }
    }

    static void refines(int x) { // proved
        x++;
        //@ refining ensures x == \old(x) + 1;
        x++;
    }

    void framed() { // proved
        //@ assignable width;
        { width++; }
    }

    void outsideTheFrame() { // refuted
        //@ assignable width;
        { height++; }
    }

    static int cases(int x) { // proved
        /*@ return_behavior requires x < 0; returns \result == -\before(x);
          @ also normal_behavior requires x >= 0; ensures x == \before(x) + 1; @*/
        { if (x < 0) return -x; x++; }
        return x;
    }

    static int returnsUnasked(int x) { // refuted
        //@ normal_behavior ensures true;
        { if (x == 3) return 0; }
        return 1;
    }

    static int returnsWrongly(int x) { // refuted
        //@ returns \result > x;
        { if (x == 3) return 3; }
        return 1;
    }

    //@ ensures \result == 1;
    static int afterFinally() { // proved
        int x = 0;
        //@ returns \result == 1 && x == 5;
        { try { return 1; } finally { x = 5; lost: try { return 2; } finally { break lost; } } }
    }

    static void jumps(int n) { // proved
        int i = 0;
        //@ loop_invariant 0 <= i; decreases n - i;
        while (i < n) {
            /*@ breaks () i == 7; continues () i == \before(i) + 2; ensures i == \before(i) + 1; @*/
            { if (i == 7) break; if (i == 3) { i += 2; continue; } i++; }
        }
        /*@ break_behavior breaks (out) i == 0; @*/
        out: { i = 0; break out; }
        //@ assert i == 0;
    }

    static void breaksWrongly(int n) { // refuted
        out: /*@ breaks (out) n == 0; @*/ { if (n < 2) break out; }
    }

    static void signalled(int n) { // proved
        try {
            /*@ exceptional_behavior requires n == 0; signals (ArithmeticException e) n == 0; signals_only ArithmeticException;
              @ also normal_behavior requires n != 0; @*/
            { n = 1 / n; }
        } catch (ArithmeticException e) { }
    }

    static void throwsUnasked(int n) { // refuted
        try {
            //@ normal_behavior ensures true;
            { n = 1 / n; }
        } catch (ArithmeticException e) { }
    }

    //@ requires n >= 0; ensures \result == a + 3 * n;
    static int triple(int a, int n) { // proved
        /*@ loop_contract normal_behavior requires n >= 0; ensures a == \before(a) + 3 * \before(n); decreases n; @*/
        { while (n > 0) { a += 3; n--; } }
        return a;
    }

    //@ requires n >= 0; ensures \result == a + 3 * n;
    static int trueOnlyAtTheEnd(int a, int n) { // unproved
        /*@ loop_contract normal_behavior requires n >= 0; ensures a == \before(a) + 3 * \before(n); decreases n; @*/
        { while (n > 0) { a += 2; n--; } }
        return a;
    }

    //@ requires n >= 0;
    static void withoutMeasure(int n) { // unproved
        //@ loop_contract requires n >= 0;
        while (n > 0) n--;
    }

    //@ ensures \result == (\sum int k; 0 <= k < a.length; a[k]);
    static int total(int[] a) { // proved
        int sum = 0;
        /*@ loop_contract normal_behavior
          @ requires 0 <= i <= a.length;
          @ ensures sum == \before(sum) + (\sum int k; \before(i) <= k < a.length; a[k]);
          @ assignable \nothing; decreases a.length - i; @*/
        for (int i = 0; i < a.length; i++) sum += a[i];
        return sum;
    }

    //@ ensures (\forall int k; 0 <= k < a.length; a[k] == \old(a[k]) + 1); assignable a[*];
    static void raise(int[] a) { // proved
        /*@ loop_contract normal_behavior
          @ requires 0 <= i <= a.length;
          @ ensures (\forall int k; \before(i) <= k < a.length; a[k] == \before(a[k]) + 1);
          @ assignable a[i .. a.length - 1]; decreases a.length - i; @*/
        { for (int i = 0; i < a.length; i++) a[i]++; }
    }

    // Later iterations write before the index, so the frame is not one of each iteration.
    //@ requires a.length > 1; ensures (\forall int k; 0 <= k < a.length; a[k] == 1);
    static void overwrites(int[] a) { // unproved
        /*@ loop_contract normal_behavior
          @ requires 0 <= i <= a.length;
          @ ensures (\forall int k; \before(i) <= k < a.length; a[k] == 1);
          @ assignable a[i .. a.length - 1]; decreases a.length - i; @*/
        for (int i = 0; i < a.length; i++) { a[0] = 0; a[i] = 1; }
    }

    //@ ensures \result <==> (\exists int k; 0 <= k < a.length; a[k] == x);
    static boolean holds(int[] a, int x) { // proved
        /*@ loop_contract
          @ requires 0 <= \index <= a.length;
          @ ensures (\forall int k; \before(\index) <= k < a.length; a[k] != x);
          @ returns \result && (\exists int k; \before(\index) <= k < a.length; a[k] == x);
          @ signals_only \nothing; @*/
        for (int each : a) if (each == x) return true;
        return false;
    }

    void labels(int x) { // proved
        x++; width = 1;
        first: x++;
        width = 2;
        //@ second:
        x++; width = 3;
        //@ assert \old(x, first) + 2 == x && \old(x, second) + 1 == x && \old(width, first) == 1 && \old(width, second) == 2;
        int i = x;
        //@ loop_invariant x - \old(x, \LoopInit) == \count && i + \count == \before(i); decreases i;
        while (i > 0) { i--; x++; }
    }

    void wrongLabel() { // refuted
        width = 1;
        here: width = 2;
        //@ assert \old(width, here) == 2;
    }
}
