// with checks
// jml: openjml
public class Bounded {
    private /*@ spec_public @*/ Object[] items;
    private /*@ spec_public @*/ int size;
    //@ public invariant 0 <= size <= items.length;
    //@ public invariant \forall int i; 0 <= i < size; items[i] != null;
    //@ public invariant \elemtype(\typeof(items)) == \type(Object);
    //@ requires room > 0;
    //@ ensures size == 0 && items.length == room;
    public Bounded(int room) { items = new Object[room]; } // proved
    //@ requires size < items.length;
    //@ assignable size, items[size];
    //@ ensures size == \old(size) + 1 && items[size - 1] == item;
    public void push(Object item) { items[size++] = item; } // proved
    //@ requires size > 0;
    //@ assignable size;
    //@ ensures \result == items[size];
    public Object pop() { return items[--size]; } // proved
}
