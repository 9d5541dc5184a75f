// with checks
// jml: openjml
public class Throwing {
    //@ public normal_behavior
    //@   requires d != 0 && n > Integer.MIN_VALUE;
    //@   ensures \result == n / d;
    //@ also public exceptional_behavior
    //@   requires d == 0;
    //@   signals_only ArithmeticException;
    public static int quotient(int n, int d) { return n / d; } // proved
    //@ signals (IllegalArgumentException e) age < 0;
    //@ signals_only IllegalArgumentException;
    //@ ensures age >= 0;
    public static void validate(int age) { if (age < 0) throw new IllegalArgumentException("age"); } // proved
    //@ signals (Exception e) false;
    public static void never(int age) { validate(age); } // unproved
    //@ ensures \result <==> age >= 0;
    public static boolean isValid(int age) { try { validate(age); return true; } catch (IllegalArgumentException e) { return false; } } // proved
}
