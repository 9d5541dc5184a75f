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

// ---- digit-sum checked unsolved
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

// ---- factorial-by-cases checked
class X {
    /*@ requires n > 0 && n <= 20;
      @ ensures 0 <= \result && \result == n * model(n - 1);
      @ measured_by n;
      @ also
      @ requires n == 0;
      @ ensures \result == 1;
      @ measured_by n;
      @ public model static pure \bigint model(int n); @*/

    //@ requires 0 <= n && n <= 20;
    //@ ensures \result == model(n);
    public /*@ pure @*/ long factorial(int n) {
        int c;
        long f = 1;
        if (n == 0) return f;
        for (c = 1; c <= n; c++) {
            //@ assume f * c <= Long.MAX_VALUE;
            f = f * c;
        }
        return f;
    }
}

// ---- gcd-with-helpers checked
class X {
    //@ requires d != 0;
    //@ ensures \result == n % d;
    public /*@ pure @*/ int rest(int n, int d) { return n % d; }

    /*@ requires 0 <= v; ensures \result == v;
      @ also requires Integer.MIN_VALUE < v && v < 0; ensures \result == -v; @*/
    public /*@ pure @*/ int size(int v) { return 0 <= v ? v : -v; }

    /*@ requires a != Integer.MAX_VALUE && b != Integer.MAX_VALUE && Integer.MIN_VALUE + 1 < a && Integer.MIN_VALUE + 1 < b;
      @ {|
      @   requires a != 0 && b != 0;
      @   ensures rest(size(a), \result) == 0 && rest(size(b), \result) == 0 && 0 < \result;
      @   ensures (\forall int i; \result < i && i <= size(a) && i <= size(b); rest(size(a), i) != 0 || rest(size(b), i) != 0);
      @ also
      @   requires a == 0 && b != 0;
      @   ensures \result == size(b);
      @ |} @*/
    public /*@ pure @*/ int gcd(int a, int b) {
        int best = 1;
        a = size(a);
        b = size(b);
        if (a == 0) return b;
        for (int i = 1; i <= a && i <= b; i++) {
            if (rest(a, i) == 0 && rest(b, i) == 0) best = i;
        }
        return best;
    }
}

// ---- prime-table checked
class X {
    /*@ spec_public nullable @*/ int[] primes;

    //@ requires 2 <= n;
    //@ ensures \result <==> (\forall int k; 1 < k && k <= n / 2; n % k != 0);
    static /*@ pure @*/ boolean isPrime(int n) {
        for (int d = 2; d <= n / 2; d++) if (n % d == 0) return false;
        return true;
    }

    //@ requires 1 <= n < 1000;
    //@ diverges true;
    //@ assignable primes;
    //@ ensures primes.length == n && (\forall int i; 0 <= i < n; primes[i] >= 2 && isPrime(primes[i]));
    //@ ensures (\forall int i, j; 0 <= i < j < n; primes[i] != primes[j]);
    void list(int n) {
        int count = 1, next = 3;
        primes = new int[n];
        primes[0] = 2;
        //@ ghost int top = 2;
        while (count < n) {
            //@ assume next < Integer.MAX_VALUE;
            if (isPrime(next)) {
                primes[count] = next;
                //@ set top = next;
                count++;
            }
            next++;
        }
    }
}

// ---- text-backwards checked
class X {
    private /*@ spec_public @*/ String turned = "";

    //@ assignable turned;
    //@ ensures \result <==> turned.equals(s);
    boolean isPalindrome(String s) {
        int length = s.length();
        for (int i = length - 1; 0 <= i; i--) turned = turned + s.charAt(i);
        return turned.equals(s);
    }
}

// ---- letters-of-text checked
class X {
    //@ ensures \result == (\num_of int i; 0 <= i < s.length(); s.charAt(i) == c);
    static int count(String s, char c) {
        int n = 0;
        for (char d : s.toCharArray()) if (d == c) n++;
        return n;
    }

    //@ ensures \result <==> (\forall int i; 0 <= i < s.length(); s.charAt(i) != ' ');
    static boolean solid(String s) {
        char[] cs = s.toCharArray();
        for (int i = 0; i < cs.length; i++) if (cs[i] == ' ') return false;
        return true;
    }
}

// ---- hops checked
class X {
    //@ requires bits.length > 0 && bits.length < 1000 && (\forall int i; 0 <= i < bits.length; bits[i] == 0 || bits[i] == 1);
    //@ ensures (\forall int i; 0 <= i < bits.length; bits[i] == 0) ==> \result;
    static boolean lands(int[] bits) {
        int n = bits.length, i = 0;
        while (i < n - 1) i += bits[i] + 1;
        return i == n - 1;
    }
}

// ---- small-factors checked
class X {
    //@ ensures n <= 0 ==> !\result;
    //@ ensures n > 1 && n % 2 != 0 && n % 3 != 0 && n % 5 != 0 ==> !\result;
    static boolean smooth(int n) {
        if (n <= 0) return false;
        int[] factors = {2, 3, 5};
        for (int i = 0; i < factors.length; i++) {
            int f = factors[i];
            while (n % f == 0) n /= f;
        }
        return n == 1;
    }
}

// ---- digits-backwards checked
class X {
    //@ requires x <= 99999999;
    //@ ensures x < 0 ==> !\result;
    //@ ensures 0 <= x < 10 ==> \result;
    static boolean mirrored(int x) {
        if (x < 0) return false;
        int rest = x, turned = 0;
        while (rest != 0) {
            //@ assume turned * 10 + 9 <= Integer.MAX_VALUE;
            turned = turned * 10 + rest % 10;
            rest /= 10;
        }
        return turned == x;
    }
}

// ---- digit-root-with-ghost checked
class X {
    //@ requires n >= 0;
    //@ ensures 0 <= \result <= 9;
    static int root(int n) {
        while (n >= 10) {
            int s = 0;
            //@ ghost int start = n;
            while (n > 0) { s += n % 10; n /= 10; }
            n = s;
        }
        return n;
    }
}

// ---- sort-permutes unsolved
class X {
    //@ ensures (\forall int i; 0 < i < a.length; a[i - 1] <= a[i]);
    //@ ensures (\forall int i; 0 <= i < a.length; (\exists int j; 0 <= j < a.length; a[i] == \old(a[j])));
    static void sort(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int m = i;
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[m]) m = j;
            int t = a[i]; a[i] = a[m]; a[m] = t;
        }
    }
}

// ---- bubble-from-the-end checked
class X {
    //@ ensures (\forall int i; 0 <= i && i < \result.length; (\forall int j; 0 <= j && j < i; \result[j] >= \result[i]));
    static int[] sort(int[] arr) {
        int n = arr.length;
        for (int i = 0; i < n - 1; i++)
            for (int j = n - 1; j > i; j--)
                if (arr[j] > arr[j - 1]) { int t = arr[j]; arr[j] = arr[j - 1]; arr[j - 1] = t; }
        return arr;
    }
}

// ---- swap-by-other-object checked
class Swapper {
    //@ requires 0 <= x && x < array.length && 0 <= y && y < array.length;
    //@ ensures \old(array[x]) == array[y] && \old(array[y]) == array[x];
    //@ assignable array[x], array[y];
    public void swap(int x, int y, int[] array) { int t = array[x]; array[x] = array[y]; array[y] = t; }
}
class X {
    //@ ensures (\forall int k; 0 <= k && k < \result.length - 1; \result[k] <= \result[k + 1]);
    int[] sort(int[] arr) {
        Swapper s = new Swapper();
        int n = arr.length;
        for (int i = 0; i < n - 1; i++)
            for (int j = 0; j < n - i - 1; j++)
                if (arr[j + 1] < arr[j]) s.swap(j, j + 1, arr);
        return arr;
    }
}

// ---- fields-and-getters checked
class X {
    private /*@ spec_public @*/ int key;
    private /*@ spec_public @*/ int[] arr;

    //@ ensures arr.length == given.length && (\forall int i; 0 <= i < given.length; given[i] == arr[i]);
    X(int[] given) {
        int size = given.length;
        arr = new int[size];
        for (int i = 0; i < size; i++) arr[i] = given[i];
    }

    //@ ensures \result == key;
    /*@ pure @*/ int getKey() { return key; }
    //@ ensures \result == arr.length;
    /*@ pure @*/ int size() { return arr.length; }
    //@ requires 0 <= i < arr.length;
    //@ ensures \result == arr[i];
    /*@ pure @*/ int get(int i) { return arr[i]; }

    //@ ensures 0 <= \result && \result < arr.length ==> arr[\result] == key && (\forall int i; \result < i && i < arr.length; arr[i] != key);
    //@ ensures \result == -1 ==> (\forall int i; 0 <= i && i < arr.length; arr[i] != key);
    /*@ pure @*/ int findLast() {
        int index = size() - 1;
        while (0 <= index) {
            if (get(index) == getKey()) return index;
            index--;
        }
        return -1;
    }

    //@ ensures \result <==> (\exists int i, j; 0 <= i < j < arr.length; arr[i] == key && arr[j] == key);
    /*@ pure @*/ boolean twice() {
        int seen = 0;
        for (int i = 0; i < size(); i++) if (get(i) == key) seen++;
        return seen > 1;
    }
}

// ---- static-position checked
class X {
    static /*@ spec_public @*/ int location;

    //@ assignable location;
    //@ ensures \result == -1 <==> (\forall int i; 0 <= i && i < a.length; a[i] != x);
    //@ ensures 0 <= \result && \result < a.length ==> a[\result] == x;
    static int search(int x, int[] a) {
        int c;
        for (c = 0; c < a.length; c++) {
            if (a[c] == x) { location = c; break; }
        }
        if (c == a.length) location = -1;
        return location;
    }
}

// ---- repay-until-clear checked
class X {
    int owed, paid;
    //@ invariant 0 <= owed <= 100000 && 0 <= paid && paid + owed <= 200000;

    //@ requires 0 < part <= owed;
    //@ assignable owed, paid;
    //@ ensures owed == \old(owed) - part && paid == \old(paid) + part;
    void pay(int part) { owed -= part; paid += part; }

    //@ requires part > 0;
    //@ assignable owed, paid;
    //@ ensures owed < part && paid + owed == \old(paid + owed);
    void settle(int part) { while (owed >= part) pay(part); }
}

// ---- move-between-stacks checked
class Pile {
    final int[] items = new int[100];
    int size;
    //@ invariant items.length == 100 && 0 <= size <= 100;

    //@ requires size < 100;
    //@ assignable size, items[size];
    //@ ensures size == \old(size) + 1 && items[size - 1] == x;
    void push(int x) { items[size++] = x; }

    //@ requires size > 0;
    //@ assignable size;
    //@ ensures size == \old(size) - 1 && \result == items[size];
    int pop() { return items[--size]; }
}
class X {
    //@ requires \invariant_for(from) && \invariant_for(to) && from != to && from.items != to.items && to.size == 0;
    //@ ensures from.size == 0 && to.size == \old(from.size);
    //@ ensures (\forall int i; 0 <= i < to.size; to.items[i] == \old(from.items[from.size - 1 - i]));
    static void pour(Pile from, Pile to) { while (from.size > 0) to.push(from.pop()); }
}

// ---- longest-run checked
class X {
    //@ ensures 0 <= \result <= a.length;
    //@ ensures \result == 0 <==> (\forall int i; 0 <= i < a.length; a[i] != 1);
    static int longest(int[] a) {
        int best = 0, run = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == 1) { run++; if (run > best) best = run; } else run = 0;
        }
        return best;
    }
}

// ---- second-largest checked
class X {
    //@ requires a.length >= 2;
    //@ ensures (\exists int m; 0 <= m < a.length; (\forall int i; 0 <= i < a.length && i != m; a[i] <= \result));
    static int second(int[] a) {
        int top = a[0] >= a[1] ? 0 : 1, next = a[1 - top];
        for (int i = 2; i < a.length; i++) {
            if (a[i] > a[top]) { next = a[top]; top = i; } else if (a[i] > next) next = a[i];
        }
        return next;
    }
}

// ---- sorted-pair checked
class X {
    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]) && (\forall int i; 0 <= i < a.length; 0 <= a[i] <= 1000);
    //@ ensures \result <==> (\exists int i, j; 0 <= i < j < a.length; a[i] + a[j] == goal);
    static boolean has(int[] a, int goal) {
        int l = 0, r = a.length - 1;
        while (l < r) {
            int s = a[l] + a[r];
            if (s == goal) return true;
            if (s < goal) l++; else r--;
        }
        return false;
    }
}

// ---- substring-search checked
class X {
    //@ requires p.length <= t.length && t.length < 100000;
    //@ ensures \result >= 0 ==> (\forall int k; 0 <= k < p.length; t[\result + k] == p[k]);
    //@ ensures \result < 0 ==> (\forall int i; 0 <= i <= t.length - p.length; (\exists int k; 0 <= k < p.length; t[i + k] != p[k]));
    static int find(char[] t, char[] p) {
        for (int i = 0; i <= t.length - p.length; i++) {
            int j = 0;
            while (j < p.length && t[i + j] == p[j]) j++;
            if (j == p.length) return i;
        }
        return -1;
    }
}

// ---- power-bounded checked
class X {
    //@ requires 0 <= e <= 30;
    //@ ensures \result == (\product int i; 0 <= i < e; 2);
    static int two(int e) {
        int p = 1;
        for (int i = 0; i < e; i++) {
            //@ assume p <= Integer.MAX_VALUE / 2;
            p *= 2;
        }
        return p;
    }
}

// ---- wrapping-sum java
class X {
    //@ ensures \result == (int) (\sum int i; 0 <= i < a.length; a[i]);
    static int sum(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) s += a[i];
        return s;
    }
}

// ---- add-wrapping java
class X {
    //@ requires y >= 0 && Integer.MIN_VALUE <= x + y <= Integer.MAX_VALUE;
    //@ ensures \result == x + y;
    static int add(int x, int y) {
        int n = 0;
        while (n < y) { x++; n++; }
        return x;
    }
}

// ---- fixed-table
class X {
    //@ requires a.length == 8 && n >= 0;
    //@ ensures \result == n * (a[0] + a[7]);
    static int weigh(int[] a, int n) {
        int w = 0;
        for (int i = 0; i < 8; i += 7) w += a[i];
        int s = 0;
        for (int k = 0; k < n; k++) s += w;
        return s;
    }
}

// ---- rotate checked
class X {
    //@ requires 0 <= d < a.length && a.length < 100000;
    //@ ensures \result.length == a.length && (\forall int i; 0 <= i < a.length; \result[i] == a[(i + d) % a.length]);
    static int[] rotate(int[] a, int d) {
        int[] r = new int[a.length];
        int i = 0;
        do { r[i] = a[(i + d) % a.length]; i++; } while (i < a.length);
        return r;
    }
}

// ---- identity-matrix checked
class X {
    //@ requires n >= 0;
    //@ ensures \result.length == n && (\forall int i, j; 0 <= i < n && 0 <= j < n; \result[i][j] == (i == j ? 1 : 0));
    static int[][] identity(int n) {
        int[][] m = new int[n][n];
        for (int i = 0; i < n; i++) m[i][i] = 1;
        return m;
    }
}

// ---- rows-made-in-loop checked
class X {
    //@ requires n >= 0;
    //@ ensures \result.length == n && (\forall int i; 0 <= i < n; \result[i].length == i + 1);
    static int[][] triangle(int n) {
        int[][] rows = new int[n][];
        for (int i = 0; i < n; i++) rows[i] = new int[i + 1];
        return rows;
    }
}

// ---- walk-the-list
class Node { int value; /*@ nullable @*/ Node next; }
class X {
    //@ diverges true;
    //@ ensures \result == null || \result.value == x;
    static /*@ nullable @*/ Node find(/*@ nullable @*/ Node n, int x) {
        Node found = null;
        while (n != null && found == null) {
            if (n.value == x) found = n;
            n = n.next;
        }
        return found;
    }
}
