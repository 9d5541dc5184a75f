// twin: if (here < key) row++; => if (here > key) row++;
class SortedMatrix {
    /*@ normal_behavior
      @ requires width >= 0 && (\forall int r; 0 <= r < m.length; m[r].length == width);
      @ requires (\forall int r, c, d; 0 <= r < m.length && 0 <= c <= d < width; m[r][c] <= m[r][d]);
      @ requires (\forall int r, s, c; 0 <= r <= s < m.length && 0 <= c < width; m[r][c] <= m[s][c]);
      @ ensures \result <==> (\exists int r, c; 0 <= r < m.length && 0 <= c < width; m[r][c] == key);
      @*/
    static /*@ pure @*/ boolean contains(int[][] m, int width, int key) { // proved
        int row = 0, column = width - 1;
        /*@ loop_invariant 0 <= row <= m.length && -1 <= column < width;
          @ loop_invariant (\forall int r, c; 0 <= r < m.length && 0 <= c < width && (r < row || c > column); m[r][c] != key);
          @ decreases m.length - row + column + 1;
          @*/
        while (row < m.length && column >= 0) {
            int here = m[row][column];
            if (here == key) return true;
            if (here < key) row++;
            else column--;
        }
        return false;
    }
}
