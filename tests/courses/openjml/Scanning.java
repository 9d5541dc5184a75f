// with checks
// jml: openjml
// twin: len + idx < s.length() => len + idx < s.length() - 1
class Scanning {
    //@ requires s != null && t != null;
    //@ ensures \result ==> s.length() <= t.length();
    public boolean sub(String s, String t) { // proved
        int n = s.length(), m = t.length(); int i = 0, j = 0;
        //@ maintaining 0 <= i && i <= n && i <= j && j <= m;
        //@ decreases m - j;
        while (i < n && j < m) { if (s.charAt(i) == t.charAt(j)) i++; j++; }
        return i == n;
    }
    //@ ensures \result >= 0 && \result <= s.length();
    public int lastWord(String s) { // proved
        int idx = s.length() - 1;
        //@ maintaining -1 <= idx < s.length();
        while (idx >= 0 && s.charAt(idx) == ' ') idx--;
        int len = 0;
        //@ maintaining -1 <= idx && len >= 0 && len + idx < s.length();
        while (idx >= 0 && s.charAt(idx) != ' ') { len++; idx--; }
        return len;
    }
}
