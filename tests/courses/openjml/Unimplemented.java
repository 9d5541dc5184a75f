// with checks
// jml: openjml
interface Gauge {
    //@ model instance int level;
    //@ instance invariant 0 <= level <= 10;
    //@ requires level < 10;
    //@ assigns level;
    //@ ensures level == \old(level) + 1;
    void raise();
    //@ ensures \result == level;
    //@ spec_pure
    int level();
}
public class Unimplemented {
    //@ ensures g.level == 10;
    public static void top(Gauge g) { // proved
        //@ maintaining g.level <= 10;
        //@ loop_writes g.level;
        //@ decreases 10 - g.level;
        while (g.level() < 10) g.raise();
    }
    public static void blindly(Gauge g) { g.raise(); } // unproved
}
