// with checks
// Searches and updates a two-dimensional seating plan.
public class SeatMap {
    /*@ public normal_behavior
      @ ensures \result <==> (\exists int r; 0 <= r && r < taken.length;
      @                         (\exists int c; 0 <= c && c < taken[r].length; !taken[r][c]));
      @ assignable \nothing;
      @*/
    public static boolean anyFree(boolean[][] taken) { // proved
        /*@ loop_invariant 0 <= i && i <= taken.length;
          @ loop_invariant (\forall int r; 0 <= r && r < i; (\forall int c; 0 <= c && c < taken[r].length; taken[r][c]));
          @ assignable \strictly_nothing;
          @ decreases taken.length - i;
          @*/
        for (int i = 0; i < taken.length; i++) {
            /*@ loop_invariant 0 <= j && j <= taken[i].length;
              @ loop_invariant (\forall int c; 0 <= c && c < j; taken[i][c]);
              @ assignable \strictly_nothing;
              @ decreases taken[i].length - j;
              @*/
            for (int j = 0; j < taken[i].length; j++) {
                if (!taken[i][j]) return true;
            }
        }
        return false;
    }

    /*@ public normal_behavior
      @ requires 0 <= row && row < taken.length;
      @ ensures (\forall int c; 0 <= c && c < taken[row].length; taken[row][c]);
      @ assignable taken[row][*];
      @*/
    public static void bookRow(boolean[][] taken, int row) { // proved
        /*@ loop_invariant 0 <= j && j <= taken[row].length;
          @ loop_invariant (\forall int c; 0 <= c && c < j; taken[row][c]);
          @ assignable taken[row][*];
          @ decreases taken[row].length - j;
          @*/
        for (int j = 0; j < taken[row].length; j++) taken[row][j] = true;
    }

    /*@ public normal_behavior
      @ requires taken.length == 2 && taken[0].length == 1 && taken[1].length == 1;
      @ ensures taken[0][0] && taken[1][0] == \old(taken[1][0]);
      @*/
    public static void bookFront(boolean[][] taken) { // unproved
        taken[0][0] = true;
    }
}
