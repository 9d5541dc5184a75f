// Both hold for mathematical integers. With checked ones, only one does.
class Midpoint {
    /*@ normal_behavior
      @ requires 0 <= low && low <= high;
      @ ensures low <= \result && \result <= high;
      @*/
    static int bySum(int low, int high) {
        return (low + high) / 2;
    }

    /*@ normal_behavior
      @ requires 0 <= low && low <= high;
      @ ensures low <= \result && \result <= high;
      @*/
    static int byDifference(int low, int high) {
        return low + (high - low) / 2;
    }
}
