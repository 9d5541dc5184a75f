// with checks
class Throws { // refuted
    static int parts;
    static int size = 6 / parts;
}

class Shared { // proved
    static int level = 1;
    static int fixed = 2;
    static final int[] TABLE = {1, 2};
    static /*@ nullable @*/ Object latest;
    static void raise() { level++; latest = new Object(); } // proved
}

class Reads { // proved
    static int number = Shared.level + Shared.TABLE.length;
}

class Sized { // proved
    static final Object SAME = Shared.TABLE;
    static int twice = 2 * Shared.fixed;
}

class Writes { // unproved
    static { Shared.level = 0; }
}

class WritesThrough { // unproved
    static { if (Shared.TABLE.length > 0) Shared.TABLE[0] = 0; }
}

class WritesByCall { // open
    static { Shared.raise(); }
}

class Remembers { // open
    static final /*@ nullable @*/ Object SEEN = Shared.latest;
}

class Tied { // open
    static int copy = Shared.level;
    //@ static invariant copy <= Shared.level;
}

class Hen { // open
    static int eggs = Egg.hens + 1;
}

class Egg { // open
    static int hens = Hen.eggs + 1;
}

class Parent { // open
    static int first = Child.own;
}

class Child extends Parent { // open
    static int own = 3;
}

class Early { // refuted
    static int half = half();
    static int size = 2;
    //@ static invariant size > 0;
    //@ ensures true;
    static /*@ pure @*/ int half() { return 4 / size; } // proved
}
