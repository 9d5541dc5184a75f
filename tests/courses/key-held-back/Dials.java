// with checks
// Dials with model-field footprints, and a client that depends on their disjointness.
final class Dial {
    private int setting;
    /*@ public model \locset footprint;
      @ public accessible footprint: footprint;
      @ public accessible \inv: footprint;
      @ private represents footprint = setting;
      @*/

    /*@ public normal_behavior
      @ ensures \result == read();
      @ accessible footprint;
      @*/
    public /*@ pure @*/ int read() { // proved
        return setting;
    }

    /*@ public normal_behavior
      @ ensures read() == v;
      @ ensures \new_elems_fresh(footprint);
      @ assignable footprint;
      @*/
    public void turnTo(int v) { // proved
        setting = v;
    }
}

public class Dials {
    /*@ normal_behavior
      @ requires \invariant_for(bass) && \invariant_for(treble);
      @ requires \disjoint(bass.footprint, treble.footprint);
      @ ensures treble.read() == \old(treble.read()) && bass.read() == 7;
      @ assignable bass.footprint;
      @*/
    static void boost(Dial bass, Dial treble) { // proved
        bass.turnTo(7);
    }

    /*@ normal_behavior
      @ requires \invariant_for(bass) && \invariant_for(treble);
      @ ensures treble.read() == \old(treble.read());
      @ assignable bass.footprint;
      @*/
    static void cut(Dial bass, Dial treble) { // unproved
        bass.turnTo(0);
    }
}
