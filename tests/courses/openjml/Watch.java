// with checks
// jml: openjml
public class Watch {
    //@ public model int ticks;
    private int minutes; //@ in ticks;
    private int seconds; //@ in ticks;
    //@ private represents ticks = minutes * 60 + seconds;
    //@ private invariant 0 <= seconds < 60 && 0 <= minutes < 60;
    //@ ensures ticks == 0;
    public /*@ pure @*/ Watch() {} // proved
    //@ assignable ticks;
    //@ ensures ticks == (\old(ticks) + 1) % 3600;
    public void tick() { // proved
        seconds++;
        if (seconds == 60) { seconds = 0; minutes++; }
        if (minutes == 60) minutes = 0;
    }
    //@ ensures \result == ticks % 60;
    public /*@ pure @*/ int seconds() { return seconds; } // proved
}
