// For the comparison with javac: a wildcard whose lower bound is its upper bound is captured as that type.

class A {}
class Cell<T> {
    Cell<T> self() { return this; }
    int take(Cell<T> same) { return 0; }
    int take(Object other) { return 1; }
}
class Bounded<T extends A> {
    int take(Bounded<T> same) { return 0; }
    int take(Object other) { return 1; }
}
class Pair<S, T extends S> {
    int take(Pair<S, T> same) { return 0; }
    int take(Object other) { return 1; }
}
class U {
    void settled(Cell<? super Object> c, Bounded<? super A> b, Pair<A, ? super A> p, Pair<? super Object, ? super Object> q) {
        c.take(c);
        c.self().take(c);
        b.take(b);
        p.take(p);
        q.take(q);
    }
    void open(Cell<? super A> c, Pair<Object, ? super A> p, Pair<? super A, ? super A> q) {
        c.take(c);
        p.take(p);
        q.take(q);
    }
}
