// with checks
// jml: openjml
// A time of day with invariants and arithmetic that wraps at midnight.
public class Alarm {
    /*@ spec_public @*/ private int hour;
    /*@ spec_public @*/ private int minute;
    //@ public invariant 0 <= hour < 24;
    //@ public invariant 0 <= minute < 60;

    //@ ensures \result == 60 * hour + minute;
    public /*@ pure @*/ int sinceMidnight() { // proved
        return 60 * hour + minute;
    }

    //@ requires 0 <= m <= 1440;
    //@ old int before = 60 * hour + minute;
    //@ assignable hour, minute;
    //@ ensures 60 * hour + minute == (before + m) % 1440;
    public void postpone(int m) { // proved
        int t = (sinceMidnight() + m) % 1440;
        hour = t / 60;
        minute = t % 60;
    }

    //@ ensures \result <==> sinceMidnight() < other.sinceMidnight();
    public /*@ pure @*/ boolean earlier(Alarm other) { // proved
        return hour < other.hour || (hour == other.hour && minute < other.minute);
    }

    //@ ensures 1 <= \result <= 12;
    public /*@ pure @*/ int onTheDial() { // unproved
        return hour > 12 ? hour - 12 : hour;
    }
}
