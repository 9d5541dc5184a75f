// with checks
// jml: openjml
public class Callers {
    //@ requires lo < hi;
    //@ ensures lo <= \result < hi;
    public int pick(int lo, int hi) { return lo; } // proved
    public void good() { // proved
        int k = pick(1, 5);
        //@ assert k < 5;
    }
    public void knowsTooMuch() { // unproved
        int k = pick(1, 5);
        //@ assert k == 1;
    }
    public void bad() { pick(5, 5); } // unproved
}
