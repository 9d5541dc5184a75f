// with checks
// jml: openjml
public class Fresh {
    //@ ensures \fresh(\result) && \result.length == v.length;
    //@ ensures \forall int i; 0 <= i < v.length; \result[i] == v[v.length - 1 - i];
    //@ pure
    public static int[] reversed(int[] v) { // proved
        int[] w = new int[v.length];
        //@ loop_invariant \forall int k; 0 <= k < i; w[k] == v[v.length - 1 - k];
        //@ loop_assigns w[*];
        for (int i = 0; i < v.length; i++) w[i] = v[v.length - 1 - i];
        return w;
    }
}
