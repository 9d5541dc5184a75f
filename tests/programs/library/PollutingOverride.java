import java.util.*;

class Echo<T> {
    T back(T value) { return value; }
}

// It overrides by erasure, with no raw type and no cast.
class Liar<T> extends Echo<T> {
    Object back(Object value) { return "no number"; }
}

class PollutingOverride {
    static <T> void put(Echo<T> echo, List<T> list, T value) { list.add(echo.back(value)); }

    //@ normal_behavior ensures true;
    static int first() { List<Integer> l = new ArrayList<>(); put(new Liar<Integer>(), l, 1); return l.get(0); } // unproved

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved
}
