// with checks
// jml: openjml
public class Olds {
    //@ requires 0 <= i < v.length && 0 <= j < v.length;
    //@ old int first = v[i];
    //@ old int second = v[j];
    //@ assignable v[i], v[j];
    //@ ensures v[i] == second && v[j] == first;
    public static void swap(int[] v, int i, int j) { int t = v[i]; v[i] = v[j]; v[j] = t; } // proved
}
