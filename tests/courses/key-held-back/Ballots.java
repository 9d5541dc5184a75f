// with checks
// Counts ballots using the num_of quantifier.
public class Ballots {
    /*@ public normal_behavior
      @ ensures \result == (\num_of int k; 0 <= k && k < box.length; box[k] == who);
      @ ensures 0 <= \result && \result <= box.length;
      @ assignable \strictly_nothing;
      @*/
    public static int votesFor(int[] box, int who) { // proved
        int n = 0;
        /*@ loop_invariant 0 <= n && n <= i && i <= box.length;
          @ loop_invariant n == (\num_of int k; 0 <= k && k < i; box[k] == who);
          @ assignable \strictly_nothing;
          @ decreases box.length - i;
          @*/
        for (int i = 0; i < box.length; i++) {
            if (box[i] == who) n++;
        }
        return n;
    }

    /*@ public normal_behavior
      @ ensures \result <==> 2 * (\num_of int k; 0 <= k && k < box.length; box[k] == who) > box.length;
      @*/
    public static boolean elected(int[] box, int who) { // proved
        return votesFor(box, who) > box.length / 2;
    }

    /*@ public normal_behavior
      @ ensures \result <==> 2 * (\num_of int k; 0 <= k && k < box.length; box[k] == who) >= box.length;
      @*/
    public static boolean canBlock(int[] box, int who) { // unproved
        return votesFor(box, who) >= box.length / 2;
    }
}
