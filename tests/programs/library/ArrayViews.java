// with checks
import java.util.*;

class ArrayViews {
    static void view() { String[] a = {"a", "b"}; for (String s : Arrays.asList(a)) { a[1] = null; s.length(); } } // unproved

    static void copy() { String[] a = {"a", "b"}; for (String s : List.of(a)) { a[1] = null; s.length(); } } // proved

    static void gathered() { for (String s : Arrays.asList("a", "b")) s.length(); } // proved

    //@ ensures \result == 2;
    static int copied() { String[] a = {"a", "b"}; return new ArrayList<String>(Arrays.asList(a)).size(); } // proved
}
