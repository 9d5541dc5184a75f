class Link {
    /*@ nullable @*/ Link next, other;
    int key;

    //@ requires next != null && next.next != null;
    //@ ensures \reach(next, this, this, 0) && \reach(next, this, next.next, 2) && \reach(next, this, next.next);
    /*@ pure @*/ void forwards() { } // proved

    //@ requires next != null; ensures \reach(next, next, this);
    /*@ pure @*/ void backwards() { } // refuted

    //@ requires next == null; ensures \reach(next, this, next, 1);
    /*@ pure @*/ void toNull() { } // refuted

    //@ ensures \reach(next, this, this, -1);
    /*@ pure @*/ void negative() { } // refuted

    //@ requires next != null; ensures \reach(next, this, next, 2);
    /*@ pure @*/ void miscounted() { } // refuted

    //@ requires \reach(next, a, b) && \reach(next, b, c); ensures \reach(next, a, c);
    static void chained(Link a, Link b, Link c) { } // proved

    //@ requires \reach(next, a, b) && \reach(next, a, c); ensures \reach(next, b, c);
    static void forked(Link a, Link b, Link c) { } // refuted

    //@ requires \reach(next, a, b, 2) && \reach(next, b, c, 3); ensures \reach(next, a, c, 5);
    static void added(Link a, Link b, Link c) { } // proved

    //@ requires \reach(next, a, b) && \reach(next, a, c, n); ensures \reach(next, a, b) && \reach(next, a, c, n);
    static void otherField(Link a, Link b, Link c, int n) { a.key++; b.other = null; } // proved

    //@ requires \reach(next, a, b); ensures \reach(next, a, b);
    static void cut(Link a, Link b) { a.next = null; } // refuted

    //@ requires \reach(next, a, b, n); ensures \reach(next, a, b, n);
    static void cutCounted(Link a, Link b, int n) { a.next = null; } // refuted

    //@ requires \reach(next, a, b); ensures \reach(next, a, b);
    static void cutBehind(Link a, Link b) { b.next = null; } // proved

    //@ requires other != null && other.next != null; ensures \reach(\set_union(next, other), this, other.next, 2);
    //@ ensures \reach(\set_union(next, other), this, other.next);
    /*@ pure @*/ void twoFields() { } // proved

    //@ requires other != null; ensures \reach(next, this, other);
    /*@ pure @*/ void wrongField() { } // refuted

    //@ requires next != null; assignable \reachLocs(next, this);
    void withinReach() { key = 0; next.key = 0; } // proved

    //@ requires other != null; assignable \reachLocs(next, this);
    void outOfReach() { other.key = 0; } // unproved

    //@ assignable \all_objects(key);
    void anyKey(Link a) { a.key = 0; } // proved

    //@ assignable \all_objects(key);
    void noKey(Link a) { a.next = null; } // refuted

    //@ requires n >= 0 && \reach(next, this, goal, n); ensures \result == goal;
    /*@ pure nullable @*/ Link walk(Link goal, int n) { // proved
        Link at = this;
        //@ loop_invariant 0 <= i <= n && \reach(next, this, at, i); decreases n - i;
        for (int i = 0; i < n; i++) at = at.next;
        return at;
    }

    /*@ diverges true;
      @ ensures \result ==> (\exists Link l; \reach(next, this, l); l.key == x); @*/
    /*@ pure @*/ boolean has(int x) { // proved
        //@ loop_invariant at == null || \reach(next, this, at);
        for (Link at = this; at != null; at = at.next) if (at.key == x) return true;
        return false;
    }
}
