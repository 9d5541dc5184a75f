import java.util.*;

class MovedEntries {
    // The JDK removes the root by putting the next key into its entry.
    //@ normal_behavior ensures true;
    static void afterRemoval(TreeMap<Integer, Integer> tree) { // unproved
        tree.remove(2);
        for (Map.Entry<Integer, Integer> entry : tree.entrySet()) return;
    }

    //@ normal_behavior ensures true;
    static void classesInJml() { // unproved
        Iterator<Integer> a = new ArrayList<Integer>().iterator(), b = new HashSet<Integer>().iterator();
        //@ assert \typeof(a) == \typeof(b);
    }

    //@ normal_behavior ensures \typeof(\result) == \type(ArrayList);
    static List<Integer> knownClass() { return new ArrayList<>(); } // proved
}
