// with checks
// Copies array ranges into existing and freshly allocated arrays.
public class Photocopier {
    /*@ public normal_behavior
      @ requires src != dst && 0 <= at && at + src.length <= dst.length;
      @ ensures (\forall int k; at <= k && k < at + src.length; dst[k] == src[k - at]);
      @ assignable dst[at .. at + src.length - 1];
      @*/
    static void paste(int[] src, int[] dst, int at) { // proved
        /*@ loop_invariant 0 <= i && i <= src.length;
          @ loop_invariant (\forall int k; at <= k && k < at + i; dst[k] == src[k - at]);
          @ assignable dst[at .. at + src.length - 1];
          @ decreases src.length - i;
          @*/
        for (int i = 0; i < src.length; i++) dst[at + i] = src[i];
    }

    /*@ public normal_behavior
      @ ensures \fresh(\result) && \result.length == a.length + b.length;
      @ ensures (\forall int k; 0 <= k && k < a.length; \result[k] == a[k]);
      @ ensures (\forall int k; a.length <= k && k < \result.length; \result[k] == b[k - a.length]);
      @ assignable \nothing;
      @*/
    static int[] staple(int[] a, int[] b) { // proved
        int[] r = new int[a.length + b.length];
        paste(a, r, 0);
        paste(b, r, a.length);
        return r;
    }

    /*@ public normal_behavior
      @ ensures \fresh(\result) && \result.length == a.length;
      @ assignable \nothing;
      @*/
    static int[] duplicate(int[] a) { // unproved
        if (a.length == 0) return a;
        int[] r = new int[a.length];
        paste(a, r, 0);
        return r;
    }
}
