// with checks
// jml: openjml
public class Lookup {
    //@ ensures \result == row[at];
    public int unguarded(int[] row, int at) { return row[at]; } // unproved
    //@ requires 0 <= at < row.length;
    //@ ensures \result == row[at];
    public int guarded(int[] row, int at) { return row[at]; } // proved
}
