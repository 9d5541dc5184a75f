// twin: if (max < a[k]) => if (max > a[k])
class SumAndMax {
    int sum, max;

    /*@ normal_behavior
      @ requires (\forall int i; 0 <= i < a.length; 0 <= a[i]);
      @ ensures (\forall int i; 0 <= i < a.length; a[i] <= max);
      @ ensures a.length > 0 ==> max == (\max int i; 0 <= i < a.length; a[i]);
      @ ensures sum == (\sum int i; 0 <= i < a.length; a[i]);
      @ ensures sum <= a.length * max;
      @ assignable sum, max;
      @*/
    void scan(int[] a) { // proved
        sum = 0;
        max = 0;
        /*@ loop_invariant 0 <= k <= a.length;
          @ loop_invariant (\forall int i; 0 <= i < k; a[i] <= max);
          @ loop_invariant k == 0 ? max == 0 : (\exists int i; 0 <= i < k; a[i] == max);
          @ loop_invariant sum == (\sum int i; 0 <= i < k; a[i]);
          @ loop_invariant sum <= k * max;
          @ decreases a.length - k;
          @ assignable sum, max;
          @*/
        for (int k = 0; k < a.length; k++) {
            if (max < a[k]) max = a[k];
            sum += a[k];
        }
    }
}
