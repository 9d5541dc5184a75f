// with checks
// An interface with a model field, and two implementations that represent it differently.
interface Turnstile {
    //@ public instance model int inside;
    //@ public instance model \locset rep;

    /*@ public normal_behavior
      @ ensures inside == \old(inside) + 1;
      @ assignable rep;
      @*/
    void enter();

    /*@ public normal_behavior
      @ ensures \result == inside;
      @*/
    /*@ pure @*/ int occupancy();
}

final class TwoWheels implements Turnstile {
    private int in, out;
    //@ private represents inside = in - out;
    //@ private represents rep = \set_union(\singleton(in), \singleton(out));

    public void enter() { // proved
        in++;
    }

    public /*@ pure @*/ int occupancy() { // proved
        return in - out;
    }
}

final class FreePlaces implements Turnstile {
    private int free;
    //@ private represents inside = 200 - free;
    //@ private represents rep = \singleton(free);

    public void enter() { // unproved
        free++;
    }

    public /*@ pure @*/ int occupancy() { // proved
        return 200 - free;
    }
}
