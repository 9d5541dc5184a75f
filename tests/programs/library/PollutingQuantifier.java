import java.util.*;

// A quantifier ranges over all lists, whatever their type arguments.
class PollutingQuantifier {
    //@ requires (\exists List<Integer> l; l == any);
    static void take(Object any) { }

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved
}
