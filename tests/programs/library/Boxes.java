class Boxes {
    //@ ensures \result == n + 1;
    static int next(int n) { Integer k = n; k++; return k; } // proved

    //@ ensures \result == n;
    static int before(int n) { Integer k = n; int old = k++; k += 2; return old; } // proved

    //@ normal_behavior ensures true;
    static int open(/*@ nullable @*/ Integer k) { return k; } // refuted

    //@ exceptional_behavior signals_only NullPointerException;
    static void branch() { Integer none = null; Integer k = true ? none : 0; } // proved

    //@ normal_behavior ensures \result == null;
    static /*@ nullable @*/ Integer stays() { Integer none = null, one = 1; return true ? none : one; } // proved

    //@ requires -128 <= n <= 127;
    //@ ensures \result;
    static boolean cached(int n) { Integer a = n, b = n; return a == b; } // proved

    //@ ensures \result;
    static boolean same(int n) { Integer a = n, b = n; return a == b; } // refuted

    //@ ensures !\result;
    static boolean different() { Integer a = 1000, b = 1000; return a == b; } // open

    //@ ensures \result;
    static boolean equal(int n) { Integer a = n, b = n; return a.equals(b) && a == n && a.compareTo(b) == 0; } // proved

    //@ ensures !\result;
    static boolean kinds() { Long one = 1L; return one.equals(1); } // proved

    //@ ensures \result;
    static boolean nan() { Double a = Double.NaN, zero = 0.0; return a.equals(a) && !zero.equals(-0.0); } // proved

    //@ ensures \result == 3;
    static long viaObject() { Object o = 3; return o instanceof Integer ? (int) o : 0; } // proved

    //@ normal_behavior ensures true;
    static long wrongBox() { Object o = 3; return (long) o; } // refuted

    static int pick(long n) { return 1; }
    static int pick(Integer n) { return 2; }
    static int pick(Object n) { return 3; }

    //@ ensures \result;
    static boolean overloads() { Integer k = 1; Short s = 1; return pick(1) == 1 && pick(k) == 2 && pick(s) == 3 && pick(true) == 3; } // proved

    static <T> T identity(T value) { return value; }

    //@ ensures \result == 'a' + 2;
    static int generic() { Character c = 'a'; Boolean yes = true; return yes ? Math.abs(identity(-2)) + c : 0; } // proved

    //@ ensures \result == (k == 1 ? 10 : 0);
    static int selected(Integer k) { switch (k) { case 1: return 10; default: return 0; } } // proved
}
