import java.util.*;

class AddedToItself {
    //@ normal_behavior ensures true;
    static void deque() { ArrayDeque<Integer> d = new ArrayDeque<>(); d.add(1); d.addAll(d); } // unproved

    //@ normal_behavior ensures \result == 2;
    static int list() { List<Integer> l = new ArrayList<>(); l.add(1); l.addAll(l); return l.size(); } // proved

    //@ normal_behavior ensures \result == 1;
    static int other() { List<Integer> l = new ArrayList<>(); l.add(1); return new ArrayDeque<Integer>(l).size(); } // proved
}
