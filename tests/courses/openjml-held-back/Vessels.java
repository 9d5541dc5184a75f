// with checks
// jml: openjml
// An interface with a model field, inherited by two implementations.
interface Vessel {
    //@ public instance model int volume;

    //@ ensures \result == volume && \result >= 0;
    //@ pure
    int millilitres();
}

class Mug implements Vessel {
    private int ml; //@ in volume;
    //@ private represents volume = ml;
    //@ private invariant ml >= 0;

    @Override
    public int millilitres() { // proved
        return ml;
    }
}

class Crate implements Vessel {
    private int bottles; //@ in volume;
    //@ private represents volume = 330 * bottles;
    //@ private invariant bottles >= 0;

    @Override
    public int millilitres() { // unproved
        return 330 * bottles;
    }
}

public class Vessels {
    //@ ensures \result == a || \result == b;
    //@ ensures \result.volume >= a.volume && \result.volume >= b.volume;
    static Vessel larger(Vessel a, Vessel b) { // proved
        return a.millilitres() >= b.millilitres() ? a : b;
    }
}
