// What a name means where several declarations have it.
class Secretive { private static int pick() { return 1; } }
interface Tool { static int size(int x) { return 1; } int DEPTH = 5; }
class Wide { static int size(long x) { return 2; } }
class Both extends Wide implements Tool {}
class Grandparent { static final int LIMIT = 1; }
class Parent extends Grandparent implements Tool { private static final int LIMIT = 2, DEPTH = 6; }

class Names {
    static final int LIMIT = 3, MAX_PRIORITY = 3, DEPTH = 7;
    int count;

    static int gather(long... all) { return 1; }
    static int gather(int... all) { return 2; }
    static int pick() { return 2; }
    static int activeCount() { return -1; }
    private int get() { return count; }

    //@ ensures \result == 2;
    static int noArguments() { return gather(); } // proved

    //@ ensures \result == 2;
    static int staticOfInterface() { return Both.size(0); } // proved

    static class Nested extends Secretive {
        //@ ensures \result == 2;
        static int privateAbove() { return pick(); } // proved
    }

    static class Child extends Parent {
        //@ ensures \result == 3;
        static int hiddenOnTheWay() { return LIMIT; } // proved
    }

    static class Sibling extends Parent implements Tool {
        //@ ensures \result == 5;
        static int byAnotherWay() { return DEPTH; } // proved
    }

    class Inner extends Names {
        //@ ensures \result == this.count;
        int ofTheOuterObject() { return get(); } // refuted
    }

    static class Worker extends Thread {
        static int priority() { return MAX_PRIORITY; }
        static int active() { return activeCount(); }
        static int interrupted(long x) { return 1; }
    }

    //@ ensures \result == 3;
    static int unseenField() { return Worker.priority(); } // open

    //@ ensures \result == -1;
    static int unseenMethod() { return Worker.active(); } // open

    //@ ensures \result == 1;
    static int unseenOverload() { return Worker.interrupted(0); } // open

    static class Ordered implements Comparable<Ordered>, java.io.Serializable {
        //@ ensures \result == 5;
        public int compareTo(Ordered other) { return LIMIT + pick(); } // proved
    }

    //@ requires a instanceof String; ensures \result == a;
    static Object rebound(Object a, Object b) { // open
        return !(a instanceof String s) ? (b instanceof String s ? s : b) : s;
    }

    //@ requires a instanceof String; ensures \result == a;
    static Object reboundUnderLabel(Object a, Object b) { // open
        if (a instanceof String s) { }
        found: if (!(b instanceof String s)) return a;
        return s;
    }

    //@ ensures \result == a || \result == b;
    static Object reused(Object a, Object b) { // proved
        if (a instanceof String s) return s;
        else if (b instanceof String s) return s;
        if (b instanceof Names s) return s;
        return a;
    }
}

interface Marked {}
class Shape {
    int area(long scale) { return 1; }
}
interface Scaled { default int area(int scale) { return 2; } }
class Square extends Shape implements Marked, Scaled {}
class Circle extends Shape implements Marked, Scaled {}
class Plain extends Shape {}
class Early extends RuntimeException implements Marked {}
class Late extends RuntimeException implements Marked {}

class Intersections {
    static int kind(Object o) { return 1; }
    static int kind(Marked m) { return 2; }

    //@ ensures \result == 1;
    static int inferred(boolean c) { var x = c ? new Square() : new Circle(); return kind(x); } // refuted

    //@ ensures \result == 1;
    static int receiver(boolean c) { return (c ? new Square() : new Circle()).area(1); } // refuted

    //@ ensures \result == 1;
    static int switched(int n) { var x = switch (n) { case 0 -> new Square(); default -> new Circle(); }; return kind(x); } // refuted

    //@ ensures \result == 1;
    static int caught() { try { throw new Early(); } catch (Early | Late e) { return kind(e); } } // refuted

    //@ ensures \result == 1;
    static int single(boolean c) { var x = c ? new Square() : new Plain(); return kind(x); } // proved

    //@ ensures \result < 128;
    static int narrowed() { byte b = 65536 * 65536; return b; } // proved

    //@ ensures false;
    static void outOfRange() { byte b = 65536 * 65536; same(b); } // refuted

    //@ ensures \result == b && \result < 128;
    static int same(byte b) { return b; } // proved
}
