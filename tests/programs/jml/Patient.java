public class Patient {
    private /*@ spec_public @*/ String label;
    private /*@ spec_public @*/ int doses;
    //@ public invariant !label.equals("") && doses >= 0;

    /*@ public normal_behavior requires text != null && !text.equals(""); ensures text.equals(label) && doses == 0; @*/
    public Patient(String text) { // proved
        label = text;
    }

    /*@ public normal_behavior requires more >= 0; ensures doses == \old(doses) + more; assignable doses;
      @ also public exceptional_behavior requires more < 0; signals (IllegalArgumentException) doses == \old(doses);
      @*/
    public void give(int more) throws IllegalArgumentException { // proved
        if (more < 0) throw new IllegalArgumentException("negative: " + more);
        doses += more;
    }

    /*@ public normal_behavior assignable label; @*/
    public void rename(String text) { // refuted
        label = text;
    }

    /*@ public normal_behavior ensures label.length() == \old(label.length()) + 1; assignable label; @*/
    public void mark() { // proved
        label += "!";
    }

    /*@ also public normal_behavior ensures \result != null; @*/
    public /*@ pure @*/ String toString() { // proved
        return label + " (" + doses + ")";
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean literals() { // proved
        return "ab".equals("a" + "b") && !"ab".equals("ba") && "abc".length() == 3;
    }

    /*@ normal_behavior requires a.equals(b); ensures \result; @*/
    static boolean equalIsNotSame(String a, String b) { // unproved
        return a == b;
    }
}
