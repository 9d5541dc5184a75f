// twin: first = (first + 1) % slots.length; => first = first + 1;
final class RingBuffer {
    private int[] slots;
    private int first, size;
    //@ ghost \seq queue;
    //@ invariant 0 <= first < slots.length && 0 <= size <= slots.length && queue.length == size;
    //@ invariant (\forall int i; 0 <= i < size; queue[i] == slots[(first + i) % slots.length]);

    /*@ normal_behavior
      @ requires capacity > 0;
      @ ensures queue == \seq_empty && slots.length == capacity && \fresh(slots);
      @ assignable \nothing;
      @*/
    RingBuffer(int capacity) { // proved
        slots = new int[capacity];
    }

    /*@ normal_behavior
      @ requires size < slots.length;
      @ ensures queue == \seq_concat(\old(queue), \seq_singleton(value));
      @ assignable size, queue, slots[*];
      @*/
    void put(int value) { // proved
        slots[(first + size) % slots.length] = value;
        size++;
        //@ set queue = \seq_concat(queue, \seq_singleton(value));
    }

    /*@ normal_behavior
      @ requires size > 0;
      @ ensures \result == (int) \old(queue[0]) && queue == \old(\seq_sub(queue, 1, size));
      @ assignable first, size, queue;
      @*/
    int take() { // proved
        int value = slots[first];
        //@ set queue = \seq_sub(queue, 1, size);
        first = (first + 1) % slots.length;
        size--;
        return value;
    }

    /*@ normal_behavior ensures \result == x - y; @*/
    static int client(int x, int y) { // proved
        RingBuffer buffer = new RingBuffer(2);
        buffer.put(x);
        buffer.put(y);
        return buffer.take() - buffer.take();
    }
}
