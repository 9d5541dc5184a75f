class Flags {
    // Each pair of positions is a case, and together they are a little more than the first try affords.
    //@ requires 0 <= at < 20 && 0 <= other < 20 && other != at;
    //@ ensures (\result & (1L << other)) == (flags & (1L << other));
    static long flip(long flags, int at, int other) { return flags ^ 1L << at; }

    //@ ensures true;
    static void user() { flip(0, 1, 2); }

    //@ requires x > 0 && y > 0;
    //@ ensures x * x * x + y * y * y != z * z * z;
    static void hopeless(int x, int y, int z) {}
}
