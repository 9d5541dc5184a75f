// For the comparison with javac: the members of raw and captured types.

class A {}
class B extends A {}
class O<T> {
    class N {
        T t;
        void f(T t) {}
    }
    class M<S> extends N {
        void f(T t) {}
        void g(S s) {}
    }
    static int k(Object o) { return 0; }
    static int k(A a) { return 1; }
}
class P<X extends Q.N> {
    int m(X x) { return O.k(x.t); }
}
class R extends G<Q.N> {
    int m() { return O.k(v.t); }
}
class G<V> { V v; }
class Q extends O<B> {
    class Z extends N {
        void f(B b) {}
        void f(A a) {}
    }
    int m(N n, M<A> m, O.N r, O<A>.N a) {
        n.f(null);
        m.f(new B());
        return O.k(n.t) + O.k(r.t) + O.k(a.t) + O.k(m.t);
    }
}
interface I<T> {
    default Object d(T t) { return null; }
    Object e(T t);
}
class S {
    public Object e(Object o) { return o; }
    public Object e(B b) { return b; }
}
class W<T> {
    int f(T t) { return 0; }
    int f(A a) { return 1; }
    <U> int g(U u, T t) { return 0; }
    int g(A u, A t) { return 1; }
    int v(T... t) { return 0; }
    int v(A a, A b) { return 0; }
    static void u(W<? super B> s, W<?> q, W<? extends B> e, W raw, W<B> b, W<Object> o) {
        s.f(new B());
        q.f(null);
        e.f(null);
        raw.f(null);
        raw.f(new B());
        b.f(new B());
        o.f(null);
        s.f(new A());
        q.v(null, null);
        raw.g(null, null);
        s.v(new B());
    }
}
abstract class AB<T> { abstract T h(T t); }
class AC<T extends A> extends AB<T> {
    T h(T t) { return t; }
    static void u(AC raw, AC<B> b, AC<?> q) {
        raw.h(new A());
        raw.h(null);
        b.h(null);
        q.h(null);
        O.k(raw.h(new B()));
        O.k(q.h(null));
    }
}
class AD extends AC {
    A h(A a) { return super.h(a); }
}
class GS<T> {
    static <U> U s(U u) { return u; }
    <U> U i(U u) { return u; }
    G<B> gb;
    static G<B> sg;
    G<B> gb() { return gb; }
    static void u(GS raw) {
        O.k(raw.s(new B()));
        O.k(raw.i(new B()));
        O.k(raw.gb.v);
        O.k(raw.sg.v);
        O.k(raw.gb().v);
    }
}
class NG {
    G<B> gb;
    <U> U i(U u) { return u; }
}
class GN<T> extends NG {
    static void u(GN raw) {
        O.k(raw.gb.v);
        O.k(raw.i(new B()));
    }
}
class Mid extends G<B> {}
class GM<T> extends Mid {
    static void u(GM raw) {
        O.k(raw.v);
        G<B> g = raw;
    }
}
class GM2 extends GM {
    int u() { return O.k(v); }
}
class UC {
    static <T> G<T> w(G<T> g) { return g; }
    static G<B> n(G<A> g) { return null; }
    static <T extends A> T x(G<T> g) { return null; }
    static void u(G raw) {
        O.k(n(raw).v);
        O.k(w(raw).v);
        O.k(x(raw));
    }
}
class Bounded {
    static <S extends G<B>> int o(S bounded) { return 1; }
}
class Exact extends Bounded {
    static int o(G raw) { return 0; }
    static Object u(G raw) { return (G<?>) (switch (o(raw)) { case 1 -> raw; default -> new Object(); }); }
}
