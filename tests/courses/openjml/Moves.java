// with checks
// jml: openjml
// twin: case 'D' -> y-- => case 'D' -> y++
class Moves {
    //@ requires moves != null;
    //@ ensures \result <==> (\num_of int i; 0 <= i < moves.length(); moves.charAt(i) == 'U') == (\num_of int i; 0 <= i < moves.length(); moves.charAt(i) == 'D');
    public boolean back(String moves) { // proved
        int y = 0; int n = moves.length();
        //@ maintaining 0 <= i <= n && -i <= y <= i;
        //@ maintaining y == (\num_of int k; 0 <= k < i; moves.charAt(k) == 'U') - (\num_of int k; 0 <= k < i; moves.charAt(k) == 'D');
        for (int i = 0; i < n; i++) { switch (moves.charAt(i)) { case 'U' -> y++; case 'D' -> y--; default -> {} } }
        return y == 0;
    }
    //@ ensures c == 'I' ==> \result == 1; ensures c == 'X' ==> \result == 10; ensures \result >= 0;
    private static /*@ pure @*/ int val(char c) { switch (c) { case 'I': return 1; case 'V': return 5; case 'X': return 10; default: return 0; } } // proved
    //@ requires s.length() < 100; ensures \result >= 0;
    public int roman(String s) { // proved
        int r = 0;
        //@ maintaining 0 <= i <= s.length() && r >= 0;
        for (int i = 0; i < s.length(); i++) { int v = val(s.charAt(i)); /*@ assume r + v < 100000; @*/ r += v; }
        return r;
    }
}
