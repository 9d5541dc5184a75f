import java.util.*;

// Two lists can be equal without being one object, which a lookup by identity would miss.
class Nested {
    //@ normal_behavior ensures !\result;
    static boolean equalRows() { // unproved
        List<List<Integer>> a = new ArrayList<>(), b = new ArrayList<>();
        a.add(new ArrayList<Integer>());
        b.add(new ArrayList<Integer>());
        return a.containsAll(b);
    }

    //@ normal_behavior ensures \result == 2;
    static int distinctRows() { // unproved
        List<List<Integer>> rows = new ArrayList<>();
        rows.add(new ArrayList<Integer>());
        rows.add(new ArrayList<Integer>());
        return new HashSet<>(rows).size();
    }
}
