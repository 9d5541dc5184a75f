// with checks
// Partitions an array into negative, zero and positive entries.
class SignSplit {
    int zerosFrom, zerosTo;

    /*@ normal_behavior
      @ requires 0 <= i && i < a.length && 0 <= j && j < a.length;
      @ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
      @ assignable a[i], a[j];
      @*/
    static void exchange(int[] a, int i, int j) { // proved
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }

    /*@ normal_behavior
      @ ensures 0 <= zerosFrom && zerosFrom <= zerosTo && zerosTo <= a.length;
      @ ensures (\forall int k; 0 <= k && k < zerosFrom; a[k] < 0);
      @ ensures (\forall int k; zerosFrom <= k && k < zerosTo; a[k] == 0);
      @ ensures (\forall int k; zerosTo <= k && k < a.length; a[k] > 0);
      @ assignable a[*], zerosFrom, zerosTo;
      @*/
    void split(int[] a) { // proved
        int n = 0, z = 0, p = a.length;
        /*@ loop_invariant 0 <= n && n <= z && z <= p && p <= a.length;
          @ loop_invariant (\forall int k; 0 <= k && k < n; a[k] < 0);
          @ loop_invariant (\forall int k; n <= k && k < z; a[k] == 0);
          @ loop_invariant (\forall int k; p <= k && k < a.length; a[k] > 0);
          @ assignable a[*];
          @ decreases p - z;
          @*/
        while (z < p) {
            if (a[z] < 0) {
                exchange(a, n, z);
                n++;
                z++;
            } else if (a[z] > 0) {
                p--;
                exchange(a, z, p);
            } else {
                z++;
            }
        }
        zerosFrom = n;
        zerosTo = p;
    }
}
