// Claims that hold of a simplified Java, and not of the JVM.
class Assertions {
    /*@ exceptional_behavior requires a == null; signals_only NullPointerException; @*/
    static void throwsOnlyIfEnabled(/*@ nullable @*/ int[] a) { // refuted
        assert a.length >= 0;
    }

    static /*@ pure @*/ boolean divides(int d) {
        return 10 % d == 0;
    }

    /*@ normal_behavior requires d == 0; ensures \result == 1; @*/
    static int catchesOnlyIfEnabled(int d) { // refuted
        try {
            assert divides(d);
        } catch (ArithmeticException e) {
            return 1;
        }
        return 0;
    }

    /*@ normal_behavior diverges true; ensures false; @*/
    static /*@ pure @*/ boolean spin() { // proved
        //@ loop_invariant true;
        while (true) {}
    }

    /*@ normal_behavior diverges true; ensures false; @*/
    static void spinsOnlyIfEnabled() { // refuted
        assert spin();
    }

    /*@ normal_behavior requires a.length > 0 && a[0] == 5; @*/
    static void holds(int[] a) { // proved
        assert a[0] > 0 && divides(a[0]);
    }
}

class Superclasses {
    interface Ranked {
        default int ordinal() { return 7; }
    }

    enum Suit implements Ranked { HEARTS }

    /*@ normal_behavior ensures \result == 7; @*/
    static int enumGoesFirst() { // open
        Ranked ranked = Suit.HEARTS;
        return ranked.ordinal();
    }

    interface Caused {
        default /*@ nullable @*/ Throwable getCause() { return null; }
    }

    static class Wrapper extends RuntimeException implements Caused {
        Wrapper(Throwable cause) { super("wrapped", cause); }
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean throwableGoesFirst() { // open
        return new Wrapper(new Error()).getCause() == null;
    }

    static class One {
        int get() { return 1; }
    }

    abstract static class Again extends One {
        abstract int get();
    }

    /*@ normal_behavior ensures \result == 1; @*/
    static int abstractAgain(Again again) { // open
        One one = again;
        return one.get();
    }

    static int count;

    static class Loud extends RuntimeException {
        public void printStackTrace(java.io.PrintStream stream) { count++; }
    }

    /*@ normal_behavior ensures count == \old(count); @*/
    static void printingCallsBack() { // open
        new Loud().printStackTrace();
    }
}

class Dimensions {
    /*@ normal_behavior requires a.length == 2 && a[0] instanceof int[][]; @*/
    static void mayBeDeeper(Object[] a) { // unproved
        a[1] = a[0];
        a[1] = new Object();
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean rowsAreObjects(Object[][] a) { // proved
        Object o = a;
        return o instanceof Object[];
    }
}

class Values {
    /*@ static @*/ int own;

    /*@ normal_behavior ensures \result == 5; @*/
    static int modifierInAComment(Values p, Values q) { // refuted
        p.own = 5;
        return q.own;
    }

    /*@ normal_behavior requires n > 0; @*/
    static /*@ strictly_pure @*/ Object make(int n) { // proved
        return n > 0 ? "old" : new Object();
    }

    static /*@ pure @*/ boolean same() {
        return make(0) == make(0);
    }

    /*@ normal_behavior ensures same(); @*/
    static void strictOnlyWithinItsContract() {} // unproved

    static /*@ pure @*/ int zero(int x) {
        int unused = 1 / x;
        return 0;
    }

    /*@ normal_behavior ensures zero(0) == 0; @*/
    static void throwingCallHasNoValue() {} // unproved

    /*@ normal_behavior requires n == 64; ensures ((\bigint) 1 << n) == 1; @*/
    static void bigShiftIsNotMasked(int n) {} // unproved

    /*@ normal_behavior requires n == 40; ensures ((\bigint) 1 << n) == 1099511627776L; @*/
    static void bigShift(int n) {} // proved

    /*@ normal_behavior ensures !\result; @*/
    static boolean concatenationNeedNotBeNew(boolean b) { // unproved
        return ("" + b) == "true";
    }

    /*@ normal_behavior requires s.equals("a"); ensures !\result; @*/
    static boolean concatenationIsNew(String s) { // proved
        return (s + "b") == "ab";
    }

    /*@ normal_behavior ensures \fresh(this); @*/
    Values() { // proved
        //@ assert \fresh(this);
    }
}
