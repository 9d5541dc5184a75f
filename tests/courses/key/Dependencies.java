// `accessible` clauses that only a run shows, that are written before those they need, and that have no class to them.
class Walks {
    int[] cells;
    int step;
    final int limit = cells.length;

    //@ normal_behavior accessible cells, cells[*]; ensures \result == total();
    /*@ pure helper @*/ int total() { // unproved
        int sum = 0;
        //@ loop_invariant 0 <= i; decreases cells.length - i; assignable \nothing;
        for (int i = 0; i < cells.length; i++) sum += cells[i];
        return sum;
    }

    //@ normal_behavior accessible cells, cells[*]; ensures \result == sum();
    /*@ pure @*/ int sum() { // proved
        int sum = 0;
        //@ loop_invariant 0 <= i; decreases cells.length - i; assignable \nothing;
        for (int i = 0; i < cells.length; i++) sum += cells[i];
        return sum;
    }

    //@ normal_behavior ensures sum() == \old(sum());
    void faster() { step++; } // proved

    //@ normal_behavior requires cells.length > 0; ensures sum() == \old(sum());
    void bump() { cells[0]++; } // unproved

    //@ normal_behavior accessible cells; ensures \result == eachOf();
    /*@ pure @*/ int eachOf() { // unproved
        int sum = 0;
        //@ loop_invariant true; assignable \nothing;
        for (int cell : cells) sum += cell;
        return sum;
    }

    //@ normal_behavior requires cells.length > 0; ensures eachOf() == \old(eachOf());
    void misled() { cells[0]++; } // unproved

    //@ normal_behavior accessible cells; ensures \result == byHelper();
    /*@ pure @*/ int byHelper() { // unproved
        int sum = 0;
        //@ loop_invariant 0 <= i; decreases cells.length - i; assignable \nothing;
        for (int i = 0; i < cells.length; i++) sum += stride();
        return sum;
    }

    int stride() { return step; }

    //@ normal_behavior accessible cells; ensures \result == byFinal();
    /*@ pure @*/ int byFinal() { // unproved
        int sum = 0;
        //@ loop_invariant 0 <= i; decreases cells.length - i; assignable \nothing;
        for (int i = 0; i < cells.length; i++) sum += limit;
        return sum;
    }

    //@ normal_behavior ensures \result == copy();
    /*@ pure @*/ int[] copy() { // unproved
        //@ loop_invariant 0 <= i; decreases 3 - i; assignable \nothing;
        for (int i = 0; i < 3; i++) { }
        return new int[1];
    }

    //@ normal_behavior ensures \result == wrong() + 1;
    /*@ pure @*/ int wrong() { // unproved
        //@ loop_invariant 0 <= i; decreases 3 - i; assignable \nothing;
        for (int i = 0; i < 3; i++) { }
        return 0;
    }
}

abstract class Plain {
    int secret;

    //@ normal_behavior accessible \nothing;
    /*@ strictly_pure helper @*/ int shown() { return this instanceof Peeking ? secret : 0; }
}

class Peeking extends Plain {
    static int mood, copied;

    /*@ strictly_pure helper @*/ int shown() { return 0; }

    //@ normal_behavior accessible \nothing; ensures \result == bySuper();
    /*@ strictly_pure helper @*/ int bySuper() { // unproved
        //@ loop_invariant 0 <= i; decreases 1 - i; assignable \strictly_nothing;
        for (int i = 0; i < 1; i++) { }
        return super.shown();
    }

    //@ normal_behavior accessible \nothing; assignable copied;
    void copy() { copied = super.shown(); } // unproved

    //@ behavior requires n >= 0; measured_by n; signals_only RuntimeException; accessible \nothing;
    /*@ pure helper @*/ static int complain(int n) {
        if (n > 0) return complain(n - 1);
        if (mood > 0) throw new IllegalStateException();
        throw new IllegalArgumentException();
    }

    //@ behavior accessible \nothing; signals_only RuntimeException; ensures \result == byCatching();
    /*@ pure helper @*/ static int byCatching() { // unproved
        //@ loop_invariant 0 <= i; decreases 1 - i;
        for (int i = 0; i < 1; i++) { }
        try { return complain(0); } catch (IllegalStateException e) { return 1; } catch (IllegalArgumentException e) { return 2; }
    }
}

class Newborn {
    //@ helper two_state model boolean isNew(Object o) { return \fresh(o); }

    //@ normal_behavior ensures true;
    Newborn() { /*@ assert !isNew(this); @*/ } // unproved
}

final class Stack {
    /*@ nullable @*/ Cell top;
    //@ model \locset footprint;
    //@ represents footprint = this.*, top == null ? \empty : top.below;
    //@ invariant top != null ==> top.\inv && \disjoint(this.*, top.below);
    //@ accessible \inv: footprint; // proved
    //@ accessible footprint: footprint; // proved

    //@ normal_behavior ensures \new_elems_fresh(footprint); assignable footprint;
    void push() { top = new Cell(top); } // proved
}

final class Cell {
    /*@ nullable @*/ Cell next;
    //@ ghost int height;
    //@ model \locset below;
    //@ represents below = this.*, next == null ? \empty : next.below;
    //@ invariant height > 0 && (next != null ==> next.\inv && height > next.height && \disjoint(this.*, next.below));
    //@ accessible \inv: below \measured_by height; // proved
    //@ accessible below: below \measured_by height; // proved

    //@ normal_behavior requires n == null || n.\inv; ensures next == n;
    /*@ pure @*/ Cell(/*@ nullable @*/ Cell n) { // proved
        next = n;
        //@ set height = n == null ? 1 : n.height + 1;
    }
}

final class Greedy {
    /*@ nullable @*/ Greedy next;
    //@ ghost int height;
    //@ model \locset all, open;
    //@ represents all = next == null ? \all_objects(next) : next.all;
    //@ accessible all: \everything \measured_by height;

    //@ normal_behavior requires next == null; ensures \disjoint(\old(all), \result.*);
    Greedy make() { return new Greedy(); } // unproved

    //@ normal_behavior ensures \disjoint(\old(open), \result.*);
    Greedy other() { return new Greedy(); } // proved
}

final class Row {
    int[] cells = new int[4];
    int size;
    //@ invariant 0 <= size && size <= cells.length;
    //@ model \seq items, none;
    //@ represents items \such_that items.length == size && (\forall int i; 0 <= i && i < size; items[i] == cells[i]);
    //@ represents none \such_that none.length == -1 - size && (\forall int i; 0 <= i && i < size; none[i] == cells[i]);
    //@ accessible items: size, cells, cells[*]; // proved

    //@ normal_behavior requires size < cells.length; ensures items == \seq_concat(\old(items), \seq_singleton(x));
    void add(int x) { cells[size++] = x; } // proved

    //@ normal_behavior ensures none.length < 0;
    void impossible() { } // unproved
}
