// with checks
// jml: openjml
// A checked exception with a signals clause that describes the state left behind.
class Overloaded extends Exception {
    //@ public normal_behavior
    //@   ensures true;
    //@ pure
    public Overloaded() { // proved
    }
}

public class Ferry {
    //@ spec_public
    private int tonnes;
    //@ public invariant 0 <= tonnes <= 400;

    //@ requires 0 < t <= 60;
    //@ assignable tonnes;
    //@ ensures tonnes == \old(tonnes) + t;
    //@ signals_only Overloaded;
    //@ signals (Overloaded e) tonnes == \old(tonnes) && tonnes + t > 400;
    void board(int t) throws Overloaded { // proved
        if (tonnes + t > 400) throw new Overloaded();
        tonnes += t;
    }

    //@ requires 0 < lorry <= 60 && 0 < trailer <= 60;
    //@ assignable tonnes;
    //@ ensures tonnes == \old(tonnes) + lorry + trailer;
    //@ signals (Overloaded e) tonnes == \old(tonnes);
    void boardBoth(int lorry, int trailer) throws Overloaded { // unproved
        board(lorry);
        board(trailer);
    }
}
