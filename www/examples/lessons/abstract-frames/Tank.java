class Tank {
    int capacity;
    int level;
    int spilled;

    /*@ invariant_abs tankI;
      @ def tankI = true;
      @*/

    /*@ normal_behavior
      @ requires litres >= 0;
      @ ensures level >= \old(level);
      @ assignable_abs pourA;
      @ def pourA = level;
      @*/
    void pour(int litres) {
        level = level + litres;
        if (level > capacity) {
            spilled = spilled + level - capacity;
            level = capacity;
        }
    }

    /*@ normal_behavior
      @ ensures \result >= 0 && capacity == \old(capacity);
      @ assignable \everything;
      @*/
    int roomAfterRain() {
        pour(5);
        return capacity - level;
    }

    /*@ normal_behavior
      @ requires size >= 0;
      @ ensures capacity == size && level == 0;
      @*/
    Tank(int size) {
        capacity = size;
    }
}
