// Calls and names that are easy to misread. The methods of `Targets` are also run on the JVM.

import java.lang.annotation.*;

@Target(ElementType.TYPE_USE) @interface Marked { }

interface Sized { }
interface Named { default Object name() { return null; } }
class Box<T> {
    /*@ nullable @*/ T item;
    Box() { }
    Box(T item) { this.item = item; }
    <S> Box(S first, int second) { }
    Box(int second) { <String>this("", second); }
    int own(@Marked Box<T> this, Box<@Marked String> other) { return 1; }
}
class Crate extends Box<String> {
    Crate() { <Object>super("", 1); }
}
class Plain { <S> String name() { return "a"; } }
interface Shadowing { class Pair { } }
record Pair(int n) implements Shadowing { }
class Hider { private static boolean Helper; }
class Helper { static int id() { return 4; } }

class Targets extends Hider {
    static <S extends Sized> /*@ nullable @*/ S none() { return null; }
    static <S> S any(Object value) { return (S) value; }

    static int kind(/*@ nullable @*/ Object o) { return 1; }
    static int kind(/*@ nullable @*/ char[] letters) { return 2; }
    static int held(Object o) { return 1; }
    static int held(Box<? extends Box<String>> box) { return 2; }
    static long wide(long n) { return n; }
    static int isInteger(Object o) { return o instanceof Integer ? 1 : 0; }

    static <T extends Plain & Named> String nameOf(T both) { return both.name(); }

    static <T extends Helper & Sized> void store(Box<T> box, T value, int n) {
        Sized sized = n > 0 ? null : switch (n) { case 0 -> value; default -> value; };
    }

    //@ ensures \result == 2;
    static int arrayIsNoInterface() { return kind(none()); } // open

    //@ ensures \result == 2;
    static int rawBound() { Box raw = new Box(); return held(new Box<>(raw)); } // open

    //@ ensures \result == 0;
    static int eachArmIsBoxed() { int n = 1; return isInteger(switch (n) { case 1 -> 1; default -> 2L; }); } // open

    //@ ensures \result == 3;
    static long inferredAsABox() { return wide(any(3L)); } // proved

    //@ ensures \result == 3;
    static long inferredAsAnotherBox() { return wide(any(3)); } // refuted

    //@ ensures \result == 4;
    static int classBehindAPrivateField() { return Helper.id(); } // proved

    //@ ensures \result == 1;
    static int recordBehindAMember() { return new Pair(1).equals(new Pair(1)) ? 1 : 0; } // proved

    //@ ensures \result == 1;
    static int inferredAsACondition() { if (any(true)) return 1; else return 0; } // proved

    static Object maybeCast(Box<? extends Integer> box, boolean b) { return b ? box.item : null; }

    int Targets;
    class Inner { int outside() { return Targets.this.Targets; } }

    //@ ensures \result == 1;
    static int rareSyntax() { return new Crate().own(new Box<String>(2)); } // proved
}
