// with checks
// Loops that leave early with break or skip items with continue.
public class Inspection {
    /*@ public normal_behavior
      @ ensures -1 <= \result && \result < w.length;
      @ ensures \result >= 0 ==> w[\result] > limit;
      @ ensures (\forall int k; \result < k && k < w.length; w[k] <= limit);
      @ assignable \nothing;
      @*/
    int lastOverweight(int[] w, int limit) { // proved
        int i = w.length - 1;
        /*@ loop_invariant -1 <= i && i < w.length;
          @ loop_invariant (\forall int k; i < k && k < w.length; w[k] <= limit);
          @ assignable \nothing;
          @ decreases i + 1;
          @*/
        while (true) {
            if (i < 0) break;
            if (w[i] > limit) break;
            i--;
        }
        return i;
    }

    /*@ public normal_behavior
      @ ensures (\forall int k; 0 <= k && k < w.length; w[k] == (\old(w[k]) > limit ? limit : \old(w[k])));
      @ assignable w[*];
      @*/
    void trim(int[] w, int limit) { // proved
        /*@ loop_invariant 0 <= i && i <= w.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; w[k] == (\old(w[k]) > limit ? limit : \old(w[k])));
          @ loop_invariant (\forall int k; i <= k && k < w.length; w[k] == \old(w[k]));
          @ assignable w[*];
          @ decreases w.length - i;
          @*/
        for (int i = 0; i < w.length; i++) {
            if (w[i] <= limit) continue;
            w[i] = limit;
        }
    }

    /*@ public normal_behavior
      @ ensures \result >= 0;
      @*/
    int loaded(int[] w) { // unproved
        int i = 0, n = 0;
        /*@ loop_invariant 0 <= i && i <= w.length && n >= 0;
          @ assignable \nothing;
          @ decreases w.length - i;
          @*/
        while (i < w.length) {
            if (w[i] == 0) continue;
            n++;
            i++;
        }
        return n;
    }
}
