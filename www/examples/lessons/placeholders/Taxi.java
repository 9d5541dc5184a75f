class Taxi {
    int takings;

    /*@ normal_behavior
      @ requires_abs fareR;
      @ ensures_abs fareE;
      @ assignable \nothing;
      @ def fareR = km > 0;
      @ def fareE = \result == 2 * km + 4;
      @*/
    int fare(int km) {
        return km > 20 ? 44 + (km - 20) : 2 * km + 4; // Long rides are now cheaper.
    }

    /*@ normal_behavior
      @ requires km > 0;
      @ ensures takings >= \old(takings) + km;
      @ assignable takings;
      @*/
    void ride(int km, boolean night, boolean regular) {
        int price = fare(km);
        if (night) {
            price = price + 3;
        }
        if (regular) {
            price = price - 1;
        }
        takings = takings + price;
    }
}
