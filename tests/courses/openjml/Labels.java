// with checks
// jml: openjml
public class Labels {
    public static void steps(int[] v) { // proved
        //@ assume v.length > 0 && v[0] == 1;
        v[0] = 2;
        middle: ;
        v[0] = 3;
        //@ assert \old(v[0]) == 1 && \old(v[0], middle) == 2 && v[0] == 3;
    }
}
