// A constant has its value before its initialiser runs, even one whose value is not known.
class Far {
    static final int X = java.util.Calendar.JULY;
    static final int Y = X + 1;

    //@ ensures \result == Y;
    static int same() { return Y; } // proved
}

class Early {
    int seen = peek();
    final int k = Far.X;

    private /*@ helper @*/ int peek() { return k; }

    //@ ensures seen == 0;
    Early() { } // open
}

abstract class Base {
    Base() { if (peek() == 0) throw new IllegalStateException(); }

    abstract /*@ helper @*/ int peek();
}

class Derived extends Base {
    final int k = java.util.Calendar.JULY;

    /*@ helper @*/ int peek() { return k; }

    //@ ensures \result;
    static boolean fails() { try { new Derived(); return false; } catch (IllegalStateException e) { return true; } } // open
}

class EarlyStatic { // open
    static { assert EarlyStatic.K == 0; }
    static final int K = Far.X;
}

// A call makes no constant, supported or not.
class Stamped {
    final long stamp = java.time.Instant.now().getEpochSecond();

    //@ ensures \result == stamp;
    long stamp() { return stamp; } // proved
}
