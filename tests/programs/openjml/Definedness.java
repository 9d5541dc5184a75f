// jml: openjml
class Definedness { // refuted
    int[] data = {1};
    int at;
    //@ invariant data[at] == data[at];

    //@ requires a[i] > 0;
    //@ requires 0 <= i < a.length;
    static void tooEarly(int[] a, int i) {} // refuted

    //@ requires 0 <= i < a.length;
    //@ requires a[i] > 0;
    static void inOrder(int[] a, int i) {} // proved

    //@ ensures d != 0 ==> 6 / d == 6 / d;
    //@ ensures d == 0 || 6 % d == 6 % d;
    //@ ensures (d == 0 ? 0 : 6 / d) <= 6;
    static void guarded(int d) {} // proved

    //@ ensures 6 / d == 6 / d || d == 0;
    static void guardedTooLate(int d) {} // refuted

    //@ ensures \forall int i; 0 <= i < a.length; a[i] == \old(a[i]);
    static void ranged(int[] a) {} // proved

    //@ ensures \forall int i; 0 <= i <= a.length; a[i] == \old(a[i]);
    static void oneTooMany(int[] a) {} // unproved

    //@ ensures a.length >= 0;
    static void mayBeNull(int /*@ nullable @*/ [] a) {} // refuted

    //@ requires n >= 0;
    //@ ensures \result == n;
    //@ pure
    static int natural(int n) { return n; } // proved

    //@ ensures natural(n) == natural(n);
    static void callsOutsideThePrecondition(int n) {} // refuted

    //@ ensures n > 0 ==> natural(n) == n;
    static void callsInside(int n) {} // proved

    static void inAnAssertion(int[] a) { // refuted
        //@ assert a[0] == a[0];
    }

    static void inALoop(int[] a) { // refuted
        //@ maintaining a[i] == a[i];
        for (int i = 0; i < a.length; i++) {}
    }

    //@ ensures ((String) o) == o;
    static void cast(Object o) {} // refuted
}
