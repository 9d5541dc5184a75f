// jml: openjml
interface Vehicle {
    //@ model instance int wheels;
    //@ model instance int miles;
    //@ requires miles < 1000; assignable miles; ensures miles == \old(miles) + 1;
    void drive();
}

class Bicycle implements Vehicle {
    int ridden; //@ in miles;
    //@ represents wheels = 2;
    //@ represents miles = ridden;
    public void drive() { ridden++; } // proved
}

class OpenInterface {
    //@ ensures any.wheels == 2;
    static void ofAny(Vehicle any) {} // unproved
    //@ ensures any instanceof Bicycle ==> any.wheels == 2;
    static void ofOne(Vehicle any) {} // proved
    //@ requires any.miles == 0; ensures any.wheels == \old(any.wheels) && any.miles == 1;
    static void keeps(Vehicle any) { any.drive(); } // proved
    //@ requires any.miles == 0; ensures any.miles == 0;
    static void changes(Vehicle any) { any.drive(); } // unproved
}

interface Gauge {
    //@ model instance \datagroup state;
    //@ reads state;
    /*@ pure @*/ int level(); // proved
    //@ reads \nothing;
    /*@ pure @*/ int limit(); // refuted
}

class Dial implements Gauge {
    int angle; //@ in state;
    public int level() { return angle; }
    public int limit() { return angle; }
}
