class Taxi {
    int takings;

    /*@ normal_behavior
      @ requires km > 0;
      @ ensures \result == 2 * km;
      @ assignable \nothing;
      @*/
    int fare(int km) {
        return 2 * km + 4; // The base charge is new.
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
