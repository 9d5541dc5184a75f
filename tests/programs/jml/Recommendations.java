class Recommendations {
    //@ recommends v != null else NullPointerException;
    //@ recommends 0 <= at && at < v.length else ArrayIndexOutOfBoundsException;
    //@ ensures \result == v[at];
    static int get(int /*@ nullable @*/ [] v, int at) { return v[at]; } // proved

    //@ recommends n != 0 else IllegalArgumentException;
    static int wrongException(int n) { return 1 / n; } // refuted

    //@ recommends n > 0 else IllegalArgumentException;
    static int throwsNothing(int n) { return n; } // refuted

    //@ normal_behavior requires n >= 0; ensures (n & 1) == n % 2;
    //@ model static pure void lowBit(int n) {} // proved

    //@ requires n >= 0; ensures \result == n % 2;
    static int parity(int n) { // proved
        //@ use lowBit(n);
        return n & 1;
    }

    //@ ensures true;
    static void outsideItsPrecondition(int n) { // unproved
        //@ use lowBit(n);
    }

    //@ normal_behavior ensures false;
    //@ model static pure void circular() { circular(); } // unproved
}
