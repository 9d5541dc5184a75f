class Garden {
    /*@ normal_behavior
      @ ensures \result <==> (\forall int k; 0 <= k && k < beds.length; beds[k] >= damp);
      @ assignable \nothing;
      @*/
    static boolean isWatered(int[] beds, int damp) {
        /*@ loop_invariant_abs seen;
          @ decreases_abs left;
          @*/
        for (int i = 0; i < beds.length; i++) {
            if (beds[i] < damp) {
                return false;
            }
        }
        return true;
    }
}
