// with checks
// Dancers hold nullable partner references that must point back at each other.
public final class Dancer {
    /*@ nullable @*/ Dancer partner;
    //@ invariant partner != this && (partner != null ==> partner.partner == this);

    /*@ normal_behavior
      @ requires other != this && partner == null && other.partner == null;
      @ ensures partner == other && \invariant_for(other);
      @ assignable partner, other.partner;
      @*/
    void ask(Dancer other) { // proved
        partner = other;
        other.partner = this;
    }

    /*@ normal_behavior
      @ requires partner != null;
      @ ensures partner == null && \old(partner).partner == null;
      @ assignable partner, partner.partner;
      @*/
    void bow() { // proved
        partner.partner = null;
        partner = null;
    }

    /*@ normal_behavior
      @ requires other != this && partner != null && other.partner == null;
      @ ensures partner == other && \invariant_for(\old(partner));
      @*/
    void change(Dancer other) { // unproved
        partner = other;
        other.partner = this;
    }

    /*@ normal_behavior
      @ ensures \result == partner;
      @*/
    /*@ pure nullable @*/ Dancer with() { // proved
        return partner;
    }
}
