// For the comparison with javac: inferred type arguments.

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
class U {
    <T extends B, S extends T> void m(A a, B b, C c, D d, G<B> gb, G<? extends B> ge, G<? super B> gs, G<?> q, G raw, T t, S s, boolean k, G<G<? extends B>> gg, G<? extends G<B>> geg, B[] bs, C[] cs, G<? extends B[]> gea) {
        O.k(O.id(b));
        O.k(O.pick(b, c));
        O.k(O.pick(t, s));
        O.k(O.un(ge));
        O.k(O.un(gs));
        O.k(O.un(q));
        O.k(O.ex(ge));
        O.k(O.ex(gs));
        O.k(O.su(gb));
        O.k(O.su(gs));
        O.k(O.of(b).v);
        O.k(O.of(null).v);
        O.k(O.of(ge.v).v);
        O.k(O.id(ge).v);
        O.k(O.pick(gb, ge).v);
        O.k(O.pick(gb, raw).v);
        O.k(O.pick(raw, gb).v);
        O.k((k ? gb : raw).v);
        O.k((k ? raw : gb).v);
        O.k((k ? ge : gb).v);
        O.k((k ? gs : gb).v);
        O.k((k ? gb : gs).v);
        O.k(O.pick(gs, gb).v);
        O.k((k ? ge : ge).v);
        O.k(O.arr(b, c));
        O.k(O.arr(bs));
        O.k(O.arr()[0]);
        O.k(O.pick(bs, cs));
        O.k(gg.v.v);
        O.k(geg.v.v);
        O.k(gea.v);
        O.k(gea.vs);
        O.k(O.wild(b).v);
        O.k(new G<>(b).v);
        O.k(new G<>().v);
        O.k(new G<>(raw).v.v);
        O.k(O.un(O.of(b)));
        O.k(O.un(new G<>(b)));
        O.k(((G<? extends B>) raw).v);
        O.k((ge = gb).v);
        var v1 = ge;
        O.k(v1.v);
        var v2 = gs.v;
        O.k(v2);
        var v3 = O.of(ge.v);
        O.k(v3.v);
        var v4 = ge.vs;
        O.k(v4);
        var v5 = O.none();
        O.k(v5);
        A x = O.su(gb);
        B y = O.su(gs);
        Object z = O.arr(gb.v);
        Object[] w = O.arr(gb.v, ge.v);
        A[] u = O.arr();
        G<A> ga = O.of(gb.v);
        G<? super B> g2 = O.of(gb.v);
        G<? extends A> g3 = new G<>(gb.v);
        G<?> g4 = O.of(gb.v);
        G g5 = O.of(gb.v);
        G g6 = new G<>(gb.v);
    }
}
