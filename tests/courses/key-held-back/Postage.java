// with checks
// Computes postage in stages, each summarised by a block contract.
public class Postage {
    int franked;

    /*@ public normal_behavior
      @ requires grams > 0;
      @ ensures 80 <= \result && \result <= 600;
      @ ensures franked == \old(franked) + \result;
      @ assignable franked;
      @*/
    public int frank(int grams, boolean express) { // proved
        int fee = 0;
        /*@ normal_behavior
          @ ensures 80 <= fee && fee <= 300;
          @ assignable \nothing;
          @*/
        {
            if (grams <= 20) fee = 80;
            else if (grams <= 500) fee = 160;
            else fee = 300;
        }
        /*@ normal_behavior
          @ requires 80 <= fee && fee <= 300;
          @ ensures 80 <= fee && fee <= 600;
          @ assignable \nothing;
          @*/
        {
            if (express) fee = 2 * fee;
        }
        franked += fee;
        return fee;
    }

    /*@ public normal_behavior
      @ ensures \result >= 0;
      @*/
    public int gap(int x, int y) { // unproved
        int d = x - y;
        /*@ normal_behavior
          @ ensures d > 0;
          @ assignable \nothing;
          @*/
        {
            if (d < 0) d = -d;
        }
        return d;
    }
}
