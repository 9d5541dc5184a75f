// with checks
// jml: openjml
class Parent {
    //@ requires n > 0;
    //@ ensures \result > 0;
    public int scale(int n) { return n; } // proved
}
class Faithful extends Parent {
    //@ also
    //@ requires n <= 0;
    //@ ensures \result == 1;
    @Override public int scale(int n) { return n <= 0 ? 1 : super.scale(n); } // proved
}
public class Heirs extends Parent {
    @Override public int scale(int n) { return n - 1; } // unproved
}
