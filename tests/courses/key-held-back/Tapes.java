// with checks
// A reader interface specified with ghost state, and clients that consume it.
interface Tape {
    //@ public instance ghost \seq data;
    //@ public instance ghost int pos;
    //@ public instance invariant 0 <= pos && pos <= data.length;

    /*@ public normal_behavior
      @ ensures \result <==> pos < data.length;
      @ assignable \strictly_nothing;
      @*/
    boolean more();

    /*@ public normal_behavior
      @ requires pos < data.length;
      @ ensures pos == \old(pos) + 1 && \result == (int) data[\old(pos)];
      @ assignable pos;
      @*/
    int read();
}

public class Tapes {
    /*@ public normal_behavior
      @ requires \invariant_for(t) && t.pos == 0;
      @ ensures \result == (\sum int k; 0 <= k && k < t.data.length; (int) t.data[k]);
      @ assignable t.pos;
      @*/
    static int addUp(Tape t) { // proved
        int s = 0;
        /*@ loop_invariant \invariant_for(t) && 0 <= t.pos && t.pos <= t.data.length;
          @ loop_invariant s == (\sum int k; 0 <= k && k < t.pos; (int) t.data[k]);
          @ assignable t.pos;
          @ decreases t.data.length - t.pos;
          @*/
        while (t.more()) s += t.read();
        return s;
    }

    /*@ public normal_behavior
      @ requires \invariant_for(t);
      @ ensures t.pos <= \old(t.pos) + 2;
      @ assignable t.pos;
      @*/
    static void skipPair(Tape t) { // unproved
        if (t.more()) {
            t.read();
            t.read();
        }
    }
}
