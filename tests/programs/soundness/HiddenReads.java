// The library reads arrays and builders where no Java code shows it.
class Texts {
    static int total;

    //@ normal_behavior ensures true;
    static /*@ pure @*/ boolean spellsA(char[] letters) { return new String(letters).equals("a"); }

    //@ requires letters.length == 1; ensures spellsA(letters) == \old(spellsA(letters));
    static void respelt(char[] letters) { letters[0] = letters[0] == 'a' ? 'b' : 'a'; } // unproved
    //@ ensures spellsA(letters) == \old(spellsA(letters));
    static void elsewhere(char[] letters) { total = 1; } // proved

    //@ accessible \nothing;
    static void copiesUnlisted(char[] letters) { String text = new String(letters); } // unproved
    //@ accessible letters[*];
    static void copiesListed(char[] letters) { String text = new String(letters); } // proved
    //@ accessible \nothing;
    static void printsUnlisted(StringBuilder builder) { String text = builder.toString(); } // unproved
    //@ accessible builder.*;
    static void printsListed(StringBuilder builder) { String text = builder.toString(); } // proved
}
