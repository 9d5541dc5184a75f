class Wages {
    /*@ normal_behavior
      @ ensures (\forall int k; 0 <= k && k < pay.length; pay[k] >= floor);
      @ assignable pay[*];
      @*/
    static void raiseTo(int[] pay, int floor) {
        int i = 0;
        /*@ loop_invariant 0 <= i && i <= pay.length;
          @ assignable pay[*];
          @ decreases pay.length - i;
          @*/
        while (i < pay.length) {
            if (pay[i] < floor) {
                pay[i] = floor;
            }
            i++;
        }
    }
}
