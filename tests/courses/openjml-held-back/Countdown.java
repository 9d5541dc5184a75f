// with checks
// jml: openjml
// Recursive methods on numbers and arrays.
public class Countdown {
    //@ requires n >= 0;
    //@ ensures 0 <= \result <= n;
    //@ ensures n > 0 ==> \result > 0;
    //@ measured_by n;
    //@ pure
    public static int digitSum(int n) { // proved
        return n < 10 ? n : n % 10 + digitSum(n / 10);
    }

    //@ requires 0 <= from <= a.length;
    //@ ensures \result <==> (\forall int k; from <= k < a.length; a[k] >= 0);
    //@ measured_by a.length - from;
    //@ pure
    public static boolean solvent(int[] a, int from) { // proved
        if (from == a.length) return true;
        return a[from] >= 0 && solvent(a, from + 1);
    }

    //@ requires discs >= 0;
    //@ ensures \result >= discs;
    //@ measured_by discs;
    //@ pure
    public static int moves(int discs) { // unproved
        return discs == 0 ? 0 : 2 * moves(discs - 1) + 1;
    }
}
