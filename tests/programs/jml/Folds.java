class Folds {
    /*@ normal_behavior ensures \result == (\sum int i; 0 <= i < a.length; a[i]); @*/
    static int sumEach(int[] a) { // proved
        int sum = 0;
        //@ maintaining sum == (\sum int i; 0 <= i < \count; a[i]);
        for (int x : a) sum += x;
        return sum;
    }

    /*@ normal_behavior ensures \result == (\sum int i; 0 <= i < a.length; a[i]); @*/
    static int sumEachWrong(int[] a) { // refuted
        int sum = 0;
        //@ maintaining sum == (\sum int i; 0 <= i < \index; a[i]);
        for (int x : a) sum = x;
        return sum;
    }

    /*@ normal_behavior ensures \result == (\sum int i; 0 <= i < a.length; a[i]); @*/
    static int sumBackwards(int[] a) { // proved
        int sum = 0;
        //@ maintaining 0 <= k <= a.length && sum == (\sum int i; k <= i < a.length; a[i]);
        //@ decreasing k;
        for (int k = a.length; k > 0; k--) sum += a[k - 1];
        return sum;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == (\product int i; 1 <= i <= n; i); @*/
    static int factorial(int n) { // proved
        int product = 1;
        //@ maintaining 0 <= k <= n && product == (\product int i; 1 <= i <= k; i);
        //@ decreasing n - k;
        for (int k = 0; k < n; ) product *= ++k;
        return product;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == (\product int i; 1 <= i <= n; i); @*/
    static int factorialWrong(int n) { // refuted
        int product = 1;
        //@ maintaining 0 <= k <= n && product == (\product int i; 1 <= i <= k; i);
        //@ decreasing n - k;
        for (int k = 0; k < n; ) product *= k++;
        return product;
    }

    /*@ normal_behavior requires n >= 0; ensures 2 * \result == n * (n + 1); @*/
    static int gauss(int n) { // proved
        int sum = 0;
        //@ maintaining 0 <= k <= n && 2 * sum == k * (k + 1);
        //@ decreasing n - k;
        for (int k = 0; k < n; k++) sum += k + 1;
        return sum;
    }

    /*@ normal_behavior requires a.length > 0; ensures \result == (\min int i; 0 <= i < a.length; a[i]); @*/
    static int least(int[] a) { // proved
        int least = a[0];
        //@ maintaining 1 <= k <= a.length && least == (\min int i; 0 <= i < k; a[i]);
        //@ decreasing a.length - k;
        for (int k = 1; k < a.length; k++) least = Math.min(least, a[k]);
        return least;
    }

    /*@ normal_behavior requires a.length > 0; ensures \result == (\max int i; 0 <= i < a.length; a[i]); @*/
    static int greatestWrong(int[] a) { // refuted
        return a[0];
    }

    /*@ normal_behavior
      @ ensures \result.length == (\num_of int i; 0 <= i < a.length; a[i] > 0);
      @ ensures \result.length <= a.length;
      @*/
    static int[] roomForPositives(int[] a) { // proved
        int count = 0;
        //@ maintaining count == (\num_of int i; 0 <= i < \count; a[i] > 0);
        for (int x : a) if (x > 0) count++;
        return new int[count];
    }

    /*@ normal_behavior ensures \result == (\num_of int i; 0 <= i < a.length; a[i] > 0); @*/
    static int countWrong(int[] a) { // refuted
        return a.length;
    }

    /*@ normal_behavior
      @ requires 0 <= k < a.length;
      @ ensures (\sum int i; 0 <= i < a.length; a[i]) == \old((\sum int i; 0 <= i < a.length; a[i])) + 1;
      @*/
    static void bump(int[] a, int k) { // proved
        a[k]++;
    }

    /*@ normal_behavior ensures (\sum int i, j; 0 <= i < j < 3; i + j) == 6; @*/
    static void pairs() {} // proved

    /*@ normal_behavior ensures (\forall \bigint n; n > x; n * 2 > x + x); @*/
    static void big(int x) {} // proved

    /*@ normal_behavior ensures (\forall \bigint n; n >= x; n * 2 > x + x); @*/
    static void bigWrong(int x) {} // unproved

    //@ requires (\forall int i; 0 <= i < a.length; a[i] <= 100);
    //@ ensures (\sum int i; 0 <= i < a.length; a[i]) <= 100 * a.length;
    static void capped(int[] a) {} // proved

    //@ requires (\forall int i; 0 <= i < a.length; a[i] <= 100);
    //@ ensures (\sum int i; 0 <= i < a.length; a[i]) <= 99 * a.length;
    static void cappedWrong(int[] a) {} // refuted

    //@ requires 0 <= k < a.length && (\forall int i; 0 <= i < a.length; a[i] >= 0);
    //@ ensures (\sum int i; 0 <= i < a.length; a[i]) >= a[k];
    static void oneSummand(int[] a, int k) {} // proved

    //@ requires 0 <= k < a.length && !a[k];
    //@ ensures (\num_of int i; 0 <= i < a.length; a[i]) < a.length;
    static void oneMissing(boolean[] a, int k) {} // proved

    //@ requires 0 <= k < a.length && (\sum int i; 0 <= i < k; a[i]) + a[k] < 0;
    //@ ensures (\exists int n; 0 <= n <= a.length; (\sum int i; 0 <= i < n; a[i]) < 0);
    static void nextPrefix(int[] a, int k) {} // proved

    int coins;

    //@ requires n <= coins; ensures coins == \old(coins) - n; assignable coins;
    //@ also requires n > coins; assignable \nothing;
    /*@ helper @*/ void spend(int n) { if (n <= coins) coins -= n; } // proved

    //@ requires 0 <= k < all.length && n <= all[k].coins && (\forall int i; 0 <= i < all.length && i != k; all[i] != all[k]);
    //@ ensures (\sum int i; 0 <= i < all.length; all[i].coins) == \old((\sum int i; 0 <= i < all.length; all[i].coins)) - n;
    static void twoCases(Folds[] all, int k, int n) { all[k].spend(n); } // proved
}
