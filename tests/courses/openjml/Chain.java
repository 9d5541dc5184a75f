// with checks
// jml: openjml
public class Chain<T> {
    static class Cell<T> {
        T value;
        /*@ nullable @*/ Cell<T> rest;
        //@ ensures value == v && rest == r;
        Cell(T v, /*@ nullable @*/ Cell<T> r) { value = v; rest = r; } // proved
    }
    /*@ spec_public nullable @*/ private Cell<T> first;
    //@ assignable first;
    //@ ensures first != null && first.value == v && first.rest == \old(first);
    public void add(T v) { first = new Cell<>(v, first); } // proved
    //@ requires first != null;
    //@ ensures \result == \old(first.value);
    public T remove() { T v = first.value; first = first.rest; return v; } // proved
}
