// with checks
// Finds the lowest reading in an array of temperatures, by position and by value.
public class ColdestDay {
    /*@ public normal_behavior
      @ requires t.length > 0;
      @ ensures 0 <= \result && \result < t.length;
      @ ensures (\forall int k; 0 <= k && k < t.length; t[\result] <= t[k]);
      @ ensures (\forall int k; 0 <= k && k < \result; t[\result] < t[k]);
      @ assignable \strictly_nothing;
      @*/
    public static int firstColdest(int[] t) { // proved
        int best = 0;
        /*@ loop_invariant 1 <= i && i <= t.length && 0 <= best && best < i;
          @ loop_invariant (\forall int k; 0 <= k && k < i; t[best] <= t[k]);
          @ loop_invariant (\forall int k; 0 <= k && k < best; t[best] < t[k]);
          @ assignable \strictly_nothing;
          @ decreases t.length - i;
          @*/
        for (int i = 1; i < t.length; i++) {
            if (t[i] < t[best]) best = i;
        }
        return best;
    }

    /*@ public normal_behavior
      @ requires t.length > 0;
      @ ensures (\forall int k; 0 <= k && k < t.length; \result <= t[k]);
      @ ensures (\exists int k; 0 <= k && k < t.length; \result == t[k]);
      @*/
    public static /*@ pure @*/ int lowest(int[] t) { // proved
        return t[firstColdest(t)];
    }

    /*@ public normal_behavior
      @ requires t.length > 0;
      @ ensures (\forall int k; 0 <= k && k < t.length; \result <= t[k]);
      @ ensures (\exists int k; 0 <= k && k < t.length; \result == t[k]);
      @*/
    public static int lowestDirect(int[] t) { // unproved
        int low = 0;
        /*@ loop_invariant 0 <= i && i <= t.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; low <= t[k]);
          @ assignable \nothing;
          @ decreases t.length - i;
          @*/
        for (int i = 0; i < t.length; i++) {
            if (t[i] < low) low = t[i];
        }
        return low;
    }
}
