// with checks
// jml: openjml
// Bubble-sorts heights using a specified swap helper.
public class LineUp {
    //@ requires 0 <= i < h.length - 1;
    //@ assignable h[i], h[i + 1];
    //@ ensures h[i] == \old(h[i + 1]) && h[i + 1] == \old(h[i]);
    static void stepAside(int[] h, int i) { // proved
        int t = h[i];
        h[i] = h[i + 1];
        h[i + 1] = t;
    }

    //@ assignable h[*];
    //@ ensures \forall int p, q; 0 <= p < q < h.length; h[p] <= h[q];
    public static void arrange(int[] h) { // proved
        //@ maintaining 0 <= end <= h.length;
        //@ maintaining \forall int p, q; 0 <= p < q < h.length && end <= q; h[p] <= h[q];
        //@ loop_writes end, h[*];
        //@ decreases end;
        for (int end = h.length; end > 0; end--) {
            //@ maintaining 0 <= j < end;
            //@ maintaining \forall int p; 0 <= p < j; h[p] <= h[j];
            //@ maintaining \forall int p, q; 0 <= p < q < h.length && end <= q; h[p] <= h[q];
            //@ loop_writes j, h[*];
            //@ decreases end - j;
            for (int j = 0; j < end - 1; j++) {
                if (h[j] > h[j + 1]) stepAside(h, j);
            }
        }
    }
}
