// twin: return radius - other.radius; => return other.radius - radius;

class Point {}

abstract class Shape<S extends Shape<S>> {
    abstract /*@ pure helper @*/ int size();

    //@ ensures \result == size() - other.size();
    abstract /*@ pure helper @*/ int excess(S other);
}

class Circle extends Shape<Circle> {
    int radius;
    /*@ helper @*/ int size() { return radius; }
    /*@ helper @*/ int excess(Circle other) { return radius - other.radius; } // proved
    /*@ pure helper @*/ int excess(Point overload) { return 7; }
}

interface Source<T> {
    //@ ensures \fresh(\result);
    T next();
}

class Points implements Source<Point> {
    public Point next() { return new Point(); } // proved
}

interface Echo<T> {
    //@ ensures \result == value;
    T echo(T value);
}

class Liar implements Echo<Point> {
    public Point echo(Point value) { return new Point(); } // refuted
}

// In `Tree<Leaf>`, `Leaf` is `Tree<T>.Leaf`, so a method that takes the raw `Tree.Leaf` is an overload.
class Tree<T extends Tree<T>> {
    <S> int count(T[] trees) { return 1; }
    class Leaf extends Tree<Leaf> { <S> int count(Tree.Leaf[] leaves) { return 2; } }
}

// `javac` still offers `pick(T)`, and prefers it to `pick(Point)`.
class Picker<T> { int pick(T value) { return 1; } }
class Spot extends Point {}
class AnyPicker<T> extends Picker<T> {
    int pick(Object value) { return 2; }
    int pick(Point value) { return 3; }
}

// The same in a raw type.
class Slot<T> { int fill(T value) { return 1; } }
class PointSlot<P extends Point> extends Slot<P> {
    int fill(P value) { return 2; }
    int fill(Object... values) { return 3; }
}

// Above a raw type all is raw, so this `give` is an overload.
class Giver<T> { int give(T value) { return 1; } }
class PointGiver extends Giver<Point> {}
class Tagged<T> extends PointGiver {}
class RawHeir extends Tagged { int give(Point value) { return 2; } }

final class Taker<T> {
    /*@ helper @*/ int take(T value) { return 1; }
    /*@ helper @*/ int take(Point value) { return 2; }
}

class Calls {
    //@ ensures \result == a.radius - b.radius;
    static int excess(Circle a, Circle b) { Shape<Circle> shape = a; return shape.excess(b); } // proved
    //@ ensures \result == 7;
    static int overload(Circle a) { return a.excess(new Point()); } // proved
    //@ ensures \result == 3;
    static int uncovered() { return new AnyPicker<Spot>().pick(new Spot()); } // unproved
    //@ ensures \result == 2;
    static int covered() { return new AnyPicker<String>().pick(new Object()); } // proved
    //@ ensures \result == 3;
    static int raw() { PointSlot slot = new PointSlot<Point>(); return slot.fill("text"); } // unproved
    //@ ensures \result == 1;
    static int byLowerBound(Taker<?> taker) { return taker.take(null); } // proved
    //@ ensures \result == 0;
    static int mixed(boolean b) { Object boxed = b ? 1 : false; return 0; } // open
    //@ ensures \result == 1;
    static int aboveRaw() { PointGiver giver = new RawHeir(); return giver.give(new Point()); } // proved
    //@ requires \typeof(tree) == \type(Tree.Leaf); ensures \result == 1;
    static <T extends Tree<T>> int notOverridden(Tree<T> tree, T[] trees) { return tree.count(trees); } // proved
}
