// with checks
// Counts the ways to climb a staircase, against a recursive model method.
public class Staircase {
    /*@ public model_behavior
      @ requires n >= 0;
      @ measured_by n;
      @ public static no_state model int ways(int n) {
      @     return n <= 1 ? 1 : ways(n - 1) + ways(n - 2);
      @ }
      @*/

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == ways(n);
      @ assignable \strictly_nothing;
      @*/
    public static int climb(int n) { // proved
        int here = 1, above = 1;
        /*@ loop_invariant 0 <= i && i <= n && here == ways(i) && above == ways(i + 1);
          @ assignable \strictly_nothing;
          @ decreases n - i;
          @*/
        for (int i = 0; i < n; i++) {
            int t = here + above;
            here = above;
            above = t;
        }
        return here;
    }

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == ways(n);
      @ measured_by n;
      @ assignable \strictly_nothing;
      @*/
    public static int climbSlowly(int n) { // proved
        if (n < 2) return 1;
        return climbSlowly(n - 2) + climbSlowly(n - 1);
    }
}
