class Merging {
    int f;

    /*@ normal_behavior ensures f == \old(f) + 1; assignable f; @*/
    void bump() { // proved
        f++;
    }

    /*@ normal_behavior ensures \old(f) <= f <= \old(f) + 5; assignable f; @*/
    void calls(boolean a, boolean b, boolean c, boolean d, boolean e) { // proved
        if (a) bump();
        if (b) bump();
        if (c) f++;
        if (d) bump();
        if (e) bump();
    }

    /*@ normal_behavior ensures f > \old(f); @*/
    void callsWrong(boolean a, boolean b, boolean c, boolean d, boolean e) { // refuted
        if (a) bump();
        if (b) bump();
        if (c) f++;
        if (d) bump();
        if (e) bump();
    }

    int take(int n) {
        if (n > 0) f--;
        return n + 1;
    }

    /*@ normal_behavior ensures \result == (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0) + (d ? 1 : 0) && f >= \old(f) - 3; @*/
    int inlines(boolean a, boolean b, boolean c, boolean d) { // proved
        int n = 0;
        if (a) n = take(n);
        if (b) n = take(n);
        if (c) n = take(n);
        if (d) n = take(n);
        return n;
    }

    /*@ normal_behavior ensures \result == 4 || f < \old(f); @*/
    int inlinesWrong(boolean a, boolean b, boolean c, boolean d) { // refuted
        int n = 0;
        if (a) n = take(n);
        if (b) n = take(n);
        if (c) n = take(n);
        if (d) n = take(n);
        return n;
    }

    /*@ normal_behavior ensures \result == (x > 0 ? -1 : 1); @*/
    int conditionIsReadOnce(int x, boolean b) { // proved
        int unused = 0;
        if (x > 0) x = -1;
        else x = 1;
        if (b) unused++;
        if (b) unused++;
        if (b) unused++;
        return x;
    }

    /*@ normal_behavior ensures true; @*/
    int checksUnderGuard(int[] a, int i) { // proved
        int sum = 0;
        if (a.length > 0) sum += a[0];
        if (a.length > 1) sum += a[1];
        if (i >= 0) if (i < a.length) sum += a[i];
        if (i != 0) sum /= i;
        return sum;
    }

    /*@ normal_behavior ensures true; @*/
    int checksUnderGuardWrong(int[] a, int i) { // refuted
        int sum = 0;
        if (a.length > 0) sum += a[0];
        if (a.length > 1) sum += a[2];
        if (i >= 0) if (i < a.length) sum += a[i];
        if (i != 0) sum /= i;
        return sum;
    }

    /*@ normal_behavior ensures false; @*/
    void assumesUnderGuard(boolean a, boolean b) { // refuted
        if (a) {
            //@ assume false;
        }
        if (b) f++;
        if (b) f++;
        if (b) f++;
    }
}
