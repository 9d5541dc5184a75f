package shapes.flat;

import java.lang.Math;

abstract class Shape {
    int scale;
    //@ invariant scale > 0;

    Shape() {
        this(1);
    }

    Shape(int scale) {
        this.scale = scale;
    }

    /*@ normal_behavior ensures \result >= 0; @*/
    abstract /*@ pure @*/ int area();

    int corners() {
        return 0;
    }
}

class Square extends Shape {
    int side = 2;

    /*@ normal_behavior ensures scale == 1 && side == 2; assignable \nothing; @*/
    Square() {} // proved

    /*@ also normal_behavior ensures \result == side * side; @*/
    int area() { // proved
        return side * side;
    }

    int corners() {
        return super.corners() + 4;
    }
}

class Hole extends Shape {
    /*@ normal_behavior ensures true; @*/
    Hole(int scale) { // refuted
        super(scale);
    }

    int area() { // refuted
        return -scale;
    }
}

class Refused extends Exception {
    final int code;

    Refused(int code) {
        super("refused");
        this.code = code;
    }
}

class Objects {
    enum Light {
        RED,
        AMBER,
        GREEN
    }

    static class Pair {
        int a, b;
    }

    /*@ normal_behavior requires \invariant_for(s); ensures \result >= 0; @*/
    static int byContract(Shape s) { // proved
        return s.area();
    }

    /*@ normal_behavior ensures \result == (s instanceof Square ? 4 : 0); @*/
    static int byDispatch(Shape s) { // proved
        return s.corners();
    }

    /*@ normal_behavior ensures \result == 0; @*/
    static int byDispatchWrong(Shape s) { // refuted
        return s.corners();
    }

    /*@ normal_behavior ensures \result == 4; @*/
    static int created() { // proved
        var square = new Square();
        return square.area();
    }

    /*@ normal_behavior requires \typeof(s) == \type(Square); @*/
    static int cast(Shape s) { // proved
        return ((Square) s).side;
    }

    /*@ normal_behavior requires \typeof(s) <: \type(Shape); @*/
    static int castWrong(Object s) { // refuted
        return ((Square) s).side;
    }

    static int which(int x) {
        return 1;
    }

    static int which(long x) {
        return 2;
    }

    static int which(Object x) {
        return 3;
    }

    /*@ normal_behavior ensures \result == 123; @*/
    static int overloads(short x) { // proved
        return 100 * which(x) + 10 * which(x + 1L) + which("x");
    }

    /*@ normal_behavior requires shapes.length > 1; @*/
    static void moves(Shape[] shapes) { // proved
        shapes[0] = shapes[1];
    }

    /*@ normal_behavior requires shapes.length > 0; @*/
    static void stores(Shape[] shapes, Shape s) { // refuted
        shapes[0] = s;
    }

    /*@ exceptional_behavior signals_only ArrayStoreException; @*/
    static void storesWrongClass(Hole hole) { // proved
        Object[] squares = new Square[1];
        squares[0] = hole;
    }

    /*@ exceptional_behavior signals (Refused r) r.code == 7; signals_only Refused; @*/
    static void refuses() throws Refused { // proved
        throw new Refused(7);
    }

    /*@ normal_behavior ensures \result == 7; @*/
    static int catchesByContract() { // proved
        try {
            refuses();
            return 0;
        } catch (IllegalStateException | Refused e) {
            return ((Refused) e).code;
        }
    }

    /*@ normal_behavior ensures true; @*/
    static void letsThrough() throws Refused { // refuted
        refuses();
    }

    /*@ normal_behavior ensures \result != light && \result.ordinal() == (light.ordinal() + 1) % 3; @*/
    static Light next(Light light) { // proved
        switch (light) {
            case RED:
                return Light.AMBER;
            case AMBER:
                return Light.GREEN;
            default:
                return Light.RED;
        }
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean onlyTwo(Light light) { // refuted
        return light == Light.RED || light == Light.GREEN;
    }

    /*@ normal_behavior ensures \result == 0; assignable \nothing; @*/
    static int nested() { // proved
        Pair p = new Pair(), q = new Pair();
        p.a = 1;
        return q.a + p.b;
    }
}
