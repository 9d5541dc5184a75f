// with checks
// jml: openjml
public class Halving {
    //@ requires \forall int i, j; 0 <= i < j < keys.length; keys[i] <= keys[j];
    //@ ensures \result >= 0 ==> \result < keys.length && keys[\result] == key;
    //@ ensures \result < 0 ==> \forall int i; 0 <= i < keys.length; keys[i] != key;
    //@ pure
    public static int find(int[] keys, int key) { // proved
        int lo = 0, hi = keys.length - 1;
        //@ loop_invariant 0 <= lo <= hi + 1 <= keys.length;
        //@ loop_invariant \forall int i; 0 <= i < lo; keys[i] < key;
        //@ loop_invariant \forall int i; hi < i < keys.length; keys[i] > key;
        while (lo <= hi) {
            int mid = lo + (hi - lo) / 2;
            if (keys[mid] == key) return mid;
            if (keys[mid] < key) lo = mid + 1; else hi = mid - 1;
        }
        return -1;
    }
    public static int overflowing(int[] keys, int key) { // unproved
        int lo = 0, hi = keys.length - 1;
        //@ loop_invariant 0 <= lo <= hi + 1 <= keys.length;
        while (lo <= hi) {
            int mid = (lo + hi) / 2;
            if (keys[mid] < key) lo = mid + 1; else hi = mid - 1;
        }
        return lo;
    }
}
