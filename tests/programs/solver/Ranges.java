// ints: checked
class Ranges {
    //@ model static pure \bigint fac(int n) { return n <= 0 ? 1 : n * fac(n - 1); }
    //@ model static pure \bigint fib(int n) { return n <= 0 ? 0 : n == 1 ? 1 : fib(n - 1) + fib(n - 2); }
    //@ model static pure \bigint two(int n) { return n <= 0 ? 1 : 2 * two(n - 1); }

    //@ requires 0 <= n <= 20;
    //@ ensures \result == fac(n);
    static long factorial(int n) { // proved
        long product = 1;
        //@ maintaining 0 <= i <= n && product == fac(i);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) product *= i + 1;
        return product;
    }

    //@ requires 0 <= n <= 13;
    //@ ensures fac(n) <= Integer.MAX_VALUE;
    static void oneTooMany(int n) {} // refuted

    //@ requires 1 <= n <= 46;
    //@ ensures \result == fib(n);
    static int fibonacci(int n) { // proved
        int previous = 0, current = 1;
        //@ maintaining 1 <= i <= n && previous == fib(i - 1) && current == fib(i);
        //@ decreases n - i;
        for (int i = 1; i < n; i++) { int next = previous + current; previous = current; current = next; }
        return current;
    }

    //@ requires 0 <= n < 63;
    //@ ensures \result == two(n);
    //@ measured_by n;
    static long power(int n) { return n == 0 ? 1 : 2 * power(n - 1); } // proved

    //@ requires 0 <= n <= 30;
    //@ ensures (\sum int k; 0 <= k < n; k * k) <= 8555;
    static void squares(int n) {} // proved
}
