// An interface with a footprint, two classes behind it, and clients that know neither.
interface Shelf {
    //@ public model instance \locset footprint;
    //@ public accessible \inv: footprint; // proved
    //@ public accessible footprint: footprint; // proved

    /*@ public normal_behaviour
      @   accessible footprint;
      @   ensures \result == count() && 0 <= \result;
      @*/
    /*@ pure @*/ int count(); // proved

    /*@ public normal_behaviour
      @   requires 0 <= place && place < count();
      @   accessible footprint;
      @   ensures \result == at(place);
      @ also public exceptional_behaviour
      @   requires place < 0 || count() <= place;
      @   signals_only IndexOutOfBoundsException;
      @*/
    /*@ pure @*/ Object at(int place); // proved

    /*@ public normal_behaviour
      @   assignable footprint;
      @   ensures count() == \old(count()) + 1 && \new_elems_fresh(footprint);
      @*/
    void put(Object item);
}

final class Link {
    /*@ nullable @*/ Link next;
    /*@ nullable @*/ Object item;
}

final class Chain implements Shelf {
    private /*@ nullable @*/ Link first, last;
    private int size;
    //@ private represents footprint = first, last, size, \reachLocs(first.next, first);
    /*@ private invariant size == 0 ? first == null && last == null
      @     : last != null && last.next == null && \reach(first.next, first, last, size - 1);
      @ private invariant (\forall Link n; \reach(n.next, first, n); n.item != null);
      @*/

    public int count() { return size; } // proved

    public Object at(int place) { // proved
        if (place < 0 || size <= place) throw new IndexOutOfBoundsException();
        Link link = first;
        /*@ loop_invariant 0 <= i && i <= place && \reach(link.next, first, link, i);
          @ assignable \nothing;
          @ decreases place - i;
          @*/
        for (int i = 0; i < place; i++) link = link.next;
        return link.item;
    }

    public void put(Object item) { // proved
        Link link = new Link();
        link.item = item;
        if (size == 0) first = link; else last.next = link;
        last = link;
        size++;
    }
}

final class Single implements Shelf {
    private Object item = this;
    private int size;
    //@ private represents footprint = this.*;
    //@ private invariant size >= 0;

    public int count() { return size; } // proved

    public Object at(int place) { // proved
        if (place < 0 || size <= place) throw new IndexOutOfBoundsException();
        return item;
    }

    public void put(Object other) { size++; } // proved
}

class Client {
    /*@ normal_behaviour
      @   requires a.\inv && b.\inv && \disjoint(a.footprint, b.footprint);
      @   ensures b.\inv && b.count() == \old(b.count()) && a.count() == \old(a.count()) + 2;
      @*/
    static void twice(Shelf a, Shelf b, Object item) { // proved
        a.put(item);
        a.put(item);
    }
}
