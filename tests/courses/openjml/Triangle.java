// with checks
// jml: openjml
public class Triangle {
    //@ requires 0 <= n <= 1000;
    //@ ensures 2 * \result == n * (n + 1);
    public static int sum(int n) { // proved
        int s = 0;
        //@ maintaining 1 <= i <= n + 1;
        //@ maintaining 2 * s == i * (i - 1) && s <= 1000 * i;
        for (int i = 1; i <= n; i++) s += i;
        return s;
    }
}
