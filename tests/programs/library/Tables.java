import java.util.*;

class Tables {
    //@ ensures s.contains(x) && \result == !\old(s.contains(x));
    //@ ensures (\forall int y; \old(s.contains(y)) ==> s.contains(y));
    static boolean insert(Set<Integer> s, int x) { return s.add(x); } // proved

    //@ ensures s.size() == \old(s.size()) + 1;
    static void grows(Set<Integer> s, int x) { s.add(x); } // refuted

    //@ ensures !s.contains(x);
    static void delete(Set<Integer> s, int x) { s.remove(x); } // proved

    //@ ensures !l.contains(x);
    static void deleteOne(List<Integer> l, Integer x) { l.remove(x); } // refuted

    //@ ensures \result == 1;
    static int byValue() { Set<String> s = new HashSet<>(); s.add("ab"); s.add(new String("ab")); return s.size(); } // proved

    //@ ensures \result == 2;
    static int byIdentity() { Set<Object> s = new HashSet<>(); s.add(new Object()); s.add(new Object()); return s.size(); } // proved

    //@ ensures \result == 2;
    static int firstCome() { // open
        Set<Integer> s = new HashSet<>();
        s.add(2); s.add(1);
        for (int x : s) return x;
        return 2;
    }

    //@ ensures m.get(word) == \old(m.getOrDefault(word, 0)) + 1;
    static void count(Map<String, Integer> m, String word) { m.put(word, m.getOrDefault(word, 0) + 1); } // proved

    //@ normal_behavior ensures true;
    static int missing(Map<String, Integer> m, String word) { return m.get(word); } // refuted

    //@ normal_behavior requires m.containsKey(word);
    static int present(Map<String, Integer> m, String word) { return m.get(word); } // proved

    //@ ensures !m.containsKey(k) && m.size() <= \old(m.size());
    static void forget(Map<Integer, String> m, int k) { m.remove(k); } // proved

    //@ ensures \result == m.size();
    static int keys(Map<String, Integer> m) { // proved
        int n = 0;
        //@ loop_invariant n == \count;
        for (String key : m.keySet()) if (m.containsKey(key)) n++;
        return n;
    }

    static class Even {
        int n;
        public boolean equals(/*@ nullable @*/ Object other) { return other instanceof Even; }
    }

    //@ ensures \result;
    static boolean foundByEquals() { List<Even> l = new ArrayList<>(); l.add(new Even()); return l.contains(new Even()); } // open

    //@ ensures !\result;
    static boolean ownEquals() { List<Even> l = new ArrayList<>(); l.add(new Even()); return l.contains(new Even()); } // open
}
