// with checks
// jml: openjml
// Specifications that are, and are not, well defined.
public class Definedness {
    //@ requires 0 <= i < a.length;
    //@ requires a[i] > 0;
    //@ ensures \result >= 0;
    public static int oneLess(int[] a, int i) { // proved
        return a[i] - 1;
    }

    //@ requires a[i] > 0;
    //@ requires 0 <= i < a.length;
    //@ ensures \result >= 0;
    public static int oneLessUnguarded(int[] a, int i) { // unproved
        return a[i] - 1;
    }

    //@ ensures a == null ==> \result == 0;
    //@ ensures a != null ==> \result == a.length;
    public static int size(int /*@ nullable @*/ [] a) { // proved
        return a == null ? 0 : a.length;
    }

    //@ requires n >= 0 && d >= 0;
    //@ ensures d != 0 ==> \result == n % d;
    public static int spare(int n, int d) { // proved
        return d == 0 ? n : n % d;
    }
}
