// with checks
// jml: openjml
// Simple checks on strings using length and charAt.
public class Usernames {
    //@ ensures \result <==> 3 <= name.length() <= 12;
    //@ pure
    public static boolean goodLength(String name) { // proved
        return name.length() >= 3 && name.length() <= 12;
    }

    //@ ensures \result <==> (\forall int k; 0 <= k < name.length(); name.charAt(k) != ' ');
    //@ pure
    public static boolean oneWord(String name) { // proved
        //@ maintaining 0 <= i <= name.length();
        //@ maintaining \forall int k; 0 <= k < i; name.charAt(k) != ' ';
        //@ decreases name.length() - i;
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) == ' ') return false;
        }
        return true;
    }

    //@ signals (Exception e) false;
    public static char initial(String name) { // unproved
        return name.charAt(0);
    }

    //@ requires goodLength(name);
    //@ ensures \result == name.charAt(name.length() - 1);
    public static char ending(String name) { // proved
        return name.charAt(name.length() - 1);
    }
}
