class Lift {
    int load;

    //@ invariant 0 <= load && load <= 600;

    /*@ normal_behavior
      @ requires 0 < weight && load + weight <= 600;
      @ ensures load == \old(load) + weight;
      @ assignable load;
      @ also
      @ exceptional_behavior
      @ requires weight <= 0 || load + weight > 600;
      @ signals_only IllegalArgumentException;
      @ assignable \nothing;
      @*/
    void board(int weight) {
        if (weight <= 0 || load + weight > 600) {
            throw new IllegalArgumentException();
        }
        load = load + weight;
    }

    /*@ normal_behavior
      @ ensures load == \old(load) + (\result ? weight : 0);
      @ assignable load;
      @*/
    boolean tryToBoard(int weight) {
        try {
            board(weight);
            return true;
        } catch (IllegalArgumentException refusal) {
            return false;
        }
    }
}
