// For the comparison with javac: erasure in constructors, initialisers and strings.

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
class Ex<T extends RuntimeException> {
    T e;
    void t() throws T { throw e; }
}
class Sup<T> {
    T f;
    Sup(T t) {}
    <S> Sup(S s, T t) {}
    T m(T t) { return t; }
}
class Sub extends Sup<B> {
    Sub(G<B> g) { super(g.v); }
    Sub(G<B> g, int k) { super(g.v, g.get()); }
    Sub(G<G<B>> g, long k) { this(g.v); }
    B fld = new G<B>().v;
    Object ofl = new G<B>().v;
    static A sa = new G<B>().get();
    Object r() { return f; }
    A r2() { return super.f; }
    B m(B b) { return super.m(f); }
    Object r3() { return (f); }
    void w() {
        f = f;
        this.f = super.m(null);
        f.hashCode();
    }
    String s(G<String> g, G<B> b) {
        switch (g.v) { case "a": }
        String t = g.v + 1;
        t += g.get();
        g.v += g.v;
        g.vs[0] += "a";
        g.v.equals(g.v);
        t.concat(g.v);
        return g.v;
    }
    <T extends String> void tv(G<T> g, T t) {
        String s = g.v + "a";
        s = "a" + t;
        g.v.length();
    }
    void th(G<Error> g) { throw new RuntimeException("a", g.v); }
}
