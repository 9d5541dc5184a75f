// twin: System.arraycopy(items, 0, larger, 0, count); => System.arraycopy(items, 0, larger, 1, count);
interface IntList {
    //@ instance model \seq content;
    //@ instance model \locset footprint;
    //@ accessible content: footprint; // proved
    //@ accessible \inv: footprint; // proved

    /*@ normal_behavior ensures \result == content.length; @*/
    /*@ pure @*/ int size();

    /*@ normal_behavior
      @ requires 0 <= index < size();
      @ ensures \result == (int) content[index];
      @ also exceptional_behavior
      @ requires index < 0 || index >= size();
      @ signals_only IndexOutOfBoundsException;
      @*/
    /*@ pure @*/ int get(int index);

    /*@ normal_behavior
      @ ensures content == \seq_concat(\old(content), \seq_singleton(value));
      @ ensures \new_elems_fresh(footprint);
      @ assignable footprint;
      @*/
    void add(int value);
}

final class ArrayList implements IntList {
    private int[] items = new int[4];
    private int count;
    //@ private invariant 0 <= count <= items.length && items.length > 0;
    //@ private represents content = (\seq_def int i; 0; count; items[i]);
    //@ private represents footprint = \locset(items, count, items[*]);

    /*@ normal_behavior ensures content.length == 0 && \fresh(footprint); assignable \nothing; @*/
    ArrayList() {} // proved

    public int size() { // proved
        return count;
    }

    public int get(int index) { // proved
        if (index < 0 || index >= count) throw new IndexOutOfBoundsException();
        return items[index];
    }

    public void add(int value) { // proved
        if (count == items.length) {
            int[] larger = new int[2 * count];
            System.arraycopy(items, 0, larger, 0, count);
            items = larger;
        }
        items[count++] = value;
    }
}

class Client {
    /*@ normal_behavior requires \invariant_for(list); ensures \result == value; @*/
    static int addThenRead(IntList list, int value) { // proved
        list.add(value);
        return list.get(list.size() - 1);
    }
}
