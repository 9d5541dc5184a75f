// ints: java
import java.util.*;

class BoxedChoices {
    static /*@ pure @*/ <T> T id(T value) { return value; }

    //@ ensures \result instanceof Integer;
    static Object nested(Integer i, Double d, boolean b) { return b || !b ? i : b ? d : d; } // unproved

    //@ ensures \result instanceof Integer;
    static Object nestedAlike(Integer i, Integer j, boolean b) { return b || !b ? i : b ? j : j; } // proved

    //@ ensures \result instanceof Double;
    static <T extends Integer> Object variable(T t, boolean b) { return b ? t : 2.0; } // unproved

    //@ ensures \result instanceof Double;
    static Object explicit(boolean b) { return b ? BoxedChoices.<Integer>id(1) : 2.0; } // unproved

    //@ requires l.size() > 0;
    //@ ensures \result instanceof Double;
    static Object wildcard(List<? extends Integer> l, boolean b) { return b ? l.get(0) : 2.0; } // unproved

    //@ requires l.size() > 0;
    //@ ensures \result instanceof Double;
    static Object exact(List<Integer> l, boolean b) { return b ? l.get(0) : 2.0; } // proved

    //@ ensures b ==> \result == 16777216;
    static double rounded(boolean b) { return b ? id(16777217) : id(2f); } // unproved

    //@ ensures b ==> \result == 16777217;
    static double unrounded(boolean b) { return b ? id(16777217) : id(2f); } // proved
}
