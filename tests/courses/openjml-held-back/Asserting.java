// with checks
// jml: openjml
// Uses assert, assume and unreachable statements inside method bodies.
public class Asserting {
    //@ ensures -1 <= \result <= 1;
    //@ ensures \result == 0 <==> a == b;
    public static int compare(int a, int b) { // proved
        if (a < b) return -1;
        if (a > b) return 1;
        if (a != b) {
            //@ unreachable;
        }
        return 0;
    }

    //@ ensures 1 <= \result <= 6;
    public static int die(int seed) { // proved
        //@ assume seed >= 0;
        int face = seed % 6;
        //@ assert 0 <= face < 6;
        return face + 1;
    }

    //@ requires 0 <= n <= 1000;
    public static void halves(int n) { // unproved
        int h = n / 2;
        //@ assert h + h == n;
    }

    //@ requires a > 0 && b > 0 && c > 0;
    //@ ensures \result <==> a + b > c && a + c > b && b + c > a;
    public static boolean triangle(int a, int b, int c) { // proved
        return a > c - b && a > b - c && b > a - c;
    }
}
