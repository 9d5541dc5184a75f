import java.util.*;

// What the JDK does, and a plain model of it would not.
class Unlike {
    final Map<String, String> notes = new HashMap<>();
    final StringBuffer buffer = new StringBuffer("a");

    public /*@ helper @*/ String toString() {
        notes.put("k", "v");
        return buffer.toString();
    }

    //@ normal_behavior ensures \result;
    static boolean iteratorsOfOneClass() { // unproved
        return new ArrayList<Integer>().iterator().getClass() == new HashSet<Integer>().iterator().getClass();
    }

    //@ normal_behavior ensures \result;
    static boolean listsOfOneClass() { return new ArrayList<Integer>().getClass() == new ArrayList<String>().getClass(); } // proved

    //@ normal_behavior ensures !\result;
    static boolean viewWhileJoining() { Unlike it = new Unlike(); return it.notes.values().contains("" + it + it); } // unproved

    //@ normal_behavior ensures \result == 2;
    static int staleText() { Unlike it = new Unlike(); return it.buffer.append(it).toString().length(); } // unproved

    //@ normal_behavior ensures true;
    static void lineAfterNoToken() { // unproved
        Scanner input = new Scanner(System.in);
        if (!input.hasNextLine()) return;
        try { input.nextInt(); } catch (NoSuchElementException none) { input.nextLine(); }
    }
}
