import java.util.*;

class Views {
    //@ requires (\forall String k; k != null && m.containsKey(k); m.get(k) >= 0);
    //@ ensures \result >= 0;
    static int total(Map<String, Integer> m) { // proved
        int sum = 0;
        //@ loop_invariant sum >= 0;
        for (Map.Entry<String, Integer> e : m.entrySet()) sum += e.getValue();
        return sum;
    }

    //@ ensures \result >= 0;
    static int anyTotal(Map<String, Integer> m) { // unproved
        int sum = 0;
        //@ loop_invariant sum >= 0;
        for (Map.Entry<String, Integer> e : m.entrySet()) sum += e.getValue();
        return sum;
    }

    //@ ensures \result.size() == m.size();
    static List<String> keys(Map<String, Integer> m) { return new ArrayList<>(m.keySet()); } // proved

    //@ ensures \result == m.containsKey(k);
    static boolean has(Map<String, Integer> m, String k) { return m.keySet().contains(k); } // proved

    //@ ensures m.keySet().contains(k) && m.values().contains(1) && !m.keySet().isEmpty();
    static void specified(Map<String, Integer> m, String k) { m.put(k, 1); } // proved

    //@ ensures m.values().contains(2);
    static void otherValue(Map<String, Integer> m, String k) { m.put(k, 1); } // refuted

    //@ ensures true;
    static void kept(Map<String, Integer> m) { Set<String> keys = m.keySet(); keys.clear(); } // open

    //@ ensures \result == l.size();
    static /*@ pure @*/ int count(List<Integer> l) { return l.size(); } // proved

    //@ ensures \result == 3;
    static int passed() { return count(List.of(1, 2, 3)); } // proved

    //@ ensures \result;
    static boolean oneEmptyList() { return List.<String>of() == List.<String>of(); } // open

    //@ ensures true;
    static void grown() { List<Integer> l = Arrays.asList(4, 5); l.add(6); } // refuted

    //@ ensures true;
    static void notAList() { for (int x : Set.of(1, 1)) {} } // open

    //@ ensures (\forall int x; a.contains(x) <==> \old(a.contains(x) && b.contains(x)));
    static void intersect(Set<Integer> a, Set<Integer> b) { a.retainAll(b); } // proved

    //@ ensures (\forall int x; a.contains(x) <==> \old(a.contains(x) && b.contains(x)));
    static void subtract(Set<Integer> a, Set<Integer> b) { a.removeAll(b); } // unproved
}
