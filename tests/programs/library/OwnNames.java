import java.util.ArrayList;
import java.util.Iterator;

// The program's classes may have the library's names, and may be iterable.
class Stack<T> {
    private final ArrayList<T> items = new ArrayList<>();

    //@ ensures size() == \old(size()) + 1 && top() == item;
    //@ assignable items.*;
    void push(T item) { items.add(item); } // proved

    //@ requires size() > 0;
    //@ ensures size() == \old(size()) - 1 && \result == \old(top());
    T pop() { return items.remove(items.size() - 1); } // proved

    /*@ pure @*/ int size() { return items.size(); }
    /*@ pure @*/ T top() { return items.get(items.size() - 1); }
}

class Countdown implements Iterable<Integer> {
    public Iterator<Integer> iterator() { return new Ticks(); }

    static class Ticks implements Iterator<Integer> {
        int left = 2;
        public boolean hasNext() { return left > 0; }
        public Integer next() { return left--; }
    }

    //@ ensures \result == 3;
    static int total() { int sum = 0; for (int n : new Countdown()) sum += n; return sum; } // proved

    //@ ensures \result == 2;
    static int wrongTotal() { int sum = 0; for (int n : new Countdown()) sum += n; return sum; } // refuted
}
