class Camera {
    int charge;

    /*@ normal_behavior
      @ requires_abs drainR;
      @ ensures_abs drainE;
      @ ensures charge >= 0;
      @ assignable charge;
      @ def drainR = true;
      @ def drainE = true;
      @*/
    void drain(int units) {
        charge = charge - units;
    }

    /*@ normal_behavior
      @ requires charge >= 10;
      @ ensures charge >= \old(charge) - 10;
      @*/
    void shoot(boolean flash) {
        drain(flash ? 10 : 2);
    }
}
