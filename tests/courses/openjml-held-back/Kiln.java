// with checks
// jml: openjml
// A named datagroup collects the settings that a method may change.
public class Kiln {
    //@ public model \datagroup settings;
    //@ spec_public
    private int degrees; //@ in settings;
    //@ spec_public
    private int minutes; //@ in settings;
    //@ spec_public
    private int firings;

    //@ requires 0 <= d <= 1300 && m > 0;
    //@ assignable settings;
    //@ ensures degrees == d && minutes == m;
    public void program(int d, int m) { // proved
        degrees = d;
        minutes = m;
    }

    //@ requires firings < 10000;
    //@ assignable settings, firings;
    //@ ensures firings == \old(firings) + 1 && degrees == 950;
    public void bisque() { // proved
        program(950, 480);
        firings++;
    }

    //@ assignable settings;
    //@ ensures degrees == 0 && minutes == 1;
    public void coolDown() { // proved
        program(0, 1);
    }
}
