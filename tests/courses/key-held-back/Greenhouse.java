// with checks
// A controller that owns a range object and includes its invariant in its own.
final class Band {
    int lo, hi;
    //@ invariant lo <= hi;
    //@ accessible \inv: this.*;

    /*@ normal_behavior
      @ ensures lo == \old(lo) + d && hi == \old(hi) + d;
      @ assignable lo, hi;
      @*/
    void shift(int d) { // proved
        lo += d;
        hi += d;
    }

    /*@ normal_behavior
      @ ensures lo <= \result && \result <= hi;
      @ ensures lo <= t && t <= hi ==> \result == t;
      @*/
    /*@ strictly_pure @*/ int nearest(int t) { // proved
        return t < lo ? lo : t > hi ? hi : t;
    }
}

public class Greenhouse {
    Band comfort;
    int target;
    //@ invariant \invariant_for(comfort) && comfort.lo <= target && target <= comfort.hi;

    /*@ normal_behavior
      @ ensures comfort.lo == \old(comfort.lo) - 4;
      @ assignable comfort.lo, comfort.hi, target;
      @*/
    void night() { // proved
        comfort.shift(-4);
        target = comfort.nearest(target);
    }

    /*@ normal_behavior
      @ ensures comfort.hi == target;
      @ assignable comfort.hi;
      @*/
    void cap() { // proved
        comfort.hi = target;
    }

    /*@ normal_behavior
      @ requires b.lo <= b.hi;
      @ ensures comfort == b;
      @ assignable comfort;
      @*/
    void adopt(Band b) { // unproved
        comfort = b;
    }
}
