import java.util.*;

// In a bound, `javac` takes a `Nest<?>` for a `Cell<List<?>>`, into which any list can be put.
class PollutingWildcard {
    static class Cell<T> { /*@ nullable @*/ T item; }
    static class Nest<T> extends Cell<List<T>> { }

    static <N extends Nest<?>> Cell<List<?>> open(N nest) { return nest; }

    static int through(List<?> any) { Nest<Integer> nest = new Nest<>(); open(nest).item = any; return nest.item.get(0); }

    //@ normal_behavior ensures true;
    static int word() { List<String> l = new ArrayList<>(); l.add("a"); return through(l); } // refuted

    //@ normal_behavior ensures \result == 1;
    static int number() { List<Integer> l = new ArrayList<>(); l.add(1); return through(l); } // proved
}
