// with checks
// jml: openjml
// twin: e[i][i] = 1 => e[i][0] = 1
class Grids {
    //@ requires g.length > 0 && g.length <= 100 && (\forall int i; 0 <= i < g.length; g[i] != null && g[i].length <= 100);
    //@ ensures 0 <= \result <= 10000;
    public int neg(int[][] g) { // proved
        int c = 0;
        //@ maintaining 0 <= c <= 100 * i;
        for (int i = 0; i < g.length; i++) {
            //@ maintaining 0 <= c <= 100 * i + j;
            for (int j = 0; j < g[i].length; j++) if (g[i][j] < 0) c++;
        }
        return c;
    }
    //@ requires (\forall int i; 0 <= i < m.length; m[i].length == m.length);
    //@ ensures \result <==> (\forall int i, j; 0 <= i < m.length && 0 <= j < m.length; m[i][j] == m[j][i]);
    public boolean sym(int[][] m) { // proved
        //@ maintaining (\forall int a, b; 0 <= a < i && 0 <= b < m.length; m[a][b] == m[b][a]);
        outer: for (int i = 0; i < m.length; i++) {
            //@ maintaining (\forall int b; 0 <= b < j; m[i][b] == m[b][i]);
            for (int j = 0; j < m.length; j++) if (m[i][j] != m[j][i]) return false;
        }
        return true;
    }
    //@ requires n > 0; ensures (\forall int i, j; 0 <= i < n && 0 <= j < n; \result[i][j] == (i == j ? 1 : 0));
    public int[][] eye(int n) { // proved
        int[][] e = new int[n][n];
        //@ maintaining (\forall int a, b; 0 <= a < n && 0 <= b < n; e[a][b] == (a == b && a < i ? 1 : 0));
        //@ loop_writes e[*][*];
        for (int i = 0; i < n; i++) e[i][i] = 1;
        return e;
    }
}
