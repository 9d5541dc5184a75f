// twin: a[hole - 1] > key => a[hole - 1] < key
class InsertionSort {
    /*@ normal_behavior
      @ ensures (\forall int p, q; 0 <= p <= q < a.length; a[p] <= a[q]);
      @ assignable a[*];
      @*/
    static void sort(int[] a) { // proved
        /*@ maintaining 0 <= done <= a.length;
          @ maintaining (\forall int p, q; 0 <= p <= q < done; a[p] <= a[q]);
          @ decreasing a.length - done;
          @ loop_writes a[*];
          @*/
        for (int done = 0; done < a.length; done++) {
            int key = a[done];
            int hole = done;
            /*@ maintaining 0 <= hole <= done;
              @ maintaining (\forall int p, q; 0 <= p <= q <= done && p != hole && q != hole; a[p] <= a[q]);
              @ maintaining (\forall int p; hole < p <= done; key < a[p]);
              @ decreasing hole;
              @ loop_writes a[*];
              @*/
            while (hole > 0 && a[hole - 1] > key) {
                a[hole] = a[hole - 1];
                hole--;
            }
            a[hole] = key;
        }
    }
}
