class Jug {
    int water;

    // What if both jugs are the same? Add `requires from != to;`.
    /*@ normal_behavior
      @ ensures to.water == \old(to.water) + \old(from.water);
      @ ensures from.water == 0;
      @ assignable from.water, to.water;
      @*/
    static void decant(Jug from, Jug to) {
        to.water = to.water + from.water;
        from.water = 0;
    }
}
