// with checks
// jml: openjml
public class Driver {
    //@ requires n < 1000 && n > -1000;
    //@ ensures \result == 2 * n;
    public static int twice(int n) { return n + n; } // proved
    public static void main(String... args) { // proved
        int k = twice(args.length > 3 ? 3 : args.length);
        //@ assert k % 2 == 0;
        System.out.println("twice: " + k);
    }
}
