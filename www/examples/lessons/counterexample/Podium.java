class Podium {
    /*@ normal_behavior
      @ ensures \result >= a && \result >= b && \result >= c;
      @ ensures \result == a || \result == b || \result == c;
      @ assignable \nothing;
      @*/
    static int best(int a, int b, int c) {
        if (a > b && a > c) {
            return a;
        }
        if (b > a && b > c) {
            return b;
        }
        return c;
    }
}
