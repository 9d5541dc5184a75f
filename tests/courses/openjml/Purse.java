// with checks
// jml: openjml
public class Purse {
    private /*@ spec_public @*/ int cents;
    //@ public invariant 0 <= cents <= 100000;
    //@ requires 0 <= start <= 100000;
    //@ ensures cents == start;
    public Purse(int start) { cents = start; } // proved
    //@ requires 0 <= n <= cents;
    //@ assignable cents;
    //@ ensures cents == \old(cents) - n;
    public void take(int n) { cents -= n; } // proved
    //@ requires 0 <= n && cents + n <= 100000;
    //@ assignable cents;
    //@ ensures cents == \old(cents) + n;
    public void give(int n) { cents += n; } // proved
    //@ requires to != this && 0 <= n <= cents && to.cents + n <= 100000;
    //@ ensures cents + to.cents == \old(cents + to.cents);
    public void pay(Purse to, int n) { take(n); to.give(n); } // proved
    //@ requires 0 <= n <= cents && to.cents + n <= 100000;
    //@ ensures cents == \old(cents) - n;
    public void payAnyone(Purse to, int n) { take(n); to.give(n); } // unproved
}
