// with checks
// jml: openjml
// Searches and clean-up over arrays of doubles.
public class Rainfall {
    //@ requires mm.length > 0;
    //@ requires \forall int k; 0 <= k < mm.length; 0.0 <= mm[k] <= 2000.0;
    //@ ensures 0 <= \result < mm.length;
    //@ ensures \forall int k; 0 <= k < mm.length; mm[k] <= mm[\result];
    //@ pure
    public static int wettest(double[] mm) { // proved
        int w = 0;
        //@ maintaining 0 <= w < i <= mm.length;
        //@ maintaining \forall int k; 0 <= k < i; mm[k] <= mm[w];
        //@ decreases mm.length - i;
        for (int i = 1; i < mm.length; i++) {
            if (mm[i] > mm[w]) w = i;
        }
        return w;
    }

    //@ requires 0.0 <= a <= b <= 2000.0;
    //@ ensures 0.0 <= \result <= 2000.0;
    //@ pure
    public static double between(double a, double b) { // proved
        return (a + b) / 2.0;
    }

    //@ requires 0.0 <= fallen <= 2000.0 && 0.0 <= dried <= 2000.0;
    //@ ensures \result >= 0.0;
    public static double puddle(double fallen, double dried) { // unproved
        return fallen - dried;
    }
}
