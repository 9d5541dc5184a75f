// with checks
class Counter {
    int n;
    //@ invariant n >= 0;
    static int step = 2;
    static int[] marks = new int[3];
    void up() { n++; } // proved
    //@ ensures \result >= 0;
    /*@ pure @*/ int read() { return n; } // proved
}

class Starts {
    static Counter counter = new Counter();
    static int[] data = {4, 5};
    public static void main(String[] args) { // proved
        counter.up();
        Counter.marks[Counter.step] = data[1] / data[0] + counter.read();
    }
}

class Overruns {
    static int[] data = {4, 5};
    public static void main(String[] args) { data[Counter.step] = 0; } // refuted
}

class Breaks {
    public static void main(String[] args) { // refuted
        Counter one = new Counter(), alias = one;
        alias.n = -1;
        one.read();
    }
}

class Demands {
    //@ requires args.length > 0;
    public static void main(String[] args) { args[0].length(); } // refuted
}

class Expects {
    static int runs;
    //@ requires runs == 0;
    public static void main(String[] args) { runs = 1 / (1 - runs); } // proved
}
