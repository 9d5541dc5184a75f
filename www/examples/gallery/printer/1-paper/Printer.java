class Printer {
    int serial;
    int paper;
    int toner;
    int[] wear = new int[4];

    /*@ invariant wear.length == 4;
      @ accessible \inv: this.*;
      @*/

    /*@ normal_behavior
      @ requires_abs printR;
      @ ensures_abs printE;
      @ assignable_abs printA;
      @ def printR = paper > 0;
      @ def printE = paper == \old(paper) - 1;
      @ def printA = paper;
      @*/
    void print() {
        paper--;
    }
}
