// with checks
import java.util.*;

// Reading a list has no side effect, so a Java `assert` may do it.
class AssertedElements {
    static void first() { List<Integer> l = new ArrayList<>(); l.add(1); assert l.get(0) == 1; } // proved

    static void other() { List<Integer> l = new ArrayList<>(); l.add(1); assert l.get(0) == 2; } // refuted
}
