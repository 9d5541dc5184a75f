// with checks
// Hands out serial numbers from a static counter.
public class Raffle {
    static int issued;
    //@ static invariant issued >= 0;
    final int serial;

    /*@ normal_behavior
      @ requires issued >= 0;
      @ ensures serial == \old(issued) && issued == \old(issued) + 1;
      @ assignable issued;
      @*/
    Raffle() { // proved
        serial = issued++;
    }

    /*@ normal_behavior
      @ requires issued >= 0;
      @ ensures \result && issued == \old(issued) + 2;
      @ assignable issued;
      @*/
    static boolean twoDiffer() { // proved
        Raffle a = new Raffle();
        Raffle b = new Raffle();
        return a != b && a.serial < b.serial;
    }

    /*@ normal_behavior
      @ requires issued >= 0;
      @ ensures \result == \old(issued);
      @ assignable \nothing;
      @*/
    static int preview() { // unproved
        return new Raffle().serial;
    }
}
