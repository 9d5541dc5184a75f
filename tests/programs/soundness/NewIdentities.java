// The hash code of a new object differs from run to run, and so does all that the library makes of it.
import java.util.*;

class Identities {
    //@ normal_behavior ensures true;
    static /*@ pure @*/ int printed() {
        ArrayList<Object> all = new ArrayList<>();
        all.add(new Object());
        return all.toString().hashCode();
    }

    //@ normal_behavior ensures true;
    static /*@ pure @*/ boolean comesFirst() {
        Object one = new Object();
        HashMap<Object, Object> all = new HashMap<>();
        all.put(one, one);
        all.put(new Object(), one);
        //@ loop_invariant true; assignable \nothing;
        for (Object key : all.keySet()) return key == one;
        return false;
    }

    //@ normal_behavior ensures true;
    static /*@ pure @*/ int counted() {
        HashMap<Object, Object> all = new HashMap<>();
        all.put(new Object(), "");
        return all.size();
    }

    //@ ensures printed() == \old(printed());
    static void printsAlike() { new Object(); } // unproved
    //@ ensures comesFirst() == \old(comesFirst());
    static void ordersAlike() { new Object(); } // unproved
    //@ ensures counted() == \old(counted());
    static void countsAlike() { new Object(); } // proved

    //@ normal_behavior ensures true;
    static /*@ pure @*/ int unsupported() { return System.identityHashCode(new Object()); }

    //@ ensures unsupported() == \old(unsupported());
    static void hashesAlike() { new Object(); } // unproved
}
