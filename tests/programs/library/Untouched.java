import java.util.*;

class Untouched {
    //@ requires !k.equals(o);
    //@ ensures m.get(o) == \old(m.get(o)) && m.containsKey(o) == \old(m.containsKey(o));
    static void putSpares(Map<String, Integer> m, String k, String o) { m.put(k, 1); } // proved

    //@ requires k != o;
    //@ ensures m.get(o) == \old(m.get(o)) && m.containsKey(o) == \old(m.containsKey(o));
    static void putMayNotSpare(Map<String, Integer> m, String k, String o) { m.put(k, 1); } // unproved

    //@ ensures (\forall int j; j != k; m.get(j) == \old(m.get(j)));
    static void removeSpares(Map<Integer, Integer> m, int k) { m.remove(k); } // proved

    //@ ensures (\forall int j; j != k; s.contains(j) <==> \old(s.contains(j)));
    static void setSpares(Set<Integer> s, int k) { s.remove(k); } // proved

    //@ requires 0 <= k < l.size();
    //@ ensures l.size() == \old(l.size()) - 1 && (\forall int i; 0 <= i < k; l.get(i) == \old(l.get(i))) && (\forall int i; k <= i < l.size(); l.get(i) == \old(l.get(i + 1)));
    static void shifted(List<String> l, int k) { l.remove(k); } // proved

    //@ requires 0 <= k < l.size();
    //@ ensures l.size() == \old(l.size()) - 1 && (\forall int i; 0 <= i < k; l.get(i) == \old(l.get(i))) && (\forall int i; k <= i < l.size(); l.get(i) == \old(l.get(i)));
    static void notShifted(List<String> l, int k) { l.remove(k); } // unproved

    //@ requires (\forall int i; 0 <= i < a.length; -1000 <= a[i] <= 1000) && -1000 <= t <= 1000;
    //@ ensures \result.length == 2 ==> a[\result[0]] + a[\result[1]] == t;
    static int[] twoSum(int[] a, int t) { // proved
        Map<Integer, Integer> m = new HashMap<>();
        //@ loop_invariant 0 <= k <= a.length && (\forall int v; m.containsKey(v); 0 <= m.get(v) < k && a[m.get(v)] == v);
        //@ decreases a.length - k;
        for (int k = 0; k < a.length; k++) { if (m.containsKey(t - a[k])) return new int[] {m.get(t - a[k]), k}; m.put(a[k], k); }
        return new int[0];
    }

    //@ ensures (\forall int i; 0 <= i < a.length; \result.containsKey(a[i]));
    static Map<Integer, Integer> frequencies(int[] a) { // proved
        Map<Integer, Integer> m = new HashMap<>();
        //@ loop_invariant 0 <= k <= a.length && (\forall int i; 0 <= i < k; m.containsKey(a[i])) && (\forall int v; m.containsKey(v); 0 < m.get(v) <= k);
        //@ decreases a.length - k;
        for (int k = 0; k < a.length; k++) m.put(a[k], m.getOrDefault(a[k], 0) + 1);
        return m;
    }

    //@ requires (\forall String s; s != null && m.containsKey(s); m.get(s) >= 0) && x >= 0;
    //@ ensures (\forall String s; s != null && m.containsKey(s); m.get(s) >= 0);
    static void stock(Map<String, Integer> m, String a, int x) { m.put(a, x); } // proved

    //@ ensures \result <==> (\exists int i, j; 0 <= i < j < a.length; a[i] == a[j]);
    static boolean hasDuplicate(int[] a) { // proved
        Set<Integer> seen = new HashSet<>();
        //@ loop_invariant 0 <= k <= a.length && (\forall int v; seen.contains(v) <==> (\exists int i; 0 <= i < k; a[i] == v));
        //@ loop_invariant (\forall int i, j; 0 <= i < j < k; a[i] != a[j]);
        //@ decreases a.length - k;
        for (int k = 0; k < a.length; k++) if (!seen.add(a[k])) return true;
        return false;
    }
}
