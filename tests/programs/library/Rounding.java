class Rounding {
    //@ requires -1e6 <= a <= b && b <= 1e6;
    //@ ensures a <= \result <= b;
    static double midpoint(double a, double b) { return (a + b) / 2.0; } // proved

    //@ requires a <= b;
    //@ ensures a <= \result <= b;
    static double midpointOfAny(double a, double b) { return (a + b) / 2.0; } // refuted

    //@ requires Double.isFinite(x);
    //@ ensures \result == 2 * x;
    static double twice(double x) { return x + x; } // proved

    //@ requires Double.isFinite(x);
    //@ ensures \result == x / 2;
    static double half(double x) { return 0.5 * x; } // proved

    //@ requires Double.isFinite(x);
    //@ ensures \result == x / 3;
    static double third(double x) { return (1.0 / 3) * x; } // unproved

    //@ requires 0 <= c <= 1000;
    //@ ensures Math.abs(\result - (c * 1.8 + 32)) < 1e-6;
    static double fahrenheit(double c) { return c * 9 / 5 + 32; } // proved

    //@ requires 0 <= c <= 1000;
    //@ ensures Math.abs(\result - (c * 1.8 + 32)) < 1e-15;
    static double tooExact(double c) { return c * 9 / 5 + 32; } // unproved

    //@ requires 1 <= p <= 1e6 && 0.01 <= r <= 1;
    //@ ensures \result > p;
    static double grow(double p, double r) { return p * (1 + r); } // proved

    //@ requires 1 <= p <= 1e6 && 0 < r <= 1;
    //@ ensures \result > p;
    static double tinyRate(double p, double r) { return p * (1 + r); } // unproved

    //@ requires 0 <= a <= 1000 && 0 <= b <= 1000;
    //@ ensures \result == a + b;
    static double integers(int a, int b) { return (double) a + (double) b; } // proved

    //@ requires 0 <= a <= 1L << 60 && 0 <= b <= 1000;
    //@ ensures \result == a + b;
    static double largeIntegers(long a, int b) { return (double) a + (double) b; } // unproved

    //@ requires 0 <= n <= 1000;
    //@ ensures \result == n;
    static double count(int n) { // proved
        double s = 0;
        //@ loop_invariant 0 <= i <= n && s == i;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) s += 1;
        return s;
    }

    //@ requires Double.isFinite(a) && Double.isFinite(b);
    //@ ensures \result == Math.abs(b - a);
    static double distance(double a, double b) { return a > b ? a - b : b - a; } // proved

    //@ requires 0 <= x <= 1e6;
    //@ ensures 0 <= \result < 1;
    static double fraction(double x) { return x - (int) x; } // proved

    //@ requires -1e6 <= x <= 1e6;
    //@ ensures \result <= x && x < \result + 1;
    static double floor(double x) { return Math.floor(x); } // proved

    //@ requires -1e6 <= x <= 1e6;
    //@ ensures \result >= x && \result - 1 < x;
    static int ceiling(double x) { return (int) Math.ceil(x); } // proved

    //@ requires 0 <= x <= 1000;
    //@ ensures Math.abs(\result - x) < 0.001;
    static float narrowed(double x) { return (float) x; } // proved

    //@ requires 0 <= x <= 1000;
    //@ ensures Math.abs(\result - x) < 1e-9;
    static float narrowedExactly(double x) { return (float) x; } // unproved

    //@ requires 0 <= x <= 100;
    //@ ensures Math.abs(\result * \result - x) < 1e-6;
    static double root(double x) { return Math.sqrt(x); } // proved

    //@ ensures \result == 1024;
    static int power() { return (int) Math.pow(2, 10); } // proved

    //@ requires a.length > 0 && a.length <= 1000 && (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 100);
    //@ ensures 0 <= \result <= 100;
    static double average(double[] a) { // proved
        double s = 0;
        //@ loop_invariant 0 <= i <= a.length && 0 <= s <= 100 * i;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) s += a[i];
        return s / a.length;
    }
}
