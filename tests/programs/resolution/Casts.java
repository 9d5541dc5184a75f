// For the comparison with javac: where erasure casts a value.

class A {}
class B extends A {}
interface I {}
interface J {}
class C extends A implements I, J {}
class D extends A implements I, J {}
class Box<T> {
    T item;
    T[] items;
    T get() { return item; }
    void set(T t) {}
    static <U> U id(U u) { return u; }
    <U extends T> U sub() { return null; }
    Box() {}
    Box(T t) {}
    Box(T t, int... k) {}
    static Box<String> st;
    void all(T... ts) {}
}
enum E {
    X
}
class U {
    static int o(Object o) { return 0; }
    static int o(A a) { return 1; }
    static int o(I i, int k) { return 2; }
    static int o(Object i, int k) { return 3; }
    static void va(Object... o) {}
    static <T> void vt(T... o) {}
    static <T extends A & I> T both(T t) { return t; }
    static void i(I i) {}
    static <T extends A> void bd(T t) {}
    <T extends A & I> void m(T t, Box<T> bt, Box<B> b, Box<? extends B> w, Box<? super B> s, Box<Box<B>> bb, Box<int[]> bi, Box<E> e, Box<RuntimeException> x, boolean k, Box raw, Box<C> c, Box<D> d, Box<B[]> ba) {
        I i1 = t;
        i(t);
        i(bt.get());
        I i2 = bt.item;
        Object o1 = bt.get();
        bt.get().hashCode();
        o(bt.get(), 1);
        va(b.get());
        va(b.get(), w.get());
        vt(b.get());
        vt(w.get());
        vt(b.items);
        va(b.items);
        va(ba.get());
        b.all(b.get());
        b.all(b.items);
        s.set(b.get());
        s.all(b.get());
        bd(b.get());
        bd(w.get());
        bd(bt.get());
        Object o2 = Box.id(b.get());
        A a = Box.id(b.get());
        Box.id(Box.id(b.get()));
        Box.<A>id(b.get());
        Object o3 = b.items[0];
        int n = b.items.length;
        Object o4 = b.items;
        Object[] o5 = b.items;
        A[] o6 = b.items;
        Object o7 = w.items[0];
        Object o8 = s.items[0];
        for (Object z : b.items) {}
        for (A z : w.items) {}
        for (int z : bi.get()) {}
        for (Object z : s.items) {}
        bi.get()[0]++;
        bi.item[0] = 1;
        Object cl = bi.get().clone();
        switch (e.get()) { case X: }
        e.get().ordinal();
        synchronized (b.get()) {}
        assert k : b.get();
        b.item = b.get();
        bb.item.item = b.get();
        bb.get().set(w.get());
        b.items[0] = b.get();
        Object o9 = b.item = b.get();
        A a2 = (b.item = b.get());
        (b.item = b.get()).hashCode();
        raw.set(b.get());
        raw.item = b.get();
        new Box(b.get());
        new Box<>(b.get());
        new Box<A>(b.get(), 1);
        Box<A> ba2 = new Box<>(b.get());
        Object[] arr = { b.get() };
        A[] arr2 = new A[] { b.get() };
        var v = b.get();
        var v2 = k ? b.get() : w.get();
        var v3 = bt.get();
        i(v3);
        Object c1 = (A) b.get();
        Object c2 = (I) b.get();
        Object c3 = (Object) b.get();
        Object c4 = (B) (b.get());
        Object c5 = (I) t;
        Object c6 = (T) b.get();
        boolean t1 = b.get() instanceof I;
        boolean t2 = b.get() instanceof I q;
        boolean t3 = b.get() == a;
        String s1 = "" + b.get() + bi.get();
        o(k ? b.get() : null);
        o(k ? Box.id(b.get()) : a);
        Object o10 = b.st.get();
        Object o11 = bb.get().st;
        bb.get().id(a);
        Object o12 = b.sub();
        A a3 = b.sub();
        b.sub().hashCode();
        Object y1 = switch (n) {
            case 0 -> b.get();
            case 1 -> (w.item);
            case 2 -> k ? b.get() : a;
            case 3 -> b.items;
            case 4 -> b.items[0];
            case 5 -> bt.get();
            default -> { yield b.item = null; }
        };
        I y2 = switch (n) {
            case 0 -> t;
            default -> bt.get();
        };
        both(c.get());
        i(both(c.get()));
        i(both(t));
        java.util.Objects.requireNonNull(b.get());
        java.util.Objects.equals(b.get(), a);
        java.util.Arrays.copyOf(b.items, 1);
        System.out.println(b.get());
        String.valueOf(b.get());
        if (k) throw x.get();
    }
    void each(Box<? extends C> b) {
        for (I z : b.items) {}
    }
    <T extends A & I> void bound(T[] ts) {
        for (I z : ts) {}
    }
    void lub(boolean k, C c, D d, Box<C> bc, Box<D> bd) {
        i(k ? c : d);
        var v = k ? c : d;
        i(v);
        I z = v;
        i(Box.id(k ? c : d));
        (k ? c : d).hashCode();
    }
    void lub2(boolean k, Box<C> bc, Box<D> bd) {
        var v = k ? bc.get() : bd.get();
        i(v);
    }
    void lub3(boolean k, Box<C> bc, Box<D> bd) {
        var b = k ? bc : bd;
        i(b.get());
        b.get().hashCode();
    }
    void lub4(C c, D d) { vt(c, d); }
}
