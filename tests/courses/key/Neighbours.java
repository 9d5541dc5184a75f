// An order that is stated only of neighbours, and used at a distance.
class Neighbours {
    //@ requires (\forall int i; 0 < i && i < a.length; a[i - 1] <= a[i]);
    //@ ensures \result == -1 ? (\forall int i; 0 <= i && i < a.length; a[i] != v) : a[\result] == v;
    static int search(int[] a, int v) { // proved
        int low = 0, high = a.length;
        //@ loop_invariant 0 <= low && low <= high && high <= a.length;
        //@ loop_invariant (\forall int i; 0 <= i && i < low; a[i] < v) && (\forall int i; high <= i && i < a.length; a[i] > v);
        //@ decreases high - low;
        while (low < high) {
            int middle = (low + high) / 2;
            if (a[middle] == v) return middle;
            if (a[middle] < v) low = middle + 1; else high = middle;
        }
        return -1;
    }

    //@ ghost \seq s;

    //@ requires (\forall int i; 0 <= i && i < s.length - 1; (int) s[i + 1] < (int) s[i]);
    //@ ensures (\forall int i, j; 0 <= i && i < j && j < s.length; (int) s[i] > (int) s[j]);
    void falling() { } // proved

    //@ requires a.length > 3 && (\forall int i; 0 <= i && i < a.length - 1 && i != 1; a[i] <= a[i + 1]);
    //@ ensures a[0] <= a[a.length - 1];
    static void gap(int[] a) { } // refuted
}
