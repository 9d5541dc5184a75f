// with checks
// jml: openjml
// A drinks machine whose private helper may run while the invariant is broken.
public class Drinks {
    //@ spec_public
    private int cans, sold;
    //@ public invariant cans >= 0 && sold >= 0 && cans + sold == 50;

    //@ ensures cans == 50;
    public Drinks() { // proved
        cans = 50;
    }

    //@ private normal_behavior
    //@   requires sold < 50;
    //@   assignable sold;
    //@   ensures sold == \old(sold) + 1;
    //@ helper
    private void tally() { // proved
        sold++;
    }

    //@ requires cans > 0;
    //@ assignable cans, sold;
    //@ ensures cans == \old(cans) - 1;
    public void vend() { // proved
        cans--;
        tally();
    }

    //@ assignable cans, sold;
    //@ ensures cans == 50;
    public void restock() { // unproved
        cans = 50;
    }
}
