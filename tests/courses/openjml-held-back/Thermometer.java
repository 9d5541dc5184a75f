// with checks
// jml: openjml
// Range checks and conversions on floating-point temperatures.
public class Thermometer {
    //@ requires !Double.isNaN(t);
    //@ ensures 35.0 <= \result <= 42.0;
    //@ ensures 35.0 <= t <= 42.0 ==> \result == t;
    //@ pure
    public static double display(double t) { // proved
        if (t < 35.0) return 35.0;
        if (t > 42.0) return 42.0;
        return t;
    }

    //@ requires 0.0 <= c <= 100.0;
    //@ ensures 32.0 <= \result <= 213.0;
    //@ pure
    public static double fahrenheit(double c) { // proved
        return c * 1.8 + 32.0;
    }

    //@ requires -300.0 <= c <= 1000.0;
    //@ ensures \result >= 0.0;
    public static double kelvin(double c) { // unproved
        return c + 273.15;
    }
}
