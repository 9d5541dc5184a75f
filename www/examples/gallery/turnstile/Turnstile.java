class Turnstile {
    int passed;
    int refused;

    /*@ normal_behavior
      @ requires_abs enterR;
      @ ensures_abs enterE;
      @ assignable_abs enterA;
      @ def enterR = zones >= 1;
      @ def enterE = card.credit <= \old(card.credit)
      @     && (\result ==> card.credit < \old(card.credit))
      @     && passed + refused == \old(passed + refused) + 1;
      @ def enterA = passed, refused, card.*;
      @*/
    boolean enter(Card card, int zones, boolean peak, boolean bicycle) {
        int fare = 2 * zones;
        if (peak) {
            fare = fare + 1;
        }
        if (!card.charge(fare)) {
            refused++;
            return false;
        }
        if (bicycle && !card.charge(3)) {
            refused++;
            return false;
        }
        passed++;
        return true;
    }
}
