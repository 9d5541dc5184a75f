// Java rounds 16777217 to a `float` in these. `javac` does not, where the `?` is converted again.
class RoundedBranches {
    //@ requires c && i == 16777217; ensures \result == 16777216;
    static double returned(boolean c, int i) { return c ? i : 1f; } // open

    //@ requires c && i == 16777217; ensures \result == 16777216;
    static double added(boolean c, int i) { double d = 0; d += c ? i : 1f; return d; } // open

    //@ requires c; ensures \result == 16777216;
    static double boxed(boolean c) { Double d = 0.0; Integer i = 16777217; d += c ? i : 1f; return d; } // open

    //@ requires c; ensures \result == 16777216;
    static long yielded(boolean c) { return (long) switch (0) { default -> c ? 16777217 : 1f; }; } // open

    //@ requires c; ensures \result == 9007199254740992L;
    static long nested(boolean c) { return (long) (true ? c ? 9007199254740993L : 1.0 : 2.0); } // open

    //@ requires c; ensures \result == 16777216;
    static float once(boolean c) { int i = 16777217; return c ? i : 1f; } // proved

    //@ requires c; ensures \result == 16777216;
    static double written(boolean c) { int i = 16777217; return c ? (float) i : 1f; } // proved

    //@ requires c; ensures \result == 16777216;
    static long cast(boolean c) { int i = 16777217; return (long) (c ? i : 1f); } // proved

    //@ requires c; ensures \result == 3;
    static double exact(boolean c) { return c ? 3 : 1f; } // proved
}
