// with checks
// jml: openjml
// twin: bs(a, m + 1, hi, k) => bs(a, m + 2, hi, k)
class Recurring {
    //@ requires 0 <= lo && hi < a.length && lo <= hi + 1;
    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    //@ ensures \result == -1 || (lo <= \result <= hi && a[\result] == k);
    //@ ensures \result == -1 ==> (\forall int i; lo <= i <= hi; a[i] != k);
    static /*@ pure @*/ int bs(int[] a, int lo, int hi, int k) { if (lo > hi) return -1; int m = lo + (hi - lo) / 2; if (a[m] == k) return m; return a[m] < k ? bs(a, m + 1, hi, k) : bs(a, lo, m - 1, k); } // proved
    //@ requires 0 <= n <= 12; ensures \result >= 1; ensures n > 0 ==> \result == n * fact(n - 1); ensures n == 0 ==> \result == 1;
    static /*@ pure @*/ int fact(int n) { if (n == 0) return 1; return n * fact(n - 1); } // proved
    //@ requires n >= 0; ensures 0 <= \result <= n;
    static int ds(int n) { return n < 10 ? n : n % 10 + ds(n / 10); } // proved
    //@ requires n >= 0; ensures \result <==> n % 2 == 0;
    static boolean ev(int n) { return n == 0 || od(n - 1); } // proved
    //@ requires n >= 0; ensures \result <==> n % 2 == 1;
    static boolean od(int n) { return n != 0 && ev(n - 1); } // proved
    //@ requires 0 <= n <= 12; ensures \result == fact(n);
    static int it(int n) { int r = 1; /*@ maintaining 0 <= i <= n && r == fact(i); @*/ for (int i = 0; i < n; i++) r *= i + 1; return r; } // proved
}
