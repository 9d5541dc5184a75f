// ints: java
class Unassigned { // refuted
    static String name;
}

class Fixed { // proved
    static int n = 1;
    //@ static invariant n == 1;
}

class Meddler { // refuted
    static {
        Fixed.n = 2;
    }
}

abstract class Template {
    int x;
    //@ invariant x > 0;

    /*@ normal_behavior ensures this instanceof Template; @*/
    Template() { // proved
        x = step();
    }

    /*@ normal_behavior ensures x == 2; @*/
    Template(int unused) { // unproved
        x = step();
    }

    /*@ normal_behavior ensures true; @*/
    Template(long unused) {} // unproved

    abstract int step();
}

class One extends Template {
    int step() {
        return 1;
    }
}

class Two extends Template {
    int step() {
        return 2;
    }
}

class Corners {
    static int count;

    /*@ normal_behavior assignable this.*; @*/
    Corners() { // refuted
        count++;
    }

    /*@ normal_behavior assignable other.*; @*/
    static void fieldsOfNull(/*@ nullable @*/ Corners other) { // refuted
        if (other == null) count++;
    }

    /*@ normal_behavior requires x == 1; ensures \result == 14; @*/
    static int savedAcrossStatements(int x) { // proved
        return x + switch (x) {
            default -> {
                x = 8;
                int y = x + (x = 5);
                yield y;
            }
        };
    }

    /*@ normal_behavior ensures \result == (x == 1 ? (y == 1 ? 3 : 4) : 5); @*/
    static int switchAfterArrow(int x, int y) { // proved
        return switch (x) { case 1 -> switch (y) { case 1 -> 3; default -> 4; }; default -> 5; };
    }

    /*@ normal_behavior ensures !\result; @*/
    static boolean deepArrays(Object o) { // unproved
        return o instanceof int[][][] && o instanceof Object[];
    }

    /*@ normal_behavior ensures true; static model int next(int a) { return a + 1; } @*/

    /*@ normal_behavior requires a == Integer.MAX_VALUE; ensures next(a) == 7; @*/
    static void modelResultIsUnbounded(int a) {} // unproved

    /*@ normal_behavior ensures (int) (a << 1) == 2 * a; @*/
    static void castWraps(int a) {} // refuted

    /*@ normal_behavior ensures (\num_of byte b; 0 <= b && b < 130; true) == 130; @*/
    static void foldKeepsToItsType() {} // unproved

    /*@ normal_behavior ensures true; @*/
    static /*@ pure @*/ int anyHash() {
        return new Object().hashCode();
    }

    /*@ normal_behavior ensures \result == 0; @*/
    static int hashesDiffer() { // unproved
        return anyHash() - anyHash();
    }

    /*@ normal_behavior ensures \result == anyHash(); @*/
    static int hashIsNoFunction() { // unproved
        return anyHash();
    }

    static /*@ strictly_pure @*/ Object make() {
        return new Object();
    }

    static /*@ pure @*/ boolean same() {
        return make() == make();
    }

    /*@ normal_behavior ensures same(); @*/
    static void modifierIsUnchecked() {} // unproved

    static /*@ pure @*/ boolean bump() {
        count = 1;
        return true;
    }

    /*@ normal_behavior ensures count == 1; @*/
    static void assertionsMayBeOff() { // unproved
        assert bump();
    }
}
