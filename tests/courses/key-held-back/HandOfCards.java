// with checks
// Keeps a hand of cards sorted while cards are picked up and played.
public class HandOfCards {
    int[] card;
    int held;
    /*@ invariant 0 <= held && held <= card.length;
      @ invariant (\forall int p, q; 0 <= p && p < q && q < held; card[p] <= card[q]);
      @*/

    /*@ normal_behavior
      @ requires held < card.length;
      @ ensures held == \old(held) + 1 && 0 <= \result && \result < held && card[\result] == c;
      @ ensures (\forall int k; 0 <= k && k < \result; card[k] == \old(card[k]));
      @ ensures (\forall int k; \result < k && k < held; card[k] == \old(card[k - 1]));
      @ assignable card[*], held;
      @*/
    int pickUp(int c) { // proved
        int i = held;
        /*@ loop_invariant 0 <= i && i <= held;
          @ loop_invariant (\forall int k; 0 <= k && k < i; card[k] == \old(card[k]));
          @ loop_invariant (\forall int k; i < k && k <= held; card[k] == \old(card[k - 1]) && card[k] > c);
          @ assignable card[*];
          @ decreases i;
          @*/
        while (i > 0 && card[i - 1] > c) {
            card[i] = card[i - 1];
            i--;
        }
        card[i] = c;
        held++;
        return i;
    }

    /*@ normal_behavior
      @ requires held > 0;
      @ ensures held == \old(held) - 1;
      @ ensures (\forall int k; 0 <= k && k < held; card[k] <= \result);
      @ assignable held;
      @*/
    int playHighest() { // proved
        return card[--held];
    }

    /*@ normal_behavior
      @ requires held > 0;
      @ ensures held == \old(held) - 1 && \result == \old(card[0]);
      @ assignable card[*], held;
      @*/
    int playLowest() { // unproved
        int c = card[0];
        held--;
        card[0] = card[held];
        return c;
    }
}
