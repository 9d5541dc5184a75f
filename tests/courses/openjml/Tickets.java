// with checks
// jml: openjml
public class Tickets {
    public static int issued = 0;
    //@ public static invariant issued >= 0;
    public final int number;
    //@ requires issued < 1000;
    //@ assignable issued;
    //@ ensures number == \old(issued) && issued == number + 1;
    public Tickets() { number = issued++; } // proved
    //@ requires issued < 10;
    public static void two() { // proved
        Tickets a = new Tickets(), b = new Tickets();
        //@ assert a.number != b.number;
    }
}
