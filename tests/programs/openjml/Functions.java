// jml: openjml
import java.util.Arrays;

class Functions {
    int f;
    static int s;
    //@ model heap_free static int free(int n);
    //@ model static int any(int n);
    //@ reads f;
    //@ model int ofF(); // proved
    //@ ensures \result > s;
    //@ model no_state static int tied();

    void staysTheSame() { /*@ ghost int a = free(1); @*/ f = 3; /*@ assert a == free(1); @*/ } // proved
    void mayChange() { /*@ ghost int a = any(1); @*/ f = 3; /*@ assert a == any(1); @*/ } // unproved
    void keepsToItsReads() { /*@ ghost int a = ofF(); @*/ s = 3; /*@ assert a == ofF(); @*/ } // proved
    void readsThat() { /*@ ghost int a = ofF(); @*/ f = 3; /*@ assert a == ofF(); @*/ } // unproved
    //@ requires s < 9;
    void followsTheHeap() { /*@ ghost \bigint a = tied(); @*/ s++; /*@ assert a == tied(); @*/ } // unproved

    //@ reads f;
    /*@ spec_pure @*/ int get() { return f; } // proved
    void inCode() { int a = get(); s = 1; int b = get(); /*@ assert a == b; @*/ } // proved
    void inCodeWrongly() { int a = get(); f = 1; int b = get(); /*@ assert a == b; @*/ } // refuted

    //@ ensures Arrays.equals(a, \old(a.clone())) && \not_modified(a[*]) && \only_assigned(f) && \not_assigned(s);
    void leaves(int[] a) { f = 1; } // proved
    //@ requires a.length > 0; ensures Arrays.equals(a, \old(a.clone()));
    void differs(int[] a) { a[0] = 1; } // refuted
    //@ requires a.length > 0; ensures \not_modified(a[*]);
    void modifies(int[] a) { a[0] = 1; } // refuted
    //@ ensures \only_assigned(f);
    void assignsMore() { s = 1; } // refuted

    //@ requires o instanceof Functions g && g.f > 0; ensures \result > 0;
    static int matches(Object o) { return ((Functions) o).f; } // proved
    //@ ensures !(o instanceof Functions g) || g.f > 0;
    static void matchesWrongly(Object o) {} // refuted
    //@ ensures (\num_of int i; 0 <= i < 3 && i != 1) == 2 && t.chars.length == t.length();
    static void counts(String t) {} // proved
}
