// with checks
// jml: openjml
// Breaks an amount into coins.
public class Change {
    //@ requires cents >= 0;
    //@ ensures \result.length == 3;
    //@ ensures 50 * \result[0] + 10 * \result[1] + \result[2] == cents;
    //@ ensures 0 <= \result[1] < 5 && 0 <= \result[2] < 10;
    public static int[] coins(int cents) { // proved
        return new int[] { cents / 50, cents % 50 / 10, cents % 10 };
    }

    //@ requires price >= 0;
    //@ ensures 20 * \result >= price && 20 * (\result - 1) < price;
    public static int notes(int price) { // proved
        int n = 0, owed = price;
        //@ loop_invariant n >= 0 && owed > -20 && owed + 20 * n == price;
        //@ decreasing owed + 20;
        while (owed > 0) {
            owed -= 20;
            n++;
        }
        return n;
    }

    //@ requires price >= 0;
    //@ ensures 20 * \result >= price && 20 * (\result - 1) < price;
    public static int notesAtOnce(int price) { // unproved
        return (price + 19) / 20;
    }
}
