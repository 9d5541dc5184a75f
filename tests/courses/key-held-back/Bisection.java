// with checks
// Iterative and recursive bisection over a sorted array.
public class Bisection {
    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < a.length; a[p] <= a[q]);
      @ ensures 0 <= \result && \result <= a.length;
      @ ensures (\forall int k; 0 <= k && k < \result; a[k] < key);
      @ ensures (\forall int k; \result <= k && k < a.length; a[k] >= key);
      @*/
    public static /*@ strictly_pure @*/ int cut(int[] a, int key) { // proved
        int lo = 0, hi = a.length;
        /*@ loop_invariant 0 <= lo && lo <= hi && hi <= a.length
          @   && (\forall int k; 0 <= k && k < lo; a[k] < key)
          @   && (\forall int k; hi <= k && k < a.length; a[k] >= key);
          @ assignable \strictly_nothing;
          @ decreases hi - lo;
          @*/
        while (lo < hi) {
            int mid = (lo + hi) / 2;
            if (a[mid] < key) lo = mid + 1; else hi = mid;
        }
        return lo;
    }

    /*@ public normal_behavior
      @ requires 0 <= lo && lo <= hi && hi <= a.length;
      @ requires (\forall int p, q; 0 <= p && p <= q && q < a.length; a[p] <= a[q]);
      @ ensures \result <==> (\exists int k; lo <= k && k < hi; a[k] == key);
      @ measured_by hi - lo;
      @*/
    public static /*@ strictly_pure @*/ boolean within(int[] a, int lo, int hi, int key) { // proved
        if (lo == hi) return false;
        int mid = lo + (hi - lo) / 2;
        if (a[mid] == key) return true;
        if (a[mid] < key) return within(a, mid + 1, hi, key);
        return within(a, lo, mid, key);
    }

    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < a.length; a[p] <= a[q]);
      @ ensures \result <==> (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static boolean member(int[] a, int key) { // unproved
        return a[cut(a, key)] == key;
    }
}
