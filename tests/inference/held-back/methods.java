// Methods with contracts, whose loops have no specification.

// ---- subtract-by-steps checked
class X {
    //@ requires Integer.MIN_VALUE < b && Integer.MIN_VALUE <= a - b <= Integer.MAX_VALUE;
    //@ ensures \result == a - b;
    static int minus(int a, int b) {
        int d = a;
        if (b < 0) { for (int n = 0; n < -b; n++) d++; } else { for (int n = b; n != 0; n--) d--; }
        return d;
    }
}

// ---- same-arrays checked
class X {
    //@ ensures a.length != b.length ==> !\result;
    //@ ensures a.length == b.length ==> (\result <==> (\forall int i; 0 <= i < a.length; a[i] == b[i]));
    static boolean same(int[] a, int[] b) {
        boolean ok = a.length == b.length;
        for (int i = 0; ok && i < a.length; i++) ok = a[i] == b[i];
        return ok;
    }
}

// ---- twice-the-rest checked
class X {
    //@ requires a.length > 0 && (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 100);
    //@ ensures \result != -1 ==> (\forall int i; 0 <= i < a.length && i != \result; a[\result] >= 2 * a[i]);
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < a.length; j != i && a[i] < 2 * a[j]));
    static int dominant(int[] a) {
        int top = 0;
        for (int i = 1; i < a.length; i++) if (a[i] > a[top]) top = i;
        for (int i = 0; i < a.length; i++) if (i != top && a[top] < 2 * a[i]) return -1;
        return top;
    }
}

// ---- nearest-zero checked
class X {
    //@ requires a.length > 0 && (\forall int i; 0 <= i < a.length; a[i] > Integer.MIN_VALUE);
    //@ ensures (\exists int i; 0 <= i < a.length; a[i] == \result);
    //@ ensures (\forall int i; 0 <= i < a.length; Math.abs(\result) <= Math.abs(a[i]));
    static int nearest(int[] a) {
        int best = a[0];
        for (int v : a) if (Math.abs(v) < Math.abs(best)) best = v;
        return best;
    }
}

// ---- string-suffix checked
class X {
    //@ requires p.length() <= s.length();
    //@ ensures \result <==> (\forall int i; 0 <= i < p.length(); p.charAt(i) == s.charAt(s.length() - p.length() + i));
    static boolean ends(String p, String s) {
        int shift = s.length() - p.length();
        for (int i = p.length() - 1; i >= 0; i--) if (p.charAt(i) != s.charAt(shift + i)) return false;
        return true;
    }
}

// ---- letters-in-order checked
class X {
    //@ ensures \result <==> (\forall int i, j; 0 <= i < j < s.length(); !(s.charAt(i) == 'b' && s.charAt(j) == 'a'));
    static boolean inOrder(String s) {
        boolean seen = false;
        for (int i = 0; i < s.length(); i++) {
            char c = s.charAt(i);
            if (c == 'b') seen = true; else if (c == 'a' && seen) return false;
        }
        return true;
    }
}

// ---- trailing-word checked
class X {
    //@ ensures 0 <= \result <= s.length();
    //@ ensures (\forall int i; s.length() - \result <= i < s.length(); s.charAt(i) != ' ');
    //@ ensures \result < s.length() ==> s.charAt(s.length() - \result - 1) == ' ';
    static int tail(String s) {
        int at = s.length() - 1, n = 0;
        while (at >= 0 && s.charAt(at) != ' ') { n++; at--; }
        return n;
    }
}

// ---- common-letters checked
class X {
    //@ ensures 0 <= \result <= t.length();
    //@ ensures \result == 0 ==> (\forall int i, j; 0 <= i < t.length() && 0 <= j < s.length(); t.charAt(i) != s.charAt(j));
    static int common(String s, String t) {
        int n = 0;
        for (int i = 0; i < t.length(); i++) {
            for (int j = 0; j < s.length(); j++) if (t.charAt(i) == s.charAt(j)) { n++; break; }
        }
        return n;
    }
}

// ---- matrix-add checked
class X {
    //@ requires a.length == b.length && n >= 0 && (\forall int i; 0 <= i < a.length; a[i].length == n && b[i].length == n);
    //@ requires (\forall int i, j; 0 <= i < a.length && 0 <= j < n; 0 <= a[i][j] <= 99 && 0 <= b[i][j] <= 99);
    //@ ensures (\forall int i; 0 <= i < a.length; (\forall int j; 0 <= j < n; \result[i][j] == a[i][j] + b[i][j]));
    static int[][] add(int[][] a, int[][] b, int n) {
        int[][] c = new int[a.length][n];
        for (int i = 0; i < a.length; i++) for (int j = 0; j < n; j++) c[i][j] = a[i][j] + b[i][j];
        return c;
    }
}

// ---- matrix-clear checked
class X {
    //@ ensures (\forall int i; 0 <= i < m.length; (\forall int j; 0 <= j < m[i].length; m[i][j] == 0));
    static void clear(int[][] m) {
        for (int i = 0; i < m.length; i++) {
            int[] row = m[i];
            for (int j = 0; j < row.length; j++) row[j] = 0;
        }
    }
}

// ---- symmetric java
class X {
    //@ requires (\forall int i; 0 <= i < m.length; m[i].length == m.length);
    //@ ensures \result <==> (\forall int i, j; 0 <= i < m.length && 0 <= j < m.length; m[i][j] == m[j][i]);
    static boolean isSymmetric(int[][] m) {
        for (int i = 0; i < m.length; i++) for (int j = 0; j < i; j++) if (m[i][j] != m[j][i]) return false;
        return true;
    }
}

// ---- next-greater checked
class X {
    //@ ensures \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i < a.length; \result[i] == -1 || i < \result[i] < a.length && a[\result[i]] > a[i]);
    static int[] next(int[] a) {
        int[] r = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            int j = i + 1;
            while (j < a.length && a[j] <= a[i]) j++;
            r[i] = j < a.length ? j : -1;
        }
        return r;
    }
}

// ---- exchange-sort checked
class X {
    //@ ensures (\forall int i; 0 <= i < a.length - 1; a[i] <= a[i + 1]);
    static void sort(int[] a) {
        for (int i = 0; i < a.length; i++)
            for (int j = i + 1; j < a.length; j++)
                if (a[j] < a[i]) { int t = a[i]; a[i] = a[j]; a[j] = t; }
    }
}

// ---- selection-of-greatest java
class X {
    //@ requires 0 < end <= a.length;
    //@ ensures 0 <= \result < end && (\forall int i; 0 <= i < end; a[i] <= a[\result]);
    static /*@ pure @*/ int top(int[] a, int end) {
        int m = 0;
        for (int i = 1; i < end; i++) if (a[i] > a[m]) m = i;
        return m;
    }

    //@ ensures (\forall int i, j; 0 <= i <= j < a.length; a[i] <= a[j]);
    static void sort(int[] a) {
        for (int end = a.length; end > 1; end--) {
            int m = top(a, end), t = a[m];
            a[m] = a[end - 1];
            a[end - 1] = t;
        }
    }
}

// ---- gnome-sort
class X {
    //@ diverges true;
    //@ ensures (\forall int i; 0 < i < a.length; a[i - 1] <= a[i]);
    static void sort(int[] a) {
        int p = 0;
        while (p < a.length) {
            if (p == 0 || a[p - 1] <= a[p]) p++;
            else { int t = a[p]; a[p] = a[p - 1]; a[p - 1] = t; p--; }
        }
    }
}

// ---- first-at-least checked
class X {
    //@ requires (\forall int i; 0 <= i < a.length; (\forall int j; i <= j < a.length; a[i] <= a[j]));
    //@ ensures \result >= 0 ==> a[\result] == x && (\forall int i; 0 <= i < \result; a[i] != x);
    //@ ensures \result < 0 ==> (\forall int i; 0 <= i < a.length; a[i] != x);
    static int first(int[] a, int x) {
        int lo = 0, hi = a.length;
        while (lo < hi) {
            int mid = lo + (hi - lo) / 2;
            if (a[mid] == x && (mid == 0 || a[mid - 1] != x)) return mid;
            if (x <= a[mid]) hi = mid; else lo = mid + 1;
        }
        return -1;
    }
}

// ---- stairs checked
class X {
    //@ model static \bigint ways(int n) { return n <= 1 ? 1 : ways(n - 1) + ways(n - 2); }

    //@ requires 1 <= n <= 45;
    //@ ensures \result == ways(n);
    static int climb(int n) {
        int p = 0, q = 1, r = 1, i = 1;
        while (i < n) {
            p = q;
            q = r;
            //@ assume Integer.MIN_VALUE <= p + q <= Integer.MAX_VALUE;
            r = p + q;
            i++;
        }
        return r;
    }
}

// ---- least-common checked
class X {
    //@ requires 0 < a <= 1000 && 0 < b <= 1000;
    //@ ensures \result != -1 ==> \result % a == 0 && \result % b == 0 && (\forall int k; 0 < k < \result; k % a != 0 || k % b != 0);
    static int lcm(int a, int b) {
        for (int m = 1; m <= 1000000; m++) if (m % a == 0 && m % b == 0) return m;
        return -1;
    }
}

// ---- cube
class X {
    //@ requires n >= 0;
    //@ ensures \result == n * n * n;
    static int cube(int n) {
        int c = 0, k = 1, m = 6;
        for (int i = 0; i < n; i++) { c += k; k += m; m += 6; }
        return c;
    }
}

// ---- peasant
class X {
    //@ requires b >= 0;
    //@ ensures \result == a * b;
    static int times(int a, int b) {
        int r = 0;
        while (b > 0) { if (b % 2 == 1) r += a; a *= 2; b /= 2; }
        return r;
    }
}

// ---- remainder checked
class X {
    //@ requires n >= 0 && d > 0;
    //@ ensures \result == n % d;
    static int rest(int n, int d) {
        int r = n, q = 0;
        while (r >= d) { r -= d; q++; }
        return r;
    }
}

// ---- dot-product
class X {
    //@ requires a.length == b.length;
    //@ ensures \result == (\sum int i; 0 <= i < a.length; a[i] * b[i]);
    static long dot(int[] a, int[] b) {
        long s = 0;
        for (int i = a.length - 1; i >= 0; i--) s += a[i] * b[i];
        return s;
    }
}

// ---- count-equal checked
class X {
    //@ ensures \result == (\num_of int i; 0 <= i < a.length; a[i] == x);
    static int count(int[] a, int x) {
        int n = 0, i = 0;
        while (i != a.length) { if (a[i] == x) n++; i++; }
        return n;
    }
}

// ---- prefix-sums
class X {
    //@ ensures \result.length == a.length + 1 && (\forall int i; 0 <= i <= a.length; \result[i] == (\sum int j; 0 <= j < i; a[j]));
    static int[] sums(int[] a) {
        int[] s = new int[a.length + 1];
        for (int i = 0; i < a.length; i++) s[i + 1] = s[i] + a[i];
        return s;
    }
}

// ---- concatenate checked
class X {
    //@ requires a.length + b.length <= Integer.MAX_VALUE;
    //@ ensures \result.length == a.length + b.length && (\forall int i; 0 <= i < a.length; \result[i] == a[i]);
    //@ ensures (\forall int i; 0 <= i < b.length; \result[a.length + i] == b[i]);
    static int[] join(int[] a, int[] b) {
        int[] c = new int[a.length + b.length];
        int w = 0;
        for (int i = 0; i < a.length; i++) c[w++] = a[i];
        for (int i = 0; i < b.length; i++) c[w++] = b[i];
        return c;
    }
}

// ---- insert-at checked
class X {
    int[] data;
    int size;
    //@ invariant 0 <= size <= data.length;

    //@ requires size < data.length && 0 <= at <= size;
    //@ ensures size == \old(size) + 1 && data[at] == x;
    //@ ensures (\forall int i; 0 <= i < at; data[i] == \old(data[i])) && (\forall int i; at < i < size; data[i] == \old(data[i - 1]));
    void insert(int at, int x) {
        for (int i = size; i > at; i--) data[i] = data[i - 1];
        data[at] = x;
        size++;
    }
}

// ---- upper-case java
class X {
    //@ ensures (\forall int i; 0 <= i < s.length; s[i] == ('a' <= \old(s[i]) <= 'z' ? \old(s[i]) - 32 : \old(s[i])));
    static void shout(char[] s) {
        for (int i = 0; i < s.length; i++) if (s[i] >= 'a' && s[i] <= 'z') s[i] = (char) (s[i] - 32);
    }
}

// ---- best-profit checked
class X {
    //@ requires p.length > 0 && (\forall int i; 0 <= i < p.length; 0 <= p[i] <= 10000);
    //@ ensures \result >= 0 && (\forall int i, j; 0 <= i < j < p.length; p[j] - p[i] <= \result);
    static int profit(int[] p) {
        int low = p[0], best = 0;
        for (int i = 1; i < p.length; i++) {
            best = Math.max(best, p[i] - low);
            low = Math.min(low, p[i]);
        }
        return best;
    }
}

// ---- evens-first checked
class X {
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[j] % 2 == 0 ==> a[i] % 2 == 0);
    static void arrange(int[] a) {
        int l = 0, r = a.length - 1;
        while (l < r) {
            if (a[l] % 2 == 0) l++;
            else { int t = a[l]; a[l] = a[r]; a[r] = t; r--; }
        }
    }
}

// ---- greatest-by-fold java
class X {
    //@ requires a.length > 0;
    //@ ensures \result == (\max int i; 0 <= i < a.length; a[i]);
    static int max(int[] a) {
        int m = a[0], i = 1;
        while (i < a.length) { m = a[i] > m ? a[i] : m; i++; }
        return m;
    }
}

// ---- pass-along checked
class X {
    //@ requires n >= 2 && time >= 0;
    //@ ensures 1 <= \result <= n;
    static int holder(int n, int time) {
        int at = 1, step = 1;
        while (time > 0) {
            at += step;
            if (at == n || at == 1) step = -step;
            time--;
        }
        return at;
    }
}

// ---- subsequence checked
class X {
    //@ ensures \result ==> s.length() <= t.length();
    //@ ensures \result ==> (\forall int i; 0 <= i < s.length(); (\exists int j; 0 <= j < t.length(); s.charAt(i) == t.charAt(j)));
    static boolean within(String s, String t) {
        int i = 0, j = 0;
        while (i < s.length() && j < t.length()) {
            if (s.charAt(i) == t.charAt(j)) i++;
            j++;
        }
        return i == s.length();
    }
}
