package p;

import static java.lang.Character.SIZE;
import static java.lang.Math.*;
import static p.Own.*;

class Own {
    static final int SIZE = 5, LIMIT = 9;

    static long negateExact(long x) { return 0; }
}

class Imports {
    /*@ normal_behavior ensures \result == 5; @*/
    static int fieldOfTheJdk() { return SIZE; } // open

    /*@ normal_behavior ensures \result == 0; @*/
    static long methodOfTheJdk() { return negateExact(3); } // open

    /*@ normal_behavior ensures \result == 9; @*/
    static int noRival() { return max(LIMIT, 1); } // proved

    /*@ normal_behavior ensures \result >= 0; @*/
    static int pattern(Object o) { return o instanceof String text ? text.length() : 0; } // proved
}
