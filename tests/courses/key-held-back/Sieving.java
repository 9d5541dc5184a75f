// with checks
// Filters the positive entries of one array into another and pads the rest.
public class Sieving {
    /*@ public normal_behavior
      @ requires in != out && out.length >= in.length;
      @ ensures \result == (\num_of int k; 0 <= k && k < in.length; in[k] > 0);
      @ ensures 0 <= \result && \result <= in.length;
      @ ensures (\forall int k; 0 <= k && k < \result; out[k] > 0);
      @ assignable out[*];
      @*/
    static int keep(int[] in, int[] out) { // proved
        int n = 0;
        /*@ loop_invariant 0 <= n && n <= i && i <= in.length;
          @ loop_invariant n == (\num_of int k; 0 <= k && k < i; in[k] > 0);
          @ loop_invariant (\forall int k; 0 <= k && k < n; out[k] > 0);
          @ assignable out[*];
          @ decreases in.length - i;
          @*/
        for (int i = 0; i < in.length; i++) {
            if (in[i] > 0) out[n++] = in[i];
        }
        return n;
    }

    /*@ public normal_behavior
      @ requires 0 <= from && from <= out.length;
      @ ensures (\forall int k; from <= k && k < out.length; out[k] == 0);
      @ assignable out[*];
      @*/
    static void pad(int[] out, int from) { // unproved
        /*@ loop_invariant from <= i && i <= out.length;
          @ loop_invariant (\forall int k; from <= k && k < i; out[k] == 0);
          @ assignable \nothing;
          @ decreases out.length - i;
          @*/
        for (int i = from; i < out.length; i++) out[i] = 0;
    }
}
