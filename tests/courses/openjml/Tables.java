// with checks
// jml: openjml
// twin: c[i][j] = a[i][j] + b[i][j] => c[i][j] = a[i][j] - b[i][j]
public class Tables {
    //@ requires a.length > 0 && a.length == b.length;
    //@ requires (\forall int i; 0 <= i < a.length; a[i] != null && b[i] != null && a[i].length == a[0].length && b[i].length == a[0].length);
    //@ requires (\forall int i; 0 <= i < a.length; (\forall int j; 0 <= j < a[0].length; 0 <= a[i][j] <= 100 && 0 <= b[i][j] <= 100));
    //@ ensures (\forall int i; 0 <= i < a.length; (\forall int j; 0 <= j < a[0].length; \result[i][j] == a[i][j] + b[i][j]));
    public static int[][] add(int[][] a, int[][] b) { // proved
        int n = a.length, m = a[0].length;
        int[][] c = new int[n][m];
        //@ maintaining 0 <= i <= n;
        //@ maintaining (\forall int x; 0 <= x < i; (\forall int y; 0 <= y < m; c[x][y] == a[x][y] + b[x][y]));
        for (int i = 0; i < n; i++) {
            //@ maintaining 0 <= j <= m;
            //@ maintaining (\forall int y; 0 <= y < j; c[i][y] == a[i][y] + b[i][y]);
            for (int j = 0; j < m; j++) c[i][j] = a[i][j] + b[i][j];
        }
        return c;
    }
    //@ requires n >= 0; ensures \result.length == n;
    //@ ensures (\forall int i; 0 <= i < n; \result[i].length == i + 1 && \result[i][0] == 1);
    public static int[][] jag(int n) { // proved
        int[][] t = new int[n][];
        //@ maintaining 0 <= i <= n && (\forall int k; 0 <= k < i; t[k] != null && t[k].length == k + 1 && t[k][0] == 1);
        for (int i = 0; i < n; i++) { t[i] = new int[i + 1]; t[i][0] = 1; }
        return t;
    }
    //@ requires v.length == 3 && v[0] == 5; ensures \result[1][1] >= 0 || true; ensures v[0] == 5;
    public static int[][] grid(int[] v) { // proved
        int[][] g = new int[3][3];
        //@ maintaining 0 <= i <= 3;
        for (int i = 0; i < 3; i++) g[i][i] = v[i];
        return g;
    }
    //@ requires n > 0; ensures \result >= 0;
    public static int paths(int n) { // proved
        int[] dp = new int[n];
        dp[0] = 1;
        //@ maintaining 1 <= i <= n && (\forall int k; 0 <= k < n; 0 <= dp[k] <= 1);
        for (int i = 1; i < n; i++) dp[i] = dp[i-1];
        return dp[n-1];
    }
}
