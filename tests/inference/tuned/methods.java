// Methods with contracts, whose loops have no specification.

// ---- add-by-steps checked
class X {
    //@ requires Integer.MIN_VALUE <= a + b <= Integer.MAX_VALUE && b != Integer.MIN_VALUE;
    //@ ensures \result == a + b;
    static int add(int a, int b) {
        int sum = a;
        if (b > 0) {
            int n = b;
            while (n > 0) { sum = sum + 1; n = n - 1; }
        } else {
            int n = -b;
            while (n > 0) { sum = sum - 1; n = n - 1; }
        }
        return sum;
    }
}

// ---- multiply-by-steps checked
class X {
    //@ requires -1000 <= a <= 1000 && -1000 <= b <= 1000;
    //@ ensures \result == a * b;
    static int times(int a, int b) {
        int product = 0;
        if (b >= 0) {
            for (int i = 0; i < b; i++) product += a;
        } else {
            for (int i = 0; i < -b; i++) product -= a;
        }
        return product;
    }
}

// ---- binary-search checked
class X {
    //@ requires (\forall int j; 0 <= j && j < a.length; (\forall int i; 0 <= i && i < j; a[i] <= a[j]));
    //@ ensures 0 <= \result && \result < a.length ==> a[\result] == key;
    //@ ensures \result == -1 <==> (\forall int i; 0 <= i && i < a.length; a[i] != key);
    static int find(int[] a, int key) {
        if (a.length == 0) return -1;
        int low = 0, high = a.length, mid = high / 2;
        while (low < high && a[mid] != key) {
            if (a[mid] < key) low = mid + 1; else high = mid;
            mid = low + (high - low) / 2;
        }
        if (low >= high) return -1;
        return mid;
    }
}

// ---- binary-search-closed java
class X {
    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    //@ ensures \result >= 0 ==> \result < a.length && a[\result] == key;
    //@ ensures \result < 0 ==> !(\exists int i; 0 <= i < a.length; a[i] == key);
    static int find(int[] a, int key) {
        int low = 0, high = a.length - 1;
        while (low <= high) {
            int mid = low + (high - low) / 2;
            if (a[mid] == key) return mid;
            if (a[mid] < key) low = mid + 1; else high = mid - 1;
        }
        return -1;
    }
}

// ---- bubble-sort checked
class X {
    //@ requires 0 <= p < a.length && 0 <= q < a.length;
    //@ assignable a[p], a[q];
    //@ ensures a[p] == \old(a[q]) && a[q] == \old(a[p]);
    void swap(int p, int q, int[] a) { int t = a[p]; a[p] = a[q]; a[q] = t; }

    //@ ensures (\forall int k; 0 <= k && k < \result.length - 1; \result[k] <= \result[k + 1]);
    int[] sort(int[] a) {
        int n = a.length;
        for (int i = 0; i < n - 1; i++) {
            for (int j = 0; j < n - i - 1; j++) {
                if (a[j + 1] < a[j]) swap(j, j + 1, a);
            }
        }
        return a;
    }
}

// ---- bubble-sort-down
class X {
    //@ ensures (\forall int p, q; 0 <= p < q < a.length; a[p] >= a[q]);
    static void sort(int[] a) {
        for (int end = a.length - 1; end > 0; end--) {
            for (int j = 0; j < end; j++) {
                if (a[j] < a[j + 1]) { int t = a[j]; a[j] = a[j + 1]; a[j + 1] = t; }
            }
        }
    }
}

// ---- selection-sort checked
class X {
    //@ ensures (\forall int p; 0 <= p < a.length; (\forall int q; p < q < a.length; a[p] <= a[q]));
    static void sort(int[] a) {
        for (int i = 0; i < a.length - 1; i++) {
            int least = i;
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[least]) least = j;
            int t = a[i]; a[i] = a[least]; a[least] = t;
        }
    }
}

// ---- insertion-sort
class X {
    //@ ensures (\forall int p, q; 0 <= p < q < a.length; a[p] <= a[q]);
    static void sort(int[] a) {
        for (int i = 1; i < a.length; i++) {
            int key = a[i], j = i - 1;
            while (j >= 0 && a[j] > key) { a[j + 1] = a[j]; j--; }
            a[j + 1] = key;
        }
    }
}

// ---- insertion-by-swaps checked
class X {
    //@ ensures (\forall int k; 0 < k < a.length; a[k - 1] <= a[k]);
    static void sort(int[] a) {
        for (int i = 0; i < a.length; i++) {
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }
        }
    }
}

// ---- copy-range checked
class X {
    //@ requires a != b && 0 <= from <= to && to <= a.length && to <= b.length;
    //@ ensures (\forall int i; from <= i && i < to; a[i] == b[i]);
    static void copy(int[] b, int from, int to, int[] a) {
        int k = from;
        while (to - k > 0) { a[k] = b[k]; k = k + 1; }
    }
}

// ---- factorial checked
class X {
    /*@ requires n >= 0;
      @ ensures n == 0 ==> \result == 1;
      @ ensures n > 0 ==> \result == n * fact(n - 1);
      @ measured_by n;
      @ model static \bigint fact(int n) { return n == 0 ? 1 : n * fact(n - 1); } @*/

    //@ requires 0 <= n <= 20;
    //@ ensures \result == fact(n);
    static long factorial(int n) {
        long f = 1;
        for (int c = 1; c <= n; c++) {
            //@ assume f * c <= Long.MAX_VALUE && f * c >= 0;
            f = f * c;
        }
        return f;
    }
}

// ---- fibonacci
class X {
    //@ model static int fib(int n) { return n <= 0 ? 0 : n == 1 ? 1 : fib(n - 1) + fib(n - 2); }

    //@ requires n >= 1;
    //@ ensures \result == fib(n);
    static int nth(int n) {
        int a = 0, b = 1;
        for (int i = 2; i <= n; i++) { int c = a + b; a = b; b = c; }
        return b;
    }
}

// ---- fibonacci-table checked
class X {
    private /*@ spec_public @*/ long[] table;
    //@ invariant 2 <= table.length <= 93;

    //@ requires table[0] == 0 && table[1] == 1;
    //@ assignable table[2 .. table.length - 1];
    //@ ensures (\forall int i; 2 <= i && i < table.length; table[i] == table[i - 1] + table[i - 2]);
    //@ ensures (\forall int i; 2 <= i && i < table.length; (\forall int j; 2 <= j && j < i; table[j] < table[i]));
    void fill() {
        int at = 2;
        while (at < table.length) {
            //@ assume table[at - 2] + table[at - 1] <= Long.MAX_VALUE;
            //@ assume 0 < table[at - 2] + table[at - 1];
            table[at] = table[at - 2] + table[at - 1];
            at++;
        }
    }
}

// ---- first-zero checked
class X {
    //@ ensures x.length == 0 ==> \result == -1;
    //@ ensures 0 <= \result && \result < x.length ==> x[\result] == 0 && (\forall int i; 0 <= i && i < \result; x[i] != 0);
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i && i < x.length; x[i] != 0);
    static int firstZero(int[] x) {
        if (x.length == 0) return -1;
        int at = 0;
        while (x.length - at > 0 && x[at] != 0) at = at + 1;
        if (x.length - at == 0) at = -1;
        return at;
    }
}

// ---- gcd-by-trial checked
class X {
    //@ requires a > 0 && b > 0 && a < Integer.MAX_VALUE;
    //@ ensures \result > 0 && a % \result == 0 && b % \result == 0;
    //@ ensures (\forall int d; \result < d && d <= a && d <= b; !(a % d == 0 && b % d == 0));
    static int gcd(int a, int b) {
        int best = 1;
        for (int i = 1; i <= a && i <= b; i++) if (a % i == 0 && b % i == 0) best = i;
        return best;
    }
}

// ---- euclid
class X {
    /*@ requires a >= 0 && b >= 0; measured_by b;
      @ model static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); } @*/

    //@ requires a >= 0 && b >= 0;
    //@ ensures \result == gcd(a, b);
    static int euclid(int a, int b) {
        while (b != 0) { int r = a % b; a = b; b = r; }
        return a;
    }
}

// ---- mirror-images checked
class X {
    //@ ensures \result <==> x.length == y.length && (\forall int i; 0 <= i && i < x.length; x[i] == y[x.length - 1 - i]);
    static boolean mirrors(int[] x, int[] y) {
        if (x.length != y.length) return false;
        int at = 0;
        while (at < x.length) {
            if (x[at] != y[x.length - 1 - at]) return false;
            at = at + 1;
        }
        return true;
    }
}

// ---- prime checked
class X {
    //@ requires 1 < n;
    //@ ensures \result <==> (\forall int k; 1 < k && k <= n / 2; n % k != 0);
    static boolean isPrime(int n) {
        int d = 2, half = n / 2;
        while (d <= half) {
            if (n % d == 0) return false;
            d++;
        }
        return true;
    }
}

// ---- index-of-least checked
class X {
    //@ ensures \result == -1 <==> a.length == 0;
    //@ ensures -1 < \result ==> (\forall int i; 0 <= i && i < a.length; a[\result] <= a[i]);
    static int least(int[] a) {
        if (a.length == 0) return -1;
        int at = 0, best = 0;
        while (a.length - at > 0) {
            if (a[at] < a[best]) best = at;
            at = at + 1;
        }
        return best;
    }
}

// ---- transpose checked
class X {
    //@ requires m.length > 0 && m[0].length > 0 && (\forall int k; 0 <= k && k < m.length; m[k].length == m[0].length);
    //@ ensures \result.length == m[0].length;
    //@ ensures (\forall int i; 0 <= i && i < m[0].length; (\forall int j; 0 <= j && j < m.length; \result[i][j] == m[j][i]));
    static int[][] transpose(int[][] m) {
        int rows = m.length, columns = m[0].length;
        int[][] t = new int[columns][rows];
        for (int c = 0; c < columns; c++) {
            for (int r = 0; r < rows; r++) t[c][r] = m[r][c];
        }
        return t;
    }
}

// ---- matrix-contains checked
class X {
    //@ ensures \result <==> (\exists int i; 0 <= i < m.length; (\exists int j; 0 <= j < m[i].length; m[i][j] == x));
    static boolean has(int[][] m, int x) {
        for (int i = 0; i < m.length; i++)
            for (int j = 0; j < m[i].length; j++)
                if (m[i][j] == x) return true;
        return false;
    }
}

// ---- string-palindrome checked
class X {
    //@ ensures \result <==> (\forall int i; 0 <= i && i < s.length(); s.charAt(i) == s.charAt(s.length() - 1 - i));
    static boolean isPalindrome(String s) {
        int n = s.length(), left = 0, right = n - 1;
        while (left < right) {
            if (s.charAt(left) != s.charAt(right)) return false;
            left++;
            right--;
        }
        return true;
    }
}

// ---- string-prefix checked
class X {
    //@ ensures \result <==> p.length() <= s.length() && (\forall int i; 0 <= i < p.length(); p.charAt(i) == s.charAt(i));
    static boolean starts(String p, String s) {
        if (p.length() > s.length()) return false;
        int i = 0;
        while (i < p.length()) {
            if (p.charAt(i) != s.charAt(i)) break;
            i++;
        }
        return i == p.length();
    }
}

// ---- repeated-letter checked
class X {
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i < s.length(); (\forall int j; i < j < s.length(); s.charAt(i) != s.charAt(j)));
    //@ ensures \result != -1 ==> (\exists int j; \result < j < s.length(); s.charAt(\result) == s.charAt(j));
    static int repeated(String s) {
        for (int i = 0; i < s.length(); ++i) {
            char c = s.charAt(i);
            for (int j = i + 1; j < s.length(); ++j) {
                if (c == s.charAt(j)) return i;
            }
        }
        return -1;
    }
}

// ---- unique-number checked
class X {
    //@ ensures \result != -1 ==> (\forall int j; 0 <= j < a.length && j != \result; a[j] != a[\result]);
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < a.length; i != j && a[i] == a[j]));
    static int unique(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int j = 0;
            while (j < a.length) {
                if (i != j && a[i] == a[j]) break;
                j++;
            }
            if (j == a.length) return i;
        }
        return -1;
    }
}

// ---- pair-with-sum checked
class X {
    //@ requires (\forall int i; 0 <= i < a.length; -10000 <= a[i] <= 10000);
    //@ ensures \result.length == 2 ==> a[\result[0]] + a[\result[1]] == goal;
    //@ ensures \result.length == 0 ==> (\forall int i; 0 <= i < a.length; (\forall int j; i + 1 <= j < a.length; a[i] + a[j] != goal));
    static int[] pair(int[] a, int goal) {
        int n = a.length;
        for (int i = 0; i < n; ++i)
            for (int j = i + 1; j < n; ++j)
                if (a[i] + a[j] == goal) return new int[] {i, j};
        return new int[0];
    }
}

// ---- monotonic checked
class X {
    //@ ensures \result <==> (\forall int i; 0 <= i < a.length - 1; a[i] <= a[i + 1]) || (\forall int i; 0 <= i < a.length - 1; a[i] >= a[i + 1]);
    static boolean isMonotonic(int[] a) {
        boolean up = true, down = true;
        for (int i = 0; i < a.length - 1; i++) {
            if (a[i] > a[i + 1]) up = false;
            if (a[i] < a[i + 1]) down = false;
        }
        return up || down;
    }
}

// ---- ascending-pairs checked
class X {
    //@ ensures \result <==> (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] < a[j]);
    static boolean ascends(int[] a) {
        for (int i = 1; i < a.length; i++) if (a[i - 1] >= a[i]) return false;
        return true;
    }
}

// ---- remove-value checked
class X {
    //@ ensures 0 <= \result <= a.length && (\forall int i; 0 <= i < \result; a[i] != x);
    static int remove(int[] a, int x) {
        int kept = 0;
        for (int i = 0; i < a.length; i++) if (a[i] != x) { a[kept] = a[i]; kept++; }
        return kept;
    }
}

// ---- squeeze checked
class X {
    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    //@ ensures 0 <= \result <= a.length && (\forall int i; 0 < i < \result; a[i - 1] != a[i]);
    static int squeeze(int[] a) {
        if (a.length == 0) return 0;
        int slow = 1, fast = 1;
        while (fast < a.length) {
            if (a[fast] != a[slow - 1]) { a[slow] = a[fast]; slow++; }
            fast++;
        }
        return slow;
    }
}

// ---- reverse checked
class X {
    //@ ensures (\forall int i; 0 <= i < s.length; s[i] == \old(s[s.length - 1 - i]));
    static void reverse(char[] s) {
        for (int l = 0, r = s.length - 1; l < r; l++, r--) { char t = s[l]; s[l] = s[r]; s[r] = t; }
    }
}

// ---- reverse-half
class X {
    //@ ensures (\forall int i; 0 <= i < a.length; a[i] == \old(a[a.length - 1 - i]));
    static void reverse(int[] a) {
        int n = a.length;
        for (int i = 0; i < n / 2; i++) { int t = a[i]; a[i] = a[n - 1 - i]; a[n - 1 - i] = t; }
    }
}

// ---- rectify java
class X {
    //@ ensures (\forall int i; 0 <= i < a.length; \old(a[i]) < 0 ==> a[i] == 0);
    //@ ensures (\forall int i; 0 <= i < a.length; \old(a[i]) >= 0 ==> a[i] == \old(a[i]));
    static void rectify(int[] a) {
        for (int i = 0; i < a.length; i++) a[i] = a[i] < 0 ? 0 : a[i];
    }
}

// ---- root-by-halving checked
class X {
    //@ requires 0 <= x < Integer.MAX_VALUE;
    //@ ensures \result * \result <= x && x < (\result + 1) * (\result + 1);
    static int root(int x) {
        int l = 0, r = x, best = -1;
        while (l <= r) {
            int mid = l + (r - l) / 2;
            if ((long) mid * mid <= x) { best = mid; l = mid + 1; } else r = mid - 1;
        }
        return best;
    }
}

// ---- root-by-odds
class X {
    //@ requires n >= 0;
    //@ ensures \result * \result <= n < (\result + 1) * (\result + 1);
    static int root(int n) {
        int r = 0, square = 1, odd = 1;
        while (square <= n) { r++; odd += 2; square += odd; }
        return r;
    }
}

// ---- sum-bounded checked
class X {
    //@ requires a.length <= 1000 && (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 500);
    //@ ensures \result == (\sum int i; 0 <= i < a.length; a[i]);
    static int sum(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) s += a[i];
        return s;
    }
}

// ---- sum-and-max
class X {
    int sum, max;

    //@ requires (\forall int i; 0 <= i < a.length; 0 <= a[i]);
    //@ assignable sum, max;
    //@ ensures (\forall int i; 0 <= i < a.length; a[i] <= max);
    //@ ensures a.length > 0 ==> (\exists int i; 0 <= i < a.length; max == a[i]);
    //@ ensures sum == (\sum int i; 0 <= i < a.length; a[i]) && sum <= a.length * max;
    void both(int[] a) {
        sum = 0;
        max = 0;
        int k = 0;
        while (k < a.length) {
            if (max < a[k]) max = a[k];
            sum += a[k];
            k++;
        }
    }
}

// ---- gauss checked
class X {
    //@ requires 0 <= n <= 10000;
    //@ ensures \result == n * (n + 1) / 2;
    static int gauss(int n) {
        int s = 0;
        for (int i = 1; i <= n; i++) s += i;
        return s;
    }
}

// ---- fast-power
class X {
    //@ model static int pow(int b, int e) { return e <= 0 ? 1 : b * pow(b, e - 1); }

    //@ requires e >= 0;
    //@ ensures \result == pow(b, e);
    static int power(int b, int e) {
        int r = 1;
        while (e > 0) { r *= b; e--; }
        return r;
    }
}

// ---- three-odd checked
class X {
    //@ ensures \result <==> (\exists int i; 0 <= i && i <= a.length - 3; a[i] % 2 != 0 && a[i + 1] % 2 != 0 && a[i + 2] % 2 != 0);
    static boolean threeOdd(int[] a) {
        int n = a.length;
        for (int i = 0; i <= n - 3; ++i) if (a[i] % 2 != 0 && a[i + 1] % 2 != 0 && a[i + 2] % 2 != 0) return true;
        return false;
    }
}

// ---- found-flag java
class X {
    //@ ensures \result <==> (\exists int i; 0 <= i < a.length; a[i] == x);
    static boolean has(int[] a, int x) {
        boolean found = false;
        int i = 0;
        while (!found && i < a.length) { if (a[i] == x) found = true; else i++; }
        return found;
    }
}

// ---- last-position checked
class X {
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i < a.length; a[i] != x);
    //@ ensures \result != -1 ==> 0 <= \result < a.length && a[\result] == x && (\forall int i; \result < i < a.length; a[i] != x);
    static int last(int[] a, int x) {
        int at = -1;
        for (int i = 0; i < a.length; i++) if (a[i] == x) at = i;
        return at;
    }
}

// ---- flag-of-three
class X {
    //@ requires (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 2);
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    static void arrange(int[] a) {
        int lo = 0, mid = 0, hi = a.length;
        while (mid < hi) {
            int v = a[mid];
            if (v == 0) { a[mid] = a[lo]; a[lo] = v; lo++; mid++; }
            else if (v == 2) { hi--; a[mid] = a[hi]; a[hi] = v; }
            else mid++;
        }
    }
}

// ---- partition
class X {
    //@ ensures 0 <= \result <= a.length;
    //@ ensures (\forall int i; 0 <= i < \result; a[i] < p) && (\forall int i; \result <= i < a.length; a[i] >= p);
    static int split(int[] a, int p) {
        int low = 0;
        for (int j = 0; j < a.length; j++) if (a[j] < p) { int t = a[j]; a[j] = a[low]; a[low] = t; low++; }
        return low;
    }
}

// ---- merge
class X {
    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]) && (\forall int i, j; 0 <= i < j < b.length; b[i] <= b[j]);
    //@ ensures \result.length == a.length + b.length && (\forall int i; 0 < i < \result.length; \result[i - 1] <= \result[i]);
    static int[] merge(int[] a, int[] b) {
        int[] c = new int[a.length + b.length];
        int i = 0, j = 0, k = 0;
        while (k < c.length) {
            if (j == b.length || i < a.length && a[i] <= b[j]) c[k++] = a[i++]; else c[k++] = b[j++];
        }
        return c;
    }
}

// ---- max-by-elimination checked
class X {
    //@ requires a.length > 0;
    //@ ensures 0 <= \result < a.length && (\forall int i; 0 <= i < a.length; a[i] <= a[\result]);
    static int max(int[] a) {
        int x = 0, y = a.length - 1;
        while (x != y) { if (a[x] <= a[y]) x++; else y--; }
        return x;
    }
}

// ---- stack-search checked
class X {
    private /*@ spec_public @*/ final int[] items = new int[100];
    private /*@ spec_public @*/ int top = -1;
    //@ invariant items.length == 100 && -1 <= top < 100;

    //@ ensures \result == top;
    /*@ pure @*/ int getTop() { return top; }

    //@ requires 0 <= i <= top;
    //@ ensures \result == items[i];
    /*@ pure @*/ int get(int i) { return items[i]; }

    //@ ensures 0 <= \result ==> items[\result] == key;
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i <= top; items[i] != key);
    /*@ pure @*/ int search(int key) {
        int at = getTop();
        while (0 <= at) {
            if (get(at) == key) return at;
            at--;
        }
        return -1;
    }
}

// ---- queue-shift
class X {
    int[] items;
    int size;
    //@ invariant 0 <= size <= items.length;

    //@ requires size > 0;
    //@ assignable size, items[*];
    //@ ensures size == \old(size) - 1 && \result == \old(items[0]) && (\forall int i; 0 <= i < size; items[i] == \old(items[i + 1]));
    int take() {
        int first = items[0];
        for (int i = 1; i < size; i++) items[i - 1] = items[i];
        size--;
        return first;
    }
}

// ---- two-cases checked
class X {
    /*@ requires (\exists int i; 0 <= i < a.length; a[i] == x);
      @ ensures 0 <= \result < a.length && a[\result] == x;
      @ also
      @ requires (\forall int i; 0 <= i < a.length; a[i] != x);
      @ ensures \result == -1; @*/
    static int find(int[] a, int x) {
        search:
        for (int i = 0; i < a.length; i++) {
            if (a[i] != x) continue search;
            return i;
        }
        return -1;
    }
}

// ---- helper-in-line
class X {
    private static int count(int[] a) {
        int c = 0;
        for (int v : a) if (v > 0) c++;
        return c;
    }

    //@ ensures 0 <= \result <= a.length;
    static int positives(int[] a) { return count(a); }
}

// ---- strip-factors checked
class X {
    //@ ensures n <= 0 ==> !\result;
    //@ ensures \result && n > 1 ==> n % 2 == 0;
    static boolean isPowerOfTwo(int n) {
        if (n <= 0) return false;
        while (n % 2 == 0) n /= 2;
        return n == 1;
    }
}

// ---- digit-sum checked
class X {
    //@ requires n >= 0;
    //@ ensures 0 <= \result <= 9;
    static int root(int n) {
        while (n >= 10) {
            int s = 0;
            while (n > 0) { s += n % 10; n /= 10; }
            n = s;
        }
        return n;
    }
}

// ---- matrix-sum
class X {
    //@ ensures \result == (\sum int i; 0 <= i < m.length; (\sum int j; 0 <= j < m[i].length; m[i][j]));
    static int total(int[][] m) {
        int s = 0;
        for (int i = 0; i < m.length; i++) for (int j = 0; j < m[i].length; j++) s += m[i][j];
        return s;
    }
}

// ---- zeros-last checked
class X {
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] == 0 ==> a[j] == 0);
    static void push(int[] a) {
        int w = 0;
        for (int r = 0; r < a.length; r++) if (a[r] != 0) a[w++] = a[r];
        while (w < a.length) a[w++] = 0;
    }
}

// ---- sort-keeps-counts
class X {
    //@ requires 0 <= p < a.length;
    //@ ensures (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < a.length; a[i] == \old(a[j])));
    static void flood(int[] a, int p) {
        for (int i = p + 1; i < a.length; i++) a[i] = a[i - 1];
    }
}

// ---- objects-in-array
class Cell { int value; }
class X {
    //@ ensures (\forall int i; 0 <= i < cells.length; cells[i].value == 0);
    static void clear(Cell[] cells) {
        for (int i = 0; i < cells.length; i++) cells[i].value = 0;
    }
}

// ---- calls-in-loop
class X {
    int fuel;
    //@ invariant 0 <= fuel <= 50;

    //@ requires fuel > 0;
    //@ ensures fuel == \old(fuel) - 1;
    void burn() { fuel--; }

    //@ requires 0 <= n <= fuel;
    //@ ensures fuel == \old(fuel) - n;
    void drive(int n) {
        for (int i = 0; i < n; i++) burn();
    }
}
