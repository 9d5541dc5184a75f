// with checks
// A circular queue whose contents are described by a model sequence.
public final class Conveyor {
    int[] belt;
    int head, size;
    //@ invariant 0 <= head && head < belt.length && 0 <= size && size <= belt.length;
    //@ model \seq items;
    /*@ represents items = (\seq_def int k; 0; size;
      @     belt[head + k < belt.length ? head + k : head + k - belt.length]);
      @*/

    /*@ normal_behavior
      @ requires n > 0;
      @ ensures items.length == 0 && belt.length == n;
      @*/
    Conveyor(int n) { // proved
        belt = new int[n];
    }

    /*@ normal_behavior
      @ requires size < belt.length;
      @ ensures items == \seq_concat(\old(items), \seq_singleton(x));
      @ assignable belt[*], size;
      @*/
    void load(int x) { // proved
        int p = head + size;
        if (p >= belt.length) p -= belt.length;
        belt[p] = x;
        size++;
    }

    /*@ normal_behavior
      @ requires size > 0;
      @ ensures \result == \old((int) items[0]);
      @ ensures items == \old(\seq_sub(items, 1, items.length));
      @ assignable head, size;
      @*/
    int unload() { // proved
        int x = belt[head];
        head = head + 1 == belt.length ? 0 : head + 1;
        size--;
        return x;
    }
}
