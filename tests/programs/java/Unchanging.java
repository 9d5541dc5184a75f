class Badge {
    final int number;
    int uses;
    final int[] stamps = new int[2];
    //@ ghost static final int MOST = 3;
    //@ ghost static final int TWICE = 2 * MOST;

    //@ ensures number == n;
    Badge(int n) { anything(); number = n; anything(); } // proved

    //@ ensures true;
    static void anything() { } // proved
    //@ assignable this.*;
    void own() { uses++; } // proved

    //@ ensures number == \old(number) && stamps == \old(stamps) && other.number == \old(other.number);
    void keeps(Badge other) { anything(); own(); } // proved
    //@ ensures uses == \old(uses);
    void loses() { anything(); } // refuted
    //@ requires stamps.length > 0; ensures stamps[0] == \old(stamps[0]);
    void losesElements() { anything(); } // refuted

    //@ ensures number == \old(number);
    void repeats(int n) { // proved
        //@ maintaining \invariant_for(this); decreases n - i;
        for (int i = 0; i < n; i++) own();
        //@ maintaining true; decreases n - i; assignable \everything;
        for (int i = 0; i < n; i++) anything();
    }

    //@ ensures TWICE == 6;
    static void constant() { } // proved
    //@ ensures MOST == 0;
    static void otherConstant() { } // refuted
}

class Reachable {
    int found;

    //@ ensures \result >= 0 ==> found == \old(found) + 1;
    //@ ensures \result < 0 ==> found == \old(found);
    int mark(int[] a) { // proved
        //@ maintaining 0 <= i; decreases a.length - i; assignable \nothing;
        for (int i = 0; i < a.length; i++) if (a[i] == 0) { found++; return i; }
        return -1;
    }

    //@ ensures found == \old(found);
    void marksOnLeaving(int[] a) { // refuted
        //@ maintaining 0 <= i; decreases a.length - i; assignable \nothing;
        for (int i = 0; i < a.length; i++) if (a[i] == 0) { found++; break; }
    }

    //@ ensures true;
    void marksAndGoesOn(int[] a) { // refuted
        //@ maintaining 0 <= i; decreases a.length - i; assignable \nothing;
        for (int i = 0; i < a.length; i++) if (a[i] == 0) found++;
    }

    static void counts(int n) { // proved
        //@ maintaining true; decreases n;
        while (n > 0) { /*@ assert \count >= 0; @*/ n--; }
    }

    static void countsFromOne(int n) { // refuted
        //@ maintaining true; decreases n;
        while (n > 0) { /*@ assert \count > 0; @*/ n--; }
    }

    /*@ assignable_abs none; def none = \nothing; @*/
    /*@ pure @*/ int hits() { return found; } // proved
    //@ ensures \result == hits();
    int asks() { return hits(); } // proved
    //@ ensures \result == hits();
    int asksAndAdds() { return hits() + 1; } // refuted
}

class Fruit { int ripeness; }
class Pear extends Fruit { }

class Baskets {
    //@ requires all.length > 0; ensures (Object) all[0] instanceof Fruit;
    static void typed(Fruit[] all) { } // proved
    //@ requires all.length > 0; ensures all[0] instanceof Pear;
    static void narrower(Fruit[] all) { } // refuted
    //@ requires all.length > 0 && all[0].length > 0; ensures (Object) all[0][0] instanceof Fruit;
    static void rows(Fruit[][] all) { } // proved

    //@ ensures true;
    static void widen(Pear[] from) { System.arraycopy(from, 0, new Fruit[from.length], 0, from.length); } // proved
    //@ ensures true;
    static void narrow(Fruit[] from) { System.arraycopy(from, 0, new Pear[from.length], 0, from.length); } // refuted
    //@ requires to.length >= from.length;
    static void unknown(Fruit[] from, Object[] to) { System.arraycopy(from, 0, to, 0, from.length); } // unproved
    //@ ensures true;
    static void fitting() { System.arraycopy(new Object[] {new Pear()}, 0, new Pear[1], 0, 1); } // proved
}
