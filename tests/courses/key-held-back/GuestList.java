// with checks
// A growing list whose dynamic frame is a ghost location set.
public final class GuestList {
    private int[] id;
    private int n;
    //@ public ghost \locset fp;
    //@ private invariant fp == \set_union(\all_fields(this), \all_fields(id));
    //@ private invariant 0 <= n && n <= id.length && id.length > 0;
    //@ public accessible \inv: fp;

    /*@ normal_behavior
      @ ensures n == 0 && \fresh(fp);
      @ assignable \nothing;
      @*/
    GuestList() { // proved
        id = new int[4];
        //@ set fp = \set_union(\all_fields(this), \all_fields(id));
    }

    /*@ normal_behavior
      @ ensures n == \old(n) && n < id.length;
      @ ensures (\forall int k; 0 <= k && k < n; id[k] == \old(id[k]));
      @ ensures \new_elems_fresh(fp);
      @ assignable fp;
      @*/
    private void widen() { // proved
        int[] more = new int[2 * id.length];
        /*@ loop_invariant 0 <= i && i <= n && (\forall int k; 0 <= k && k < i; more[k] == id[k]);
          @ assignable more[*];
          @ decreases n - i;
          @*/
        for (int i = 0; i < n; i++) more[i] = id[i];
        id = more;
        //@ set fp = \set_union(\all_fields(this), \all_fields(id));
    }

    /*@ normal_behavior
      @ ensures n == \old(n) + 1 && id[n - 1] == guest;
      @ ensures (\forall int k; 0 <= k && k < n - 1; id[k] == \old(id[k]));
      @ ensures \new_elems_fresh(fp);
      @ assignable fp;
      @*/
    void invite(int guest) { // proved
        if (n == id.length) widen();
        id[n++] = guest;
    }
}
