// What the JML around Java must not change, and what a name must not hide.

class Modifiers {
    public /*@ spec_public @*/ static /*@ non_null @*/ final String NAME = "n";
    //@ ghost int steps;
    static int shared;
    private /*@ pure helper @*/ static <T> /*@ nullable @*/ T same(/*@ nullable @*/ T value) { return value; }

    //@ ensures \result == 1;
    static int isStatic(Modifiers a, Modifiers b) { a.shared = 0; b.shared = 1; return a.shared; } // proved
    //@ ensures \result == NAME;
    public /*@ pure @*/ static String constant() { return same("n"); } // proved
    //@ ensures \result == 0;
    static int perObject(Modifiers a, Modifiers b) { a.shared = 0; b.shared = 1; return a.shared; } // refuted

    static void inLambda() { Runnable later = () -> { assert false; }; } // open
    static void inAnonymous() { Object any = new Object() { void never() { assert false; } }; } // open
}

class Left { static class Item<T> { int side() { return 1; } } }
class Right { static class Item<T> { int side() { return 2; } } }

class Sides {
    static int of(Left.Item<?> item) { return item.side(); }
    static int of(Right.Item<?> item) { return item.side(); }

    //@ ensures \result == 12;
    static int both() { return 10 * of(new Left.Item<>()) + of(new Right.Item<String>()); } // proved
    //@ ensures \result == 1;
    static int confused() { return of(new Right.Item<>()); } // refuted
    //@ ensures \result;
    static boolean same() { Object item = new Left.Item<>(); return item instanceof Right.Item; } // refuted
}
