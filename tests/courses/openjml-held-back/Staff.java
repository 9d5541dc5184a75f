// with checks
// jml: openjml
// A subclass strengthens the inherited specification of a holiday allowance.
class Worker {
    //@ spec_public
    protected int years;
    //@ public invariant 0 <= years <= 50;

    //@ requires 0 <= y <= 50;
    //@ ensures years == y;
    //@ pure
    public Worker(int y) { // proved
        years = y;
    }

    //@ ensures 20 <= \result <= 40;
    //@ pure
    public int holidays() { // proved
        return 20 + years / 5;
    }
}

class Foreman extends Worker {
    //@ requires 5 <= y <= 50;
    //@ ensures years == y;
    //@ pure
    public Foreman(int y) { // proved
        super(y);
    }

    //@ also
    //@ ensures \result >= 25;
    //@ pure
    @Override
    public int holidays() { // proved
        return Math.min(40, super.holidays() + 5);
    }
}

public class Staff {
    //@ ensures \result >= 25;
    static int promised(Worker w) { // unproved
        return w.holidays();
    }
}
