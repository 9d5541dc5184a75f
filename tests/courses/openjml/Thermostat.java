// with checks
// jml: openjml
public class Thermostat {
    private /*@ spec_public @*/ int target;
    //@ public invariant 5 <= target <= 30;
    public Thermostat() { target = 20; } // proved
    public void warmer() { if (target < 30) target++; } // proved
    public void colder() { target--; } // unproved
    //@ ensures \result <= 25;
    public int gap(Thermostat other) { return Math.abs(target - other.target); } // proved
}
