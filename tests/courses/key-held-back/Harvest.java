// with checks
// Enhanced for loops specified with the index keyword, and a ghost trace of an array.
public class Harvest {
    //@ ghost \seq seen;

    /*@ public normal_behavior
      @ ensures \result == (\sum int k; 0 <= k && k < crates.length; crates[k]);
      @*/
    public /*@ pure @*/ int kilos(int[] crates) { // proved
        int s = 0;
        /*@ maintaining 0 <= \index && \index <= crates.length;
          @ maintaining s == (\sum int k; 0 <= k && k < \index; crates[k]);
          @ decreasing crates.length - \index;
          @ assignable \strictly_nothing;
          @*/
        for (int c : crates) s += c;
        return s;
    }

    /*@ public normal_behavior
      @ ensures \result <==> (\forall int k; 0 <= k && k < crates.length; crates[k] > 0);
      @*/
    public /*@ pure @*/ boolean noneEmpty(int[] crates) { // proved
        /*@ maintaining 0 <= \index && \index <= crates.length;
          @ maintaining (\forall int k; 0 <= k && k < \index; crates[k] > 0);
          @ decreasing crates.length - \index;
          @ assignable \strictly_nothing;
          @*/
        for (int c : crates) {
            if (c <= 0) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @ ensures seen == \seq_reverse((\seq_def int k; 0; crates.length; crates[k]));
      @ assignable seen;
      @*/
    public void stackUp(int[] crates) { // proved
        //@ set seen = \seq_empty;
        /*@ maintaining 0 <= i && i <= crates.length && seen.length == i;
          @ maintaining seen == (\seq_def int k; 0; i; crates[i - 1 - k]);
          @ decreasing crates.length - i;
          @ assignable seen;
          @*/
        for (int i = 0; i < crates.length; i++) {
            int c = crates[i];
            //@ set seen = \seq_concat(\seq_singleton(c), seen);
        }
    }
}
