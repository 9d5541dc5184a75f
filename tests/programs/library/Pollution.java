import java.util.*;

// With a raw type in the program, the casts of elements have to be proved.
class Pollution {
    //@ normal_behavior ensures true;
    static int polluted() { List<Integer> l = new ArrayList<>(); List raw = l; raw.add("a"); return l.get(0); } // refuted

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved

    //@ normal_behavior requires l.size() > 0 && (Object) l.get(0) instanceof Integer;
    static int typedHead(List<Integer> l) { return l.get(0); } // proved
}
