// with checks
// Walks two sorted timetables together to find a shared time and to merge them.
public class TwoTimetables {
    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < a.length; a[p] <= a[q]);
      @ requires (\forall int p, q; 0 <= p && p <= q && q < b.length; b[p] <= b[q]);
      @ ensures \result <==> (\exists int p, q; 0 <= p && p < a.length && 0 <= q && q < b.length; a[p] == b[q]);
      @ assignable \nothing;
      @*/
    static boolean clash(int[] a, int[] b) { // proved
        int i = 0, j = 0;
        /*@ loop_invariant 0 <= i && i <= a.length && 0 <= j && j <= b.length;
          @ loop_invariant (\forall int p, q; 0 <= p && p < a.length && 0 <= q && q < b.length && (p < i || q < j); a[p] != b[q]);
          @ assignable \strictly_nothing;
          @ decreases a.length + b.length - i - j;
          @*/
        while (i < a.length && j < b.length) {
            if (a[i] == b[j]) return true;
            if (a[i] < b[j]) i++; else j++;
        }
        return false;
    }

    /*@ public normal_behavior
      @ requires (\forall int p, q; 0 <= p && p <= q && q < a.length; a[p] <= a[q]);
      @ requires (\forall int p, q; 0 <= p && p <= q && q < b.length; b[p] <= b[q]);
      @ ensures \result.length == a.length + b.length;
      @ ensures (\forall int p; 0 < p && p < \result.length; \result[p - 1] <= \result[p]);
      @ assignable \nothing;
      @*/
    static int[] combine(int[] a, int[] b) { // proved
        int[] c = new int[a.length + b.length];
        int i = 0, j = 0;
        /*@ loop_invariant 0 <= i && i <= a.length && 0 <= j && j <= b.length;
          @ loop_invariant (\forall int p; 0 < p && p < i + j; c[p - 1] <= c[p]);
          @ loop_invariant i + j > 0 && i < a.length ==> c[i + j - 1] <= a[i];
          @ loop_invariant i + j > 0 && j < b.length ==> c[i + j - 1] <= b[j];
          @ assignable c[*];
          @ decreases c.length - i - j;
          @*/
        while (i + j < c.length) {
            if (j == b.length || (i < a.length && a[i] <= b[j])) {
                c[i + j] = a[i];
                i++;
            } else {
                c[i + j] = b[j];
                j++;
            }
        }
        return c;
    }
}
