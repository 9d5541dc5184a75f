// with checks
// twin: head = new Node(item, head); => head = new Node(item, null);
// twin: top = top.below; => top = null;

class Chain<T> {
    class Node {
        T item;
        /*@ nullable @*/ Node next;
        Node(T item, /*@ nullable @*/ Node next) { this.item = item; this.next = next; } // proved
    }

    /*@ nullable @*/ Node head;

    //@ ensures \fresh(head) && head.item == item && head.next == \old(head); assignable head;
    void prepend(T item) { head = new Node(item, head); } // proved

    //@ requires head != null && \invariant_for(head); ensures \result == head.item;
    /*@ pure @*/ T first() { return head.item; } // proved
}

class Pile<E> {
    private static class Link<E> {
        final E item;
        final /*@ nullable @*/ Link<E> below;
        Link(E item, /*@ nullable @*/ Link<E> below) { this.item = item; this.below = below; } // proved
    }

    private /*@ spec_public nullable @*/ Link<E> top;

    //@ ensures top != null && top.item == item && top.below == \old(top); assignable top;
    void put(E item) { top = new Link<>(item, top); } // proved

    //@ requires top != null; ensures \result == \old(top.item) && top == \old(top.below); assignable top;
    /*@ nullable @*/ E take() { E item = top.item; top = top.below; return item; } // proved

    //@ ensures \result == a;
    static String both(String a, String b) { // proved
        Pile<String> pile = new Pile<>();
        pile.put(a);
        pile.put(b);
        pile.take();
        return pile.take();
    }
}
