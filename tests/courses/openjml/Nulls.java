// with checks
// jml: openjml
public class Nulls {
    //@ nullable
    String nick;
    String name = "x";
    public int nameLength() { return name.length(); } // proved
    public int nickLength() { return nick.length(); } // unproved
    public void adopt() { name = nick; } // unproved
    public void adoptCarefully() { if (nick != null) name = nick; } // proved
    public /*@ nullable */ String nick() { return nick; } // proved
}
