// with checks
// jml: openjml
public class Lemmas {
    //@ public normal_behavior
    //@   requires n >= 0;
    //@   ensures (n & 1) == n % 2;
    //@ model public static pure void lowBit(int n) {}
    //@ requires n >= 0;
    //@ ensures \result == n % 2;
    public static int parity(int n) { // proved
        //@ use lowBit(n);
        return n & 1;
    }
}
