// jml: openjml
class TwoState {
    int x;

    /*@ requires k >= 0;
      @ two_state model boolean grew(int k) { return x == \old(x) + k; } @*/ // proved

    //@ requires x < 100;
    //@ ensures grew(1);
    void step() { x++; } // proved

    //@ ensures grew(1);
    void stay() {} // refuted
}
