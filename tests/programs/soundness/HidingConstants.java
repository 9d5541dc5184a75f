// The constants of an enum that is not supported still hide what it inherits.
interface Graded { int LOW = 0; }

enum Dial implements Graded {
    LOW;
    int turns;

    static class Probe {
        //@ ensures \result;
        static boolean inside() { Object low = LOW; return low instanceof Integer; } // open
    }
}

class Readings {
    //@ ensures \result;
    static boolean qualified() { Object low = Dial.LOW; return low instanceof Integer; } // open

    //@ ensures \result;
    static boolean ofInterface() { Object low = Graded.LOW; return low instanceof Integer; } // proved
}
