// with checks
// jml: openjml
public class Doubling {
    /*@ public normal_behavior
      @   requires e >= 0;
      @   ensures e == 0 ==> \result == 1;
      @   ensures e > 0 ==> \result == 2 * power(e - 1);
      @ model public static pure helper \bigint power(int e);
      @*/
    //@ requires 0 <= e <= 3;
    //@ ensures \result == power(e);
    public static int twoTo(int e) { return e == 0 ? 1 : e == 1 ? 2 : e == 2 ? 4 : 8; } // proved
}
