// with checks
// Uses one-state and two-state model methods as named predicates in contracts.
public final class Ratchet {
    int notch;
    int teeth;

    /*@ model_behavior
      @ accessible notch, teeth;
      @ model boolean engaged() { return 0 <= notch && notch < teeth; }
      @*/

    /*@ model_behavior
      @ model two_state boolean neverBack() { return notch >= \old(notch); }
      @*/

    /*@ normal_behavior
      @ requires engaged();
      @ ensures engaged() && neverBack();
      @ assignable notch;
      @*/
    void click() { // proved
        if (notch + 1 < teeth) notch++;
    }

    /*@ normal_behavior
      @ requires engaged();
      @ ensures engaged() && neverBack();
      @ assignable notch;
      @*/
    void clickTwice() { // proved
        click();
        click();
    }

    /*@ normal_behavior
      @ requires engaged();
      @ ensures engaged() && neverBack();
      @ assignable notch;
      @*/
    void spin() { // unproved
        notch = (notch + 1) % teeth;
    }
}
