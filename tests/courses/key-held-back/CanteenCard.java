// with checks
// A prepaid canteen card with an invariant and exceptional behaviour.
public class CanteenCard {
    public static final int CEILING = 5000;
    private /*@ spec_public @*/ int credit;
    private /*@ spec_public @*/ int refusals;
    //@ public invariant 0 <= credit && credit <= CEILING;
    //@ public invariant 0 <= refusals && refusals <= 3;

    /*@ public normal_behavior
      @ ensures credit == 0 && refusals == 0;
      @*/
    public CanteenCard() { // proved
    }

    /*@ public normal_behavior
      @   requires cents > 0 && credit + cents <= CEILING;
      @   ensures credit == \old(credit) + cents;
      @   assignable credit;
      @ also
      @ public exceptional_behavior
      @   requires cents <= 0 || credit + cents > CEILING;
      @   signals_only IllegalArgumentException;
      @   signals (IllegalArgumentException e) credit == \old(credit);
      @   assignable \nothing;
      @*/
    public void topUp(int cents) { // proved
        if (cents <= 0 || credit + cents > CEILING) throw new IllegalArgumentException();
        credit += cents;
    }

    /*@ public normal_behavior
      @ requires price >= 0;
      @ ensures \result == (\old(credit) >= price);
      @ ensures credit == (\result ? \old(credit) - price : \old(credit));
      @ assignable credit, refusals;
      @*/
    public boolean pay(int price) { // unproved
        if (credit >= price) {
            credit -= price;
            return true;
        }
        refusals++;
        return false;
    }
}
