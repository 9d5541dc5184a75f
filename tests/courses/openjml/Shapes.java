// with checks
// jml: openjml
interface Shape {
    //@ model instance public int corners;
    //@ public instance invariant corners >= 3;
    //@ ensures \result == corners;
    //@ pure
    int corners();
}
public class Shapes implements Shape {
    //@ public represents corners = 4;
    //@ also ensures \result == 4;
    //@ pure
    public int corners() { return 4; } // proved
    public static void any(Shape s) { // proved
        int c = s.corners();
        //@ assert c > 2;
    }
}
