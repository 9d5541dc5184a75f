// with checks
// jml: openjml
// twin: head = (head + 1) % q.length => head = head + 1
public class Circular {
    private /*@ spec_public @*/ final int[] q; private /*@ spec_public @*/ int head, size;
    //@ public invariant 0 < q.length <= 1000 && 0 <= head < q.length && 0 <= size <= q.length;
    //@ requires 0 < c <= 1000; ensures size == 0 && q.length == c;
    public Circular(int c) { q = new int[c]; } // proved
    //@ requires 0 <= i < size; ensures \result == q[(head + i) % q.length];
    public /*@ pure @*/ int at(int i) { return q[(head + i) % q.length]; } // proved
    //@ requires size < q.length; assignable size, q[*];
    //@ ensures size == \old(size) + 1 && at(size - 1) == x && (\forall int i; 0 <= i < size - 1; at(i) == \old(at(i)));
    public void put(int x) { q[(head + size) % q.length] = x; size++; } // proved
    //@ requires size > 0; assignable size, head;
    //@ ensures \result == \old(at(0)) && size == \old(size) - 1 && (\forall int i; 0 <= i < size; at(i) == \old(at(i + 1)));
    public int take() { int r = q[head]; head = (head + 1) % q.length; size--; return r; } // proved
}
