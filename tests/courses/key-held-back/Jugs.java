// with checks
// Shows how aliasing between two parameters affects contracts.
class Jug {
    int litres;
}

public class Jugs {
    /*@ public normal_behavior
      @ ensures a.litres == \old(b.litres) && b.litres == \old(a.litres);
      @ assignable a.litres, b.litres;
      @*/
    static void swap(Jug a, Jug b) { // proved
        int t = a.litres;
        a.litres = b.litres;
        b.litres = t;
    }

    /*@ public normal_behavior
      @ ensures a.litres == \old(b.litres) && b.litres == \old(a.litres);
      @ assignable a.litres, b.litres;
      @*/
    static void swapWithoutSpare(Jug a, Jug b) { // unproved
        a.litres += b.litres;
        b.litres = a.litres - b.litres;
        a.litres -= b.litres;
    }

    /*@ public normal_behavior
      @ requires from != to;
      @ ensures from.litres == 0 && to.litres == \old(from.litres + to.litres);
      @ assignable from.litres, to.litres;
      @*/
    static void pour(Jug from, Jug to) { // proved
        to.litres += from.litres;
        from.litres = 0;
    }

    /*@ public normal_behavior
      @ ensures \fresh(\result) && \result.litres == j.litres;
      @ assignable \nothing;
      @*/
    static Jug twin(Jug j) { // proved
        Jug t = new Jug();
        t.litres = j.litres;
        return t;
    }
}
