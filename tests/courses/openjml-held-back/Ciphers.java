// with checks
// jml: openjml
// Character arithmetic for digits and for a rotation cipher.
public class Ciphers {
    //@ requires '0' <= c <= '9';
    //@ ensures 0 <= \result <= 9 && \result + '0' == c;
    //@ pure
    public static int digit(char c) { // proved
        return c - '0';
    }

    //@ requires 'a' <= c <= 'z' && 0 <= key <= 26;
    //@ ensures 'a' <= \result <= 'z';
    //@ ensures \result == 'a' + (c - 'a' + key) % 26;
    //@ pure
    public static char rotate(char c, int key) { // proved
        int n = c + key;
        return (char) (n > 'z' ? n - 26 : n);
    }

    //@ requires 'a' <= c <= 'z' && 0 <= key <= 26;
    //@ ensures \result == c;
    public static char thereAndBack(char c, int key) { // proved
        return rotate(rotate(c, key), 26 - key);
    }

    //@ requires 'A' <= c <= 'z';
    //@ ensures 'A' <= \result <= 'Z';
    public static char capital(char c) { // unproved
        return c >= 'a' ? (char) (c - 32) : c;
    }
}
