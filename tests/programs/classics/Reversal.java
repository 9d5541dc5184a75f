// twin: a[right] = kept; => a[right] = a[left];
class Reversal {
    /*@ normal_behavior
      @ ensures (\forall int k; 0 <= k < a.length; a[k] == \old(a[a.length - 1 - k]));
      @ assignable a[*];
      @*/
    static void reverse(int[] a) { // proved
        int left = 0, right = a.length - 1;
        /*@ loop_invariant 0 <= left && left + right == a.length - 1 && left <= right + 1;
          @ loop_invariant (\forall int k; 0 <= k < left || right < k < a.length; a[k] == \old(a[a.length - 1 - k]));
          @ loop_invariant (\forall int k; left <= k <= right; a[k] == \old(a[k]));
          @ decreases right - left + 1;
          @ assignable a[*];
          @*/
        while (left < right) {
            int kept = a[left];
            a[left] = a[right];
            a[right] = kept;
            left++;
            right--;
        }
    }
}
