// with checks
// jml: openjml
public class Turnstile {
    //@ spec_public
    private int passed;
    //@ public normal_behavior
    //@   ensures passed == 0;
    //@ pure
    public Turnstile() {} // proved
    //@ requires passed < 1000;
    //@ assigns passed;
    //@ ensures passed == \old(passed) + 1;
    public void pass() { passed++; } // proved
    //@ requires passed < 1000;
    //@ ensures passed == \old(passed) + 1;
    public void passLoosely() { passed++; } // proved
    public static void framed() { // proved
        Turnstile a = new Turnstile(), b = new Turnstile();
        a.pass(); b.pass();
        //@ assert a.passed == 1 && b.passed == 1;
    }
    public static void unframed() { // unproved
        Turnstile a = new Turnstile(), b = new Turnstile();
        a.passLoosely();
        //@ assert b.passed == 0;
    }
}
