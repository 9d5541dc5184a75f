// What `\old` makes of parameters and locals, however it is nested.
class Earlier {
    class Moved {
        Moved(int p) { // refuted
            p = p + 1;
            //@ ensures \old(p) == p;
            { }
        }
    }

    class Kept {
        //@ ensures \old(p) == p;
        Kept(int p) { // proved
            p = p + 1;
            //@ ensures \old(p) == p - 1;
            { }
        }
    }

    //@ requires a.length == 2 && a[0] == 0 && a[1] == 1;
    void twoLabels(int[] a) { // open
        //@ one:
        int i = 0;
        //@ two:
        i = 1;
        //@ assert (\let int v = \old(a[i]); \old(\old(v, one), two) == 0);
    }

    //@ requires a.length == 2 && a[0] == 0 && a[1] == 1;
    void twoLabelsOfAParameter(int[] a) { // proved
        //@ one:
        int i = 0;
        //@ two:
        i = 1;
        //@ assert (\let int v = \old(a[1]); \old(\old(v, one), two) == 1);
    }
}
