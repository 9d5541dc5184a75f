// with checks
// jml: openjml
// Binary search in a sorted page index, with a safe and an unsafe midpoint.
public class PageIndex {
    //@ requires \forall int i, j; 0 <= i < j < page.length; page[i] <= page[j];
    //@ ensures \result >= 0 ==> \result < page.length && page[\result] == p;
    //@ ensures \result < 0 ==> (\forall int k; 0 <= k < page.length; page[k] != p);
    public static /*@ pure @*/ int locate(int[] page, int p) { // proved
        int lo = 0, hi = page.length - 1;
        //@ loop_invariant 0 <= lo <= hi + 1 <= page.length;
        //@ loop_invariant \forall int k; 0 <= k < lo; page[k] < p;
        //@ loop_invariant \forall int k; hi < k < page.length; page[k] > p;
        //@ decreases hi - lo + 1;
        while (lo <= hi) {
            int m = lo + (hi - lo) / 2;
            if (page[m] == p) return m;
            if (page[m] < p) lo = m + 1; else hi = m - 1;
        }
        return -1;
    }

    //@ requires \forall int i, j; 0 <= i < j < page.length; page[i] <= page[j];
    //@ ensures 0 <= \result <= page.length;
    //@ ensures \forall int k; 0 <= k < \result; page[k] <= p;
    public static int upTo(int[] page, int p) { // unproved
        int lo = 0, hi = page.length;
        //@ loop_invariant 0 <= lo <= hi <= page.length;
        //@ loop_invariant \forall int k; 0 <= k < lo; page[k] <= p;
        //@ decreases hi - lo;
        while (lo < hi) {
            int m = (lo + hi) / 2;
            if (page[m] <= p) lo = m + 1; else hi = m;
        }
        return lo;
    }
}
