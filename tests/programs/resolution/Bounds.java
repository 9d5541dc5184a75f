// For the comparison with javac: overloads that differ by bounds and wildcards.

class A {}
class B extends A {}
interface I {}
interface J {}
class C extends A implements I, J {}
class D extends A implements I, J {}
class G<V> {
    V v;
    V[] vs;
    V get() { return v; }
    G() {}
    G(V v) {}
}
class O {
    static int k(Object o) { return 0; }
    static int k(A a) { return 1; }
    static int k(B a) { return 1; }
    static int k(Object[] a) { return 1; }
    static int k(A[] a) { return 1; }
    static <T> T id(T t) { return t; }
    static <T> T pick(T a, T b) { return a; }
    static <T> G<T> of(T t) { return null; }
    static <T> T un(G<T> g) { return null; }
    static <T> T ex(G<? extends T> g) { return null; }
    static <T> T su(G<? super T> g) { return null; }
    static <T> T[] arr(T... t) { return t; }
    static <T extends A> T none() { return null; }
    static <T> G<? extends T> wild(T t) { return null; }
}
class H<T extends A> {
    T t;
    T[] ts;
    H<T> me() { return this; }
}
class F<T extends F<T>> { T t; }
class K<X, Y extends X> {
    X x;
    Y y;
}
class HI<T extends I> { T t; }
class U {
    static int j(I i) { return 0; }
    static int j(Object o) { return 0; }
    static <T extends A> int h(H<T> h) { return 0; }
    static int h(Object o) { return 0; }
    static int g(G<? extends A> g) { return 0; }
    static int g(Object g) { return 0; }
    static <T extends I> int b(T t) { return 0; }
    static int b(Object o) { return 0; }
    static <T> int two(G<T> a, G<T> b) { return 0; }
    static int two(Object a, Object b) { return 0; }
    static int s(G<B> g) { return 0; }
    static int s(Object o) { return 0; }
    static <T> int ar(T[] t) { return 0; }
    static int ar(Object t) { return 0; }
    <T extends G<B>, R extends G, W extends G<? extends B>> void m(H<?> q, H<? super B> s, H<? extends I> hi, F<?> f, K<B, ?> k, K<? extends B, ?> k2, K<? super B, ? extends B> k3, HI<? extends A> x, G raw, G<?> gq, G<B> gb, T t, R r, W w, int[] is, G<G> gr, G<? extends G> ger, boolean c) {
        O.k(q.t);
        O.k(s.t);
        O.k(q.ts);
        O.k(hi.t);
        j(hi.t);
        O.k(f.t.t);
        O.k(k.y);
        O.k(k2.y);
        O.k(k3.x);
        O.k(x.t);
        j(x.t);
        h(q);
        h(s);
        h(null);
        g(raw);
        g(gq);
        g(t);
        g(r);
        g(w);
        g(ger.v);
        g(gr.v);
        b(hi.t);
        b(q.t);
        b(null);
        two(gq, gq);
        two(gb, raw);
        two(gb, t);
        two(w, w);
        two(gb, new G<>());
        two(O.of(q), gb);
        s(new G<>());
        s(new G<>(new A()));
        s(O.of(new A()));
        s(O.id(raw));
        s(O.id(gq));
        s(r);
        s(w);
        s(c ? raw : gb);
        s(c ? gq : gb);
        s(O.none());
        ar(is);
        ar(q.ts);
        ar(null);
        O.k(t.v);
        O.k(r.v);
        O.k(w.v);
        O.k(ger.v.v);
    }
}
