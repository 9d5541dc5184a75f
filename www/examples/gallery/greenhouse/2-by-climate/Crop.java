class Crop {
    int weeks;
    boolean tropical;

    /*@ invariant_abs cropI;
      @ def cropI = weeks >= 0;
      @*/

    /*@ normal_behavior
      @ ensures_abs limitE;
      @ assignable_abs limitA;
      @ def limitE = \result == (tropical ? 38 : 24);
      @ def limitA = \nothing;
      @*/
    int limit() {
        return tropical ? 38 : 24;
    }
}
