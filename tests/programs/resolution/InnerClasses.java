// For the comparison with javac: inner classes of generic classes.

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
class Out<T> {
    T t;
    class In<S> {
        T a;
        S b;
        class Deep {
            T c;
            S d;
        }
    }
    static class St { }
    In<B> in;
    In<B> mk() { return null; }
    void own(In<B> i, Out<B>.In<A> o, Out.In rr) {
        O.k(i.a);
        O.k(i.b);
        O.k(o.a);
        O.k(o.b);
        O.k(rr.b);
    }
}
class Heir extends Out<B> {
    void m(In<A> i, In<A>.Deep d, Out<? extends B>.In<?> w, Out raw, Out<? extends B> e) {
        O.k(i.a);
        O.k(d.c);
        O.k(d.d);
        O.k(w.a);
        O.k(raw.in.b);
        O.k(e.in.a);
        O.k(e.mk().b);
    }
}
class RawHeir extends Out {
    void m(In r) {
        O.k(r.a);
        O.k(in.b);
    }
}
class Two<T extends B> {
    class N { T t; }
    class M extends Two<T> {
        N n;
        void m() { O.k(n.t); }
    }
    static class S extends Two<B> {
        N n;
        void m() { O.k(n.t); }
    }
}
class Namesake {
    static int which() { return 0; }
}
class PrivateField {
    private static Namesake Twin;
}
class MemberClass extends PrivateField {
    static class Twin {
        static int which() { return 1; }
    }
    int call() { return MemberClass.Twin.which(); }
}
