// Loops over integers, with assumptions and assertions.

// ---- accelerate
class X {
    //@ ensures true;
    static void run() {
        int d = 1, v = 0;
        while (v < 20000) { d = d + v; v += 2; }
        assert d + 1 >= v;
    }
}

// ---- ceiling
class X {
    //@ ensures true;
    static void run(int cap, int v, int rounds) {
        int r = 0;
        while (r < rounds) { r++; if (v >= cap) v = cap; }
        if (rounds >= 1) assert v <= cap;
    }
}

// ---- escort
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b, int spare) {
        /*@ assume 1 <= a && a <= 4; @*/
        /*@ assume 1 <= b && b <= 4; @*/
        while (maybe()) { a += 5; b += 5; }
        if (b == 1) assert a != 6;
    }
}

// ---- mark
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        int k = 2, seen = 2;
        while (k < n) { if (maybe()) seen = k; k++; }
        if (n > 2) assert seen < n && seen > 1;
    }
}

// ---- squeeze
class X {
    //@ ensures true;
    static void run() {
        int a = 3, b = 2000;
        while (b >= a) { a += 5; b -= 3; }
        assert b == 1250;
    }
}

// ---- countdown
class X {
    //@ ensures true;
    static void run(int n) {
        int k = n;
        while (k > 5) k--;
        if (k != 5) assert n < 5;
    }
}

// ---- dial
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int top) {
        /*@ assume top > 2; @*/
        int c = 1;
        while (maybe()) { if (maybe()) { if (c != top) c++; } else if (c == top) c = 2; }
        if (c == top) assert top > 0;
        assert c >= 1 && c <= top;
    }
}

// ---- last-sum
class X {
    //@ ensures true;
    static void run(int s, int n) {
        int k = 1;
        while (k <= n) { s = n + k; k++; }
        if (n > 0) assert s == 2 * n;
    }
}

// ---- sectors
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int t) {
        /*@ assume t >= 0 && t < 80; @*/
        int s = 0, at = 18 * t;
        while (maybe()) { if (s < 18) { at++; s++; } }
        if (s < 18) assert at < 1440;
    }
}

// ---- below-both
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int p, int q) {
        /*@ assume 0 <= q && q < p; @*/
        int i = 0;
        while (maybe()) { if (i < q) i++; }
        assert i < p;
    }
}

// ---- rebound
class X {
    //@ ensures true;
    static void run(int v) {
        int h = 300;
        while (h > 0) { h -= v; v++; }
        assert v > 1;
    }
}

// ---- handshake
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int sent, int seen) {
        seen = sent - 1;
        int done = 0;
        while (seen != sent) { seen = sent; done = 1; if (maybe()) { sent++; done = 0; } }
        assert done == 1;
    }
}

// ---- idle-forever
class X {
    //@ diverges true;
    static void run() {
        int a = 0, b = 3;
        while (b > 0) b = b + a * 2;
        assert a == 5;
    }
}

// ---- weights
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int i = 0, a = 0, b = 0;
        while (i < n) { if (maybe()) { a += 2; b += 5; } else { a += 4; b += 3; } i++; }
        assert a + b == 7 * n;
    }
}

// ---- ramp
class X {
    //@ ensures true;
    static void run(int n, int c) {
        /*@ assume n >= 0 && c > 0; @*/
        int i = 0, t = c;
        while (i < n) { i++; t += 2 * i; }
        assert t > 2 * n;
    }
}

// ---- same-pace
class X {
    //@ ensures true;
    static void run(int n, int pace) {
        int a = 0, b = 0;
        while (a < n) { a += 2; b += pace; }
        if (pace == 2) assert a == b;
    }
}

// ---- transfer
class X {
    //@ ensures true;
    static void run(int n, int m) {
        /*@ assume n >= 0; @*/
        int from = n, to = m;
        while (from != 0) { from--; to++; }
        assert to == n + m;
    }
}

// ---- up-to-any
class X {
    //@ ensures true;
    static void run(int n) {
        int k = 3;
        while (k < n) k++;
        if (n >= 3) assert k == n; else assert k == 3;
    }
}

// ---- double-count
class X {
    //@ ensures true;
    static void run(int n) {
        int i = 0, s = 0;
        while (i < n) { i++; s += 3; }
        if (s != 0) assert s == 3 * n;
    }
}

// ---- offset-pair
class X {
    //@ diverges true;
    static void run(int a, int b) {
        int a0 = a, b0 = b;
        while (a != 0) { a++; b--; }
        if (a0 + b0 == 0) assert b == 0;
    }
}

// ---- growth
class X {
    //@ ensures true;
    static void run(int n) {
        int p = 3;
        while (p < n) p = 2 * p - 1;
        assert p >= 3;
    }
}

// ---- tokens
class X {
    //@ diverges true;
    static void run(int a, int b) {
        int t = 1;
        while (t > 0) { if (a > 2 && b > 2) { t--; a -= 2; b -= 3; } }
        assert a > 0 && b >= 0;
    }
}

// ---- binary-digits
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static native /*@ helper @*/ int any();

    //@ diverges true;
    static void run(int bit) {
        int v = 0;
        while (maybe()) { bit = any(); if (bit == 0 || bit == 1) v = 2 * v + bit; }
        assert v >= 0;
    }
}

// ---- late-double
class X {
    //@ ensures true;
    static void run() {
        int t = 0, v = 0;
        while (t < 2000) { t++; if (t <= 700) v++; else v += 2; }
        assert v == 3300;
    }
}

// ---- choices
class X {
    //@ ensures true;
    static void run(int[] c, int n) {
        /*@ assume n >= 0; @*/
        int x = 0, y = n;
        for (int k = 0; k < c.length && c[k] != 0; k++) { if (y > 0) { x++; y--; } }
        assert x <= n && y >= 0;
    }
}

// ---- gate
class X {
    //@ ensures true;
    static void run(boolean[] open) {
        int in = 0, out = 0;
        for (boolean o : open) { if (o) in++; else if (out < in) out++; }
        assert out <= in && in <= open.length;
    }
}

// ---- fives
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        int v = 5;
        while (maybe()) { if (maybe()) v += 10; else v -= 15; }
        assert v != 1;
    }
}

// ---- nested-wheel
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int r = 0;
        while (maybe()) { int c = 0; while (c < n) { c++; r++; } assert r >= n; }
    }
}

// ---- sign-follows
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int x) {
        int y = 0;
        while (maybe()) { if (x > 0) y++; else y--; }
        if (y > 0) assert x > 0;
    }
}

// ---- two-budgets
class X {
    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a >= 0 && b >= 0; @*/
        int spent = 0, a0 = a, b0 = b;
        while (a > 0 || b > 0) { if (a > 0) a--; else b--; spent++; }
        assert spent == a0 + b0;
    }
}
