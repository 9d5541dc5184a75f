// with checks
// jml: openjml
// A bounded stack of edits with pure queries and a small client.
public class UndoStack {
    /*@ spec_public @*/ private final int[] edits;
    /*@ spec_public @*/ private int depth;
    //@ public invariant 0 <= depth <= edits.length;

    //@ requires room > 0;
    //@ ensures depth == 0 && edits.length == room && \fresh(edits);
    //@ pure
    public UndoStack(int room) { // proved
        edits = new int[room];
    }

    //@ requires depth < edits.length;
    //@ assignable depth, edits[depth];
    //@ ensures depth == \old(depth) + 1 && edits[depth - 1] == e;
    public void remember(int e) { // proved
        edits[depth++] = e;
    }

    //@ requires depth > 0;
    //@ assignable depth;
    //@ ensures depth == \old(depth) - 1 && \result == edits[depth];
    public int undo() { // proved
        return edits[--depth];
    }

    //@ requires depth > 0;
    //@ pure
    public int latest() { // unproved
        return edits[depth];
    }

    //@ ensures \result == 4;
    public static int demo() { // proved
        UndoStack s = new UndoStack(2);
        s.remember(4);
        s.remember(9);
        int e = s.undo();
        //@ assert e == 9;
        return s.undo();
    }
}
