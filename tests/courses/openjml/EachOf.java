// with checks
// jml: openjml
public class EachOf {
    //@ ensures \result <==> \forall int k; 0 <= k < marks.length; marks[k] >= 50;
    public static boolean allPass(int[] marks) { // proved
        boolean all = true;
        //@ maintaining 0 <= \count <= marks.length;
        //@ maintaining all <==> \forall int k; 0 <= k < \count; marks[k] >= 50;
        //@ loop_writes all;
        //@ decreases marks.length - \count;
        for (int mark : marks) all = all && mark >= 50;
        return all;
    }
}
