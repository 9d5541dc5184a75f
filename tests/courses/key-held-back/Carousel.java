// with checks
// Rearranges an array in place by mirroring it and by rotating it one step.
public class Carousel {
    public int[] seats;

    /*@ public normal_behavior
      @ ensures (\forall int k; 0 <= k && k < seats.length; seats[k] == \old(seats[seats.length - 1 - k]));
      @ assignable seats[*];
      @*/
    public void mirror() { // proved
        int l = 0, r = seats.length - 1;
        /*@ loop_invariant 0 <= l && l + r == seats.length - 1 && l <= r + 1;
          @ loop_invariant (\forall int k; (0 <= k && k < l) || (r < k && k < seats.length);
          @                    seats[k] == \old(seats[seats.length - 1 - k]));
          @ loop_invariant (\forall int k; l <= k && k <= r; seats[k] == \old(seats[k]));
          @ assignable seats[*];
          @ decreases r - l + 1;
          @*/
        while (l < r) {
            int t = seats[l];
            seats[l++] = seats[r];
            seats[r--] = t;
        }
    }

    /*@ public normal_behavior
      @ requires seats.length > 0;
      @ ensures seats[seats.length - 1] == \old(seats[0]);
      @ ensures (\forall int k; 0 <= k && k < seats.length - 1; seats[k] == \old(seats[k + 1]));
      @ assignable seats[*];
      @*/
    public void turn() { // proved
        int first = seats[0];
        /*@ loop_invariant 0 <= i && i < seats.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; seats[k] == \old(seats[k + 1]));
          @ loop_invariant (\forall int k; i <= k && k < seats.length; seats[k] == \old(seats[k]));
          @ assignable seats[*];
          @ decreases seats.length - i;
          @*/
        for (int i = 0; i < seats.length - 1; i++) seats[i] = seats[i + 1];
        seats[seats.length - 1] = first;
    }
}
