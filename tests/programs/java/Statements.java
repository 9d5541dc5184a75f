class Statements {
    int total;

    /*@ normal_behavior ensures \result == (x == 1 ? 3 : x == 2 ? 2 : x == 3 ? 12 : 8); @*/
    static int fallsThrough(int x) { // proved
        int r = 0;
        switch (x) {
            case 1:
                r += 1;
            case 2:
                r += 2;
                break;
            case 3:
                r += 4;
            default:
                r += 8;
        }
        return r;
    }

    /*@ normal_behavior requires x == 1; ensures \result == 1; @*/
    static int forgetsBreak(int x) { // refuted
        int r = 0;
        switch (x) {
            case 1:
                r = 1;
            case 2:
                r = 2;
        }
        return r;
    }

    /*@ normal_behavior ensures \result == (n < 1 ? 1 : n); @*/
    static int doRunsOnce(int n) { // proved
        int i = 0;
        //@ maintaining i == 0 || 0 < i < n;
        //@ decreasing n - i;
        do {
            i++;
        } while (i < n);
        return i;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == n; @*/
    static int doIsNotWhile(int n) { // refuted
        int i = 0;
        //@ maintaining i == 0 || 0 < i < n;
        //@ decreasing n - i;
        do {
            i++;
        } while (i < n);
        return i;
    }

    /*@ normal_behavior ensures \result == 4; @*/
    static int labels() { // proved
        int count = 0;
        outer:
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                if (j == 2) continue outer;
                if (i == 2) break outer;
                count++;
            }
        }
        return count;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == n; @*/
    static int noInvariant(int n) { // open
        int i = 0;
        while (i < n) i++;
        return i;
    }

    /*@ normal_behavior requires n >= 0; ensures \result == n; @*/
    static int noVariant(int n) { // open
        int i = 0;
        //@ maintaining i <= n;
        while (i < n) i++;
        return i;
    }

    /*@ normal_behavior requires x > 0; @*/
    static void javaAssert(int x) { // proved
        assert x != 0 : "zero";
    }

    /*@ normal_behavior requires x >= 0; @*/
    static void javaAssertWrong(int x) { // refuted
        assert x != 0;
    }

    /*@ normal_behavior requires n > 1 && m > 0; ensures \result == 5; assignable \nothing; @*/
    static int matrix(int n, int m) { // proved
        int[][] grid = new int[n][m];
        grid[0][0] = 5;
        return grid[0][0] + grid[1][0] + grid[1].length - m;
    }

    /*@ normal_behavior ensures true; @*/
    static int ragged() { // refuted
        int[][] rows = new int[2][];
        return rows[0].length;
    }

    /*@ normal_behavior ensures \result == 7; @*/
    static int initialisers() { // proved
        int[][] rows = {{1, 2}, {3, 4, 5}};
        return rows[0][1] + rows[1][2];
    }

    /*@ normal_behavior
      @ requires a != b && b.length > 0;
      @ ensures b[0] == \old(b[0]) && total == \old(total) + a.length;
      @ assignable a[*], total;
      @*/
    void inferredFrame(int[] a, int[] b) { // proved
        //@ maintaining 0 <= i <= a.length && total == \old(total) + i;
        //@ decreasing a.length - i;
        for (int i = 0; i < a.length; i++) {
            a[i] = 0;
            total++;
        }
    }

    /*@ normal_behavior requires a.length > 0; ensures a[0] == \old(a[0]); @*/
    void inferredFrameForgets(int[] a) { // refuted
        //@ maintaining 0 <= i <= a.length;
        //@ decreasing a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }

    /*@ normal_behavior ensures true; @*/
    void frameOnExit() { // proved
        //@ maintaining true;
        //@ decreasing 0;
        //@ assignable \nothing;
        while (true) {
            total++;
            break;
        }
    }

    /*@ normal_behavior ensures total == \old(total); @*/
    synchronized void prints(int x) { // proved
        System.out.println("x is " + x);
        System.out.print(x);
    }

    /*@ normal_behavior ensures \result >= 0 && \result >= x; @*/
    static int library(int x) { // proved
        return Math.max(Math.abs(x), Integer.MIN_VALUE);
    }

    /*@ normal_behavior ensures true; @*/
    static void copiesTooMuch(int[] a, int[] b) { // refuted
        System.arraycopy(a, 0, b, 0, a.length);
    }

    /*@ normal_behavior ensures true; @*/
    static int floats(int x) { // proved
        double half = x / 2.0;
        return x;
    }

    /*@ normal_behavior ensures true; @*/
    static void lambdas() { // open
        Runnable nothing = () -> {};
    }

    /*@ normal_behavior ensures true; @*/
    static int generics(java.util.Vector<String> names) { // open
        return names.size();
    }
}
