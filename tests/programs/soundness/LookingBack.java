// Which state a clause looks back at.
class Refining {
    int x;
    //@ model two_state boolean same() { return x == \old(x); }

    void madeBefore() { // unproved
        Object made = new Object();
        //@ refining normal_behavior ensures \fresh(made);
        { x = 1; }
    }
    void madeWithin() { // proved
        Object made;
        //@ refining normal_behavior ensures \fresh(made);
        { made = new Object(); }
    }
    //@ requires x == 0;
    void restored() { // unproved
        x = 1;
        //@ refining normal_behavior ensures \not_modified(x);
        { x = 0; }
    }
    //@ requires x == 0;
    void leftAlone() { // proved
        x = 1;
        //@ refining normal_behavior ensures \not_modified(x);
        { x = 1; }
    }
    //@ requires x == 0;
    void restoredInTwoStates() { // unproved
        x = 1;
        //@ refining normal_behavior ensures same();
        { x = 0; }
    }
}

class Unmodified {
    int x, y;
    int[] a;
    //@ model int twice;
    //@ represents twice = 2 * x;

    //@ ensures \not_modified(twice, a[*]);
    void changesTheModel() { x++; } // unproved
    //@ ensures \not_modified(twice, a[*]);
    void changesAnother() { y++; } // proved

    //@ requires a.length > 1 && a[0] != a[1];
    void namesOneValue() { // unproved
        int i = 0;
        start: {
            i = 1;
            //@ assert (\let int v = \old(a[i]); \old(v, start) != v);
        }
    }
    void namesAnOldValue() { // proved
        start: {
            //@ assert (\let int v = \old(x); \old(v, start) == v);
        }
    }
}
