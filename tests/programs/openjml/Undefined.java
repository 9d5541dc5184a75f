// jml: openjml
class Undefined {
    /*@ nullable @*/ Undefined next;
    int count;

    //@ assignable next.count;
    void listsWhatIsNotThere() {} // proved
    //@ assignable next.next.count;
    void goesThroughNull() {} // refuted
    //@ assignable a[6 / n];
    void dividesInAFrame(int[] a, int n) {} // refuted
    //@ requires n > 0; assignable a[6 / n];
    void guardsItsFrame(int[] a, int n) {} // proved
    //@ measured_by a[0];
    void measures(int[] a) {} // refuted
    void measuresALoop(int[] a) { // refuted
        //@ decreases a[0];
        while (count > 0 && count < 0) {}
    }
    //@ model int at(int[] a, int i) { return a[i]; } // refuted
    //@ requires 0 <= i < a.length;
    //@ model int within(int[] a, int i) { return a[i]; } // proved
    void indexesAGhost() { // proved
        //@ ghost \seq<Integer> s = \seq.empty();
        //@ set s = s.append(3);
        //@ assert s[0] == 3;
    }
    int shifts(int n, int by) { /*@ assert true; @*/ return n << by; } // refuted
    //@ requires 0 <= by < 64;
    long shiftsWithin(long n, int by) { return n >> by; } // proved
}

class Mean { // refuted
    int sum, count;
    //@ model int mean;
    //@ represents mean = sum / count;
}

class GuardedMean { // proved
    int sum, count = 1;
    //@ invariant count > 0;
    //@ model int mean;
    //@ represents mean = sum / count;
}
