// with checks
// jml: openjml
// A ghost field enforces the order of calls in a login protocol.
public class Session {
    //@ public ghost boolean open = false;
    //@ spec_public
    private int sent;
    //@ public invariant 0 <= sent <= 100;

    //@ ensures !open && sent == 0;
    //@ pure
    public Session() { // proved
    }

    //@ requires open != on;
    //@ assignable open, sent;
    //@ ensures open == on && sent == 0;
    public void toggle(boolean on) { // proved
        sent = 0;
        //@ set open = on;
    }

    //@ requires open && sent < 100;
    //@ assignable sent;
    //@ ensures sent == \old(sent) + 1;
    public void send() { // proved
        sent++;
    }

    //@ ensures \result.sent == 1;
    public static Session polite() { // proved
        Session s = new Session();
        s.toggle(true);
        s.send();
        return s;
    }

    //@ ensures \result.sent == 1;
    public static Session hasty() { // unproved
        Session s = new Session();
        s.send();
        return s;
    }
}
