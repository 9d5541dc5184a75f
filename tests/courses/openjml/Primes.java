// with checks
// jml: openjml
public class Primes {
    //@ requires n >= 2;
    //@ ensures \result <==> (\forall int d; 2 <= d < n; n % d != 0);
    public /*@ pure @*/ static boolean isPrime(int n) { // proved
        int d = 2;
        //@ maintaining (\forall int k; 2 <= k < d; n % k != 0);
        while (d < n) { if (n % d == 0) return false; d++; }
        return true;
    }
}
