// with checks
// jml: openjml
// twin: a[j] > key => a[j] < key
class Inserting {
    //@ requires a != null;
    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    public static void ins(int[] a) { // proved
        //@ maintaining 1 <= i && (a.length > 0 ==> i <= a.length);
        //@ maintaining (\forall int p, q; 0 <= p < q < i && q < a.length; a[p] <= a[q]);
        for (int i = 1; i < a.length; i++) {
            int key = a[i]; int j = i - 1;
            //@ maintaining -1 <= j < i;
            //@ maintaining (\forall int p, q; 0 <= p < q <= i && p != j + 1 && q != j + 1; a[p] <= a[q]);
            //@ maintaining (\forall int p; j + 1 < p <= i; key < a[p]);
            //@ decreases j + 1;
            while (j >= 0 && a[j] > key) { a[j + 1] = a[j]; j--; }
            a[j + 1] = key;
        }
    }
}
