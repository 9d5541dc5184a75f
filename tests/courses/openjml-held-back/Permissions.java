// with checks
// jml: openjml
// Bit masks for read, write and execute permissions.
public class Permissions {
    public static final int READ = 4, WRITE = 2, RUN = 1;
    //@ spec_public
    private int bits;
    //@ public invariant 0 <= bits <= 7;

    //@ requires p == READ || p == WRITE || p == RUN;
    //@ assignable bits;
    //@ ensures (bits & p) == p && (bits & ~p) == (\old(bits) & ~p);
    public void grant(int p) { // proved
        bits |= p;
    }

    //@ ensures \result <==> bits >= 4;
    //@ pure
    public boolean readable() { // proved
        return (bits & READ) != 0;
    }

    //@ requires p == READ || p == WRITE || p == RUN;
    //@ assignable bits;
    //@ ensures (bits & p) == 0;
    public void revoke(int p) { // unproved
        bits ^= p;
    }
}
