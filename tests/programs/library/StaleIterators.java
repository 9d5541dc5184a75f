import java.util.*;

// A linked list tests for a change before it tests whether there is anything to remove.
class StaleIterators {
    //@ exceptional_behavior signals_only IllegalStateException;
    static void changed() { List<Integer> l = new LinkedList<>(); Iterator<Integer> it = l.iterator(); l.add(1); it.remove(); } // refuted

    //@ exceptional_behavior signals_only IllegalStateException;
    static void unchanged() { List<Integer> l = new LinkedList<>(); l.add(1); Iterator<Integer> it = l.iterator(); it.remove(); } // proved
}
