class Queries {
    int[] data;
    int size;
    //@ invariant 0 <= size() && size() <= data.length;

    /*@ pure helper @*/ int size() {
        return size;
    }

    /*@ normal_behavior ensures \result == (size() == data.length); @*/
    /*@ pure @*/ boolean isFull() { // proved
        return size == data.length;
    }

    /*@ normal_behavior requires 0 <= i < size(); ensures \result == data[i]; @*/
    /*@ pure @*/ int at(int i) { // proved
        return data[i];
    }

    /*@ normal_behavior
      @ requires_abs pushR;
      @ ensures size() == \old(size()) + 1 && at(size() - 1) == x;
      @ ensures (\forall int i; 0 <= i < \old(size()); at(i) == \old(at(i)));
      @ def pushR = !isFull();
      @*/
    void push(int x) { // proved
        data[size++] = x;
    }

    /*@ normal_behavior requires isFull(); @*/
    void pushWrong(int x) { // refuted
        data[size++] = x;
    }

    /*@ normal_behavior ensures \result <==> (\exists int i; 0 <= i < size; data[i] == x); @*/
    /*@ pure @*/ boolean has(int x) { // proved
        //@ maintaining 0 <= k <= size && (\forall int i; 0 <= i < k; data[i] != x);
        //@ decreasing size - k;
        for (int k = 0; k < size; k++) if (data[k] == x) return true;
        return false;
    }

    /*@ normal_behavior requires !isFull(); ensures has(x); @*/
    void include(int x) { // proved
        if (!has(x)) push(x);
    }

    /*@ normal_behavior ensures has(x); @*/
    void includeWrong(int x) { // refuted
        if (!isFull()) push(x);
    }
}

class Recursive {
    /*@ normal_behavior requires n >= 0; ensures \result == (n == 0 ? 1 : n * fact(n - 1)); measured_by n; @*/
    static /*@ pure @*/ int fact(int n) { // proved
        return n == 0 ? 1 : n * fact(n - 1);
    }

    /*@ normal_behavior requires n >= 0; ensures \result == fact(n); @*/
    static int factByLoop(int n) { // proved
        int product = 1;
        //@ maintaining 0 <= k <= n && product == fact(k);
        //@ decreasing n - k;
        for (int k = 0; k < n; k++) product *= k + 1;
        return product;
    }

    /*@ normal_behavior ensures \result == fact(3); @*/
    static int factOfThree() { // proved
        return 6;
    }

    /*@ normal_behavior ensures \result == fact(3); @*/
    static int factOfThreeWrong() { // refuted
        return 5;
    }

    static /*@ pure @*/ int fib(int n) {
        if (n <= 1) return n;
        return fib(n - 1) + fib(n - 2);
    }

    /*@ normal_behavior requires n >= 0; ensures \result == fib(n); @*/
    static int fibByLoop(int n) { // proved
        int a = 0, b = 1;
        //@ maintaining 0 <= k <= n && a == fib(k) && b == fib(k + 1);
        //@ decreasing n - k;
        for (int k = 0; k < n; k++) {
            int next = a + b;
            a = b;
            b = next;
        }
        return a;
    }

    /*@ normal_behavior requires a >= 0 && b >= 0; ensures \result >= 0; measured_by b; @*/
    static /*@ pure @*/ int gcd(int a, int b) { // proved
        return b == 0 ? a : gcd(b, a % b);
    }

    /*@ normal_behavior requires x >= 0 && y >= 0; ensures \result == gcd(x, y); @*/
    static int gcdByLoop(int x, int y) { // proved
        int a = x, b = y;
        //@ maintaining a >= 0 && b >= 0 && gcd(a, b) == gcd(x, y);
        //@ decreasing b;
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == (n % 2 == 0); measured_by n; @*/
    static boolean even(int n) { // proved
        return n == 0 || odd(n - 1);
    }

    /*@ normal_behavior requires n >= 0; ensures \result == (n % 2 == 1); measured_by n; @*/
    static boolean odd(int n) { // proved
        return n != 0 && even(n - 1);
    }

    /*@ normal_behavior requires m >= 0 && n >= 0; ensures \result > 0; measured_by m, n; @*/
    static int ackermann(int m, int n) { // proved
        if (m == 0) return n + 1;
        return n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1));
    }

    /*@ normal_behavior requires 0 <= n <= a.length; measured_by n;
      @ static model int total(int[] a, int n) { return n == 0 ? 0 : total(a, n - 1) + a[n - 1]; }
      @*/

    /*@ normal_behavior ensures \result == total(a, a.length); @*/
    static int byModelMethod(int[] a) { // proved
        int sum = 0;
        //@ maintaining sum == total(a, \count);
        for (int x : a) sum += x;
        return sum;
    }

    /*@ normal_behavior ensures \result == total(a, a.length); @*/
    static int byModelMethodWrong(int[] a) { // refuted
        return 0;
    }
}
