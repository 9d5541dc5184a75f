class Floats {
    static final double RATE = 0.25, THIRD = 1.0 / 3;
    double balance;
    //@ invariant 0 <= balance && balance <= 1e9;

    //@ requires 0 <= amount <= 1000 && balance <= 1e6;
    //@ ensures balance >= \old(balance) && balance == \old(balance) + amount;
    void deposit(double amount) { balance += amount; } // proved

    //@ requires 0 < amount <= 1000 && balance <= 1e6;
    //@ ensures balance > \old(balance);
    void absorbed(double amount) { balance += amount; } // refuted

    //@ requires 0 <= amount <= balance;
    //@ ensures balance <= \old(balance);
    void withdraw(double amount) { balance = balance - amount; } // proved

    //@ requires !(amount < 0) && !(amount > balance);
    void withdrawNaN(double amount) { balance -= amount; } // refuted

    //@ ensures \result <= balance && \result >= 0;
    /*@ pure @*/ double interest() { return balance * RATE; } // proved

    //@ requires 0 <= c <= 100;
    //@ ensures 32 <= \result <= 212;
    static double fahrenheit(double c) { return c * 9 / 5 + 32; } // proved

    //@ requires 0 <= c <= 100;
    //@ ensures \result < 212;
    static double boiling(double c) { return c * 9 / 5 + 32; } // refuted

    //@ requires 0 <= a <= b && b <= 1e100;
    //@ ensures \result;
    static boolean ordered(double a, double b) { return a * 1.8 + 32 <= b * 1.8 + 32; } // proved

    //@ requires !Double.isNaN(x);
    //@ ensures \result >= 0;
    static double square(double x) { return x * x; } // proved

    //@ ensures \result >= 0;
    static double anySquare(double x) { return x * x; } // refuted

    //@ requires Double.isFinite(x) && Double.isFinite(y);
    //@ ensures \result >= 0;
    static double norm(double x, double y) { return Math.sqrt(x * x + y * y); } // proved

    //@ requires Double.isFinite(a) && Double.isFinite(b);
    //@ ensures \result == b + a;
    static double commutes(double a, double b) { return a + b; } // proved

    //@ requires 0 <= a <= 1 && 0 <= b <= 1 && 0 <= c <= 1;
    //@ ensures \result == a + (b + c);
    static double associates(double a, double b, double c) { return a + b + c; } // unproved

    //@ ensures \result;
    static boolean zeros() { double z = -0.0; return z == 0 && 1 / z < 0 && Double.compare(z, 0) < 0; } // proved

    //@ requires a == b;
    //@ ensures \result;
    static boolean reciprocals(double a, double b) { return 1 / a == 1 / b; } // unproved

    //@ ensures \result;
    static boolean constants() { return THIRD * 3 == 1 && 0.1f != 0.1 && 0.1 + 0.2 > 0.3 && 7 / 2 + 0.5 == 3.5 && 5.5 % 2 == 1.5; } // proved

    //@ ensures \result;
    static boolean casts() { return (int) -2.9 == -2 && (int) 1e20 == Integer.MAX_VALUE && (long) Double.NaN == 0 && (byte) 300.7 == 44; } // proved

    //@ requires -1000000 <= n <= 1000000;
    //@ ensures \result == n;
    static int roundTrip(int n) { double d = n; return (int) d; } // proved

    //@ requires 0 <= n <= 20000000;
    //@ ensures \result == n;
    static int throughFloat(int n) { float f = n; return (int) f; } // unproved

    //@ ensures \result == 7;
    static int compound() { int n = 5; n *= 1.5; return n; } // proved

    //@ ensures 1 <= \result <= 6;
    static int die() { return (int) (Math.random() * 6) + 1; } // proved

    //@ ensures \result <= 5;
    static int loadedDie() { return (int) (Math.random() * 6) + 1; } // unproved

    //@ requires 0 <= part <= whole && 0 < whole <= 1000000;
    //@ ensures 0 <= \result <= 100;
    static double percent(int part, int whole) { return (double) part / whole * 100; } // proved

    //@ requires a.length > 0 && (\forall int i; 0 <= i < a.length; !Double.isNaN(a[i]));
    //@ ensures (\forall int i; 0 <= i < a.length; a[i] <= \result);
    static double max(double[] a) { // proved
        double best = a[0];
        //@ loop_invariant 1 <= k <= a.length && (\forall int i; 0 <= i < k; a[i] <= best);
        //@ decreases a.length - k;
        for (int k = 1; k < a.length; k++) if (a[k] > best) best = a[k];
        return best;
    }

    //@ requires (\forall int i; 0 <= i < a.length; a[i] >= 0);
    //@ ensures \result >= 0;
    static double total(double[] a) { // proved
        double sum = 0;
        //@ loop_invariant sum >= 0;
        for (double x : a) sum += x;
        return sum;
    }

    //@ ensures \not_modified(a[0]);
    //@ requires a.length > 0;
    static void kept(float[] a) { a[0] = a[0]; } // proved

    //@ requires lo <= hi && x == x;
    //@ ensures lo <= \result <= hi;
    static double clamp(double x, double lo, double hi) { return Math.max(lo, Math.min(x, hi)); } // proved

    //@ requires x == x;
    //@ ensures \result >= 0 && (\result == x || \result == -x);
    static double magnitude(double x) { return Math.abs(x); } // proved

    //@ ensures \result;
    static boolean rounding() { return Math.round(2.5) == 3 && Math.round(-2.5) == -2 && Math.ceil(0.1) == 1 && Math.floor(-0.1) == -1; } // proved

    //@ requires r > 0;
    //@ ensures \result >= 0;
    static double area(double r) { System.out.printf("%.2f%n", r); System.out.println("r = " + r); return Math.PI * r * r; } // proved
}
