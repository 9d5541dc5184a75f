class Conveniences { // proved
    static final int[] PRIMES = {2, 3, 5};

    /*@ normal_behavior requires 0 <= i < 3; @*/
    static int table(int i) { // proved
        return PRIMES[i];
    }

    /*@ normal_behavior requires 0 <= i <= 3; @*/
    static int pastTable(int i) { // refuted
        return PRIMES[i];
    }

    /*@ normal_behavior requires 0 <= n <= a.length; assignable a[0..n - 1]; @*/
    static void inferredWithinTheFrame(int[] a, int n) { // proved
        //@ loop_invariant 0 <= i <= n;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) a[i] = 0;
    }

    /*@ normal_behavior requires 0 <= n < a.length; assignable a[0..n - 1]; @*/
    static void inferredPastTheFrame(int[] a, int n) { // refuted
        //@ loop_invariant 0 <= i <= n + 1;
        //@ decreases n - i;
        for (int i = 0; i <= n; i++) a[i]++;
    }

    /*@ normal_behavior ensures \result == 6; @*/
    static int unwinds() { // proved
        int sum = 0;
        for (int x : new int[] {1, 2, 3}) sum += x;
        return sum;
    }

    /*@ normal_behavior requires e >= 0; ensures \result == (e == 0 ? 1 : b * power(b, e - 1)); measured_by e;
      @ static pure model int power(int b, int e);
      @*/

    /*@ normal_behavior ensures \result == power(b, 2); @*/
    static int square(int b) { // proved
        return b * b;
    }

    /*@ normal_behavior ensures \result == power(b, 2); @*/
    static int squareWrong(int b) { // unproved
        return b + b;
    }
}

final class Tree {
    /*@ nullable @*/ Tree left, right;
    int visits;
    //@ ghost int height;
    //@ invariant height >= 0;
    //@ invariant left != null ==> left.height < height && \invariant_for(left);
    //@ invariant right != null ==> right.height < height && \invariant_for(right);

    /*@ normal_behavior ensures \result >= 1; measured_by height; @*/
    /*@ pure @*/ int size() { // proved
        return 1 + (left == null ? 0 : left.size()) + (right == null ? 0 : right.size());
    }

    /*@ normal_behavior assignable visits; @*/
    void visit() { // proved
        visits++;
    }

    /*@ normal_behavior assignable left; @*/
    void graft(Tree other) { // unproved
        left = other;
    }
}
