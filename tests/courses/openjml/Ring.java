// with checks
// jml: openjml
public class Ring {
    private /*@ spec_public @*/ final int[] slots = new int[8];
    private /*@ spec_public @*/ int head, used;
    //@ public invariant slots.length == 8 && 0 <= head < 8 && 0 <= used <= 8;
    //@ ensures \result == (used == 8);
    public /*@ pure @*/ boolean isFull() { return used == 8; } // proved
    //@ requires !isFull();
    //@ ensures used == \old(used) + 1;
    public void put(int v) { if (isFull()) throw new IllegalStateException(); slots[(head + used) % 8] = v; used++; } // proved
    //@ requires used > 0;
    //@ ensures \result == \old(slots[head]);
    public int take() { int v = slots[head]; head = (head + 1) % 8; used--; return v; } // proved
}
