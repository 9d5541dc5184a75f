// with checks
// At launch the class of `main` has its default values, of which another class's invariant need not hold.
class Start {
    static final int[] table = {1, 2};

    public static void main(String[] args) { int zero = 0; zero = 1 / zero; } // unproved
}

class Watcher {
    static int count = 1;
    //@ static invariant Start.table != null;
}

class Copied {
    static int level = Integer.signum(5);

    public static void main(String[] args) { // unproved
        if (Follower.level != 0) throw new Error();
        Follower.level = level;
    }
}

class Follower {
    static int level = Copied.level;
    //@ static invariant agrees();

    static /*@ pure helper @*/ boolean agrees() { return level == Copied.level; }
}

class Apart {
    static int steps = Integer.signum(5);

    public static void main(String[] args) { if (steps != 1) throw new Error(); } // proved
}
