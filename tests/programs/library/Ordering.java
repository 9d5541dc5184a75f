import java.util.*;

class Ordering {
    static final class Weight implements Comparable<Weight> {
        int grams;
        //@ normal_behavior ensures \result == Integer.compare(grams, other.grams);
        public /*@ pure @*/ int compareTo(Weight other) { return Integer.compare(grams, other.grams); } // proved
    }

    static class ByLength implements Comparator<String> {
        public int compare(String a, String b) { return a.length() - b.length(); }
    }

    //@ normal_behavior ensures (\result == a || \result == b) && \result.compareTo(b) >= 0;
    static <T extends Comparable<T>> T larger(T a, T b) { return a.compareTo(b) >= 0 ? a : b; } // proved

    //@ normal_behavior ensures \result.compareTo(b) >= 0;
    static <T extends Comparable<T>> T smaller(T a, T b) { return a.compareTo(b) < 0 ? a : b; } // refuted

    //@ ensures \result >= b;
    static int largerNumber(int a, int b) { return larger(a, b); } // proved

    //@ ensures \result.grams >= b.grams;
    static Weight heavier(Weight a, Weight b) { return larger(a, b); } // proved

    //@ requires a.compareTo(b) < 0 && b.compareTo(c) <= 0;
    //@ ensures \result;
    static boolean transitive(String a, String b, String c) { return c.compareTo(a) > 0; } // proved

    //@ requires a.compareTo(b) <= 0;
    //@ ensures \result;
    static boolean strict(String a, String b) { return b.compareTo(a) > 0; } // refuted

    //@ ensures \result == a || \result == b;
    //@ ensures \result.length() <= a.length();
    static String shorter(Comparator<String> order, String a, String b) { return order.compare(a, b) <= 0 ? a : b; } // proved

    //@ ensures (\forall int i, j; 0 <= i <= j < l.size(); l.get(i) <= l.get(j)) && l.size() == \old(l.size());
    static void sort(List<Integer> l) { Collections.sort(l); } // proved

    //@ ensures (\forall int i, j; 0 <= i < j < l.size(); l.get(i) < l.get(j));
    static void sortStrictly(List<Integer> l) { Collections.sort(l); } // unproved

    //@ requires !l.isEmpty();
    //@ ensures l.contains(\result) && (\forall int i; 0 <= i < l.size(); l.get(i) <= \result);
    static Integer top(List<Integer> l) { return Collections.max(l); } // proved

    //@ normal_behavior ensures true;
    static int topOfAny(List<Integer> l) { return Collections.max(l); } // refuted

    //@ ensures true;
    static void byWeight(List<Weight> l) { Collections.sort(l); } // open

    //@ ensures \result <= x && s.contains(x);
    static int least(TreeSet<Integer> s, int x) { s.add(x); return s.first(); } // proved

    //@ ensures \result == x;
    static int newest(TreeSet<Integer> s, int x) { s.add(x); return s.first(); } // refuted

    //@ ensures true;
    static boolean foreign(Set<Integer> s) { return s.contains("a"); } // open

    //@ requires q.size() >= 2;
    //@ ensures \result;
    static boolean ascending(PriorityQueue<Integer> q) { int first = q.poll(); return first <= q.poll(); } // proved

    //@ ensures \result == 1;
    static int lowestKey() { TreeMap<Integer, String> m = new TreeMap<>(); m.put(2, "b"); m.put(1, "a"); return m.firstKey(); } // proved

    //@ ensures (\forall int i; 0 < i < a.length; a[i - 1].compareTo(a[i]) <= 0);
    static void sortNames(String[] a) { Arrays.sort(a); } // proved
}
