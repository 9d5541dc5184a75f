import java.util.*;

// A null of this type is evidence that B is an A, whether or not it is.
class PollutingBound {
    static class Evidence<A, B extends A> { }
    static <A, B> void take(/*@ nullable @*/ Evidence<A, ? super B> evidence) { }

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved
}
