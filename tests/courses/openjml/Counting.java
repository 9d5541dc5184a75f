// with checks
// jml: openjml
public class Counting {
    //@ ensures 0 <= \result <= v.length;
    //@ ensures \result == (\num_of int i; 0 <= i < v.length; v[i] == 0);
    public static int zeros(int[] v) { // proved
        int found = 0;
        //@ maintaining 0 <= found <= i;
        //@ maintaining found == (\num_of int k; 0 <= k < i; v[k] == 0);
        for (int i = 0; i < v.length; i++) if (v[i] == 0) found++;
        return found;
    }
    public static int total(int[] v) { // unproved
        int sum = 0;
        //@ maintaining 0 <= i <= v.length;
        for (int i = 0; i < v.length; i++) sum += v[i];
        return sum;
    }
}
