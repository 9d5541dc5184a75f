// Code that is not supported, and that a call may run all the same.
import java.util.ArrayList;

class Two { public int size() { return 2; } }
class Many extends ArrayList<String> {}
class Hidden { private int size() { return 2; } }

interface ByRecord { default int size() { return 1; } }
interface ByBridge { default int size() { return 1; } }
interface ByJdk { default int size() { return 1; } }
interface ByAncestor { default int size() { return 1; } }
interface ByPrivate { default int size() { return 1; } }
interface ByNothing { default int size() { return 1; } }
interface ByEnum { default int ordinal() { return 1; } }
interface ByGeneric { default int take(String s) { return 1; } }
interface Chained {}
interface Sided {}
interface Thrown {}
interface Constant {}

class Plain implements ByRecord, ByBridge, ByJdk, ByEnum, ByNothing, Chained, Thrown {}
class Descendant extends Many implements ByAncestor {}
class Unlinkable extends Hidden implements ByPrivate {}
class Box<T> { public int take(T value) { return 2; } }
class TextBox extends Box<String> implements ByGeneric {}
class ShapeBox extends Box<Plain> { int take(Chained wider) { return 1; } }
class Date {}
class Diary { int note(Date date) { return 2; } }
class Calendar extends Diary { int note(java.util.Date date) { return 1; } }
class Outer { class Inner { int id() { return 1; } } }
enum Sign implements Constant { PLUS {}, MINUS {} }

class Dispatch {
    static void locals() {
        record Sized(int size) implements ByRecord {}
        class Bridged extends Two implements ByBridge {}
        class Listed extends ArrayList<String> implements ByJdk {}
        enum Counted implements ByEnum { ONLY }
        class First extends Two {}
        class Second extends First implements Chained {}
        class Missing extends java.io.FileNotFoundException implements Thrown {}
        Object plain = new ByNothing() {}, inner = new Outer().new Inner() { int id() { return 2; } };
    }

    //@ ensures \result == 1;
    static int byRecord(ByRecord value) { return value.size(); } // open

    //@ ensures \result == 1;
    static int byBridge(ByBridge value) { return value.size(); } // open

    //@ ensures \result == 1;
    static int byJdk(ByJdk value) { return value.size(); } // open

    //@ ensures \result == 1;
    static int byAncestor(ByAncestor value) { return value.size(); } // open

    //@ ensures \result == 1;
    static int byPrivate(ByPrivate value) { return value.size(); } // open

    //@ ensures \result == 1;
    static int byNothing(ByNothing value) { return value.size(); } // proved

    //@ ensures \result == 1;
    static int byEnum(ByEnum value) { return value.ordinal(); } // open

    //@ ensures \result == 1;
    static int byGeneric(ByGeneric value) { return value.take(""); } // refuted

    //@ ensures \result == 1;
    static int genericOverload(ShapeBox value) { return value.take(new Plain()); } // refuted

    //@ ensures \result == 1;
    static int likeName(Calendar value) { return value.note(new Date()); } // refuted

    //@ ensures \result == 1;
    static int onEnclosingObject(Outer.Inner value) { return value.id(); } // open

    //@ ensures !\result;
    static boolean chained(Chained value) { return value instanceof Two; } // unproved

    //@ ensures !\result;
    static boolean thrown(Exception e) { return e instanceof Thrown; } // unproved

    //@ ensures \result;
    static boolean constants(Constant a, Constant b) { return a.getClass() == b.getClass(); } // unproved

    static int kind(Object o) { return 1; }
    static int kind(java.io.Serializable s) { return 2; }
    static int tag(Object o) { return 1; }
    static int tag(Sided s) { return 2; }

    static class Left extends Two implements Sided {}
    static class Right extends Two implements Sided {}

    //@ ensures \result == 1;
    static int sharedJdkInterface(boolean c) { var x = c ? new int[1] : "a"; return kind(x); } // open

    //@ ensures \result == 1;
    static int throughGeneric(boolean c) { return tag(java.util.Objects.requireNonNull(c ? new Left() : new Right())); } // refuted
}

class Order implements java.util.Comparator<Date> {
    //@ ensures \result == 0 <==> a == b;
    public int compare(Date a, Date b) { return a == b ? 0 : 1; } // proved
}

class Tally { void add(long n) {} void add(double d) {} }

class Score extends Tally {
    //@ ensures true;
    void add(double d) { add(1); } // proved
}
