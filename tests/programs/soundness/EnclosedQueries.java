// The contract of an inner class's pure method holds of objects that have their enclosing ones, which all that a run meets do.
interface Sized {
    //@ normal_behavior ensures \result >= 0;
    /*@ pure helper @*/ int size();
}

class Shelf {
    int count;
    /*@ nullable @*/ View kept;

    class View implements Sized {
        public /*@ pure helper @*/ int size() { // proved
            int n = 0;
            //@ loop_invariant n >= 0; decreases count - n; assignable \nothing;
            while (n < count) n++;
            return n;
        }

        //@ normal_behavior ensures \result == (Shelf.this != null);
        /*@ pure helper @*/ boolean isEnclosed() { return true; } // proved

        //@ ensures size() >= 0;
        void own() { count++; } // proved

        //@ requires size() >= 0; ensures \old(size()) >= 0 && size() >= 0;
        void both() { count++; } // proved
    }

    //@ ensures true;
    void anything() { }

    //@ ensures s.size() >= 0;
    void given(Sized s) { count++; } // proved

    //@ ensures s.size() > 0;
    void givenWrongly(Sized s) { count++; } // unproved

    //@ ensures kept != null ==> kept.size() >= 0;
    void afterCall() { anything(); } // proved

    //@ signals (Exception e) kept != null ==> kept.size() >= 0;
    void afterException() throws Exception { fail(); } // proved

    //@ signals_only Exception;
    void fail() throws Exception { throw new Exception(); }

    //@ ensures kept != null ==> kept.size() >= 0;
    void afterPrivateCall() { indirect(); } // proved

    private void indirect() { anything(); }

    //@ ensures \result.size() >= 0 && \result.isEnclosed();
    View made() { return new View(); } // proved

    //@ requires n >= 0; ensures kept != null ==> kept.size() >= 0;
    void afterLoop(int n) { // proved
        //@ loop_invariant 0 <= i <= n && (kept != null ==> kept.size() >= 0); decreases n - i; assignable kept;
        for (int i = 0; i < n; i++) kept = new View();
    }

    //@ normal_behavior ensures \result >= 0; accessible v.*, count;
    /*@ pure helper @*/ int constant(View v) { return 0; } // proved

    //@ ensures (\forall View v; v.size() >= 0);
    void all() { new View(); } // proved
}

// An object that never got its enclosing one must not make the facts about the others absurd.
class Left {
    class Base {
        Base(int n) { }

        //@ normal_behavior ensures \result;
        /*@ pure @*/ boolean holds() { return true; }
    }

    class Failing extends Base {
        Failing(int n) { super(1 / n); }
    }

    //@ requires b.holds(); ensures false;
    void behind(Base b) { // refuted
        for (int i = 0; i < 2; i++) {
            try { new Failing(0); } catch (ArithmeticException e) { }
        }
    }
}

// An abstract class's constructor finds the enclosing object of an inner subclass stored.
abstract class Peeking {
    int seen;

    //@ ensures seen == 1;
    Peeking() { seen = peek(); } // unproved

    //@ ensures seen >= 0;
    Peeking(int unused) { seen = peek(); } // proved

    abstract /*@ helper @*/ int peek();
}

class Around {
    int n;

    class Within extends Peeking {
        /*@ helper @*/ int peek() { return n < 0 ? 0 : n; }
    }
}

// An `accessible` clause is proved from such contracts, and then used.
class Row {
    int size, other;

    class Cursor {
        int at;

        //@ normal_behavior ensures \result == (at < size); accessible this.*, size;
        /*@ pure @*/ boolean more() { for (int i = 0; i < 1; i++) { } return at < size; } // proved

        //@ normal_behavior ensures \result == (at < size); accessible this.*;
        /*@ pure @*/ boolean tooNarrow() { return at < size; } // unproved

        //@ normal_behavior ensures \result >= 0; accessible this.*, size;
        /*@ pure @*/ int left() { return more() ? size - at : 0; } // proved

        //@ model boolean isDone; represents isDone = !more();
        //@ accessible isDone: this.*, size; // proved
    }

    //@ normal_behavior assignable other;
    void touch() { other++; }

    //@ ensures c.left() == \old(c.left()) && c.isDone == \old(c.isDone);
    void keeps(Cursor c) { touch(); } // proved
}
