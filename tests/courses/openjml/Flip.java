// with checks
// jml: openjml
public class Flip {
    //@ requires m.length > 0 && m[0] != null && m[0].length > 0;
    //@ requires \forall int r; 0 <= r < m.length; m[r] != null && m[r].length == m[0].length;
    //@ ensures \result.length == m[0].length;
    public int[][] transpose(int[][] m) { // proved
        int rows = m.length, columns = m[0].length;
        int[][] t = new int[columns][rows];
        //@ maintaining 0 <= c <= columns;
        for (int c = 0; c < columns; c++) {
            //@ maintaining 0 <= r <= rows;
            //@ maintaining \forall int k; 0 <= k < r; t[c][k] == m[k][c];
            for (int r = 0; r < rows; r++) t[c][r] = m[r][c];
        }
        return t;
    }
}
