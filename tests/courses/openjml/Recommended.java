// with checks
// jml: openjml
public class Recommended {
    //@ recommends 0 <= at < v.length else ArrayIndexOutOfBoundsException;
    //@ ensures \result == v[at];
    public static int get(int[] v, int at) { return v[at]; } // proved
}
