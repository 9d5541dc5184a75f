// twin: used <= k < cells.length; cells[k] == 0 => used < k < cells.length; cells[k] == 0
class Tails {
    /*@ requires 0 <= used <= cells.length && (\forall int k; used <= k < cells.length; cells[k] == 0);
      @ ensures \result == (\sum int k; 0 <= k < cells.length; cells[k]);
      @*/
    static int total(int[] cells, int used) { // proved
        int sum = 0;
        //@ maintaining 0 <= i <= used && sum == (\sum int k; 0 <= k < i; cells[k]);
        //@ decreases used - i;
        for (int i = 0; i < used; i++) sum += cells[i];
        return sum;
    }

    /*@ requires 0 <= first <= a.length && (\forall int k; 0 <= k < first; a[k] == 0);
      @ ensures (\sum int k; first <= k < a.length; a[k] * a[k]) == (\sum int k; 0 <= k < a.length; a[k] * a[k]);
      @*/
    static void head(int[] a, int first) {} // proved

    /*@ requires 0 <= n <= a.length && (\forall int k; n <= k < a.length; a[k] < 0);
      @ ensures (\num_of int k; 0 <= k < n; a[k] > 0) == (\num_of int k; 0 <= k < a.length; a[k] > 0);
      @*/
    static void noneCounted(int[] a, int n) {} // proved

    /*@ requires 0 <= n <= a.length && (\forall int k; n <= k < a.length; a[k] == 1);
      @ ensures (\product int k; 0 <= k < n; a[k]) == (\product int k; 0 <= k < a.length; a[k]);
      @*/
    static void ones(int[] a, int n) {} // proved

    /*@ requires 0 <= n <= a.length && (\forall int k; n <= k < a.length; a[k] == 0);
      @ ensures (\product int k; 0 <= k < n; a[k]) == (\product int k; 0 <= k < a.length; a[k]);
      @*/
    static void zerosInAProduct(int[] a, int n) {} // refuted

    /*@ requires 0 <= n <= a.length && (\forall int k; n <= k < a.length; a[k] == 7);
      @ ensures (\sum int k; 0 <= k < n; a[k]) + 7 * (a.length - n) == (\sum int k; 0 <= k < a.length; a[k]);
      @*/
    static void padded(int[] a, int n) {} // proved

    //@ ensures (\sum int k; 0 <= k < \result.length; \result[k]) == (\sum int k; 0 <= k < a.length; a[k]);
    static int[] grown(int[] a) { // proved
        int[] b = new int[2 * a.length + 1];
        //@ maintaining 0 <= i <= a.length && (\forall int k; 0 <= k < b.length; b[k] == (k < i ? a[k] : 0));
        //@ assignable b[*];
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) b[i] = a[i];
        return b;
    }
}
