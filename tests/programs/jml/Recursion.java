// Recursive functions across writes, products of them, divisibility and permutations.
class Functions {
    int last, step;

    /*@ static model int factorial(int n) { return n <= 0 ? 1 : n * factorial(n - 1); }
      @ static model int total(int[] a, int n) { return n <= 0 ? 0 : total(a, n - 1) + a[n - 1]; }
      @ static model int zip(int[] a, int[] b, int n) { return n <= 0 ? 0 : a[n] + zip(b, a, n - 1); }
      @ helper model int stride(int n) { return n <= 0 ? 0 : step + stride(n - 1); }
      @*/

    /*@ normal_behavior requires n >= 0;
      @   ensures n < 2 ==> \result == n;
      @   ensures n >= 2 ==> \result == fibonacci(n - 1) + fibonacci(n - 2);
      @   measured_by n;
      @ static model int fibonacci(int n);
      @*/

    /*@ ensures fibonacci(6) == 8; @*/
    static void guardedCases() {} // proved

    /*@ ensures fibonacci(6) == 9; @*/
    static void guardedCasesAreConsistent() {} // unproved

    /*@ ensures factorial(n) == \old(factorial(n)) && stride(n) == \old(stride(n)); @*/
    void writesAnotherField(int n) { last = n; } // proved

    /*@ ensures stride(n) == \old(stride(n)); @*/
    void writesWhatIsRead(int n) { step = n; } // refuted

    /*@ requires other != this; ensures stride(n) == \old(stride(n)); @*/
    void writesAnotherObject(Functions other, int n) { other.step = n; } // proved

    /*@ requires a != b && b.length == a.length;
      @ ensures (\forall int k; 0 <= k < a.length; b[k] == total(a, k + 1));
      @*/
    static void prefixSums(int[] a, int[] b) { // proved
        int sum = 0;
        //@ loop_invariant 0 <= i <= a.length && sum == total(a, i);
        //@ loop_invariant (\forall int k; 0 <= k < i; b[k] == total(a, k + 1));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            sum += a[i];
            b[i] = sum;
        }
    }

    /*@ requires b.length > 0 && a.length > 0; ensures total(a, 1) == \old(total(a, 1)); @*/
    static void mayAlias(int[] a, int[] b) { b[0]++; } // refuted

    /*@ requires a != b && a.length > 2 && b.length > 2; ensures zip(a, b, 2) == \old(zip(a, b, 2)); @*/
    static void argumentsTakeTurns(int[] a, int[] b) { b[1]++; } // refuted

    /*@ requires n >= 0; ensures \result == factorial(n); @*/
    static int countingDown(int n) { // proved
        int product = 1;
        //@ loop_invariant 0 <= i && product * factorial(i) == factorial(n);
        //@ decreases i;
        for (int i = n; i > 0; i--) product *= i;
        return product;
    }
}

class Divisors {
    /*@ requires a > 0 && b > 0;
      @ ensures \result > 0 && a % \result == 0 && b % \result == 0;
      @*/
    static int euclid(int a, int b) { // proved
        int x = a, y = b;
        //@ loop_invariant x > 0 && y >= 0;
        //@ loop_invariant (\forall int d; d > 0; x % d == 0 && y % d == 0 <==> a % d == 0 && b % d == 0);
        //@ decreases y;
        while (y != 0) {
            int rest = x % y;
            x = y;
            y = rest;
        }
        return x;
    }

    /*@ requires d != 0 && (x - y) % d == 0 && y % d == 0; ensures x % d == 0; @*/
    static void difference(int x, int y, int d) {} // proved

    /*@ requires d > 0 && y > 0 && (x % y) % d == 0 && x % d == 0; ensures y % d == 0; @*/
    static void notTheDivisor(int x, int y, int d) {} // refuted
}

class Permutations {
    /*@ requires 0 <= i < a.length && 0 <= j < a.length;
      @ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
      @*/
    static void swap(int[] a, int i, int j) { // proved
        int kept = a[i];
        a[i] = a[j];
        a[j] = kept;
    }

    /*@ requires a.length > 2; ensures \dl_seqPerm(\old(\dl_array2seq(a)), \dl_array2seq(a)); @*/
    static void rotate(int[] a) { // proved
        swap(a, 0, 1);
        swap(a, 1, 2);
    }

    /*@ requires a.length > 1; ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a))); @*/
    static void overwrite(int[] a) { a[0] = a[1]; } // refuted
}
