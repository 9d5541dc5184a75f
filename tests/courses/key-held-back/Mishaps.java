// with checks
// Implicit runtime exceptions, handlers and finally blocks.
public class Mishaps {
    int attempts;

    /*@ public normal_behavior
      @   requires people != 0;
      @   ensures \result == bill / people;
      @ also public exceptional_behavior
      @   requires people == 0;
      @   signals_only ArithmeticException;
      @*/
    public int share(int bill, int people) { // proved
        return bill / people;
    }

    /*@ public normal_behavior
      @ ensures attempts == \old(attempts) + 1;
      @ ensures \result == (a != null && 0 <= i && i < a.length ? a[i] : -1);
      @ assignable attempts;
      @*/
    public int peek(/*@ nullable @*/ int[] a, int i) { // proved
        try {
            return a[i];
        } catch (NullPointerException e) {
            return -1;
        } catch (ArrayIndexOutOfBoundsException e) {
            return -1;
        } finally {
            attempts++;
        }
    }

    /*@ public behavior
      @ ensures \result.length == n;
      @ signals_only IllegalArgumentException;
      @*/
    public int[] reserve(int n) { // unproved
        if (n > 1000) throw new IllegalArgumentException();
        return new int[n];
    }
}
