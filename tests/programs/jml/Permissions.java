// with checks
class Permissions {
    boolean open;
    int secret; //@ readable secret if open; writable secret if !open;
    int a, b;
    int[] cells = new int[2];
    //@ model \datagroup state;
    int c; //@ in state;
    //@ maps cells[*] \into state;

    //@ requires open;
    int peek() { return secret; } // proved

    int peekAnyway() { return secret; } // refuted

    //@ requires !open;
    void hide() { secret = 1; } // proved

    //@ requires open;
    void hideInThePublic() { secret = 1; } // refuted

    //@ requires other.open;
    static int ofAnother(Permissions other) { return other.secret; } // proved

    //@ reads a;
    void copy() { b = a; } // proved

    //@ reads a;
    void copyBack() { a = b; } // refuted

    int getB() { return b; }

    //@ reads b;
    void throughACall() { a = getB(); } // proved

    //@ reads a;
    void throughTheWrongCall() { a = getB(); } // unproved

    //@ callable getB();
    void calls() { getB(); } // proved

    //@ callable \nothing;
    void callsAnyway() { getB(); } // refuted

    //@ callable calls;
    void callsIndirectly() { calls(); } // refuted

    //@ requires n > 0; callable \nothing;
    //@ also requires n <= 0; callable getB, Math.abs(int);
    void callsInOneCase(int n) { if (n <= 0) getB(); } // proved

    //@ requires cells.length > 0;
    //@ assignable state;
    void inTheGroup() { c = 1; cells[0] = 1; } // proved

    //@ assignable state;
    void outsideTheGroup() { a = 1; } // refuted

    //@ ensures \result == 2 * n;
    //@ heap_free
    static int twice(int n) { return n + n; } // proved
}
