// with checks
// jml: openjml
// Uses maps and sets from java.util through their specifications.
import java.util.Map;
import java.util.Set;

public class Phonebook {
    //@ ensures book.containsKey(name);
    public static void enter(Map<String, Integer> book, String name, Integer number) { // proved
        book.put(name, number);
    }

    //@ ensures blocked.contains(name);
    public static void block(Set<String> blocked, String name) { // proved
        blocked.add(name);
    }

    //@ public normal_behavior
    //@   requires true;
    public static int dial(Map<String, Integer> book, String name) { // unproved
        return book.get(name);
    }

    //@ ensures \result <==> book.size() == 0;
    public static boolean blank(Map<String, Integer> book) { // proved
        return book.isEmpty();
    }
}
