// with checks
// jml: openjml
// Loops with arithmetic invariants that must also rule out overflow.
public class Doubling {
    //@ requires 1 <= n <= 1_000_000_000;
    //@ ensures n <= \result < 2 * n;
    public static int capacityFor(int n) { // proved
        int c = 1;
        //@ maintaining 1 <= c < 2 * n;
        //@ decreases 2 * n - c;
        while (c < n) c *= 2;
        return c;
    }

    //@ requires 0 <= n <= 40000;
    //@ ensures \result == n * (n - 1) / 2;
    public static int handshakes(int n) { // proved
        int h = 0;
        //@ maintaining 0 <= i <= n;
        //@ maintaining 2 * h == i * (i - 1) && 0 <= h <= 40000 * i;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) h += i;
        return h;
    }

    //@ requires 0 <= squares <= 64;
    //@ ensures \result >= 1;
    public static long grains(int squares) { // unproved
        long g = 1;
        //@ maintaining 0 <= i <= squares && g >= 1;
        //@ decreases squares - i;
        for (int i = 0; i < squares; i++) g *= 2;
        return g;
    }
}
