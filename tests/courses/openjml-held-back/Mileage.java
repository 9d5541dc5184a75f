// with checks
// jml: openjml
// History constraints and an initially clause on a counter that never goes down.
public class Mileage {
    //@ spec_public
    private long km;
    //@ spec_public
    private long atService;
    //@ public invariant 0 <= atService <= km;
    //@ public initially km == 0;
    //@ public constraint km >= \old(km);

    //@ ensures atService == 0;
    public Mileage() { // proved
    }

    //@ requires d >= 0 && km + d <= Long.MAX_VALUE;
    //@ assignable km;
    //@ ensures km == \old(km) + d;
    public void drive(int d) { // proved
        km += d;
    }

    //@ assignable atService;
    //@ ensures atService == km;
    public void service() { // proved
        atService = km;
    }

    //@ assignable km;
    //@ ensures km == atService;
    public void windBack() { // unproved
        km = atService;
    }
}
