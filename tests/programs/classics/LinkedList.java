// twin: for (int k = 0; k < index; k++) => for (int k = 1; k < index; k++)
// twin: node.next = head; => node.next = null;
final class Node {
    int value;
    /*@ nullable @*/ Node next;
}

final class LinkedList {
    private /*@ nullable @*/ Node head;
    private int size;
    //@ ghost \seq values;
    //@ ghost \seq nodes;
    //@ ghost \locset footprint;

    /*@ invariant size == values.length && size == nodes.length;
      @ invariant head == (size == 0 ? null : (Node) nodes[0]);
      @ invariant \subset(this.*, footprint);
      @ invariant (\forall int i; 0 <= i < size;
      @     nodes[i] instanceof Node
      @     && \subset(((Node) nodes[i]).*, footprint)
      @     && ((Node) nodes[i]).value == (int) values[i]
      @     && ((Node) nodes[i]).next == (i + 1 == size ? null : (Node) nodes[i + 1]));
      @ accessible \inv: footprint; // proved
      @*/

    /*@ normal_behavior ensures values == \seq_empty && \fresh(footprint); assignable \nothing; @*/
    LinkedList() { // proved
        //@ set footprint = \locset(this.*);
    }

    /*@ normal_behavior
      @ ensures values == \seq_concat(\seq_singleton(value), \old(values));
      @ ensures \new_elems_fresh(footprint);
      @ assignable footprint;
      @*/
    void prepend(int value) { // proved
        Node node = new Node();
        node.value = value;
        node.next = head;
        head = node;
        size++;
        //@ set values = \seq_concat(\seq_singleton(value), values);
        //@ set nodes = \seq_concat(\seq_singleton(node), nodes);
        //@ set footprint = \set_union(footprint, \locset(node.*));
    }

    /*@ normal_behavior
      @ requires values.length > 0;
      @ ensures values == \old(\seq_sub(values, 1, values.length));
      @ ensures \new_elems_fresh(footprint);
      @ assignable footprint;
      @*/
    void dropFirst() { // proved
        //@ set values = \seq_sub(values, 1, size);
        //@ set nodes = \seq_sub(nodes, 1, size);
        head = head.next;
        size--;
    }

    /*@ normal_behavior requires 0 <= index < values.length; ensures \result == (int) values[index]; @*/
    /*@ strictly_pure @*/ int get(int index) { // proved
        Node node = head;
        //@ loop_invariant 0 <= k <= index && node == (Node) nodes[k];
        //@ decreases index - k;
        for (int k = 0; k < index; k++) node = node.next;
        return node.value;
    }

    /*@ normal_behavior
      @ requires \invariant_for(a) && \invariant_for(b) && \disjoint(a.footprint, b.footprint);
      @ ensures b.values == \old(b.values) && \result == 7;
      @*/
    static int client(LinkedList a, LinkedList b) { // proved
        a.prepend(7);
        return a.get(0);
    }
}
