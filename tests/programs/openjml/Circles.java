// jml: openjml
// A method that never returns meets any postcondition, which must not become a contradiction about its function.

class ThroughModelField {
    //@ model boolean opposite;
    //@ represents opposite = !spin();

    //@ ensures \result == opposite;
    /*@ pure helper @*/ boolean spin() { // proved
        while (true) { }
    }

    //@ normal_behavior ensures spin() && !spin();
    void absurd() { } // unproved
}

class ThroughInvariant {
    //@ invariant !spin();

    //@ ensures \result == \invariant_for(this);
    /*@ pure helper @*/ boolean spin() { // proved
        while (true) { }
    }

    //@ normal_behavior ensures \result == 1;
    int absurd() { return 0; } // unproved
}

interface Lamp {
    /*@ pure helper inline @*/ boolean isOn();
}

final class Steady implements Lamp {
    public /*@ pure helper inline @*/ boolean isOn() { return true; }
}

final class Contrary implements Lamp {
    public /*@ pure helper inline @*/ boolean isOn() { return !ThroughCast.spin(this); }
}

class ThroughCast {
    //@ ensures \result == ((Steady) lamp).isOn(); diverges true;
    /*@ pure helper @*/ static boolean spin(Lamp lamp) {
        while (true) { }
    }

    //@ normal_behavior ensures spin(lamp) && !spin(lamp);
    static void absurd(Contrary lamp) { } // unproved
}
