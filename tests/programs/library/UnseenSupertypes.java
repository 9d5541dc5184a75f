import java.util.*;

// A `PrimitiveIterator` is an `Iterator`, which the loaded classes do not show.
class UnseenSupertypes {
    static class Cursor implements PrimitiveIterator<Integer, String> {
        public boolean hasNext() { return false; }
        public Integer next() { return 0; }
        public void forEachRemaining(String action) { }
    }

    static class Plain { }

    //@ normal_behavior ensures !\result;
    static boolean tested() { Object any = new Cursor(); return any instanceof Iterator<?>; } // unproved

    //@ exceptional_behavior signals_only ClassCastException;
    static Object cast() { Object any = new Cursor(); return (Iterator<?>) any; } // unproved

    //@ exceptional_behavior signals_only ArrayStoreException;
    static void stored() { Object[] all = new Iterator<?>[1]; all[0] = new Cursor(); } // unproved

    //@ normal_behavior ensures (\forall Iterator<?> each; each != \result);
    static Object ranged() { return new Cursor(); } // unproved

    //@ normal_behavior ensures !\result;
    static boolean plain(Plain own) { return own instanceof Iterator<?>; } // proved

    //@ normal_behavior ensures !\result;
    static boolean isList() { Object any = new Cursor(); return any instanceof ArrayList<?>; } // proved
}
