// with checks
// jml: openjml
public class Filling {
    //@ ensures \forall int k; 0 <= k < cells.length; cells[k] == k;
    public static void number(int[] cells) { // proved
        //@ maintaining 0 <= i <= cells.length;
        //@ maintaining \forall int k; 0 <= k < i; cells[k] == k;
        //@ loop_writes i, cells[*];
        //@ decreases cells.length - i;
        for (int i = 0; i < cells.length; i++) cells[i] = i;
    }
    //@ ensures \forall int k; 0 <= k < cells.length; cells[k] == k;
    public static void weak(int[] cells) { // unproved
        //@ maintaining 0 <= i <= cells.length;
        //@ loop_writes i, cells[*];
        //@ decreases cells.length - i;
        for (int i = 0; i < cells.length; i++) cells[i] = i;
    }
}
