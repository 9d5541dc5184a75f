// with checks
// Finds the highest price and the best single purchase and sale in a price series.
public class Trader {
    /*@ public normal_behavior
      @ requires p.length > 0;
      @ ensures \result == (\max int k; 0 <= k && k < p.length; p[k]);
      @*/
    static /*@ pure @*/ int high(int[] p) { // proved
        int m = p[0];
        /*@ loop_invariant 1 <= i && i <= p.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; p[k] <= m);
          @ loop_invariant (\exists int k; 0 <= k && k < i; p[k] == m);
          @ assignable \strictly_nothing;
          @ decreases p.length - i;
          @*/
        for (int i = 1; i < p.length; i++) {
            if (p[i] > m) m = p[i];
        }
        return m;
    }

    /*@ public normal_behavior
      @ requires p.length > 0;
      @ ensures (\forall int b, s; 0 <= b && b <= s && s < p.length; p[s] - p[b] <= \result);
      @ ensures (\exists int b, s; 0 <= b && b <= s && s < p.length; p[s] - p[b] == \result);
      @*/
    static /*@ pure @*/ int gain(int[] p) { // proved
        int low = 0, best = 0;
        //@ ghost int buy = 0;
        //@ ghost int sell = 0;
        /*@ loop_invariant 1 <= i && i <= p.length && 0 <= low && low < i;
          @ loop_invariant (\forall int k; 0 <= k && k < i; p[low] <= p[k]);
          @ loop_invariant 0 <= buy && buy <= sell && sell < i && best == p[sell] - p[buy];
          @ loop_invariant (\forall int b, s; 0 <= b && b <= s && s < i; p[s] - p[b] <= best);
          @ assignable \strictly_nothing;
          @ decreases p.length - i;
          @*/
        for (int i = 1; i < p.length; i++) {
            if (p[i] < p[low]) low = i;
            if (p[i] - p[low] > best) {
                //@ set buy = low;
                //@ set sell = i;
                best = p[i] - p[low];
            }
        }
        return best;
    }
}
