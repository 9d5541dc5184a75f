// with checks
// jml: openjml
// A three-by-three game board held in a two-dimensional array.
public class Noughts {
    //@ requires b.length == 3 && 0 <= r < 3 && 0 <= c < 3;
    //@ requires b[r] != null && b[r].length == 3;
    //@ requires who == 1 || who == 2;
    //@ assignable b[r][c];
    //@ ensures \result <==> \old(b[r][c]) == 0;
    //@ ensures b[r][c] == (\result ? who : \old(b[r][c]));
    public static boolean play(int[][] b, int r, int c, int who) { // proved
        if (b[r][c] != 0) return false;
        b[r][c] = who;
        return true;
    }

    //@ requires \forall int k; 0 <= k < b.length; b[k] != null && b[k].length == b.length;
    //@ ensures \result <==> (\forall int k; 0 <= k < b.length; b[k][k] == who);
    //@ pure
    public static boolean diagonal(int[][] b, int who) { // proved
        //@ maintaining 0 <= i <= b.length;
        //@ maintaining \forall int k; 0 <= k < i; b[k][k] == who;
        //@ decreases b.length - i;
        for (int i = 0; i < b.length; i++) {
            if (b[i][i] != who) return false;
        }
        return true;
    }

    //@ requires b.length == 3 && b[1] != null;
    //@ ensures \result <==> b[1][1] == 0;
    public static boolean centreFree(int[][] b) { // unproved
        return b[1][1] == 0;
    }
}
