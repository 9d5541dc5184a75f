// with checks
// A canal lock as a state machine whose gates must never both be open.
public class CanalLock {
    static final int LOW = 0, FILLING = 1, HIGH = 2, DRAINING = 3;
    int phase;
    boolean upperOpen, lowerOpen;
    /*@ invariant LOW <= phase && phase <= DRAINING;
      @ invariant upperOpen ==> phase == HIGH;
      @ invariant lowerOpen ==> phase == LOW;
      @*/

    /*@ normal_behavior
      @ ensures phase == (\old(phase) + 1) % 4;
      @ ensures !(upperOpen && lowerOpen);
      @ assignable this.*;
      @*/
    void advance() { // proved
        switch (phase) {
            case LOW: lowerOpen = false; phase = FILLING; break;
            case FILLING: phase = HIGH; upperOpen = true; break;
            case HIGH: upperOpen = false; phase = DRAINING; break;
            default: phase = LOW; lowerOpen = true;
        }
    }

    /*@ normal_behavior
      @ ensures !upperOpen && !lowerOpen;
      @ assignable upperOpen, lowerOpen;
      @*/
    void shut() { // proved
        upperOpen = lowerOpen = false;
    }

    /*@ normal_behavior
      @ ensures \old(phase) == LOW ==> lowerOpen;
      @ ensures \old(phase) == HIGH ==> upperOpen;
      @ assignable upperOpen, lowerOpen;
      @*/
    void open() { // unproved
        switch (phase) {
            case LOW: lowerOpen = true;
            case HIGH: upperOpen = true; break;
            default: break;
        }
    }
}
