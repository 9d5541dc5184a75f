class Range {
    int low, high;
    //@ invariant low <= high;
    //@ model int width;
    //@ represents width = high - low;
    //@ accessible width: low, high; // proved
    //@ model int middle;
    //@ represents middle = (low + high) / 2;
    //@ accessible middle: low; // unproved
    //@ model int inside;
    //@ represents inside \such_that low <= inside && inside <= high;
    //@ ghost int moves;

    /*@ normal_behavior ensures width == \old(width) && moves == \old(moves) + 1 && inside >= low; @*/
    void shift(int by) { // proved
        //@ ghost int before = moves;
        low += by;
        high += by;
        //@ set moves = before + 1;
    }

    /*@ normal_behavior ensures width == \old(width); @*/
    void stretch() { // refuted
        high++;
    }

    /*@ normal_behavior assignable \nothing; @*/
    void ghostsAreFramed() { // refuted
        //@ set moves = moves + 1;
    }

    /*@ normal_behavior ensures \result == low; accessible low; @*/
    /*@ pure @*/ int getLow() { // proved
        return low;
    }

    /*@ normal_behavior ensures \result == high; accessible low; @*/
    /*@ pure @*/ int getHigh() { // unproved
        return high;
    }

    /*@ normal_behavior requires other.\inv; ensures \result >= 0; @*/
    static int of(Range other) { // proved
        return other.high - other.low;
    }

    /*@ normal_behavior ensures \result >= 0; @*/
    static int ofAny(Range other) { // refuted
        return other.high - other.low;
    }
}

interface Gauge {
    //@ instance model int level;
    //@ instance model \locset state;
    //@ accessible \inv: state;
    //@ accessible level: state;

    /*@ normal_behavior ensures level == \old(level) + 1 && \new_elems_fresh(state); assignable state; @*/
    void raise();

    /*@ normal_behavior ensures \result == level; @*/
    /*@ strictly_pure @*/ int read();
}

class Panel {
    /*@ normal_behavior
      @ requires \invariant_for(a) && \invariant_for(b) && \disjoint(a.state, b.state);
      @ ensures \result == \old(b.level);
      @*/
    static int apart(Gauge a, Gauge b) { // proved
        a.raise();
        return b.read();
    }

    /*@ normal_behavior
      @ requires \invariant_for(a) && \invariant_for(b);
      @ ensures \result == \old(b.level);
      @*/
    static int maybeTogether(Gauge a, Gauge b) { // unproved
        a.raise();
        return b.read();
    }
}

final class Chain {
    int value;
    /*@ nullable @*/ Chain next;
    //@ ghost int length;
    //@ invariant value >= 0 && length >= 1;
    //@ invariant next == null ? length == 1 : length == next.length + 1 && \invariant_for(next);

    /*@ normal_behavior ensures \result >= 0; measured_by length; @*/
    /*@ strictly_pure @*/ int last() { // proved
        return next == null ? value : next.last();
    }

    /*@ normal_behavior ensures \result > 0; measured_by length; @*/
    /*@ strictly_pure @*/ int lastWrong() { // refuted
        return next == null ? value : next.lastWrong();
    }
}

class Sequences {
    /*@ normal_behavior
      @ requires a.length == 2;
      @ ensures \dl_array2seq(a) == \seq_reverse(\old(\dl_array2seq(a)));
      @*/
    static void flip(int[] a) { // proved
        int kept = a[0];
        a[0] = a[1];
        a[1] = kept;
    }

    /*@ normal_behavior
      @ requires a.length == 2;
      @ ensures \dl_array2seq(a) == \seq_reverse(\old(\dl_array2seq(a)));
      @*/
    static void flipWrong(int[] a) { // refuted
        a[0] = a[1];
        a[1] = a[0];
    }

    /*@ normal_behavior requires a.length > 2; assignable \set_minus(a[*], a[0..1]); @*/
    static void outside(int[] a) { // proved
        a[2] = 0;
    }

    /*@ normal_behavior requires a.length > 2; assignable \intersect(a[*], a[0..1]); @*/
    static void outsideWrong(int[] a) { // refuted
        a[2]++;
    }
}
