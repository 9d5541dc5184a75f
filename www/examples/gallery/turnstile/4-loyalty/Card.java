class Card {
    int credit;
    int trips;

    /*@ normal_behavior
      @ requires_abs chargeR;
      @ ensures_abs chargeE;
      @ assignable_abs chargeA;
      @ def chargeR = fare > 0;
      @ def chargeE = \result && trips == \old(trips) + 1
      @     && credit == \old(credit) - (trips > 10 ? 1 : fare);
      @ def chargeA = credit, trips;
      @*/
    boolean charge(int fare) {
        trips++;
        credit -= trips > 10 ? 1 : fare;
        return true;
    }
}
