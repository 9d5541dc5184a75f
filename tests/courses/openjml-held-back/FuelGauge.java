// with checks
// jml: openjml
// A model field acting as a datagroup over private state.
public class FuelGauge {
    //@ public model int litres;
    private int used; //@ in litres;
    //@ private represents litres = 60 - used;
    //@ public invariant 0 <= litres <= 60;
    private int trips;

    //@ ensures litres == 60;
    public FuelGauge() { // proved
        used = 0;
    }

    //@ requires 0 <= n <= litres;
    //@ assignable litres;
    //@ ensures litres == \old(litres) - n;
    public void burn(int n) { // proved
        used += n;
    }

    //@ ensures \result == litres;
    //@ pure
    public int reading() { // proved
        return 60 - used;
    }

    //@ assignable litres;
    //@ ensures litres == 60;
    public void fillUp() { // unproved
        used = 0;
        trips = 0;
    }
}
