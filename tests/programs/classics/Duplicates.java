// twin: for (int k = 0; k < length; k++) => for (int k = 1; k < length; k++)
class Duplicates {
    /*@ normal_behavior
      @ requires 0 <= length <= a.length;
      @ ensures \result <==> (\exists int i; 0 <= i < length; a[i] == value);
      @*/
    static /*@ strictly_pure @*/ boolean occurs(int[] a, int length, int value) { // proved
        /*@ loop_invariant 0 <= k <= length && (\forall int i; 0 <= i < k; a[i] != value);
          @ decreases length - k;
          @*/
        for (int k = 0; k < length; k++) {
            if (a[k] == value) return true;
        }
        return false;
    }

    /*@ normal_behavior
      @ ensures (\forall int p, q; 0 <= p < q < \result.length; \result[p] != \result[q]);
      @ ensures (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < \result.length; \result[j] == a[i]));
      @ ensures (\forall int j; 0 <= j < \result.length; (\exists int i; 0 <= i < a.length; \result[j] == a[i]));
      @ assignable \nothing;
      @*/
    static int[] distinct(int[] a) { // proved
        int[] seen = new int[a.length];
        int count = 0;
        /*@ loop_invariant 0 <= count <= k <= a.length;
          @ loop_invariant (\forall int p, q; 0 <= p < q < count; seen[p] != seen[q]);
          @ loop_invariant (\forall int i; 0 <= i < k; (\exists int j; 0 <= j < count; seen[j] == a[i]));
          @ loop_invariant (\forall int j; 0 <= j < count; (\exists int i; 0 <= i < k; seen[j] == a[i]));
          @ decreases a.length - k;
          @ assignable seen[*];
          @*/
        for (int k = 0; k < a.length; k++) {
            if (!occurs(seen, count, a[k])) seen[count++] = a[k];
        }
        int[] exact = new int[count];
        System.arraycopy(seen, 0, exact, 0, count);
        return exact;
    }
}
