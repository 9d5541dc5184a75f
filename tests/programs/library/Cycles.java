import java.util.*;

// The hash code and the text of a collection that contains itself have no end.
class Cycles {
    //@ normal_behavior ensures true;
    static int own() { List<Object> l = new ArrayList<>(); l.add(l); return l.hashCode(); } // unproved

    //@ normal_behavior ensures true;
    static String mutual() { List<Object> a = new ArrayList<>(), b = new ArrayList<>(); a.add(b); b.add(a); return a.toString(); } // unproved

    //@ normal_behavior ensures true;
    static String flat() { List<Object> l = new ArrayList<>(); l.add("a"); return l.toString(); } // proved
}
