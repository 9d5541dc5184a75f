// with checks
// jml: openjml
// Static state, a static invariant and frame conditions on static fields.
public class Badges {
    //@ spec_public
    private static int next = 1;
    //@ public static invariant next >= 1;

    //@ requires next < Integer.MAX_VALUE;
    //@ assignable next;
    //@ ensures \result == \old(next) && next == \old(next) + 1;
    public static int issue() { // proved
        return next++;
    }

    //@ requires next < 1000;
    //@ assignable next;
    //@ ensures \result == 1;
    public static int gapBetweenTwo() { // proved
        int a = issue();
        int b = issue();
        return b - a;
    }

    //@ assignable next;
    //@ ensures next <= \old(next);
    public static void restart() { // unproved
        next = 0;
    }
}
