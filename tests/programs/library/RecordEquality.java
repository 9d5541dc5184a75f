class Never {
    public boolean equals(/*@ nullable @*/ Object other) { return false; }
}

class Loud {
    public boolean equals(/*@ nullable @*/ Object other) { throw new IllegalStateException(); }
}

record One(Never never) {}

record NumberFirst(int number, Loud loud) {}

record NumberLast(Loud loud, int number) {}

class RecordEquality {
    //@ ensures !\result;
    static boolean differ() { Never n = new Never(); return new One(n).equals(new One(n)); } // unproved

    //@ ensures \result;
    static boolean agree() { Never n = new Never(); return new One(n).equals(new One(n)); } // proved

    //@ normal_behavior ensures !\result;
    static boolean first() { return new NumberFirst(1, new Loud()).equals(new NumberFirst(2, new Loud())); } // unproved

    //@ normal_behavior ensures !\result;
    static boolean last() { return new NumberLast(new Loud(), 1).equals(new NumberLast(new Loud(), 2)); } // proved
}
