// Nothing is known of a value but its range, whatever the seed.
class Random {
    //@ public ghost long state;

    public /*@ helper pure @*/ Random() {}
    public /*@ helper pure @*/ Random(long seed) {}

    //@ normal_behavior ensures origin <= \result < bound; assignable state;
    private native /*@ helper @*/ int random(long origin, long bound);

    public /*@ helper @*/ int nextInt() { return random(Integer.MIN_VALUE, Integer.MAX_VALUE + 1L); }
    public /*@ helper @*/ int nextInt(int bound) { return nextInt(0, bound); }
    public /*@ helper @*/ boolean nextBoolean() { return random(0, 2) == 1; }

    public /*@ helper @*/ int nextInt(int origin, int bound) {
        if (origin >= bound) throw new IllegalArgumentException();
        return random(origin, bound);
    }

    //@ normal_behavior ensures Long.MIN_VALUE <= \result <= Long.MAX_VALUE; assignable state;
    public native /*@ helper @*/ long nextLong();

    //@ normal_behavior ensures 0 <= \code(\result) < \code(1.0); assignable state;
    public native /*@ helper @*/ double nextDouble();
}
