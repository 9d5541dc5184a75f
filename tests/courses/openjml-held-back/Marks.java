// with checks
// jml: openjml
// Totals and averages of exam marks, bounded so that nothing overflows.
public class Marks {
    //@ requires m.length <= 10000;
    //@ requires \forall int k; 0 <= k < m.length; 0 <= m[k] <= 100;
    //@ ensures 0 <= \result <= 100 * m.length;
    //@ pure
    public static int total(int[] m) { // proved
        int s = 0;
        //@ maintaining 0 <= \count <= m.length;
        //@ maintaining 0 <= s <= 100 * \count;
        //@ loop_writes s;
        //@ decreases m.length - \count;
        for (int x : m) {
            s += x;
        }
        return s;
    }

    //@ requires 0 < m.length <= 10000;
    //@ requires \forall int k; 0 <= k < m.length; 0 <= m[k] <= 100;
    //@ ensures 0 <= \result <= 100;
    public static int mean(int[] m) { // proved
        return total(m) / m.length;
    }

    //@ requires 0 <= passed <= sat <= 10000;
    //@ ensures \result >= 0;
    public static int passRate(int passed, int sat) { // unproved
        return 100 * passed / sat;
    }
}
