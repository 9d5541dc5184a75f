// with checks
// Division and multiplication carried out by repeated subtraction and doubling.
public class EggBoxes {
    int boxes;
    int loose;

    /*@ public normal_behaviour
      @ requires eggs >= 0 && perBox > 0;
      @ ensures boxes * perBox + loose == eggs;
      @ ensures 0 <= loose && loose < perBox;
      @ assignable boxes, loose;
      @*/
    void pack(int eggs, int perBox) { // proved
        boxes = 0;
        loose = eggs;
        /*@ loop_invariant loose >= 0 && boxes * perBox + loose == eggs;
          @ assignable boxes, loose;
          @ decreasing loose;
          @*/
        while (loose >= perBox) {
            loose -= perBox;
            boxes++;
        }
    }

    /*@ public normal_behaviour
      @ requires count >= 0;
      @ ensures \result == count * size;
      @ assignable \nothing;
      @*/
    static int total(int count, int size) { // proved
        int c = count, s = size, acc = 0;
        /*@ loop_invariant c >= 0 && acc + c * s == count * size;
          @ assignable \nothing;
          @ decreasing c;
          @*/
        while (c > 0) {
            if (c % 2 == 1) acc += s;
            c = c / 2;
            s = s + s;
        }
        return acc;
    }
}
