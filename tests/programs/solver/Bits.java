// Unbounded integers: the identities hold for streams of bits of any length.
// twin: a[j] ^= a[i]; => a[j] |= a[i];
class Bits {
    //@ requires i != j && 0 <= i < a.length && 0 <= j < a.length;
    //@ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
    static void exchange(int[] a, int i, int j) { a[i] ^= a[j]; a[j] ^= a[i]; a[i] ^= a[j]; } // proved

    //@ requires 0 <= i < a.length && 0 <= j < a.length;
    //@ ensures a[i] == \old(a[j]);
    static void exchangeAliased(int[] a, int i, int j) { a[i] ^= a[j]; a[j] ^= a[i]; a[i] ^= a[j]; } // refuted

    //@ ensures \result == text;
    static int cipherTwice(int text, int key) { return text ^ key ^ key; } // proved

    //@ ensures \result == (~p | ~q);
    static int nand(int p, int q) { return ~(p & q); } // proved

    //@ ensures \result == ((p & q) | (p & r));
    static int distribute(int p, int q, int r) { return p & (q | r); } // proved

    //@ ensures \result == ((p & q) | r);
    static int regroup(int p, int q, int r) { return p & (q | r); } // refuted

    //@ requires (few & some) == few && (some & all) == some;
    //@ ensures \result;
    static boolean subsets(int few, int some, int all) { return (few & ~all) == 0; } // proved

    //@ ensures \result == (p < 0 != q < 0);
    static boolean opposite(int p, int q) { return (p ^ q) < 0; } // proved

    //@ requires set > 0;
    //@ ensures 0 < \result <= set && (\result & (\result - 1)) == 0;
    static int lowest(int set) { return set & -set; } // proved

    //@ requires n > 0 && (n & (n - 1)) == 0;
    //@ ensures (\result & (\result - 1)) == 0;
    static int twice(int n) { return 2 * n; } // proved

    //@ requires n > 0 && (n & (n - 1)) == 0;
    //@ ensures (\result & (\result - 1)) == 0;
    static int thrice(int n) { return 3 * n; } // refuted

    //@ requires n >= 0;
    //@ ensures \result != 0 && (\result & (\result - 1)) == 0;
    static int grayStep(int n) { return (n ^ (n >> 1)) ^ ((n + 1) ^ ((n + 1) >> 1)); } // proved
}
