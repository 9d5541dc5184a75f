class Lamp {
    boolean on;
    int brightness;
    int changes;

    /*@ normal_behavior
      @ ensures brightness == level;
      @ assignable \everything;
      @*/
    void dim(int level) {
        brightness = level;
        changes++;
    }

    /*@ normal_behavior
      @ ensures on && brightness == 10;
      @ assignable \everything;
      @*/
    void nightLight() {
        on = true;
        dim(10);
    }
}
