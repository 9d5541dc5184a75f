// with checks
// Recursive methods whose termination is argued with measured_by.
public class Descent {
    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == (n % 2 == 0);
      @ measured_by n;
      @*/
    static /*@ pure @*/ boolean myTurn(int n) { // proved
        return n == 0 || yourTurn(n - 1);
    }

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == (n % 2 == 1);
      @ measured_by n;
      @*/
    static /*@ pure @*/ boolean yourTurn(int n) { // proved
        return n != 0 && myTurn(n - 1);
    }

    /*@ public normal_behavior
      @ requires laps >= 0 && steps >= 0;
      @ ensures \result == 4 * laps + steps;
      @ measured_by laps, steps;
      @*/
    static /*@ pure @*/ int walk(int laps, int steps) { // proved
        if (steps > 0) return 1 + walk(laps, steps - 1);
        if (laps > 0) return walk(laps - 1, 4);
        return 0;
    }

    /*@ public normal_behavior
      @ requires n >= 0;
      @ ensures \result == 0;
      @ measured_by n;
      @*/
    static /*@ pure @*/ int halveAway(int n) { // unproved
        if (n == 0) return 0;
        return halveAway((n + 1) / 2);
    }
}
