// with checks
// jml: openjml
// A lift controller with door safety and a loop that updates a field.
public class Elevator {
    public static final int TOP = 12;
    //@ spec_public
    private int floor;
    //@ spec_public
    private boolean doorsOpen;
    //@ public invariant 0 <= floor <= TOP;

    //@ requires !doorsOpen && (dir == 1 || dir == -1) && 0 <= floor + dir <= TOP;
    //@ assignable floor;
    //@ ensures floor == \old(floor) + dir;
    public void step(int dir) { // proved
        floor += dir;
    }

    //@ requires 0 <= goal <= TOP;
    //@ assignable floor, doorsOpen;
    //@ ensures floor == goal && doorsOpen;
    public void travel(int goal) { // proved
        doorsOpen = false;
        //@ maintaining 0 <= floor <= TOP && !doorsOpen;
        //@ loop_writes floor;
        //@ decreases floor < goal ? goal - floor : floor - goal;
        while (floor != goal) {
            step(floor < goal ? 1 : -1);
        }
        doorsOpen = true;
    }

    //@ requires floor > 0;
    //@ assignable floor;
    //@ ensures floor == \old(floor) - 1;
    public void down() { // unproved
        step(-1);
    }
}
