class Greenhouse {
    /*@ normal_behavior
      @ requires_abs firstHotR;
      @ ensures_abs firstHotE;
      @ assignable_abs firstHotA;
      @ def firstHotR = \invariant_for(crop);
      @ def firstHotE = (\result >= 0 ==> \result < beds.length && beds[\result] > 15)
      @     && (\result < 0 ==> (\forall int k; 0 <= k && k < beds.length; beds[k] <= 40));
      @ def firstHotA = \nothing;
      @*/
    static int firstHot(int[] beds, Crop crop) {
        int limit = crop.limit();
        int i = 0;
        /*@ loop_invariant 0 <= i && i <= beds.length;
          @ loop_invariant (\forall int k; 0 <= k && k < i; beds[k] <= limit);
          @ assignable \nothing;
          @ decreases beds.length - i;
          @*/
        while (i < beds.length) {
            if (beds[i] > limit) {
                return i;
            }
            i++;
        }
        return -1;
    }
}
