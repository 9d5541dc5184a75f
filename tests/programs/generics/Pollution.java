// Where the JVM casts a generic value, and where it does not. tests/all/javac/casts.rs runs these on it.

class Apple { int pips; }

class Box<T> {
    /*@ nullable @*/ T item;
    /*@ helper nullable @*/ T get() { return item; }
    void ignore(T other) {}
}

class Pollution {
    static Box<String> polluted() {
        Box raw = new Box<String>();
        raw.item = new Apple();
        return raw;
    }

    static void take(Object any) {}
    static <T> void infer(T any) {}

    //@ normal_behavior ensures true;
    static void kept() { Object any = polluted().get(); take(polluted().item); polluted().get(); } // proved
    //@ normal_behavior ensures true;
    static void compared() { boolean same = polluted().get() == null || polluted().item instanceof String; } // proved
    //@ normal_behavior ensures true;
    static void recast() { Apple apple = (Apple) (Object) polluted().get(); } // proved
    //@ normal_behavior ensures true;
    static void copied() { polluted().item = polluted().item; } // proved
    //@ normal_behavior ensures true;
    static void chosen() { Object any = polluted() != null ? polluted().get() : "none"; } // proved

    //@ exceptional_behavior signals_only ClassCastException;
    static void assigned() { String text = polluted().get(); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void called() { polluted().item.hashCode(); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void inferred() { infer(polluted().get()); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void joined() { String text = "a" + polluted().get(); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void ofArray() { String[] texts = Pollution.<String>array(); } // proved

    static /*@ nullable @*/ <T> T[] array() { return (T[]) new Object[1]; }

    //@ normal_behavior ensures true;
    static void hoped() { String text = polluted().get(); } // refuted
    //@ exceptional_behavior signals_only ClassCastException;
    static void feared() { Object any = polluted().get(); } // refuted
    //@ exceptional_behavior signals_only ClassCastException;
    static void formatted() { String.format("%s", polluted().get()); } // unproved
    //@ exceptional_behavior signals_only ClassCastException;
    static void appended() { polluted().item += "a"; } // unproved
    //@ exceptional_behavior signals_only ClassCastException;
    static void reported() { new AssertionError(polluted().get()); } // unproved
    //@ exceptional_behavior signals_only ClassCastException;
    static void captured() { Box<? extends String> box = polluted(); String text = "a" + box.get(); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void switched() { Object any = switch (1) { default -> polluted().get(); }; } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void chosenAlone() { boolean same = (polluted() != null ? polluted().get() : "b") == "a"; } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void passed() { new Box<String>().ignore(polluted().get()); } // proved

    //@ normal_behavior ensures true;
    static int trusting(Box<String> box) { return box.item == null ? 0 : box.item.length(); } // unproved
    //@ normal_behavior requires box.item instanceof String;
    static int asking(Box<String> box) { return box.item.length(); } // proved
}
