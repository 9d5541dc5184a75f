// with checks
// jml: openjml
// String concatenation, equality and substrings.
public class Greetings {
    //@ requires first.length() <= 100 && last.length() <= 100;
    //@ ensures \result.length() == first.length() + last.length();
    public static String joined(String first, String last) { // proved
        return first + last;
    }

    //@ ensures \result <==> typed.equals(expected);
    //@ pure
    public static boolean matches(String typed, String expected) { // unproved
        return typed == expected;
    }

    //@ requires n >= 0;
    //@ ensures \result.length() <= n;
    public static String shortened(String s, int n) { // proved
        return s.length() <= n ? s : s.substring(0, n);
    }

    //@ ensures name != null ==> \result == name;
    public static String orGuest(/*@ nullable @*/ String name) { // proved
        return name == null ? "guest" : name;
    }
}
