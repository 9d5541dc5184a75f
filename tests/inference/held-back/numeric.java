// Loops over integers, with assumptions and assertions.

// ---- stair
class X {
    //@ ensures true;
    static void run() {
        int a = 5, b = 1;
        while (b < 30000) { a = a + 2 * b; b++; }
        assert a > b;
    }
}

// ---- lift
class X {
    //@ ensures true;
    static void run(int floor, int wanted, int n) {
        int k = 0;
        while (k < n) { k += 2; if (wanted > floor) floor = wanted; }
        if (n >= 1) assert floor >= wanted;
    }
}

// ---- convoy
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b) {
        /*@ assume a >= 0 && a <= 5 && b >= 2 && b <= 8; @*/
        while (maybe()) { a += 7; b += 7; }
        if (a == 14) assert b != 3;
    }
}

// ---- pick-any
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        int i = 0, best = -1;
        while (i < n) { if (best < 0 || maybe()) best = i; i++; }
        if (n > 0) assert 0 <= best && best < n;
    }
}

// ---- cross
class X {
    //@ ensures true;
    static void run() {
        int a = 0, b = 1000;
        while (a < b) { a += 4; b -= 1; }
        assert a == 800;
    }
}

// ---- down-by-two
class X {
    //@ ensures true;
    static void run(int n) {
        int k = n;
        while (k > 0) k -= 2;
        if (n >= 0) assert k == 0 || k == -1;
    }
}

// ---- ring
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int size) {
        /*@ assume size > 1; @*/
        int at = 0;
        while (maybe()) { at++; if (at == size) at = 0; }
        assert at >= 0 && at < size;
    }
}

// ---- saturate
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int v = 0;
        while (maybe()) { if (maybe()) { if (v < 255) v++; } else if (v > -256) v--; }
        assert v <= 255 && v >= -256;
    }
}

// ---- last-double
class X {
    //@ ensures true;
    static void run(int d, int n) {
        int k = 0;
        while (k < n) { d = 2 * k; k++; }
        if (n > 0) assert d < 2 * n && d >= 0;
    }
}

// ---- pages
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int p) {
        /*@ assume p >= 0 && p < 16; @*/
        int off = 0, addr = 512 * p;
        while (maybe()) { if (off < 511) { off++; addr++; } }
        assert addr < 8192;
    }
}

// ---- chase
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a <= b; @*/
        while (a < b) { if (maybe()) a++; else b--; }
        assert a == b;
    }
}

// ---- sink
class X {
    //@ diverges true;
    static void run(int v) {
        int h = 900;
        while (h > 0) { h += v; v--; }
        assert v < 0;
    }
}

// ---- door
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int want, int have) {
        int open = 0;
        have = want - 1;
        while (have != want) { if (maybe()) { open = 1; have = want; } else { open = 0; want = have + 2; } }
        assert open == 1;
    }
}

// ---- coins
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int i = 0, a = 0, b = 0, c = 0;
        while (i < n) { if (maybe()) a++; else if (maybe()) b++; else c++; i++; }
        assert a + b + c == n && a <= n;
    }
}

// ---- squares
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int i = 0, s = 0, odd = 1;
        while (i < n) { s += odd; odd += 2; i++; }
        assert s == n * n;
    }
}

// ---- offset
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b) {
        int d = a - b;
        while (maybe()) { a += 3; b += 3; }
        if (d > 0) assert a > b;
    }
}

// ---- count-size
class X {
    //@ ensures true;
    static void run(int size) {
        int i = 1, s = 0;
        while (i <= size) { i++; s += 2; }
        if (s != 0) assert s == 2 * size;
    }
}

// ---- three-phase
class X {
    //@ ensures true;
    static void run() {
        int t = 0, v = 0;
        while (t < 300) { if (t < 100) v++; else if (t >= 200) v--; t++; }
        assert v == 0;
    }
}

// ---- late-start
class X {
    //@ ensures true;
    static void run(int n, int m) {
        /*@ assume 0 <= m && m <= n; @*/
        int i = 0, c = 0;
        while (i < n) { if (i >= m) c++; i++; }
        assert c == n - m;
    }
}

// ---- thirds
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int v = 1;
        while (maybe()) { if (maybe()) v += 3; else v += 9; }
        assert v % 3 == 1;
    }
}

// ---- tripling
class X {
    //@ ensures true;
    static void run(int n) {
        int p = 2;
        while (p <= n) p = 3 * p;
        assert p > 1 && p > n;
    }
}

// ---- bank
class X {
    //@ ensures true;
    static void run(int[] ops) {
        int cash = 10, owed = 0;
        for (int k = 0; k < ops.length && ops[k] != 0; k++) { if (ops[k] > 0) { cash++; owed++; } else if (owed > 0) { cash--; owed--; } }
        assert cash >= 10;
    }
}

// ---- guarded-drain
class X {
    //@ diverges true;
    static void run(int a, int b) {
        int k = 2;
        while (k > 0) { if (a > 0 && b > a) { k--; a--; b--; } }
        assert a >= 0 && b > 0;
    }
}

// ---- copy-back
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int a = n, b = 0;
        while (a != 0) { a--; b++; }
        int c = 0;
        while (b != 0) { b--; c += 2; }
        assert c == 2 * n;
    }
}

// ---- lower-triangle
class X {
    //@ ensures true;
    static void run(int n) {
        int c = 0;
        for (int i = 0; i < n; i++) for (int j = i; j < n; j++) c++;
        if (n > 0) assert c >= n;
    }
}

// ---- states
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int s = 0, a = 0, b = 0;
        while (maybe()) { if (s == 0) { a++; s = 1; } else { b++; s = 0; } }
        if (s == 0) assert a == b;
    }
}

// ---- max-of-two
class X {
    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a >= 0 && b >= 0; @*/
        int i = 0;
        while (i < a || i < b) i++;
        assert i == a || i == b;
    }
}

// ---- min-of-two
class X {
    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a >= 0 && b >= 0; @*/
        int i = 0;
        while (i < a && i < b) i++;
        assert i <= a && i <= b && (i == a || i == b);
    }
}

// ---- swap-pair
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b) {
        /*@ assume a != b; @*/
        int s = a + b;
        while (maybe()) { int t = a; a = b; b = t; }
        assert a + b == s && a != b;
    }
}

// ---- any-int
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static native /*@ helper @*/ int any();

    //@ diverges true;
    static void run(int n) {
        int s = 0, c = 0;
        while (maybe()) { int v = any(); if (v > 0 && v < 10) { s += v; c++; } }
        assert s >= c && s <= 9 * c;
    }
}
