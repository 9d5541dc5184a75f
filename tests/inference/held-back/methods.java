// Methods with contracts, whose loops have no specification.

// ---- least-and-greatest checked
class X {
    //@ requires a.length > 0;
    //@ ensures \result.length == 2 && (\forall int i; 0 <= i < a.length; \result[0] <= a[i] && a[i] <= \result[1]);
    static int[] span(int[] a) {
        int lo = a[0], hi = a[0];
        for (int i = 1; i < a.length; i++) {
            if (a[i] < lo) lo = a[i]; else if (a[i] > hi) hi = a[i];
        }
        return new int[] {lo, hi};
    }
}

// ---- first-difference checked
class X {
    //@ requires a.length == b.length;
    //@ ensures \result == -1 <==> (\forall int i; 0 <= i < a.length; a[i] == b[i]);
    //@ ensures \result != -1 ==> a[\result] != b[\result] && (\forall int i; 0 <= i < \result; a[i] == b[i]);
    static int differ(int[] a, int[] b) {
        int found = -1;
        for (int i = a.length - 1; i >= 0; i--) if (a[i] != b[i]) found = i;
        return found;
    }
}

// ---- descending-flag java
class X {
    //@ ensures \result <==> (\forall int i; 0 <= i < a.length; (\forall int j; i < j < a.length; a[i] > a[j]));
    static boolean falls(int[] a) {
        int n = a.length;
        if (n < 2) return true;
        for (int i = 0; i < n; i++)
            for (int j = i + 1; j < n; j++)
                if (a[i] <= a[j]) return false;
        return true;
    }
}

// ---- search-downwards checked
class X {
    //@ requires a.length < Integer.MAX_VALUE && (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] >= a[j]);
    //@ ensures \result <==> (\exists int i; 0 <= i && i < a.length; a[i] == x);
    static boolean has(int[] a, int x) {
        int below = -1, above = a.length;
        while (below + 1 < above) {
            int mid = below + (above - below - 1) / 2 + 1;
            if (mid == above) mid--;
            if (a[mid] == x) return true;
            if (a[mid] > x) below = mid; else above = mid;
        }
        return false;
    }
}

// ---- peak checked
class X {
    //@ requires a.length > 0;
    //@ ensures 0 <= \result < a.length && (\result == 0 || a[\result - 1] <= a[\result]);
    //@ ensures \result == a.length - 1 || a[\result + 1] <= a[\result];
    static int peak(int[] a) {
        int l = 0, r = a.length - 1;
        while (l < r) {
            int m = l + (r - l) / 2;
            if (a[m] < a[m + 1]) l = m + 1; else r = m;
        }
        return l;
    }
}

// ---- sort-by-sinking checked
class X {
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] >= a[j]);
    static void sort(int[] a) {
        int i = 1;
        while (i < a.length) {
            int v = a[i], j = i;
            while (j > 0 && a[j - 1] < v) { a[j] = a[j - 1]; j--; }
            a[j] = v;
            i++;
        }
    }
}

// ---- bubble-with-exit checked
class X {
    //@ ensures (\forall int i; 0 <= i < a.length - 1; a[i] <= a[i + 1]);
    static void sort(int[] a) {
        for (int n = a.length; n > 1; n--) {
            boolean swapped = false;
            for (int j = 1; j < n; j++) {
                if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; swapped = true; }
            }
            if (!swapped) break;
        }
    }
}

// ---- zeros-then-ones checked
class X {
    //@ requires (\forall int i; 0 <= i < a.length; a[i] == 0 || a[i] == 1);
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    static void sort(int[] a) {
        int zeros = 0;
        for (int i = 0; i < a.length; i++) if (a[i] == 0) zeros++;
        for (int i = 0; i < a.length; i++) a[i] = i < zeros ? 0 : 1;
    }
}

// ---- remove-at checked
class X {
    //@ requires 0 <= at < a.length;
    //@ ensures \result.length == a.length - 1;
    //@ ensures (\forall int i; 0 <= i < at; \result[i] == a[i]) && (\forall int i; at <= i < \result.length; \result[i] == a[i + 1]);
    static int[] without(int[] a, int at) {
        int[] r = new int[a.length - 1];
        for (int i = 0, w = 0; i < a.length; i++) {
            if (i == at) continue;
            r[w++] = a[i];
        }
        return r;
    }
}

// ---- swap-neighbours java unsolved
class X {
    //@ requires a.length % 2 == 0;
    //@ ensures (\forall int i; 0 <= i < a.length && i % 2 == 0; a[i] == \old(a[i + 1]) && a[i + 1] == \old(a[i]));
    static void pairs(int[] a) {
        for (int i = 0; i < a.length; i += 2) { int t = a[i]; a[i] = a[i + 1]; a[i + 1] = t; }
    }
}

// ---- running-maximum checked
class X {
    //@ requires a.length > 0;
    //@ ensures \result.length == a.length && (\forall int i, j; 0 <= i <= j < a.length; a[i] <= \result[j]);
    static int[] highs(int[] a) {
        int[] h = new int[a.length];
        h[0] = a[0];
        for (int i = 1; i < a.length; i++) h[i] = Math.max(h[i - 1], a[i]);
        return h;
    }
}

// ---- subset checked
class X {
    //@ ensures \result <==> (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < b.length; a[i] == b[j]));
    static boolean within(int[] a, int[] b) {
        for (int i = 0; i < a.length; i++) {
            boolean found = false;
            for (int j = 0; j < b.length && !found; j++) found = a[i] == b[j];
            if (!found) return false;
        }
        return true;
    }
}

// ---- smaller-than-each checked
class X {
    //@ ensures \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i < a.length; \result[i] == (\num_of int j; 0 <= j < a.length; a[j] < a[i]));
    static int[] ranks(int[] a) {
        int[] r = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            int c = 0;
            for (int j = 0; j < a.length; j++) if (a[j] < a[i]) c++;
            r[i] = c;
        }
        return r;
    }
}

// ---- matrix-greatest checked
class X {
    //@ requires m.length > 0 && m[0].length > 0;
    //@ ensures (\forall int i; 0 <= i < m.length; (\forall int j; 0 <= j < m[i].length; m[i][j] <= \result));
    static int max(int[][] m) {
        int best = m[0][0];
        for (int i = 0; i < m.length; i++)
            for (int j = 0; j < m[i].length; j++) best = Math.max(best, m[i][j]);
        return best;
    }
}

// ---- times-table checked
class X {
    //@ requires 0 <= n <= 100;
    //@ ensures (\forall int i, j; 0 <= i < n && 0 <= j < n; \result[i][j] == i * j);
    static int[][] table(int n) {
        int[][] t = new int[n][n];
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) t[i][j] = i * j;
        return t;
    }
}

// ---- trace
class X {
    //@ requires (\forall int i; 0 <= i < m.length; m[i].length == m.length);
    //@ ensures \result == (\sum int i; 0 <= i < m.length; m[i][i]);
    static int trace(int[][] m) {
        int t = 0, i = m.length;
        while (i > 0) { i--; t += m[i][i]; }
        return t;
    }
}

// ---- all-digits checked
class X {
    //@ ensures \result <==> s.length() > 0 && (\forall int i; 0 <= i < s.length(); '0' <= s.charAt(i) && s.charAt(i) <= '9');
    static boolean isNumber(String s) {
        boolean ok = s.length() > 0;
        for (int i = 0; i < s.length(); i++) {
            char c = s.charAt(i);
            if (c < '0' || c > '9') ok = false;
        }
        return ok;
    }
}

// ---- common-start checked
class X {
    //@ ensures 0 <= \result && \result <= s.length() && \result <= t.length();
    //@ ensures (\forall int i; 0 <= i < \result; s.charAt(i) == t.charAt(i));
    //@ ensures \result < s.length() && \result < t.length() ==> s.charAt(\result) != t.charAt(\result);
    static int common(String s, String t) {
        int n = Math.min(s.length(), t.length()), k = 0;
        while (k < n && s.charAt(k) == t.charAt(k)) k++;
        return k;
    }
}

// ---- depth-of-brackets checked
class X {
    //@ ensures \result ==> (\num_of int i; 0 <= i < s.length; s[i] == '(') == (\num_of int i; 0 <= i < s.length; s[i] == ')');
    static boolean balanced(char[] s) {
        int depth = 0;
        for (int i = 0; i < s.length; i++) {
            if (s[i] == '(') depth++;
            if (s[i] == ')') depth--;
            if (depth < 0) return false;
        }
        return depth == 0;
    }
}

// ---- sum-of-squares
class X {
    //@ requires n >= 0;
    //@ ensures 6 * \result == n * (n + 1) * (2 * n + 1);
    static int squares(int n) {
        int s = 0, k = 0;
        while (k < n) { k++; s += k * k; }
        return s;
    }
}

// ---- root-by-steps checked
class X {
    //@ requires 0 <= n <= 1000000;
    //@ ensures \result >= 0 && \result * \result <= n && n < (\result + 1) * (\result + 1);
    static int root(int n) {
        int r = 0;
        while ((r + 1) * (r + 1) <= n) r++;
        return r;
    }
}

// ---- least-divisor checked
class X {
    //@ requires n >= 2;
    //@ ensures 2 <= \result <= n && n % \result == 0 && (\forall int d; 2 <= d < \result; n % d != 0);
    static int divisor(int n) {
        int d = 2;
        while (n % d != 0) d++;
        return d;
    }
}

// ---- logarithm
class X {
    //@ model static int two(int e) { return e <= 0 ? 1 : 2 * two(e - 1); }

    //@ requires n >= 1;
    //@ ensures \result >= 0 && two(\result) <= n && n < 2 * two(\result);
    static int log(int n) {
        int e = 0;
        for (int p = 1; 2 * p <= n; p *= 2) e++;
        return e;
    }
}

// ---- double-by-steps java
class X {
    //@ requires -1000000 <= n <= 1000000;
    //@ ensures \result == 2 * n;
    static int twice(int n) {
        int r = 0, left = n;
        while (left != 0) {
            if (left > 0) { left--; r += 2; } else { left++; r -= 2; }
        }
        return r;
    }
}

// ---- average-bounded checked
class X {
    //@ requires 0 < a.length <= 10000 && (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 100);
    //@ ensures 0 <= \result <= 100;
    static int mean(int[] a) {
        int s = 0;
        for (int v : a) s += v;
        return s / a.length;
    }
}

// ---- set-of-numbers checked
class X {
    int[] items;
    int size;
    //@ invariant 0 <= size <= items.length && (\forall int i, j; 0 <= i < j < size; items[i] != items[j]);

    //@ ensures \result <==> (\exists int i; 0 <= i < size; items[i] == x);
    /*@ pure @*/ boolean has(int x) {
        for (int i = 0; i < size; i++) if (items[i] == x) return true;
        return false;
    }

    //@ requires size < items.length;
    //@ ensures has(x);
    void add(int x) {
        int i = 0;
        while (i < size && items[i] != x) i++;
        if (i == size) items[size++] = x;
    }
}

// ---- grow-the-store checked
class X {
    int[] data;
    int used;
    //@ invariant 0 <= used <= data.length;

    //@ requires data.length < 1000000;
    //@ ensures data.length == 2 * \old(data.length) + 1 && used == \old(used);
    //@ ensures (\forall int i; 0 <= i < used; data[i] == \old(data[i]));
    void grow() {
        int[] old = data;
        data = new int[2 * old.length + 1];
        for (int i = 0; i < used; i++) data[i] = old[i];
    }
}

// ---- plus-one checked
class X {
    //@ requires (\forall int i; 0 <= i < d.length; 0 <= d[i] <= 9);
    //@ ensures (\forall int i; 0 <= i < d.length; 0 <= d[i] <= 9);
    //@ ensures \result <==> (\forall int i; 0 <= i < d.length; \old(d[i]) == 9);
    static boolean increment(int[] d) {
        for (int i = d.length - 1; i >= 0; i--) {
            if (d[i] < 9) { d[i]++; return false; }
            d[i] = 0;
        }
        return true;
    }
}

// ---- best-stretch
class X {
    //@ ensures \result >= 0 && (\forall int i; 0 <= i < a.length; a[i] <= \result);
    static int best(int[] a) {
        int here = 0, best = 0;
        for (int i = 0; i < a.length; i++) {
            here = here + a[i] > 0 ? here + a[i] : 0;
            if (here > best) best = here;
        }
        return best;
    }
}

// ---- richest checked
class Account { int balance; }
class X {
    //@ requires all.length > 0;
    //@ ensures (\forall int i; 0 <= i < all.length; all[i].balance <= \result.balance);
    static Account richest(Account[] all) {
        Account best = all[0];
        for (Account one : all) if (one.balance > best.balance) best = one;
        return best;
    }
}
