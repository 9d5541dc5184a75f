// with checks
// jml: openjml
// Maps scores to letter bands with several specification cases.
public class Bands {
    //@ requires 0 <= s <= 100;
    //@ {|
    //@   requires s >= 70;
    //@   ensures \result == 'A';
    //@ also
    //@   requires 40 <= s < 70;
    //@   ensures \result == 'B';
    //@ also
    //@   requires s < 40;
    //@   ensures \result == 'F';
    //@ |}
    //@ pure
    public static char band(int s) { // proved
        return s >= 70 ? 'A' : s >= 40 ? 'B' : 'F';
    }

    //@   requires b == 'A';
    //@   ensures \result == 4;
    //@ also
    //@   requires b == 'B';
    //@   ensures \result == 2;
    //@ also
    //@   requires b != 'A' && b != 'B';
    //@   ensures \result == 0;
    //@ pure
    public static int points(char b) { // proved
        switch (b) {
            case 'A': return 4;
            case 'B': return 2;
            default: return 0;
        }
    }

    //@ requires 0 <= s <= t <= 100;
    public static void monotone(int s, int t) { // proved
        int p = points(band(s));
        int q = points(band(t));
        //@ assert p <= q;
    }
}
