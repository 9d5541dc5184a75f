class Inductions {
    //@ model static pure \bigint fac(int n) { return n <= 0 ? 1 : n * fac(n - 1); }
    //@ model static pure \bigint fib(int n) { return n <= 0 ? 0 : n == 1 ? 1 : fib(n - 1) + fib(n - 2); }
    //@ model static pure \bigint two(int n) { return n <= 0 ? 1 : 2 * two(n - 1); }
    //@ model static pure \bigint steps(int n) { return n <= 0 ? 0 : n + steps(n - 1); }
    //@ model static pure \bigint onto(int n, \bigint sum) { return n <= 0 ? sum : onto(n - 1, sum + n); }
    /*@ model_behavior requires 0 <= i; measured_by a.length - i;
      @ model static pure \bigint rest(int[] a, int i) { return i >= a.length ? 0 : a[i] + rest(a, i + 1); }
      @*/

    //@ ensures fac(n) >= 1;
    static void positive(int n) {} // proved

    //@ ensures (\forall int k; 0 <= k; fib(k) >= 0);
    static void twoBack() {} // proved

    //@ requires n >= 0;
    //@ ensures two(n) > n;
    static void outgrows(int n) {} // proved

    //@ requires n >= 0;
    //@ ensures two(n) > n * n;
    static void notAtOnce(int n) {} // refuted

    //@ requires n >= 0;
    //@ ensures two(n) % 2 == 0;
    static void withoutABase(int n) {} // refuted

    //@ requires n >= 0;
    //@ ensures 2 * steps(n) == n * (n + 1);
    static void closedForm(int n) {} // proved

    //@ requires n >= 0;
    //@ ensures (\sum int k; 0 <= k < n; 2 * k + 1) == n * n;
    static void odds(int n) {} // proved

    //@ ensures onto(n, sum) == sum + steps(n);
    static void accumulator(int n, int sum) {} // proved

    //@ requires 0 <= i <= a.length && (\forall int k; 0 <= k < a.length; a[k] >= 0);
    //@ ensures rest(a, i) >= 0;
    static void upwards(int[] a, int i) {} // proved

    //@ requires 0 <= i <= a.length;
    //@ ensures rest(a, i) == (\sum int k; i <= k < a.length; a[k]);
    static void sameAsTheSum(int[] a, int i) {} // proved

    //@ requires n >= 0;
    //@ ensures \result > 0;
    static int afterALoop(int n) { // proved
        int product = 1;
        //@ maintaining 0 <= i <= n && product == two(i);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) product *= 2;
        return product;
    }
}
