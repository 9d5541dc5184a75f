// with checks
// Looks for two weights with a given total, and for repeated weights, in a sorted array.
public class PairOfWeights {
    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < w.length; w[p] <= w[q]);
      @ ensures \result <==> (\exists int p, q; 0 <= p && p < q && q < w.length; w[p] + w[q] == goal);
      @*/
    public static /*@ strictly_pure @*/ boolean balances(int[] w, int goal) { // proved
        int l = 0, r = w.length - 1;
        /*@ loop_invariant 0 <= l && r < w.length && l <= r + 1;
          @ loop_invariant (\forall int p, q; 0 <= p && p < q && q < w.length && w[p] + w[q] == goal; l <= p && q <= r);
          @ assignable \strictly_nothing;
          @ decreases r - l + 1;
          @*/
        while (l < r) {
            int s = w[l] + w[r];
            if (s == goal) return true;
            if (s < goal) l++; else r--;
        }
        return false;
    }

    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < w.length; w[p] <= w[q]);
      @ ensures \result <==> (\forall int p, q; 0 <= p && p < q && q < w.length; w[p] != w[q]);
      @*/
    public static /*@ strictly_pure @*/ boolean distinct(int[] w) { // proved
        if (w.length == 0) return true;
        /*@ loop_invariant 1 <= i && i <= w.length;
          @ loop_invariant (\forall int p, q; 0 <= p && p < q && q < i; w[p] < w[q]);
          @ assignable \strictly_nothing;
          @ decreases w.length - i;
          @*/
        for (int i = 1; i < w.length; i++) {
            if (w[i - 1] == w[i]) return false;
        }
        return true;
    }
}
