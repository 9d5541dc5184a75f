// with checks
// Keeps a ghost history of movements that explains the current stock level.
public class Logbook {
    int stock;
    //@ ghost \seq moves;
    //@ invariant stock == (\sum int k; 0 <= k && k < moves.length; (int) moves[k]);

    /*@ normal_behavior
      @ ensures stock == 0 && moves == \seq_empty;
      @*/
    Logbook() { // proved
        stock = 0;
        //@ set moves = \seq_empty;
    }

    /*@ normal_behavior
      @ ensures stock == \old(stock) + n;
      @ ensures moves == \seq_concat(\old(moves), \seq_singleton(n));
      @ assignable stock, moves;
      @*/
    void book(int n) { // proved
        //@ set moves = \seq_concat(moves, \seq_singleton(n));
        stock += n;
    }

    /*@ normal_behavior
      @ ensures stock == 0 && moves.length == \old(moves.length) + 1;
      @ assignable stock, moves;
      @*/
    void writeOff() { // proved
        book(-stock);
    }

    /*@ normal_behavior
      @ ensures stock == \old(stock) + 1;
      @ assignable stock;
      @*/
    void oneMore() { // unproved
        book(1);
    }
}
