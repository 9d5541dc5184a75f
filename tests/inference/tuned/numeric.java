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

// ---- slow-start
class X {
    //@ ensures true;
    static void run() {
        int a = 0, b = 0;
        while (true) { if (a < 400) b++; else b--; if (b < 0) break; a++; }
        assert a == 800;
    }
}

// ---- balanced-pair
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0 && n <= 100000; @*/
        int i = 0, j = 1, k = 0;
        while (i < n) { i++; k += j; j = -j; }
        assert k == 0 || k == 1;
    }
}

// ---- move-over
class X {
    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a <= 100000 && 0 <= b && b <= 100000; @*/
        int r = a, c = b;
        while (c > 0) { c--; r++; }
        assert r == a + b;
    }
}

// ---- parity-shift
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(boolean odd) {
        int a = 0, b = 0, j = 0, i = odd ? 0 : 1;
        while (maybe()) { a++; b += j - i; i += 2; if (i % 2 == 0) j += 2; else j++; }
        if (odd) assert b == 0;
    }
}

// ---- two-or-one
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int flag) {
        int x = 0, y = 0, j = 0, i = 0;
        while (maybe()) { x++; y++; i += x; j += y; if (flag != 0) j++; }
        assert j >= i;
    }
}

// ---- four-counters
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int w = 1, z = 0, x = 0, y = 0;
        while (maybe()) { if (w != 0) { x++; w = 0; } else w = 1; if (z == 0) { y++; z = 1; } else z = 0; }
        assert x == y;
    }
}

// ---- inner-unknown
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int k = 1, i = 1;
        while (maybe()) { int j = 0; while (j < i) { k += i - j; j++; } i++; }
        assert k >= i;
    }
}

// ---- slack
class X {
    //@ ensures true;
    static void run(int k, int j) {
        /*@ assume 0 <= k && k <= 1; @*/
        int i = 1;
        while (i < 100000) { i++; j += k; k--; assert 1 <= i + k && i + k <= 2 && i >= 1; }
    }
}

// ---- buffer
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int len, int size) {
        /*@ assume size >= 2 && len >= 0; @*/
        int i = 0, j = 0, limit = size - 2;
        while (i < len && j < limit) { assert j + 1 < size; if (maybe()) { j += 2; i++; } else { j++; i++; } }
        assert j <= size;
    }
}

// ---- overshoot
class X {
    //@ ensures true;
    static void run(int n, int step) {
        /*@ assume n > 0 && step > 0; @*/
        int v = 0;
        while (v < n) v += step;
        assert v < n + step && v >= n;
    }
}

// ---- halve-down
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int v = n, c = 0;
        while (v > 1) { v = v / 2; c++; }
        assert v == 1 && c < n;
    }
}

// ---- three-deep
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 0; @*/
        for (int i = 0; i < n; i++) for (int j = i; j < n; j++) for (int k = j; k < n; k++) assert k - i < n;
    }
}

// ---- conditional-start
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ ensures true;
    static void run(int x, int y, int m) {
        int k = x < y ? x : y;
        /*@ assume m >= 0; @*/
        int c = 0;
        while (c < m) { c++; k--; }
        assert k + m <= x && k + m <= y;
    }
}

// ---- subtract-gcd
class X {
    //@ ensures true;
    static void run(int a, int b) {
        /*@ assume a > 0 && b > 0; @*/
        int x = a, y = b;
        while (x != y) { if (x > y) x -= y; else y -= x; }
        assert x > 0 && x <= a && x <= b;
    }
}

// ---- resets
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        /*@ assume n > 0; @*/
        int c = 0, r = 0;
        while (maybe()) { if (c == n) { c = 0; r++; } else c++; }
        assert r >= 0 && c <= n;
    }
}

// ---- clock
class X {
    //@ ensures true;
    static void run(int t) {
        /*@ assume t >= 0; @*/
        int s = 0, m = 0;
        for (int i = 0; i < t; i++) { s++; if (s == 60) { s = 0; m++; } }
        assert m * 60 + s == t && s < 60;
    }
}

// ---- wide-window
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int x, int y) {
        /*@ assume 0 <= x && x <= 2000 && 0 <= y && y <= 2000; @*/
        while (maybe()) { x += 2000; y += 2000; }
        if (y == 0) assert x != 4000;
    }
}

// ---- bounded-wheel
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run() {
        int c = 0;
        while (maybe()) { if (maybe()) { if (c != 4000) c++; } else { if (c == 4000) c = 1; } }
        if (c != 4000) assert c <= 4000;
    }
}

// ---- far-phase
class X {
    //@ ensures true;
    static void run() {
        int x = 0, y = 50000;
        while (x < 100000) { if (x < 50000) x++; else { x++; y++; } }
        assert y == 100000;
    }
}

// ---- lock-count
class X {
    //@ ensures true;
    static native /*@ helper @*/ boolean maybe();

    //@ diverges true;
    static void run(int n) {
        int held = 0, got = 0;
        while (maybe()) { if (held == 0) { held = 1; got++; } else if (maybe()) { held = 0; got--; } }
        assert got <= 1;
    }
}

// ---- guarded-by-size
class X {
    //@ ensures true;
    static void run(int size, int y, int z) {
        int x = 0;
        while (x < size) { x += 1; if (z <= y) y = z; }
        if (size > 0) assert z >= y;
    }
}

// ---- negative-only
class X {
    //@ ensures true;
    static void run(int n, int v1, int v2, int v3) {
        int x = n;
        while (x > 1) x--;
        if (x != 1) assert n < 1;
    }
}

// ---- late-gap
class X {
    //@ ensures true;
    static void run(int y, int n) {
        int x = 1;
        while (x <= n) { y = n - x; x++; }
        if (n > 0) assert y < n;
    }
}

// ---- spare-names
class X {
    //@ diverges true;
    static void run(int i, int j, int z1, int z2, int z3) {
        int x = i, y = j;
        while (x != 0) { x--; y--; }
        if (y != 0) assert i != j;
    }
}

// ---- equal-or-zero
class X {
    //@ ensures true;
    static void run(int size, int v1, int v2, int v3) {
        int i = 1, sn = 0;
        while (i <= size) { i++; sn++; }
        if (sn != size) assert sn == 0;
    }
}

// ---- array-everywhere
class X {
    //@ ensures true;
    static void run(int[] nd, int n) {
        /*@ assume n > 0; @*/
        int c = 0, at = 0;
        while (at + 1 < nd.length && nd[at++] != 0) { if (nd[at++] != 0) { if (c != n) c++; } else { if (c == n) c = 1; } }
        if (c != n) assert c <= n;
    }
}

// ---- array-latch
class X {
    //@ ensures true;
    static void run(boolean[] nd, int x, int y) {
        y = x + 1;
        int lock = 0, at = 0;
        while (x != y) { if (at >= nd.length || nd[at]) { lock = 1; x = y; } else { lock = 0; x = y; y++; } at++; }
        assert lock == 1;
    }
}

// ---- sum-to-bound
class X {
    //@ ensures true;
    static void run(int n) {
        /*@ assume n >= 1; @*/
        int i = 1, s = 0;
        while (i <= n) { s += i; i++; }
        assert 2 * s == n * n + n;
    }
}
