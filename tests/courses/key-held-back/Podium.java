// with checks
// Sorts scores into descending order by selection and shows that the result is a permutation.
public class Podium {
    private /*@ spec_public @*/ int[] score;

    /*@ public normal_behavior
      @ requires 0 <= from && from < score.length;
      @ ensures from <= \result && \result < score.length;
      @ ensures (\forall int k; from <= k && k < score.length; score[k] <= score[\result]);
      @ assignable \strictly_nothing;
      @*/
    int leader(int from) { // proved
        int b = from;
        /*@ loop_invariant from <= b && b < i && i <= score.length;
          @ loop_invariant (\forall int k; from <= k && k < i; score[k] <= score[b]);
          @ assignable \strictly_nothing;
          @ decreases score.length - i;
          @*/
        for (int i = from + 1; i < score.length; i++) {
            if (score[i] > score[b]) b = i;
        }
        return b;
    }

    /*@ public normal_behavior
      @ requires 0 <= i && i < score.length && 0 <= j && j < score.length;
      @ ensures score[i] == \old(score[j]) && score[j] == \old(score[i]);
      @ ensures \dl_seqPerm(\dl_array2seq(score), \old(\dl_array2seq(score)));
      @ assignable score[i], score[j];
      @*/
    void trade(int i, int j) { // proved
        int t = score[i];
        score[i] = score[j];
        score[j] = t;
    }

    /*@ public normal_behavior
      @ ensures (\forall int p, q; 0 <= p && p < q && q < score.length; score[p] >= score[q]);
      @ ensures \dl_seqPerm(\dl_array2seq(score), \old(\dl_array2seq(score)));
      @ assignable score[*];
      @*/
    public void rank() { // proved
        /*@ loop_invariant 0 <= i && i <= score.length;
          @ loop_invariant (\forall int p, q; 0 <= p && p < i && p < q && q < score.length; score[p] >= score[q]);
          @ loop_invariant \dl_seqPerm(\dl_array2seq(score), \old(\dl_array2seq(score)));
          @ assignable score[*];
          @ decreases score.length - i;
          @*/
        for (int i = 0; i < score.length; i++) {
            int b = leader(i);
            trade(i, b);
        }
    }
}
