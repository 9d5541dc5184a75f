class Card {
    int credit;
    int trips;

    /*@ normal_behavior
      @ requires_abs chargeR;
      @ ensures_abs chargeE;
      @ assignable_abs chargeA;
      @ def chargeR = fare > 0;
      @ def chargeE = \result
      @     && credit == \old(credit) - (fare > 8 ? 8 : fare);
      @ def chargeA = credit, trips;
      @*/
    boolean charge(int fare) {
        credit -= fare > 8 ? 8 : fare;
        return true;
    }
}
