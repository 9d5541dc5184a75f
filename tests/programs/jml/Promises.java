// `initially` and `constraint`.
class Clock {
    int time;
    //@ public initially time == 0;
    //@ public constraint time >= \old(time);

    //@ ensures true;
    Clock() {} // proved

    //@ ensures true;
    Clock(int time) { this.time = time; } // refuted

    //@ ensures true;
    /*@ helper @*/ Clock(boolean late) { time = 1; } // proved

    //@ requires time >= 0; assignable this.time;
    void advance(int time) { this.time += time; } // proved

    //@ ensures true;
    void rewind() { time--; } // refuted

    //@ signals_only RuntimeException;
    void rewindAndThrow() { time--; throw new RuntimeException(); } // refuted

    //@ exceptional_behavior requires true;
    void refuse() { throw new RuntimeException(); } // proved

    //@ ensures true;
    void mayNotThrow() { throw new RuntimeException(); } // refuted

    //@ ensures \result >= 0;
    static int use() { Clock clock = new Clock(); clock.advance(2); return clock.time; } // proved
}

class Alarm extends Clock {
    //@ ensures true;
    Alarm() { time = 7; } // refuted

    //@ ensures true;
    void reset() { time = 0; } // refuted
}
