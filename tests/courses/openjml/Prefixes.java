// with checks
// jml: openjml
// twin: a.substring(0, i) => a.substring(0, i + 1)
class Prefixes {
    //@ requires strs != null && strs.length > 0 && (\forall int i; 0 <= i < strs.length; strs[i] != null);
    //@ ensures \result != null && \result.length() <= strs[0].length();
    public String prefix(String[] strs) { // proved
        String p = strs[0];
        //@ maintaining 1 <= i <= strs.length && p.length() <= strs[0].length();
        for (int i = 1; i < strs.length; i++) p = two(p, strs[i]);
        return p;
    }
    //@ ensures \result.length() <= a.length();
    public /*@ pure @*/ String two(String a, String b) { // proved
        int n = Math.min(a.length(), b.length()), i = 0;
        //@ maintaining 0 <= i <= n;
        while (i < n && a.charAt(i) == b.charAt(i)) i++;
        return a.substring(0, i);
    }
    //@ requires n >= 0; ensures \result.length() == n;
    public String stars(int n) { String s = ""; /*@ maintaining 0 <= i <= n && s.length() == i; @*/ for (int i = 0; i < n; i++) s += '*'; return s; } // proved
    //@ ensures \result <==> (\forall int i; 0 <= i < s.length(); Character.isDigit(s.charAt(i)));
    public boolean digits(String s) { /*@ maintaining (\forall int k; 0 <= k < i; Character.isDigit(s.charAt(k))); @*/ for (int i = 0; i < s.length(); i++) if (!Character.isDigit(s.charAt(i))) return false; return true; } // proved
}
