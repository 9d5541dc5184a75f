// with checks
// ints: java
class Loops {
    static int sum(int[] a) { int s = 0; for (int i = 0; i < a.length; i++) s += a[i]; return s; } // proved
    static int beyond(int[] a) { int s = 0; for (int i = 0; i <= a.length; i++) s += a[i]; return s; } // refuted
    static int each(int[] a) { int n = 0; for (int x : a) if (x > 0) n++; return n; } // proved
    static void down(int[] a) { for (int i = a.length - 1; i >= 0; i--) a[i] = i; } // proved
    static void below(int[] a) { for (int i = a.length - 1; i >= -1; i--) a[i] = i; } // refuted
    static int digits(int n) { int d = 0; while (n != 0) { n /= 10; d++; } return d; } // proved

    static void reverse(int[] a) { // proved
        for (int i = 0, j = a.length - 1; i < j; i++, j--) { int t = a[i]; a[i] = a[j]; a[j] = t; }
    }

    static int[] positives(int[] a) { // proved
        int[] b = new int[a.length];
        int k = 0;
        for (int x : a) if (x > 0) b[k++] = x;
        return b;
    }

    static int find(int[] a, int x) { // proved
        int i = 0;
        while (i < a.length && a[i] != x) i++;
        return i == a.length ? 0 : a[i];
    }

    static int grid(int[][] g) { // proved
        int s = 0;
        for (int r = 0; r < g.length; r++) for (int c = 0; c < g[r].length; c++) s += g[r][c];
        return s;
    }

    static void bubble(int[] a) { // proved
        for (int i = 0; i < a.length; i++)
            for (int j = 1; j < a.length - i; j++)
                if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }
    }

    static int search(int[] a, int x) { // proved
        int low = 0, high = a.length - 1;
        while (low <= high) {
            int middle = low + (high - low) / 2;
            if (a[middle] == x) return middle;
            if (a[middle] < x) low = middle + 1; else high = middle - 1;
        }
        return -1;
    }

    static int largest(int[] a) { // proved
        int at = 0;
        for (int i = 1; i < a.length; i++) if (a[i] > a[at]) at = i;
        return a.length == 0 ? 0 : a[at];
    }

    static void insert(int[] a) { // proved
        for (int i = 1; i < a.length; i++) {
            int key = a[i], j = i - 1;
            while (j >= 0 && a[j] > key) { a[j + 1] = a[j]; j--; }
            a[j + 1] = key;
        }
    }

    static int vowels(String s) { // proved
        int n = 0;
        for (int i = 0; i < s.length(); i++) if (s.charAt(i) == 'e') n++;
        return n;
    }

    static int unwound() { int p = 1; for (int i = 0; i < 3; i++) p *= 2; return 8 / p; } // proved
    static int lengthy() { int[] a = new int[500]; for (int i = 0; i < 500; i++) a[i] = i; return a[0]; } // proved
    static int late() { int[] a = new int[500]; for (int i = 0; i < 501; i++) a[i] = i; return a[0]; } // unproved
    static int odd(int n) { int p = 1; for (int i = 0; i < n; i++) p = p + 2; return 8 / p; } // open
}
