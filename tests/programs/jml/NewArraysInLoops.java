class NewArraysInLoops {
    //@ requires (\forall int k; 0 <= k && k < a.length; a[k] > 0);
    //@ ensures \result.length == 1 ==> \result[0] > 0;
    static int[] returnsOne(int[] a) { // proved
        //@ loop_invariant 0 <= i; decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            //@ loop_invariant 0 <= j; decreases i - j;
            for (int j = 0; j < i; j++) if (a[j] == a[i]) return new int[] { a[j] };
        }
        return new int[0];
    }

    //@ requires a.length > 0; ensures a[0] == \old(a[0]);
    static void fillsItsOwn(int[] a) { // proved
        //@ loop_invariant 0 <= i; decreases a.length - i;
        for (int i = 0; i < a.length; i++) { int[] pair = { i, 0 }; pair[1] = a[i]; }
    }

    //@ requires a.length > 1; ensures a[1] == \old(a[1]);
    static void fillsEither(int[] a) { // unproved
        //@ loop_invariant 0 <= i; decreases a.length - i;
        for (int i = 0; i < a.length; i++) { int[] pair = { i, 0 }; if (i > 0) pair = a; pair[1] = 7; }
    }
}
