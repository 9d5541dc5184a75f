import java.util.Arrays;
import java.util.Random;

class Texts {
    //@ ensures \result.equals("a-b");
    static String built() { return new StringBuilder("a").append('-').append("b").toString(); } // proved

    //@ ensures \result.equals("ab");
    static String misbuilt() { return new StringBuilder("a").insert(0, 'b').toString(); } // refuted

    //@ ensures \result.length() == s.length();
    //@ ensures (\forall int i; 0 <= i < s.length(); \result.charAt(i) == s.charAt(s.length() - 1 - i));
    static String reversed(String s) { // proved
        StringBuilder out = new StringBuilder();
        //@ loop_invariant 0 <= k <= s.length() && out.length() == k;
        //@ loop_invariant (\forall int i; 0 <= i < k; out.charAt(i) == s.charAt(s.length() - 1 - i));
        //@ decreases s.length() - k;
        for (int k = 0; k < s.length(); k++) out.append(s.charAt(s.length() - 1 - k));
        return out.toString();
    }

    //@ ensures \result == -1 || s.charAt(\result) == c;
    static int find(String s, char c) { return s.indexOf(c); } // proved

    //@ normal_behavior ensures true;
    static String user(String address) { return address.substring(0, address.indexOf('@')); } // refuted

    //@ ensures \result;
    static boolean prefix(String a, String b) { return (a + b).startsWith(a) && a.compareTo(a) == 0; } // proved

    //@ ensures \result;
    static boolean suffix(String a, String b) { return a.endsWith(b); } // refuted

    //@ requires a.length > 0;
    //@ ensures (\forall int i; 0 <= i < a.length; \result <= \old(a[i])) && (\exists int i; 0 <= i < a.length; \result == \old(a[i]));
    static int least(int[] a) { Arrays.sort(a); return a[0]; } // proved

    //@ requires a.length > 1;
    //@ ensures a[0] < a[1];
    static void strictly(int[] a) { Arrays.sort(a); } // refuted

    //@ requires a.length > 0;
    //@ ensures (\exists int i; 0 <= i < a.length; \result == a[i]);
    //@ assignable random.*;
    static int draw(int[] a, Random random) { return a[random.nextInt(a.length)]; } // proved

    //@ ensures \result;
    static boolean twice(Random random) { return random.nextInt(6) == random.nextInt(6); } // refuted

    //@ normal_behavior ensures true;
    static int unbounded(Random random, int n) { return random.nextInt(n); } // refuted
}
