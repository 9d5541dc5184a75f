// twin: else lead--; => else lead = 0;
class Majority {
    /*@ normal_behavior
      @ ensures (\forall int v; 2 * (\num_of int i; 0 <= i < votes.length; votes[i] == v) > votes.length; \result == v);
      @*/
    static /*@ pure @*/ int candidate(int[] votes) { // proved
        int leader = 0, lead = 0;
        /*@ loop_invariant 0 <= k <= votes.length && lead >= 0;
          @ loop_invariant (\forall int v; 2 * (\num_of int i; 0 <= i < k; votes[i] == v) <= (v == leader ? k + lead : k - lead));
          @ decreases votes.length - k;
          @*/
        for (int k = 0; k < votes.length; k++) {
            if (lead == 0) {
                leader = votes[k];
                lead = 1;
            } else if (votes[k] == leader) lead++;
            else lead--;
        }
        return leader;
    }
}
