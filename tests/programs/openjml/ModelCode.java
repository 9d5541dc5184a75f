// jml: openjml
class ModelCode {
    /*@ requires 0 <= i < a.length && (\forall int k; 0 < k < a.length; a[(k - 1) / 2] <= a[k]);
      @ ensures a[0] <= a[i];
      @ model static void rootIsLeast(int[] a, int i) { // proved
      @     int j = i;
      @     loop_invariant 0 <= j <= i && a[j] <= a[i];
      @     decreases j;
      @     while (j > 0) j = (j - 1) / 2;
      @ }
      @
      @ requires 0 <= i <= j < a.length && (\forall int k; 0 < k < a.length; a[k - 1] <= a[k]);
      @ ensures a[i] <= a[j];
      @ measured_by j;
      @ model static void rises(int[] a, int i, int j) { if (i < j) rises(a, i, j - 1); } // proved
      @
      @ ensures false;
      @ measured_by n;
      @ model static void circular(int n) { circular(n); } // unproved
      @
      @ ensures false;
      @ model static void outOfRange() { // unproved
      @     int big = Integer.MAX_VALUE + 1;
      @     loop_invariant big > Integer.MAX_VALUE;
      @     decreases 0;
      @     while (big < 0) big = big + 1;
      @ }
      @
      @ model static \bigint twice(\bigint n) { \bigint sum = n; sum += n; return sum; }
      @*/

    //@ ensures twice(n) == 2 * n;
    static void usesLocals(int n) {} // proved
    //@ ensures twice(n) == n;
    static void usesThemWrongly(int n) {} // refuted
}
