// with checks
// jml: openjml
// A generic one-place container.
public class Holder<T> {
    //@ spec_public nullable
    private T item;

    //@ ensures item == null;
    //@ pure
    public Holder() { // proved
    }

    //@ ensures \result <==> item != null;
    //@ pure
    public boolean full() { // proved
        return item != null;
    }

    //@ requires !full();
    //@ assignable item;
    //@ ensures item == t && full();
    public void put(T t) { // proved
        item = t;
    }

    //@ requires full();
    //@ assignable item;
    //@ ensures \result == \old(item) && !full();
    public T take() { // proved
        T t = item;
        item = null;
        return t;
    }
}
