// with checks
// Finds runs of days without rain.
public class DrySpell {
    int start;

    /*@ public normal_behavior
      @ ensures 0 <= \result && \result <= rain.length;
      @ ensures (\forall int k; rain.length - \result <= k && k < rain.length; rain[k] == 0);
      @ ensures \result < rain.length ==> rain[rain.length - \result - 1] != 0;
      @ assignable \nothing;
      @*/
    int current(int[] rain) { // proved
        int i = rain.length;
        /*@ loop_invariant 0 <= i && i <= rain.length;
          @ loop_invariant (\forall int k; i <= k && k < rain.length; rain[k] == 0);
          @ assignable \nothing;
          @ decreases i;
          @*/
        while (i > 0 && rain[i - 1] == 0) i--;
        return rain.length - i;
    }

    /*@ public normal_behavior
      @ ensures 0 <= start && 0 <= \result && start + \result <= rain.length;
      @ ensures (\forall int k; start <= k && k < start + \result; rain[k] == 0);
      @ assignable start;
      @*/
    int record(int[] rain) { // proved
        int best = 0, run = 0;
        start = 0;
        /*@ loop_invariant 0 <= run && run <= i && i <= rain.length;
          @ loop_invariant 0 <= start && run <= best && start + best <= i;
          @ loop_invariant (\forall int k; i - run <= k && k < i; rain[k] == 0);
          @ loop_invariant (\forall int k; start <= k && k < start + best; rain[k] == 0);
          @ assignable start;
          @ decreases rain.length - i;
          @*/
        for (int i = 0; i < rain.length; i++) {
            run = rain[i] == 0 ? run + 1 : 0;
            if (run > best) {
                best = run;
                start = i + 1 - run;
            }
        }
        return best;
    }
}
