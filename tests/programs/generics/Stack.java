// with checks
// twin: items[size++] = item; => items[size] = item;
// twin: return items[--size]; => return items[size--];
// twin: (T[]) new Object[capacity] => (T[]) new String[capacity]

class Stack<T> {
    /*@ nullable @*/ T[] items;
    int size;

    //@ invariant items != null && \typeof(items) == \type(Object[]) && 0 <= size <= items.length;
    //@ invariant (\forall int i; 0 <= i < size; items[i] != null);

    //@ requires capacity >= 0; ensures size == 0 && items.length == capacity && \fresh(items);
    /*@ pure @*/ Stack(int capacity) { items = (T[]) new Object[capacity]; } // proved

    //@ requires size < items.length; ensures size == \old(size) + 1 && items[size - 1] == item;
    //@ assignable size, items[size];
    void push(T item) { items[size++] = item; } // proved

    //@ requires size > 0; ensures size == \old(size) - 1 && \result == items[size]; assignable size;
    T pop() { return items[--size]; } // proved

    //@ requires size > 0; ensures \result == items[size - 1];
    /*@ pure @*/ T peek() { return items[size - 1]; } // proved

    //@ ensures \result <==> (\exists int i; 0 <= i < size; items[i] == item);
    /*@ pure @*/ boolean holds(T item) { // proved
        //@ loop_invariant 0 <= i <= size && (\forall int j; 0 <= j < i; items[j] != item); decreases size - i;
        for (int i = 0; i < size; i++) {
            if (items[i] == item) return true;
        }
        return false;
    }
}

class Client {
    //@ ensures \result == a;
    static String lastOut(String a, String b) { // proved
        Stack<String> stack = new Stack<>(2);
        stack.push(a);
        stack.push(b);
        stack.pop();
        return stack.pop();
    }

    //@ requires \invariant_for(stack) && stack.size > 0 && stack.peek() instanceof String; ensures \result >= 0;
    static int topLength(Stack<String> stack) { return stack.peek().length(); } // proved
}
