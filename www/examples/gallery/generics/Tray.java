class Tray<T> {
    /*@ nullable @*/ T[] items;
    int size;

    //@ invariant items != null && \typeof(items) == \type(Object[]);
    //@ invariant 0 <= size && size <= items.length;
    //@ invariant (\forall int i; 0 <= i && i < size; items[i] != null);

    /*@ normal_behavior
      @ requires capacity >= 0;
      @ ensures size == 0 && items.length == capacity && \fresh(items);
      @ assignable \nothing;
      @*/
    Tray(int capacity) {
        items = (T[]) new Object[capacity];
    }

    /*@ normal_behavior
      @ requires size < items.length;
      @ ensures size == \old(size) + 1 && items[size - 1] == item;
      @ assignable size, items[size];
      @*/
    void put(T item) {
        items[size] = item;
        size++;
    }

    /*@ normal_behavior
      @ requires size > 0;
      @ ensures size == \old(size) - 1 && \result == items[size];
      @ assignable size;
      @*/
    T take() {
        size--;
        return items[size];
    }

    /*@ normal_behavior
      @ ensures \result == upper;
      @*/
    static String topOf(String lower, String upper) {
        Tray<String> tray = new Tray<>(2);
        tray.put(lower);
        tray.put(upper);
        return tray.take();
    }
}
