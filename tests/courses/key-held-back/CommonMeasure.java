// with checks
// Euclid's subtraction algorithm with ghost coefficients and a model definition.
class CommonMeasure {
    //@ ghost int u;
    //@ ghost int v;

    /*@ model_behavior
      @ requires a > 0 && b > 0;
      @ measured_by a + b;
      @ static no_state model int measure(int a, int b) {
      @     return a == b ? a : (a > b ? measure(a - b, b) : measure(a, b - a));
      @ }
      @*/

    /*@ normal_behavior
      @ requires a > 0 && b > 0;
      @ ensures \result == measure(a, b) && \result > 0;
      @ assignable \nothing;
      @*/
    static int rod(int a, int b) { // proved
        int x = a, y = b;
        /*@ loop_invariant x > 0 && y > 0 && measure(x, y) == measure(a, b);
          @ assignable \strictly_nothing;
          @ decreases x + y;
          @*/
        while (x != y) {
            if (x > y) x -= y; else y -= x;
        }
        return x;
    }

    /*@ normal_behavior
      @ requires a > 0 && b > 0;
      @ ensures \result == u * a + v * b;
      @ assignable u, v;
      @*/
    int combination(int a, int b) { // proved
        int x = a, y = b;
        //@ set u = 1;
        //@ set v = 0;
        //@ ghost int s = 0;
        //@ ghost int t = 1;
        /*@ loop_invariant x > 0 && y > 0 && x == u * a + v * b && y == s * a + t * b;
          @ assignable u, v;
          @ decreases x + y;
          @*/
        while (x != y) {
            if (x > y) {
                //@ set u = u - s;
                //@ set v = v - t;
                x -= y;
            } else {
                //@ set s = s - u;
                //@ set t = t - v;
                y -= x;
            }
        }
        return x;
    }
}
