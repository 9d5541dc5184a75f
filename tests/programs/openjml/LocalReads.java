// jml: openjml
// A `code` case's `accessible` says nothing of an override.

class Blind {
    int level;

    //@ code normal_behavior accessible \nothing;
    /*@ pure helper @*/ int look() { return 0; } // proved
}

class Seeing extends Blind {
    //@ also normal_behavior accessible level;
    /*@ pure helper @*/ int look() { return level; } // proved
}

class LocalReads {
    static int seen;

    //@ normal_behavior accessible \nothing; assignable seen;
    static void note(Blind eye) { seen = eye.look(); } // unproved
}
