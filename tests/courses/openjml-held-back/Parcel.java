// with checks
// jml: openjml
// A parcel with an optional note, showing non-null defaults and nullable.
public class Parcel {
    public String address;
    public /*@ nullable @*/ String note;

    //@ ensures address == to && note == null;
    public Parcel(String to) { // proved
        address = to;
    }

    //@ ensures note != null ==> \result == note;
    //@ ensures note == null ==> \result == address;
    //@ pure
    public String label() { // proved
        return note != null ? note : address;
    }

    //@ ensures \result >= 0;
    //@ pure
    public int noteLength() { // unproved
        return note.length();
    }

    //@ assignable address;
    //@ ensures to != null ==> address == to;
    //@ ensures to == null ==> address == \old(address);
    public void redirect(/*@ nullable @*/ String to) { // proved
        if (to != null) address = to;
    }
}
