// with checks
// jml: openjml
public class Helpers {
    private /*@ spec_public @*/ int low, high;
    //@ public invariant low <= high;
    //@ private normal_behavior
    //@   assignable low, high;
    //@   ensures low == \old(high) && high == \old(low);
    //@ helper
    private void swap() { int t = low; low = high; high = t; } // proved
    //@ assignable low, high;
    public void set(int a, int b) { low = a; high = b; if (a > b) swap(); } // proved
    //@ ensures \result == low;
    //@ pure
    public int low() { return low; } // proved
    public void peeks() { low = Integer.MAX_VALUE; int k = low(); high = low; } // unproved
}
