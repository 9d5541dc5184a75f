// with checks
// A linked train of wagons with a ghost sequence and a ghost footprint.
public final class Wagon {
    int load;
    /*@ nullable @*/ Wagon next;
    //@ ghost \seq loads;
    //@ ghost \locset repr;
    /*@ invariant \subset(this.*, repr) && loads.length >= 1 && (int) loads[0] == load;
      @ invariant next == null ==> loads.length == 1;
      @ invariant next != null ==> \subset(next.*, repr) && \subset(next.repr, repr)
      @     && \disjoint(this.*, next.repr)
      @     && loads == \seq_concat(\seq_singleton(load), next.loads)
      @     && \invariant_for(next);
      @ accessible \inv: repr \measured_by loads.length;
      @*/

    /*@ normal_behavior
      @ ensures loads == \seq_singleton(w) && \fresh(repr);
      @ assignable \nothing;
      @*/
    Wagon(int w) { // proved
        load = w;
        //@ set loads = \seq_singleton(w);
        //@ set repr = \all_fields(this);
    }

    /*@ normal_behavior
      @ ensures \result == loads.length;
      @ measured_by loads.length;
      @*/
    /*@ strictly_pure @*/ int count() { // proved
        if (next == null) return 1;
        return 1 + next.count();
    }

    /*@ normal_behavior
      @ requires 0 <= n && n < loads.length;
      @ ensures \result == (int) loads[n];
      @ measured_by n;
      @*/
    /*@ strictly_pure @*/ int at(int n) { // proved
        if (n == 0) return load;
        return next.at(n - 1);
    }

    /*@ normal_behavior
      @ ensures \result == (int) loads[1];
      @*/
    /*@ strictly_pure @*/ int second() { // unproved
        return next.load;
    }
}
