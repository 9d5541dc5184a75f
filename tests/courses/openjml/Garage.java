// with checks
// jml: openjml
class Engine {
    public int revs;
    //@ public invariant 0 <= revs <= 6000;
    //@ ensures revs == 0;
    public Engine() {} // proved
    //@ ensures revs >= \old(revs);
    public void rev() { if (revs <= 5000) revs += 1000; } // proved
}
class Radio {
    public int volume;
    //@ public invariant 0 <= volume <= 10;
    //@ ensures volume == 0;
    public void mute() { volume = 0; } // proved
}
public class Garage {
    public Engine engine = new Engine();
    public Radio radio = new Radio();
    //@ ensures 0 <= \result <= 6010;
    public int noise() { engine.rev(); radio.mute(); return engine.revs + radio.volume; } // proved
}
