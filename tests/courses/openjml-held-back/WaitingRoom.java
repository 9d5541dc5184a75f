// with checks
// jml: openjml
// A circular queue of patient numbers using the remainder operator.
public class WaitingRoom {
    private /*@ spec_public @*/ final int[] chair = new int[16];
    private /*@ spec_public @*/ int first;
    private /*@ spec_public @*/ int count;
    //@ public invariant chair.length == 16;
    //@ public invariant 0 <= first < 16 && 0 <= count <= 16;

    //@ ensures count == 0;
    public WaitingRoom() { // proved
    }

    /*@ public normal_behavior
      @   requires count < 16;
      @   assignable count, chair[*];
      @   ensures \result && count == \old(count) + 1;
      @   ensures chair[(first + count - 1) % 16] == p;
      @ also public normal_behavior
      @   requires count == 16;
      @   assignable \nothing;
      @   ensures !\result;
      @*/
    public boolean arrive(int p) { // proved
        if (count == chair.length) return false;
        chair[(first + count) % 16] = p;
        count++;
        return true;
    }

    //@ requires count > 0;
    //@ assignable first, count;
    //@ ensures \result == \old(chair[first]) && count == \old(count) - 1;
    public int call() { // proved
        int p = chair[first];
        first = (first + 1) % 16;
        count--;
        return p;
    }

    //@ requires count < 16;
    //@ assignable first, count, chair[*];
    //@ ensures chair[first] == p;
    public void emergency(int p) { // unproved
        first = (first - 1) % 16;
        chair[first] = p;
        count++;
    }
}
