// with checks
// jml: openjml
// A savings jar with a bounded balance and transfers between jars.
public class PiggyBank {
    public static final int LIMIT = 1_000_000;
    //@ spec_public
    private int cents;
    //@ public invariant 0 <= cents <= LIMIT;

    //@ ensures cents == 0;
    //@ pure
    public PiggyBank() { // proved
        cents = 0;
    }

    //@ requires 0 < c <= LIMIT - cents;
    //@ assigns cents;
    //@ ensures cents == \old(cents) + c;
    public void drop(int c) { // proved
        cents += c;
    }

    //@ requires c > 0;
    //@ assigns cents;
    //@ ensures \result <==> \old(cents) + c <= LIMIT;
    public boolean tryDrop(int c) { // unproved
        if (cents + c > LIMIT) return false;
        cents += c;
        return true;
    }

    //@ requires other != this && 0 < cents && cents + other.cents <= LIMIT;
    //@ assigns cents, other.cents;
    //@ ensures cents == 0 && other.cents == \old(cents + other.cents);
    public void emptyInto(PiggyBank other) { // proved
        other.drop(cents);
        cents = 0;
    }
}
