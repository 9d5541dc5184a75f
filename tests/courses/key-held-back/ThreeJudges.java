// with checks
// Orders three marks using assertions and a block contract with a returns clause.
public class ThreeJudges {
    int a, b, c;

    /*@ public normal_behavior
      @ ensures a <= b && b <= c;
      @ ensures a + b + c == \old(a + b + c);
      @ assignable a, b, c;
      @*/
    void order() { // proved
        if (a > b) { int t = a; a = b; b = t; }
        //@ assert a <= b;
        if (b > c) { int t = b; b = c; c = t; }
        //@ assert a <= c && b <= c;
        if (a > b) { int t = a; a = b; b = t; }
    }

    /*@ public normal_behavior
      @ ensures \result == (a < 0 ? 0 : a > 10 ? 10 : a);
      @ assignable \nothing;
      @*/
    int legalMark() { // proved
        /*@ ensures 0 <= a && a <= 10;
          @ returns (a < 0 && \result == 0) || (a > 10 && \result == 10);
          @ signals_only \nothing;
          @ assignable \strictly_nothing;
          @*/
        {
            if (a < 0) return 0;
            if (a > 10) return 10;
        }
        return a;
    }

    /*@ public normal_behavior
      @ ensures a <= b && b <= c;
      @ assignable a, b, c;
      @*/
    void orderQuickly() { // unproved
        if (a > b) { int t = a; a = b; b = t; }
        if (b > c) { int t = b; b = c; c = t; }
    }
}
