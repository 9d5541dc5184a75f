// with checks
// An array-backed stack abstracted by a ghost sequence.
public final class PlateStack {
    private int[] slot;
    private int top;
    //@ public ghost \seq plates;
    /*@ private invariant 0 <= top && top <= slot.length && plates.length == top;
      @ private invariant (\forall int k; 0 <= k && k < top; (int) plates[k] == slot[k]);
      @*/

    /*@ normal_behavior
      @ requires room >= 0;
      @ ensures plates == \seq_empty && slot.length == room && \fresh(slot);
      @ assignable \nothing;
      @*/
    PlateStack(int room) { // proved
        slot = new int[room];
        //@ set plates = \seq_empty;
    }

    /*@ normal_behavior
      @ requires top < slot.length;
      @ ensures plates == \seq_concat(\old(plates), \seq_singleton(p));
      @ assignable slot[top], top, plates;
      @*/
    void put(int p) { // proved
        slot[top++] = p;
        //@ set plates = \seq_concat(plates, \seq_singleton(p));
    }

    /*@ normal_behavior
      @ requires plates.length > 0;
      @ ensures \result == (int) \old(plates)[\old(plates).length - 1];
      @ ensures plates == \seq_sub(\old(plates), 0, \old(plates).length - 1);
      @ assignable top, plates;
      @*/
    int take() { // proved
        top--;
        //@ set plates = \seq_sub(plates, 0, top);
        return slot[top];
    }

    /*@ normal_behavior
      @ ensures top == 0;
      @ assignable top, plates;
      @*/
    void clear() { // unproved
        top = 0;
    }
}
