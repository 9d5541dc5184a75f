// with checks
// jml: openjml
// Builds reversed and shortened copies of arrays.
public class Backwards {
    //@ ensures \fresh(\result) && \result.length == a.length;
    //@ ensures \forall int k; 0 <= k < a.length; \result[k] == a[a.length - 1 - k];
    public static char[] reversed(char[] a) { // proved
        char[] r = new char[a.length];
        //@ maintaining 0 <= i <= a.length;
        //@ maintaining \forall int k; 0 <= k < i; r[k] == a[a.length - 1 - k];
        //@ loop_writes i, r[*];
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) r[i] = a[a.length - 1 - i];
        return r;
    }

    //@ requires out.length == a.length;
    //@ assignable out[*];
    //@ ensures \forall int k; 0 <= k < a.length; out[k] == \old(a[a.length - 1 - k]);
    public static void reverseInto(char[] a, char[] out) { // unproved
        //@ maintaining 0 <= i <= a.length;
        //@ maintaining \forall int k; 0 <= k < i; out[k] == \old(a[a.length - 1 - k]);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) out[i] = a[a.length - 1 - i];
    }

    //@ requires 0 <= n <= a.length;
    //@ ensures \result.length == n;
    //@ ensures \forall int k; 0 <= k < n; \result[k] == a[k];
    public static int[] front(int[] a, int n) { // proved
        int[] r = new int[n];
        System.arraycopy(a, 0, r, 0, n);
        return r;
    }
}
