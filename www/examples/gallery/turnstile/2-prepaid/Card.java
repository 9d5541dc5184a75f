class Card {
    int credit;
    int trips;

    /*@ normal_behavior
      @ requires_abs chargeR;
      @ ensures_abs chargeE;
      @ assignable_abs chargeA;
      @ def chargeR = fare > 0;
      @ def chargeE = \result == (\old(credit) >= fare)
      @     && credit == \old(credit) - (\result ? fare : 0);
      @ def chargeA = credit, trips;
      @*/
    boolean charge(int fare) {
        if (credit < fare) {
            return false;
        }
        credit = credit - fare;
        return true;
    }
}
