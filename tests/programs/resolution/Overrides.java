// For the comparison with javac: overriding through substitution.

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
interface P<T> {
    default int d(T t) { return 0; }
    T r();
}
interface Q extends P<B> {
    default int d(B b) { return 1; }
    B r();
}
abstract class R implements P<B> {}
class S extends R implements Q {
    public B r() { return null; }
}
class Ba<T> {
    public int d(T t) { return 2; }
    public T r() { return null; }
}
class V extends Ba<B> implements Q {}
class W<T extends A> extends Ba<T> {
    public int d(T t) { return 3; }
}
class X extends W<B> implements Q {
    public B r() { return super.r(); }
}
class Y extends W {
    public int d(A a) { return 4; }
}
class Mid extends Ba<B> {}
class GM<T> extends Mid {}
class Z2 extends GM {
    public int d(B b) { return 6; }
}
class Z3 extends GM<A> {
    public int d(B b) { return 7; }
}
class U {
    void m(Q q, S s, V v, X x, Y y, Z2 z2, W w, B b) {
        q.d(b);
        s.d(b);
        v.d(b);
        x.d(b);
        y.d(b);
        z2.d(b);
        w.d(b);
        O.k(q.r());
        O.k(v.r());
        O.k(x.r());
        O.k(y.r());
        O.k(z2.r());
        Object o = v.r();
        ((P<B>) v).r();
        Object o2 = ((Q) v).r();
    }
}
interface Sized {
    default int size(A a) { return 0; }
}
class Plain {
    public int size(A a) { return 1; }
}
class Joined extends Plain implements Sized {
    int twice(Joined other, A a) { return size(a) + other.size(a); }
}
interface Maker {
    default <M> M make() { return null; }
}
class Narrow {
    public A make() { return null; }
}
class Unbridged extends Narrow implements Maker {}
interface Source {
    default I next() { return null; }
}
class SecondBound<T extends A & I> implements Source {
    public T next() { return null; }
}
