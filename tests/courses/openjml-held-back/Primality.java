// with checks
// jml: openjml
// Trial division with quantified postconditions.
public class Primality {
    //@ requires n >= 2;
    //@ ensures 2 <= \result <= n && n % \result == 0;
    //@ ensures \forall int d; 2 <= d < \result; n % d != 0;
    //@ pure
    public static int leastFactor(int n) { // proved
        //@ maintaining 2 <= f <= n;
        //@ maintaining \forall int d; 2 <= d < f; n % d != 0;
        //@ decreases n - f;
        for (int f = 2; f < n; f++) {
            if (n % f == 0) return f;
        }
        return n;
    }

    //@ ensures \result <==> n >= 2 && (\forall int d; 2 <= d < n; n % d != 0);
    //@ pure
    public static boolean prime(int n) { // proved
        return n >= 2 && leastFactor(n) == n;
    }

    //@ ensures \result <==> n % 2 != 0;
    public static boolean odd(int n) { // unproved
        return n % 2 == 1;
    }
}
