class Creation {
    static int made;
    int x;
    //@ ghost \seq<Creation> friends;

    Creation(int x) { this.x = x; }
    Creation() { made++; }
    Creation(boolean fails) { throw new IllegalStateException(); }

    //@ requires a.length == 2;
    //@ old int[] was = a.clone();
    //@ ensures a[0] == was[1] && was.length == 2;
    static void shifted(int[] a) { a[0] = a[1]; a[1] = 0; } // proved

    //@ requires a.length == 2;
    //@ old int[] was = a.clone();
    //@ ensures a[0] == was[0];
    static void aCopyIsNoAlias(int[] a) { a[0] = a[1]; } // refuted

    //@ ensures new Creation(n).x == n && new int[] {4, n}[1] == n && new int[3].length == 3;
    static void inAClause(int n) {} // proved

    //@ ensures new Creation(n).x == 0;
    static void wrongInAClause(int n) {} // refuted

    //@ requires a.length == 1;
    static void ghosts(int[] a) { // proved
        //@ ghost int[] was = a.clone();
        //@ ghost Creation one = new Creation(1);
        //@ set was[0] = a[0] + 1;
        //@ assert was != a && was[0] == a[0] + 1 && one.x == 1;
    }

    //@ requires a.length == 1;
    static void aGhostCannotWriteToRealArrays(int[] a) { // open
        //@ ghost int[] same = a;
        //@ set same[0] = 5;
        //@ assert a[0] == 5;
    }

    //@ ensures made == \old(made) + 1;
    static void aGhostCannotChangeTheState() { // open
        //@ ghost Creation one = new Creation();
    }

    //@ exceptional_behavior signals_only IllegalStateException;
    static void aGhostCannotThrow() { // refuted
        //@ ghost Creation one = new Creation(true);
    }

    //@ assignable friends;
    //@ ensures friends.size() == \old(friends.size()) + 1 && friends[friends.length - 1].x == other.x;
    //@ ensures friends.contains(other) && !friends.isEmpty();
    void meet(Creation other) { // proved
        //@ set friends = friends.append(other);
    }

    static void sequences() { // proved
        //@ ghost \seq<\bigint> s = \seq.of(1, 2, 3);
        //@ assert s.tail().head() == 2 && s.prepend(0).get(1) == 1 && s.remove(0).size() == 2 && s.insert(1, 9)[2] == 2;
    }

    static void wrongSequences() { // refuted
        //@ assert \seq.of(1, 2, 3).remove(1)[1] == 2;
    }

    /*@ model static int half(int n) {
      @     assume n >= 0;
      @     return n / 2;
      @ }
      @ model static boolean some(int non_null [] a) { return a.length > 0; }
      @*/

    //@ requires some(a);
    //@ ensures \result == half(8)
    static int four(int[] a) { int first = a[0]; return 4; } // proved
}
