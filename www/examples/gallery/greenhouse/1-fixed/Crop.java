class Crop {
    int weeks;
    boolean tropical;

    /*@ invariant_abs cropI;
      @ def cropI = true;
      @*/

    /*@ normal_behavior
      @ ensures_abs limitE;
      @ assignable_abs limitA;
      @ def limitE = \result == 28;
      @ def limitA = \nothing;
      @*/
    int limit() {
        return 28;
    }
}
