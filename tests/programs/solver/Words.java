// ints: java
// twin: flags & ~(1 << at) => flags ^ (1 << at)
class Words {
    //@ requires 0 <= at < 32;
    //@ ensures (\result & (1 << at)) == 0;
    static int clear(int flags, int at) { return flags & ~(1 << at); } // proved

    //@ requires 0 <= at < 32;
    //@ ensures ((\result >> at) & 1) == 1;
    static int set(int flags, int at) { return flags | 1 << at; } // proved

    //@ ensures \result == flags;
    static long toggleTwice(long flags, int at) { return flags ^ 1L << at ^ 1L << at; } // proved

    //@ requires 0 <= at <= 32 && 0 <= other < 32 && other != at;
    //@ ensures (\result & (1 << other)) == (flags & (1 << other));
    static int setBeyond(int flags, int at, int other) { return flags | 1 << at; } // refuted

    //@ requires p >= 0 && q >= 0;
    //@ ensures \result == (p + q) / 2;
    static int mean(int p, int q) { return (p & q) + ((p ^ q) >> 1); } // proved

    //@ ensures \result == (p + q) / 2;
    static int meanRoundsDown(int p, int q) { return (p & q) + ((p ^ q) >> 1); } // refuted

    //@ requires 0 <= high < 32768 && 0 <= low < 65536;
    //@ ensures \result >> 16 == high && (\result & 0xFFFF) == low;
    static int pack(int high, int low) { return high << 16 | low; } // proved

    //@ requires n != Integer.MIN_VALUE;
    //@ ensures \result == (n < 0 ? -n : n);
    static int magnitude(int n) { int sign = n >> 31; return (n ^ sign) - sign; } // proved

    //@ ensures \result >= 0;
    static int magnitudeOfLeast(int n) { int sign = n >> 31; return (n ^ sign) - sign; } // refuted

    //@ ensures \result == (p < q ? p : q);
    static int least(int p, int q) { return q ^ ((p ^ q) & -(p < q ? 1 : 0)); } // proved

    //@ requires size > 0 && (size & (size - 1)) == 0;
    //@ ensures 0 <= \result < size;
    static int bucket(int hash, int size) { return (hash ^ hash >>> 16) & (size - 1); } // proved
}
