class Basics {
    int f;
    int g;

    /*@ normal_behavior requires x > 0; @*/
    void asserts(int x) { // proved
        //@ assert x >= 1;
        //@ assume x > 5;
        //@ assert x != 3;
    }

    /*@ normal_behavior requires x > 0; @*/
    void assertsTooMuch(int x) { // refuted
        //@ assert x > 1;
    }

    void assertsWithoutContract(int x) { // proved
        int y = x < 0 ? -x : x;
        //@ assert y >= 0;
    }

    void assertsWrongWithoutContract(int x) { // refuted
        //@ assert x * x > 0;
    }

    /*@ normal_behavior requires 0 <= i < j <= n; ensures 0 <= \result < n; @*/
    int chained(int i, int j, int n) { // proved
        return j - 1;
    }

    /*@ normal_behavior requires 0 <= i < j <= n; ensures 0 <= \result < n; @*/
    int chainedWrong(int i, int j, int n) { // refuted
        return j;
    }

    /*@ normal_behavior ensures (\result <== a && b) && (\result <=!=> !a && !b); @*/
    boolean connectives(boolean a, boolean b) { // proved
        return a || b;
    }

    /*@ normal_behavior ensures \result <== a; @*/
    boolean connectivesWrong(boolean a, boolean b) { // refuted
        return a && b;
    }

    /*@ normal_behavior pre x > 0; post f == x; assigns f;
      @ also normal_behavior pre x <= 0; post g == x; modifies g;
      @*/
    void synonyms(int x) { // proved
        if (x > 0) f = x;
        else g = x;
    }

    /*@ normal_behavior modifiable f; @*/
    void synonymsWrong() { // refuted
        g++;
    }

    /*@ normal_behavior assignable \nothing; @*/
    void restores() { // proved
        f++;
        f--;
    }

    /*@ normal_behavior
      @ old int before = f + 1;
      @ requires before > 0;
      @ {| requires x > 0; ensures f == before;
      @ also requires x <= 0; ensures f == before - 1; |}
      @*/
    void nested(int x) { // proved
        if (x > 0) f++;
    }

    /*@ normal_behavior {| requires x > 0; ensures f == 1; also requires x >= 0; ensures f == 2; |} @*/
    void nestedWrong(int x) { // refuted
        f = x > 0 ? 1 : 2;
    }

    /*@ normal_behavior
      @ requires \forall Basics b; b.f >= 0;
      @ ensures \forall Basics b; b.f >= 0;
      @ assignable f;
      @*/
    void overObjects() { // proved
        f++;
    }

    /*@ normal_behavior
      @ requires \forall Basics b; b.f >= 0;
      @ ensures \forall Basics b; b.f > 0;
      @ assignable f;
      @*/
    void overObjectsWrong() { // refuted
        f++;
    }

    /*@ normal_behavior assignable \strictly_nothing; @*/
    void allocatesThoughStrict() { // refuted
        int[] scratch = new int[1];
    }

    /*@ normal_behavior ensures true; @*/
    /*@ spec_pure @*/ int writesThoughPure() { // refuted
        return f++;
    }

    /*@ normal_behavior requires \nonnullelements(rows) && rows.length > 0; @*/
    static int elements(/*@ nullable @*/ int[][] rows) { // proved
        return rows[0].length;
    }

    /*@ normal_behavior requires rows != null && rows.length > 0; @*/
    static int elementsWrong(/*@ nullable @*/ int[][] rows) { // refuted
        return rows[0].length;
    }

    /*@ requires y != 0; ensures true; @*/
    int lightweight(int x, int y) { // proved
        return x / y;
    }

    /*@ ensures true; @*/
    int lightweightMayNotThrow(int x, int y) { // refuted
        return x / y;
    }

    /*@ signals (ArithmeticException e) y == 0; @*/
    int lightweightNamesItsException(int x, int y) { // proved
        return x / y;
    }

    /*@ normal_behavior ensures f == 1; diverges x < 0; @*/
    void divergesSometimes(int x) { // proved
        //@ loop_invariant \old(x) >= 0 ==> x >= 0;
        //@ decreases x;
        while (x != 0) x--;
        f = 1;
    }

    /*@ normal_behavior ensures f == 1; @*/
    void callsWhatMayDiverge(int x) { // unproved
        divergesSometimes(x);
    }
}

/*@ nullable_by_default @*/
class Lenient {
    Lenient next;
    int v;

    /*@ normal_behavior ensures true; @*/
    int parameterMayBeNull(Lenient other) { // refuted
        return other.v;
    }

    /*@ normal_behavior ensures true; @*/
    int parameterIsNot(/*@ non_null @*/ Lenient other) { // proved
        return other.v;
    }
}

class Helped {
    int n;
    //@ invariant n > 0;

    /*@ normal_behavior ensures n == 0; assignable n; @*/
    private /*@ helper @*/ void clear() { // proved
        n = 0;
    }

    /*@ normal_behavior ensures \result > 0; @*/
    private /*@ helper @*/ int cannotAssume() { // refuted
        return n;
    }

    /*@ normal_behavior ensures n == 1; @*/
    void reset() { // proved
        clear();
        n++;
    }

    /*@ normal_behavior ensures true; @*/
    Helped() {} // refuted
}
