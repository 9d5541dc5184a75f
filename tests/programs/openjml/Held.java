// with checks
// jml: openjml
import java.util.List;

class Coin {
    static final Coin PENNY = new Coin(1);
    int worth;
    //@ invariant worth > 0;
    //@ requires w > 0; ensures worth == w;
    Coin(int w) { worth = w; } // proved
    //@ ensures \result > 0;
    /*@ pure @*/ int worth() { return worth; } // proved
}

class Forged { // refuted
    static final Coin NONE = new Coin(0);
}

class Token {
    int worth = 1;
    //@ invariant worth > 0;
    //@ ensures \result > 0;
    /*@ pure @*/ int worth() { return worth; } // proved
}

class Cell {
    /*@ nullable @*/ Cell next;
    int length;
    //@ invariant length == (next == null ? 1 : next.length + 1) && 0 < length;
    //@ requires n == null || n.length < 100;
    Cell(/*@ nullable @*/ Cell n) { next = n; length = n == null ? 1 : n.length + 1; } // proved
    //@ ensures \result == length; measured_by length;
    /*@ pure @*/ int count() { return next == null ? 1 : next.count() + 1; } // proved
}

class Held {
    //@ ensures \result > 0;
    static int first(List<Token> tokens) { return tokens.isEmpty() ? 1 : tokens.get(0).worth(); } // proved
    static void spoil(List<Token> tokens) { if (!tokens.isEmpty()) tokens.get(0).worth = 0; } // refuted
    static String pad(String text, int n) { String all = text; while (n > 0) { all += " "; n--; } return all; } // proved

    //@ requires a.length > 0; old int first = a[0]; ensures \result == first;
    static int guardsItsOld(int[] a) { return a[0]; } // proved
    //@ old int first = a[0]; requires a.length > 0; ensures \result == first;
    static int guardsItTooLate(int[] a) { return a[0]; } // refuted
}
