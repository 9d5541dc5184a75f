// with checks
// jml: openjml
public class Sinking {
    //@ requires v != null;
    //@ ensures \forall int a, b; 0 <= a < b < v.length; v[a] <= v[b];
    public static void sort(int[] v) { // proved
        //@ final ghost int n = v.length;
        //@ loop_invariant 0 <= done <= n;
        //@ loop_invariant \forall int a, b; 0 <= a < b < n && n - done <= b; v[a] <= v[b];
        //@ decreasing n - done;
        for (int done = 0; done < v.length; done++) {
            //@ loop_invariant 0 <= j <= n - done - 1;
            //@ loop_invariant \forall int a; 0 <= a < j; v[a] <= v[j];
            //@ loop_invariant \forall int a, b; 0 <= a < b < n && n - done <= b; v[a] <= v[b];
            //@ decreasing n - j;
            for (int j = 0; j < v.length - done - 1; j++) {
                if (v[j] > v[j + 1]) { int t = v[j]; v[j] = v[j + 1]; v[j + 1] = t; }
            }
        }
    }
}
