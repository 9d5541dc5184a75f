// Loops over integers, with assumptions and assertions.

// ---- running-total
class X {
    //@ ensures true;
    static void run() {
        int s = 2, t = 0;
        while (t < 50000) { s = s + t; t++; }
        assert s >= t;
    }
}

// ---- clamp-five
class X {
    //@ ensures true;
    static void run(int p, int q) {
        int c = 0;
        while (c < 7) { c++; if (q <= p) p = q; }
        assert q >= p;
    }
}

// ---- clamp-long
class X {
    //@ ensures true;
    static void run(int p, int q) {
        int c = 0;
        while (c < 700) { c++; if (q <= p) p = q; }
        assert q >= p;
    }
}

// ---- clamp-size
class X {
    //@ ensures true;
    static void run(int p, int q, int size) {
        int c = 0;
        while (c < size) { c++; if (q <= p) p = q; }
        if (size > 0) assert q >= p;
    }
}

// ---- parallel
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int u, int v) {
        /*@ assume 0 <= u && u <= 3 && 0 <= v && v <= 3; @*/
        while (maybe()) { u += 3; v += 3; }
        if (u == 6) assert v != 0;
    }
}

// ---- parallel-noise
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int u, int v, int w1, int w2, int w3) {
        /*@ assume 0 <= u && u <= 12; @*/
        /*@ assume 0 <= v && v <= 12; @*/
        while (maybe()) { u += 12; v += 12; }
        if (v == 0) assert u != 24;
    }
}

// ---- remember
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        int at = 0, last = 0;
        while (at < n) { if (maybe()) last = at; at++; }
        if (n > 0) assert last < n && last >= 0;
    }
}

// ---- remember-one
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        int at = 1, last = 1;
        while (at < n) { if (maybe()) last = at; at++; }
        if (n > 1) { assert last < n; assert last >= 1; }
    }
}

// ---- meet
class X {
    //@ ensures true;
    static void run() {
        int lo = 2, hi = 300;
        while (hi >= lo) { lo += 3; hi -= 2; }
        assert hi == 180;
    }
}

// ---- drain
class X {
    //@ ensures true;
    static void run() {
        int fuel = 20000;
        while (fuel > 0) fuel--;
        assert fuel == 0;
    }
}

// ---- drain-any
class X {
    //@ ensures true;
    static void run(int n) {
        int left = n;
        while (left > 0) left--;
        if (left != 0) assert n < 0;
    }
}

// ---- drain-one
class X {
    //@ ensures true;
    static void run(int n) {
        int left = n;
        while (left > 1) left--;
        if (n > 0) assert left == 1;
    }
}

// ---- wheel
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int c = 0;
        while (maybe()) { if (maybe()) { if (c != 60) c++; } else { if (c == 60) c = 1; } }
        if (c != 60) assert c >= 0 && c <= 60;
    }
}

// ---- wheel-n
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int c = 0;
        while (maybe()) { if (maybe()) { if (c != n) c++; } else { if (c == n) c = 1; } }
        if (c != n) assert c <= n;
        assert c >= 0;
    }
}

// ---- wheel-stuck
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int c = 0;
        while (maybe()) { if (maybe()) { if (c > n) c++; } else { if (c == n) c = 1; } }
        if (n <= -1) assert c != n;
        if (c == n) assert n > -1;
        assert c <= n;
    }
}

// ---- wheel-dead
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int c = 0;
        while (maybe()) { if (maybe()) { if (c != 9) c++; } else { if (c == 9) c = 1; } }
        if (c < 0) if (c > 9) assert c == 9;
    }
}

// ---- last-gap
class X {
    //@ ensures true;
    static void run(int g) {
        int k = 1;
        while (k <= 12) { g = 12 - k; k++; }
        assert g >= 0;
        assert g < 12;
    }
}

// ---- last-gap-long
class X {
    //@ ensures true;
    static void run(int g) {
        int k = 1;
        while (k <= 900) { g = 900 - k; k++; }
        assert g < 900;
    }
}

// ---- last-gap-n
class X {
    //@ ensures true;
    static void run(int g, int n) {
        int k = 1;
        while (k <= n) { g = n - k; k++; }
        if (n > 0) assert g >= 0 && g <= n;
    }
}

// ---- blocks
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int b) {
        /*@ assume b >= 0 && b <= 99; @*/
        int c = 0, at = 24 * b;
        while (maybe()) { if (c < 24) { at++; c++; } }
        if (c < 24) assert at >= 0 && at < 2400;
    }
}

// ---- blocks-large
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int b) {
        /*@ assume b >= 127; @*/
        int c = 0, at = 40 * b;
        while (maybe()) { if (c < 40) { at++; c++; } }
        if (c < 40) assert at >= 0;
    }
}

// ---- capped
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int p, int q) {
        /*@ assume p >= 0; @*/
        /*@ assume q >= 0; @*/
        /*@ assume p >= q; @*/
        int i = 0;
        while (maybe()) { if (i < q) i++; }
        if (i < q) assert i < p && 0 <= i;
        if (i >= p) if (0 > i) assert i >= q;
    }
}

// ---- climb-out
class X {
    //@ diverges true;
    static void run(int v) {
        int h = -7000;
        while (h < 0) { h = h + v; v++; }
        assert v > 0;
    }
}

// ---- climb-out-ends
class X {
    //@ ensures true;
    static void run(int v) {
        int h = -70;
        while (h < 0) { h = h + v; v++; }
        assert v > 0;
    }
}

// ---- latch
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b) {
        a = b;
        int held = 1;
        while (a != b) { if (maybe()) { held = 1; a = b; } else { held = 0; a = b; b++; } }
        assert held == 1;
    }
}

// ---- latch-open
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int a, int b) {
        b = a + 1;
        int held = 0;
        while (a != b) { if (maybe()) { held = 1; a = b; } else { held = 0; a = b; b++; } }
        assert held == 1;
    }
}

// ---- forever
class X {
    //@ diverges true;
    static void run() {
        int d = 0, s = 0;
        while (s >= 0) s = s + d;
        assert s >= 0;
    }
}

// ---- shares
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int i = 0, p = 0, q = 0;
        while (i < n) { i++; if (maybe()) { p += 1; q += 4; } else { p += 3; q += 2; } }
        assert 5 * n == p + q;
    }
}

// ---- triangle-bound
class X {
    //@ ensures true;
    static void run(int n, int k) {
        /*@ assume k >= 0 && n >= 0; @*/
        int i = 0, t = 0;
        while (i <= n) { i++; t += i; }
        assert i + t + k > 2 * n;
    }
}

// ---- unit-step
class X {
    //@ ensures true;
    static void run(int n) {
        int i = 0, j = 0, d = 1;
        while (i <= n) { i++; j += d; }
        if (d == 1) assert i == j;
    }
}

// ---- any-step
class X {
    //@ ensures true;
    static void run(int n, int d) {
        int i = 0, j = 0;
        while (i <= n) { i++; j += d; }
        if (i != j) assert d != 1;
    }
}

// ---- pour
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int full = n, spare = 0;
        while (full > 0) { spare++; full--; }
        assert spare == n;
    }
}

// ---- up-any
class X {
    //@ ensures true;
    static void run(int n) {
        int k = 0;
        while (k < n) k++;
        if (k != n) assert n < 0;
    }
}

// ---- once
class X {
    //@ ensures true;
    static void run(int a, int m, int j) {
        /*@ assume a <= m; @*/
        /*@ assume j < 1; @*/
        int k = 0;
        while (k < 1) { if (m < a) m = a; k++; }
        assert a <= m;
    }
}

// ---- raise
class X {
    //@ ensures true;
    static void run(int a, int m, int c) {
        int k = 0;
        while (k < c) { if (m < a) m = a; k++; }
        if (c > 0) assert a <= m;
    }
}

// ---- tally
class X {
    //@ ensures true;
    static void run(int n) {
        int i = 1, s = 0;
        while (i <= n) { i++; s++; }
        if (s != n) assert s == 0;
    }
}

// ---- tally-eight
class X {
    //@ ensures true;
    static void run() {
        int i = 1, s = 0;
        while (i <= 8000) { i++; s++; }
        if (s != 0) assert s == 8000;
    }
}

// ---- twins
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int s = 0, c = 0;
        while (maybe()) { c++; s++; }
        if (s != c) assert s == -1;
        if (s != -1) assert s == c;
    }
}

// ---- lockstep
class X {
    //@ diverges true;
    static void run(int a, int b) {
        int i = a, j = b;
        while (a != 0) { a--; b--; }
        if (i == j) assert b == 0;
        if (b != 0) assert i != j;
    }
}

// ---- doubling
class X {
    //@ ensures true;
    static void run(int n) {
        int p = 1;
        while (p < n) p = p + p;
        assert p >= 1;
    }
}

// ---- three-tanks
class X {
    //@ diverges true;
    static void run(int b, int c) {
        int d1 = 1, d2 = 1, d3 = 1, a = 1;
        while (a > 0) { if (b > 0) { if (c > 0) { a -= d1; b -= d2; c -= d3; } } }
        assert b >= 0;
        assert c >= 0;
    }
}

// ---- digits
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int c, int j, int t) {
        int v = 0;
        while (maybe()) { if (c > 48 && c < 57) { j = v + v; t = c - 48; v = j + t; } }
        assert v >= 0;
    }
}

// ---- two-phase
class X {
    //@ ensures true;
    static void run() {
        int x = 0, y = 500;
        while (x < 1000) { x++; if (x > 500) y++; }
        assert y == 1000;
    }
}

// ---- hill
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int t = 0, h = 0;
        while (t < 2 * n) { if (t < n) h++; else h--; t++; }
        assert h == 0;
    }
}

// ---- even-steps
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int v = 0;
        while (maybe()) v += 2;
        assert v != 7;
    }
}

// ---- by-fours
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0 && n % 4 == 0; @*/
        int v = 0;
        while (v < n) v += 4;
        assert v == n;
    }
}

// ---- flag-array
class X {
    //@ ensures true;
    static void run(boolean[] more) {
        int k = 0, p = 0, q = 0;
        while (k < more.length && more[k]) { k++; p += 2; q += 1; }
        assert p == 2 * q && q <= more.length;
    }
}

// ---- choice-array
class X {
    //@ ensures true;
    static void run(int[] pick, int n) {
        /*@ assume n > 0; @*/
        int c = 0;
        for (int k = 0; k < pick.length; k++) { if (pick[k] > 0) { if (c != n) c++; } else if (c == n) c = 1; }
        assert 0 <= c && c <= n;
    }
}

// ---- there-and-back
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int a = 0, b = 0;
        while (a < n) { a++; b += 2; }
        while (a > 0) { a--; b -= 2; }
        assert b == 0;
    }
}

// ---- toggle
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        int i = 0, a = 0, b = 0;
        boolean t = true;
        while (i < 2 * n) { if (t) a++; else b++; t = !t; i++; }
        assert a == b;
    }
}

// ---- mode
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(boolean up) {
        int a = 0, b = 0;
        while (maybe()) { if (up) { a++; b++; } else { a--; b -= 2; } }
        if (up) assert a == b; else assert b <= a;
    }
}

// ---- grid
class X {
    //@ ensures true;
    static void run(int n, int m) {
        /*@ assume n >= 0 && m >= 0; @*/
        int c = 0;
        for (int i = 0; i < n; i++) for (int j = 0; j < m; j++) c++;
        assert c == n * m;
    }
}

// ---- both-grow
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int a = 1, b = 1;
        while (maybe()) { int s = a, t = b; a = s + t; b = s + t; }
        assert b >= 1;
    }
}

// ---- uninitialised
class X {
    //@ ensures true;
    static void run() {
        int n, k, g;
        k = 0;
        while (k < n) { g = k; k++; }
        if (n > 0) assert g == n - 1;
    }
}

// ---- do-loop
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int k = 0, s = 0;
        do { k++; s += 3; }
        while (k < n);
        assert s == 3 * n;
    }
}
