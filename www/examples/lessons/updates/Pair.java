class Pair {
    int x;
    int y;

    /*@ normal_behavior
      @ ensures true;
      @ assignable x, y;
      @*/
    void stir() {
        int sum = x + y;
        y = sum - 2 * y;
        x = sum - y;
    }

    /*@ normal_behavior
      @ ensures x == 2 * (\old(x) - \old(y));
      @ ensures y == 3 * \old(y) - \old(x);
      @ assignable x, y;
      @*/
    void stirTwice() {
        stir();
        stir();
    }
}
