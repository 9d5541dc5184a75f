// with checks
// jml: openjml
public class Lights {
    enum Colour { RED, AMBER, GREEN }
    //@ ensures \result != c;
    //@ ensures c == Colour.RED ==> \result == Colour.GREEN;
    public static Colour next(Colour c) { // proved
        switch (c) {
            case RED: return Colour.GREEN;
            case GREEN: return Colour.AMBER;
            case AMBER: return Colour.RED;
            default:
                //@ unreachable;
                return c;
        }
    }
}
