class Permutations {
    //@ ghost \seq seen;

    //@ ensures \dl_seqPerm((\seq_def int k; 0; a.length; a[k]), \old((\seq_def int k; 0; a.length; a[k])));
    //@ ensures (\forall int p, q; 0 <= p < q < a.length; a[p] <= a[q]);
    static void selection(int[] a) { // proved
        /*@ maintaining 0 <= i <= a.length && (\forall int p, q; 0 <= p < i && p < q < a.length; a[p] <= a[q]);
          @ maintaining \dl_seqPerm((\seq_def int z; 0; a.length; a[z]), \old((\seq_def int z; 0; a.length; a[z])));
          @ assignable a[*];
          @ decreases a.length - i;
          @*/
        for (int i = 0; i < a.length; i++) {
            int least = i;
            //@ maintaining i <= least < j <= a.length && (\forall int k; i <= k < j; a[least] <= a[k]);
            //@ decreases a.length - j;
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[least]) least = j;
            int held = a[i]; a[i] = a[least]; a[least] = held;
        }
    }

    //@ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
    static void bubble(int[] a) { // proved
        //@ ghost \seq before = \dl_array2seq(a);
        //@ maintaining 0 <= end <= a.length && \dl_seqPerm(before, \dl_array2seq(a));
        //@ assignable a[*];
        //@ decreases end;
        for (int end = a.length; end > 0; end--) {
            //@ maintaining 1 <= j <= end && \dl_seqPerm(before, \dl_array2seq(a));
            //@ assignable a[*];
            //@ decreases end - j;
            for (int j = 1; j < end; j++) if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }
        }
    }

    //@ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
    static void insertion(int[] a) { // proved
        //@ maintaining 0 <= i <= a.length && \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
        //@ assignable a[*];
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            int key = a[i], j = i;
            /*@ maintaining 0 <= j <= i;
              @ maintaining \dl_seqPerm((\seq_def int k; 0; a.length; k == j ? key : a[k]), \old(\dl_array2seq(a)));
              @ assignable a[*];
              @ decreases j;
              @*/
            for (; j > 0 && a[j - 1] > key; j--) a[j] = a[j - 1];
            a[j] = key;
        }
    }

    /*@ ensures (\forall int i; 0 <= i < a.length;
      @     (\num_of int k; 0 <= k < a.length; a[k] == a[i]) == (\num_of int k; 0 <= k < a.length; \old(a[k]) == a[i]));
      @*/
    static void counted(int[] a) { // proved
        /*@ maintaining 1 <= j && (\forall int i; 0 <= i < a.length;
          @     (\num_of int k; 0 <= k < a.length; a[k] == a[i]) == (\num_of int k; 0 <= k < a.length; \old(a[k]) == a[i]));
          @ assignable a[*];
          @ decreases a.length - j;
          @*/
        for (int j = 1; j < a.length; j++) if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }
    }

    //@ requires 0 <= i < a.length && 0 <= j < a.length && \typeof(a) == \type(Object[]);
    //@ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
    static void objects(Object[] a, int i, int j) { Object t = a[i]; a[i] = a[j]; a[j] = t; } // proved

    //@ requires 0 <= i < a.length && 0 <= j < a.length;
    //@ ensures \dl_seqPerm((\seq_def int k; 0; a.length; a[k]), \old(\dl_array2seq(a)));
    static void overwrites(int[] a, int i, int j) { a[i] = a[j]; } // refuted

    //@ requires 0 <= from <= i < to <= a.length && from <= j < to;
    //@ ensures \dl_seqPerm(\dl_array2seq(a)[from .. to], \old(\dl_array2seq(a)[from .. to]));
    static void withinAPart(int[] a, int from, int to, int i, int j) { int t = a[i]; a[i] = a[j]; a[j] = t; } // proved

    //@ requires 0 <= i < a.length && 0 <= j < a.length && seen == \dl_array2seq(a);
    //@ ensures \dl_seqPerm(seen, \old(seen));
    void mirrored(int[] a, int i, int j) { // proved
        int t = a[i]; a[i] = a[j]; a[j] = t;
        //@ set seen = \dl_array2seq(a);
    }

    //@ requires 0 <= i < seen.length && 0 <= j < seen.length;
    //@ ensures \dl_seqPerm(seen, \old(seen));
    void ghostOnly(int i, int j) { // proved
        //@ set seen = (\seq_def int k; 0; seen.length; k == i ? seen[j] : k == j ? seen[i] : seen[k]);
    }

    //@ requires 0 <= cut <= seen.length;
    //@ ensures \dl_seqPerm(seen, \old(seen));
    void rotated(int cut) { // proved
        //@ set seen = \seq_concat(seen[cut .. seen.length], \seq_reverse(seen[0 .. cut]));
    }

    //@ requires 0 <= at <= seen.length;
    //@ ensures \dl_seqPerm(seen, \seq_concat(\old(seen), \seq_singleton(x)));
    void inserted(int at, int x) { // proved
        //@ set seen = \seq_concat(seen[0 .. at], \seq_concat(\seq_singleton(x), seen[at .. seen.length]));
    }

    //@ requires \dl_seqPerm(\dl_array2seq(a), seen) && \dl_seqPerm(\dl_array2seq(b), seen);
    //@ ensures \dl_seqPerm((\seq_def int k; 0; b.length; b[k]), \dl_array2seq(a));
    void chained(int[] a, int[] b) {} // proved

    //@ requires \dl_seqPerm(\dl_array2seq(a), \dl_array2seq(b)) && (\forall int k; 0 <= k < b.length; b[k] > 0);
    //@ ensures (\forall int k; 0 <= k < a.length; a[k] > 0);
    static void keepsABound(int[] a, int[] b) {} // proved

    //@ requires \dl_seqPerm(\dl_array2seq(a), \dl_array2seq(b));
    //@ ensures (\forall int k; 0 <= k < a.length; (\exists int j; 0 <= j < b.length; a[k] == b[j]));
    static void inventsNothing(int[] a, int[] b) {} // proved

    //@ requires \dl_seqPerm(seen, \dl_array2seq(b)) && b.length > 0;
    //@ ensures (\exists int k; 0 <= k < seen.length; seen[k] == b[0]);
    void keepsAnElement(int[] b) {} // proved

    //@ requires \dl_seqPerm(\dl_array2seq(a), \dl_array2seq(b)) && b.length > 0;
    //@ ensures a[0] == b[0];
    static void keepsNoPlace(int[] a, int[] b) {} // unproved
}
