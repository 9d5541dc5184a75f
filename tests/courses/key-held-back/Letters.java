// with checks
// Compares character arrays for symmetry and for common prefixes.
public class Letters {
    /*@ public normal_behavior
      @ ensures \result == (\forall int k; 0 <= k && k < w.length; w[k] == w[w.length - 1 - k]);
      @*/
    public static /*@ pure @*/ boolean symmetric(char[] w) { // proved
        int i = 0;
        /*@ loop_invariant 0 <= i && i <= w.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; w[k] == w[w.length - 1 - k]);
          @ assignable \strictly_nothing;
          @ decreases w.length - i;
          @*/
        while (i < w.length && w[i] == w[w.length - 1 - i]) i++;
        return i == w.length;
    }

    /*@ public normal_behavior
      @ ensures 0 <= \result && \result <= u.length && \result <= v.length;
      @ ensures (\forall int k; 0 <= k && k < \result; u[k] == v[k]);
      @ ensures \result == u.length || \result == v.length || u[\result] != v[\result];
      @*/
    public static /*@ strictly_pure @*/ int stem(char[] u, char[] v) { // proved
        int n = 0;
        /*@ loop_invariant 0 <= n && n <= u.length && n <= v.length;
          @ loop_invariant (\forall int k; 0 <= k && k < n; u[k] == v[k]);
          @ assignable \strictly_nothing;
          @ decreases u.length - n;
          @*/
        while (n < u.length && n < v.length && u[n] == v[n]) n++;
        return n;
    }

    /*@ public normal_behavior
      @ ensures \result <==> u.length == v.length && (\forall int k; 0 <= k && k < u.length; u[k] == v[k]);
      @*/
    public static /*@ pure @*/ boolean same(char[] u, char[] v) { // unproved
        return stem(u, v) == u.length;
    }
}
