// What a record implies means the same, whatever else has the names that it uses.
class ImpliedMembers {
    static class Tag { boolean equals(Tag other) { return true; } }
    record Tagged(Tag tag) { }

    //@ normal_behavior ensures \result;
    static boolean byOverload() { return new Tagged(new Tag()).equals(new Tagged(new Tag())); } // refuted

    //@ normal_behavior ensures \result;
    static boolean byIdentity(Tag tag) { return new Tagged(tag).equals(new Tagged(tag)); } // proved

    record Weight(double grams, int java) { }

    //@ normal_behavior ensures !\result;
    static boolean zeros() { return new Weight(0.0, 1).equals(new Weight(-0.0, 1)); } // proved

    record Unit() { }

    //@ normal_behavior ensures \result;
    static boolean isLiteral() { return new Unit().toString() == "Unit[]"; } // unproved

    //@ normal_behavior ensures \result == 6;
    static int length() { return new Unit().toString().length(); } // proved
}
