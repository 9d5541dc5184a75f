// with checks
// Running totals of the legs of a journey, specified with the sum quantifier.
public class Odometer {
    /*@ public normal_behavior
      @ requires (\forall int k; 0 <= k && k < leg.length; leg[k] >= 0);
      @ ensures \result == (\sum int k; 0 <= k && k < leg.length; leg[k]);
      @ ensures (\forall int k; 0 <= k && k < leg.length; leg[k] <= \result);
      @ assignable \nothing;
      @*/
    public int distance(int[] leg) { // proved
        int d = 0;
        /*@ loop_invariant 0 <= i && i <= leg.length && d >= 0;
          @ loop_invariant d == (\sum int k; 0 <= k && k < i; leg[k]);
          @ loop_invariant (\forall int k; 0 <= k && k < i; leg[k] <= d);
          @ assignable \strictly_nothing;
          @ decreases leg.length - i;
          @*/
        for (int i = 0; i < leg.length; i++) d += leg[i];
        return d;
    }

    /*@ public normal_behavior
      @ requires mark != leg && mark.length == leg.length + 1;
      @ ensures (\forall int j; 0 <= j && j < mark.length; mark[j] == (\sum int k; 0 <= k && k < j; leg[k]));
      @ assignable mark[*];
      @*/
    public void milestones(int[] leg, int[] mark) { // proved
        mark[0] = 0;
        /*@ loop_invariant 0 <= i && i <= leg.length;
          @ loop_invariant (\forall int j; 0 <= j && j <= i; mark[j] == (\sum int k; 0 <= k && k < j; leg[k]));
          @ assignable mark[*];
          @ decreases leg.length - i;
          @*/
        for (int i = 0; i < leg.length; i++) mark[i + 1] = mark[i] + leg[i];
    }
}
