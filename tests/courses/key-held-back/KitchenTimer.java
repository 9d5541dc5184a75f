// with checks
// A countdown timer whose minutes and seconds represent a model field.
public class KitchenTimer {
    private /*@ spec_public @*/ int min, sec;
    //@ public model int left;
    //@ private represents left = 60 * min + sec;
    //@ public invariant 0 <= min && 0 <= sec && sec < 60;

    /*@ public normal_behavior
      @ requires s >= 0;
      @ ensures left == s;
      @*/
    public KitchenTimer(int s) { // proved
        min = s / 60;
        sec = s % 60;
    }

    /*@ public normal_behavior
      @   requires left > 0;
      @   ensures left == \old(left) - 1;
      @   assignable min, sec;
      @ also public normal_behavior
      @   requires left == 0;
      @   assignable \nothing;
      @*/
    public void tick() { // proved
        if (sec > 0) {
            sec--;
        } else if (min > 0) {
            min--;
            sec = 59;
        }
    }

    /*@ public normal_behavior
      @ ensures left == \old(left) + 30;
      @ assignable min, sec;
      @*/
    public void snooze() { // unproved
        sec += 30;
        if (sec > 60) {
            sec -= 60;
            min++;
        }
    }
}
