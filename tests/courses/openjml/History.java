// with checks
// jml: openjml
public class History {
    public int version;
    //@ public initially version == 1;
    //@ public constraint version >= \old(version);
    public History() { version = 1; } // proved
    public History(int v) { version = v; } // unproved
    //@ requires version < 99;
    public void bump() { version++; } // proved
    public void reset() { version = 1; } // unproved
}
