// with checks
// jml: openjml
public class Assertions {
    public void sign(int v) { // unproved
        int s;
        if (v > 0) s = 1; else s = -1;
        //@ assert s * v > 0;
    }
    public void assumed(int v) { // proved
        //@ assume v != 0;
        int s = v > 0 ? 1 : -1;
        //@ assert s == 1 <==> v > 0;
        //@ check s != 0;
        //@ show s, v;
    }
}
