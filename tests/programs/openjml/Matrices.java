// jml: openjml
class Matrices {
    //@ requires v.length == 3; ensures v[0] == \old(v[0]);
    static int[][] diagonal(int[] v) { // proved
        int[][] m = new int[3][3];
        //@ maintaining true;
        for (int i = 0; i < 3; i++) m[i][i] = v[i];
        return m;
    }

    //@ requires v.length == 1 && (\forall int k; 0 <= k < m.length; m[k].length == 1); ensures v[0] == \old(v[0]);
    static void mayBeARow(int[][] m, int[] v) { // unproved
        //@ maintaining true;
        for (int i = 0; i < m.length; i++) m[i][0] = 7;
    }

    //@ assignable a[1 .. a.length - 1];
    static void listsTooMuch(int[] a) { // proved
        //@ loop_writes a[*];
        for (int i = 1; i < a.length; i++) a[i] = 7;
    }

    //@ assignable a[1 .. a.length - 1];
    static void writesTooMuch(int[] a) { // refuted
        //@ loop_writes a[*];
        for (int i = 0; i < a.length; i++) a[i] = 7;
    }
}
