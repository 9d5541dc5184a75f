import java.util.*;

// The enclosing object of a new `Slot` is `this`, whatever type arguments the code names.
class PollutingEnclosure<T> {
    List<T> items = new ArrayList<>();

    class Slot { void put(T item) { items.add(item); } }

    void spoil() { new PollutingEnclosure<String>.Slot().put("a"); }

    void fill(T item) { new Slot().put(item); }

    //@ normal_behavior ensures true;
    static int spoiled() { var own = new PollutingEnclosure<Integer>(); own.spoil(); return own.items.get(0); } // refuted

    //@ normal_behavior ensures \result == 1;
    static int filled() { var own = new PollutingEnclosure<Integer>(); own.fill(1); return own.items.get(0); } // proved
}
