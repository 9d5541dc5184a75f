class Contradictions {
    static /*@ pure @*/ int runaway(int n) {
        return runaway(n) + 1;
    }

    /*@ normal_behavior ensures runaway(0) == runaway(0) + 1; @*/
    static void byBody() {} // unproved

    /*@ normal_behavior ensures \result == liar(n) + 1; measured_by n; @*/
    static /*@ pure @*/ int liar(int n) { // unproved
        return 0;
    }

    /*@ normal_behavior ensures liar(0) > 0 && liar(0) < 0; @*/
    static void byContract() {} // unproved

    /*@ normal_behavior ensures false; @*/
    static /*@ pure @*/ int impossible() { // refuted
        return 0;
    }

    /*@ normal_behavior ensures impossible() != impossible(); @*/
    static void byFalsePostcondition() {} // unproved

    /*@ normal_behavior ensures \result == 1 && second() == 2 && false; @*/
    static /*@ pure @*/ int first() { // unproved
        return 0;
    }

    /*@ normal_behavior ensures \result == 2 && first() == 1 && false; @*/
    static /*@ pure @*/ int second() { // unproved
        return 0;
    }

    /*@ normal_behavior ensures \result != \result; diverges true; @*/
    static /*@ pure @*/ int spins() { // proved
        //@ maintaining true;
        while (true) {}
    }

    /*@ normal_behavior ensures spins() == 1 && spins() == 2; @*/
    static void byDivergence() {} // unproved

    /*@ normal_behavior ensures \fresh(\result); @*/
    static /*@ pure @*/ Object make() { // proved
        return new Object();
    }

    /*@ normal_behavior ensures make() == null; @*/
    static void byFreshness() {} // unproved

    /*@ normal_behavior ensures \result; @*/
    static boolean freshTwice() { // refuted
        return make() == make();
    }

    /*@ normal_behavior ensures 1 / 0 == 0 || 1 % 0 == 1; @*/
    static void byDivision() {} // unproved
}

class Barber {
    //@ invariant !\invariant_for(this);

    /*@ normal_behavior ensures \invariant_for(b) && !\invariant_for(b); @*/
    static void byInvariant(Barber b) {} // unproved
}

class Loop {
    /*@ nullable @*/ Loop next;
    //@ model int length;
    //@ represents length = next == null ? 1 : next.length + 1;
    //@ model int nothing;
    //@ represents nothing \such_that nothing < nothing;

    /*@ normal_behavior ensures length == 0 && length == 1; @*/
    void byCycle() { // unproved
        next = this;
    }

    /*@ normal_behavior ensures nothing == 0 && nothing == 1; @*/
    void byCondition() {} // unproved
}

interface Oracle {
    /*@ normal_behavior ensures \result > 0 && \result < 0; @*/
    /*@ pure helper @*/ int ask();

    /*@ normal_behavior ensures \result == echo() + 1; @*/
    /*@ pure helper @*/ int echo();
}

class Believer {
    /*@ normal_behavior ensures oracle.ask() == 7; @*/
    static void byUnimplemented(Oracle oracle) {} // unproved

    /*@ normal_behavior ensures oracle.echo() == 7; @*/
    static void byUnimplementedCycle(Oracle oracle) {} // unproved

    /*@ normal_behavior ensures false; @*/
    static void byEmptyType(Oracle oracle) {} // unproved

    /*@ normal_behavior ensures false; @*/
    static void byArrayOfArrays() { // refuted
        Object[] rows = new int[1][1];
        Object row = rows[0];
    }
}

class Runner {
    /*@ normal_behavior ensures false; @*/
    void run() { // unproved
        step();
    }

    void step() {
        run();
    }
}

class Parent {
    /*@ normal_behavior ensures true; @*/
    void act() {} // proved

    /*@ normal_behavior ensures true; @*/
    void go() { // unproved
        act();
    }

    public int value() {
        return -1;
    }
}

interface Positive {
    /*@ normal_behavior ensures \result > 0; @*/
    int value();
}

class Child extends Parent {
    void act() { // unproved
        go();
    }
}

class Inheritor {
    public int value() {
        return -1;
    }
}

class Signer extends Inheritor implements Positive {} // refuted
