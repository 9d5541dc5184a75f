// with checks
// jml: openjml
// Finds the largest element and the spread of an array.
public class Extremes {
    //@ requires a.length > 0;
    //@ ensures \forall int k; 0 <= k < a.length; a[k] <= \result;
    //@ ensures \exists int k; 0 <= k < a.length; a[k] == \result;
    //@ pure
    public static int tallest(int[] a) { // proved
        int best = a[0];
        //@ ghost int at = 0;
        //@ maintaining 1 <= i <= a.length && 0 <= at < i && a[at] == best;
        //@ maintaining \forall int k; 0 <= k < i; a[k] <= best;
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            if (a[i] > best) {
                best = a[i];
                //@ set at = i;
            }
        }
        return best;
    }

    //@ requires a.length > 0 && a[0] >= 0;
    //@ ensures \result >= 0;
    public static int headroom(int[] a) { // proved
        return tallest(a) - a[0];
    }

    //@ ensures \result >= x && \result >= y && \result >= z;
    //@ ensures \result == x || \result == y || \result == z;
    public static int ofThree(int x, int y, int z) { // proved
        return Math.max(x, Math.max(y, z));
    }
}
