// with checks
// jml: openjml
public class Bands {
    //@ requires 0 <= score <= 100;
    //@ {|
    //@   requires score >= 70; ensures \result == 'A';
    //@ also
    //@   requires 40 <= score < 70; ensures \result == 'B';
    //@ also
    //@   requires score < 40; ensures \result == 'F';
    //@ |}
    public static char band(int score) { return score >= 70 ? 'A' : score >= 40 ? 'B' : 'F'; } // proved
    //@ requires 'a' <= c <= 'z';
    //@ ensures \result == c - 32;
    public static char upper(char c) { return (char) (c - 32); } // proved
}
