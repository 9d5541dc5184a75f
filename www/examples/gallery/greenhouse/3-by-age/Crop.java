class Crop {
    int weeks;
    boolean tropical;

    /*@ invariant_abs cropI;
      @ def cropI = 0 <= weeks && weeks <= 10;
      @*/

    /*@ normal_behavior
      @ ensures_abs limitE;
      @ assignable_abs limitA;
      @ def limitE = \result == 18 + 2 * weeks;
      @ def limitA = \nothing;
      @*/
    int limit() {
        return 18 + 2 * weeks;
    }
}
