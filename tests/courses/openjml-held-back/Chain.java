// with checks
// jml: openjml
// A linked node with a nullable successor and local updates.
public class Chain {
    public int value;
    public /*@ nullable @*/ Chain next;

    //@ ensures value == v && next == n;
    //@ pure
    public Chain(int v, /*@ nullable @*/ Chain n) { // proved
        value = v;
        next = n;
    }

    //@ assignable next;
    //@ ensures next != null && \fresh(next);
    //@ ensures next.value == v && next.next == \old(next);
    public void link(int v) { // proved
        next = new Chain(v, next);
    }

    //@ requires next != null;
    //@ assignable next;
    //@ ensures next == \old(next.next) && \result == \old(next.value);
    public int unlink() { // proved
        Chain gone = next;
        next = gone.next;
        return gone.value;
    }

    //@ requires next != null;
    //@ assignable value, next.value;
    //@ ensures value == 1 && next.value == 2;
    public void number() { // unproved
        value = 1;
        next.value = 2;
    }
}
