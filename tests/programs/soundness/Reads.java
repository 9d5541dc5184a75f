// What a function reads must agree with its equation, or the two together prove anything.
interface Gauge { /*@ pure @*/ int read(); }
class Dead implements Gauge { public int read() { return 0; } }
class Live implements Gauge { int level; public int read() { return level; } }

class Casts {
    //@ normal_behavior ensures true;
    static /*@ pure @*/ int of(Dead gauge) { return gauge.read(); } // proved

    //@ normal_behavior ensures false;
    static void wrongClass(Live live) { // unproved
        Gauge gauge = live;
        live.level = 0;
        //@ assert of((Dead) gauge) == 0;
        live.level = 1;
        //@ assert of((Dead) gauge) == 1;
    }

    //@ ensures of(dead) == \old(of(dead));
    static void rightClass(Dead dead, Live live) { live.level++; } // proved
}

interface Dial { /*@ pure @*/ int read(); }
class Off implements Dial {
    public int read() { return 0; }
    /*@ normal_behavior ensures true; pure @*/ int own() { return read(); }
}
class On implements Dial { public int read() { return Measures.y; } }

interface Knob { /*@ pure @*/ int read(); }
class Down implements Knob {
    public int read() { return 0; }
    /*@ normal_behavior ensures true; pure @*/ int own() { return read(); }
}
class Up implements Knob { public int read() { return Measures.y; } }

class Nulls {
    //@ normal_behavior requires Measures.y == 0; ensures false;
    static void nullReceiver() { // unproved
        Off off = null;
        Down down = null;
        //@ ghost int a = off.own(), b = down.own();
        Measures.y = 1;
        //@ assert off.own() == a && down.own() == b;
        //@ assert off.own() != a || down.own() != b;
    }
}

interface Flip { /*@ pure @*/ int at(int n); }
class Endless implements Flip { public int at(int n) { return at(1 - n) + 1; } }
class Measured implements Flip {
    //@ normal_behavior measured_by n == Measures.y ? 1 : 0;
    public int at(int n) { return 0; }
}

class Measures {
    static int y;

    //@ normal_behavior ensures \result == 0;
    static /*@ pure @*/ int zero() { return 0; }

    //@ normal_behavior old int k = n == y ? 1 : 0; requires n > 5; measured_by k;
    static /*@ pure @*/ int f(int n) { return n > 5 ? zero() : f(1 - n) + 1; }

    static /*@ pure @*/ int g(Endless e, int n) { return n == 9 ? zero() : n == 10 ? g(e, n - 1) : e.at(n); }

    //@ normal_behavior ensures false;
    static void throughOld() { // unproved
        y = 0;
        //@ assert f(0) == f(1) + 1;
        y = 1;
        //@ assert f(1) == f(0) + 1;
    }

    //@ normal_behavior ensures false;
    static void throughSibling(Endless e) { // unproved
        y = 0;
        //@ assert g(e, 0) == g(e, 1) + 1;
        y = 1;
        //@ assert g(e, 1) == g(e, 0) + 1;
    }
}

class Lemmas {
    int k;
    //@ ghost \locset owned;

    //@ normal_behavior requires k > 0;
    /*@ pure @*/ void positive() { if (k <= 0) k = 7; } // proved

    //@ normal_behavior requires a.owned == \empty && b.owned == \singleton(b.k);
    static void entryValue(Lemmas a, Lemmas b) { // refuted
        a = b;
        //@ assert \new_elems_fresh(a.owned);
    }

    //@ ensures (\exists String s; s == "a");
    static void literalsExist(int n) { while (n > 0) n--; } // open

    //@ ensures \static_invariant_for(Unread);
    static void unreadInvariant() {} // open
}

class Heir extends Lemmas {
    //@ normal_behavior requires k == 0; ensures k == 7;
    void idle() { /*@ set super.positive(); @*/ } // unproved
}

class Unread {
    //@ static invariant_abs never; def never = false;
}
