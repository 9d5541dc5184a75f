// with checks
// jml: openjml
// Counts entries of a boolean array and tallies values into buckets.
public class Attendance {
    //@ ensures 0 <= \result <= here.length;
    //@ ensures \result == 0 <==> (\forall int k; 0 <= k < here.length; here[k]);
    //@ pure
    public static int absent(boolean[] here) { // proved
        int n = 0;
        //@ maintaining 0 <= n <= i <= here.length;
        //@ maintaining n == 0 <==> (\forall int k; 0 <= k < i; here[k]);
        //@ decreases here.length - i;
        for (int i = 0; i < here.length; i++) {
            if (!here[i]) n++;
        }
        return n;
    }

    //@ requires \forall int k; 0 <= k < day.length; 0 <= day[k] < 5;
    //@ ensures \result.length == 5;
    //@ ensures \forall int d; 0 <= d < 5; 0 <= \result[d] <= day.length;
    public static int[] byWeekday(int[] day) { // proved
        int[] t = new int[5];
        //@ maintaining 0 <= i <= day.length;
        //@ maintaining \forall int d; 0 <= d < 5; 0 <= t[d] <= i;
        //@ loop_writes i, t[*];
        //@ decreases day.length - i;
        for (int i = 0; i < day.length; i++) t[day[i]]++;
        return t;
    }
}
