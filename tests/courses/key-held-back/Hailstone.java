// with checks
// Contrasts partial correctness under diverges with total correctness.
public class Hailstone {
    /*@ public normal_behavior
      @ requires n >= 1;
      @ ensures \result >= \old(n);
      @ diverges true;
      @*/
    static int peak(int n) { // proved
        int x = n, top = n;
        /*@ loop_invariant x >= 1 && top >= n;
          @ assignable \nothing;
          @*/
        while (x != 1) {
            x = x % 2 == 0 ? x / 2 : 3 * x + 1;
            if (x > top) top = x;
        }
        return top;
    }

    /*@ public normal_behavior
      @ requires n >= 1;
      @ ensures \result % 2 == 1 && 1 <= \result && \result <= n;
      @*/
    static int oddPart(int n) { // proved
        int x = n;
        /*@ loop_invariant 1 <= x && x <= n;
          @ assignable \nothing;
          @ decreases x;
          @*/
        while (x % 2 == 0) x /= 2;
        return x;
    }

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == 0;
      @*/
    static int inPairs(int n) { // unproved
        int x = n;
        /*@ loop_invariant x <= n;
          @ assignable \nothing;
          @ decreases x;
          @*/
        while (x != 0) x -= 2;
        return x;
    }
}
