// with checks
// jml: openjml
// Exceptional specifications for a bank of numbered lockers.
public class Lockers {
    //@ spec_public
    private final boolean[] busy = new boolean[40];

    /*@ public normal_behavior
      @   requires 0 <= n < busy.length && !busy[n];
      @   assignable busy[n];
      @   ensures busy[n];
      @ also public exceptional_behavior
      @   requires n < 0 || n >= busy.length;
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @ also public exceptional_behavior
      @   requires 0 <= n < busy.length && busy[n];
      @   assignable \nothing;
      @   signals_only IllegalStateException;
      @*/
    public void claim(int n) { // proved
        if (n < 0 || n >= busy.length) throw new IllegalArgumentException("no such locker");
        if (busy[n]) throw new IllegalStateException("taken");
        busy[n] = true;
    }

    //@ public normal_behavior
    //@   requires 0 <= n < busy.length;
    //@   ensures busy[n] && \result == !\old(busy[n]);
    public boolean tryClaim(int n) { // proved
        try {
            claim(n);
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    //@ public normal_behavior
    //@   requires 0 <= n < busy.length;
    //@   ensures busy[n];
    public void insist(int n) { // unproved
        claim(n);
    }
}
