// with checks
// Products of gear ratios and factorials, specified with the product quantifier.
public class Gears {
    /*@ public normal_behavior
      @ ensures \result == (\product int k; 0 <= k && k < ratio.length; ratio[k]);
      @ assignable \nothing;
      @*/
    static int train(int[] ratio) { // proved
        int p = 1;
        /*@ loop_invariant 0 <= i && i <= ratio.length;
          @ loop_invariant p == (\product int k; 0 <= k && k < i; ratio[k]);
          @ assignable \strictly_nothing;
          @ decreases ratio.length - i;
          @*/
        for (int i = 0; i < ratio.length; i++) p *= ratio[i];
        return p;
    }

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == (\product int k; 1 <= k && k < n + 1; k);
      @ ensures \result >= 1;
      @ measured_by n;
      @ assignable \strictly_nothing;
      @*/
    static int orderings(int n) { // proved
        return n == 0 ? 1 : n * orderings(n - 1);
    }
}
