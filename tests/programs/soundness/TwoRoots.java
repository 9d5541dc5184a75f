// One body for two declarations: it reads the heap, whichever of them is called.

interface Gauge {
    //@ model int reading();
}

interface Constant {
    //@ normal_behavior requires true;
    //@ model no_state int reading();
}

class TwoRoots implements Gauge, Constant {
    int level;

    //@ model int reading() { return level; }

    //@ normal_behavior requires other == this && level == 0; ensures other.reading() == \old(other.reading());
    void raise(Constant other) { level = 1; } // unproved

    //@ normal_behavior requires other == this; ensures other.reading() == 1;
    void set(Constant other) { level = 1; } // proved
}
