// with checks
// jml: openjml
public class Mirror {
    //@ ensures \result <==> \forall int i; 0 <= i < word.length(); word.charAt(i) == word.charAt(word.length() - 1 - i);
    public static boolean reads(String word) { // proved
        int n = word.length();
        //@ maintaining 0 <= i <= n;
        //@ maintaining \forall int k; 0 <= k < i; word.charAt(k) == word.charAt(n - 1 - k);
        for (int i = 0; i < n; i++) if (word.charAt(i) != word.charAt(n - 1 - i)) return false;
        return true;
    }
    public static char first(String word) { return word.charAt(0); } // unproved
}
