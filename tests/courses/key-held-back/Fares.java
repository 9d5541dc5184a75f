// with checks
// Behavioural subtyping: overriding methods inherit the contract of the fare they refine.
class Fare {
    /*@ public normal_behavior
      @ requires zones >= 1;
      @ ensures 0 < \result && \result <= 100 * zones;
      @ assignable \nothing;
      @*/
    public int price(int zones) { // proved
        return 100 * zones;
    }
}

class CappedFare extends Fare {
    /*@ also public normal_behavior
      @ requires zones >= 1;
      @ ensures \result <= 400;
      @ assignable \nothing;
      @*/
    public int price(int zones) { // proved
        return zones > 4 ? 400 : 100 * zones;
    }
}

class NightFare extends Fare {
    /*@ also public normal_behavior
      @ requires zones >= 1;
      @ ensures \result >= 150;
      @ assignable \nothing;
      @*/
    public int price(int zones) { // unproved
        return 150 + 20 * zones;
    }
}

public class Fares {
    /*@ public normal_behavior
      @ requires \invariant_for(f) && zones >= 1;
      @ ensures 0 < \result && \result <= 200 * zones;
      @*/
    static int returnTicket(Fare f, int zones) { // proved
        return 2 * f.price(zones);
    }
}
