// with checks
// jml: openjml
public class Magnitude {
    //@ ensures \result >= 0;
    public int careless(int v) { return v < 0 ? -v : v; } // unproved
    //@ requires v != Integer.MIN_VALUE;
    //@ ensures \result >= 0;
    public int careful(int v) { return v < 0 ? -v : v; } // proved
}
