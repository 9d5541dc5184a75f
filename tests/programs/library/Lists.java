import java.util.*;

class Lists {
    private final List<String> names = new ArrayList<>();
    //@ invariant names.size() <= 10;

    //@ requires names.size() < 10;
    //@ ensures names.size() == \old(names.size()) + 1 && names.contains(name);
    //@ ensures (\forall int i; 0 <= i < \old(names.size()); names.get(i) == \old(names.get(i)));
    //@ assignable names.*;
    void enrol(String name) { names.add(name); } // proved

    //@ assignable names.*;
    void overfill(String name) { names.add(name); } // refuted

    //@ ensures \result == names.contains(name);
    /*@ pure @*/ boolean has(String name) { return names.indexOf(name) >= 0; } // proved

    //@ requires names.size() < 10;
    //@ assignable \nothing;
    void silent(String name) { names.add(name); } // refuted

    //@ requires !l.isEmpty();
    //@ ensures \result == l.get(0);
    static int head(List<Integer> l) { return l.get(0); } // proved

    //@ requires l.size() > 1;
    //@ ensures \result == l.get(0);
    static int second(List<Integer> l) { return l.get(1); } // refuted

    //@ ensures \result == (\sum int i; 0 <= i < l.size(); l.get(i));
    static int sum(List<Integer> l) { // proved
        int total = 0;
        //@ loop_invariant total == (\sum int i; 0 <= i < \count; l.get(i));
        for (int x : l) total += x;
        return total;
    }

    //@ requires l.size() > 0;
    //@ ensures (\forall int i; 0 <= i < l.size(); l.get(i) <= \result);
    static int max(List<Integer> l) { // proved
        int best = l.get(0);
        //@ loop_invariant 1 <= k <= l.size() && (\forall int i; 0 <= i < k; l.get(i) <= best);
        //@ decreases l.size() - k;
        for (int k = 1; k < l.size(); k++) best = Math.max(best, l.get(k));
        return best;
    }

    //@ ensures \result.size() <= l.size() && (\forall int i; 0 <= i < \result.size(); \result.get(i) > 0);
    static List<Integer> positives(List<Integer> l) { // proved
        List<Integer> out = new ArrayList<>();
        //@ loop_invariant out.size() <= \count && (\forall int i; 0 <= i < out.size(); out.get(i) > 0);
        for (Integer x : l) if (x > 0) out.add(x);
        return out;
    }

    //@ requires n >= 0;
    //@ ensures \result.size() == n && (\forall int i; 0 <= i < n; \result.get(i) == 2 * i);
    static List<Integer> evens(int n) { // proved
        ArrayList<Integer> out = new ArrayList<>();
        //@ loop_invariant 0 <= k <= n && out.size() == k && (\forall int i; 0 <= i < k; out.get(i) == 2 * i);
        //@ decreases n - k;
        for (int k = 0; k < n; k++) out.add(2 * k);
        return out;
    }

    //@ ensures \result;
    static boolean byIndex() { List<Integer> l = new ArrayList<>(); l.add(5); l.add(0); l.remove(0); return l.get(0) == 0; } // proved

    //@ ensures \result;
    static boolean byValue() { List<Integer> l = new ArrayList<>(); l.add(5); l.remove(Integer.valueOf(5)); return l.isEmpty(); } // proved

    //@ ensures \result == 5;
    static int listed() { List<Integer> l = new ArrayList<>(List.of(4, 5)); return l.get(1); } // proved

    //@ ensures true;
    static void fixed() { List<Integer> l = Arrays.asList(4, 5); l.add(6); } // open

    //@ ensures \result == 3;
    static int unwound() { List<Integer> l = new LinkedList<>(); l.add(1); l.add(2); int s = 0; for (int x : l) s += x; return s; } // proved

    //@ ensures true;
    static void shrinking(List<Integer> l) { // refuted
        //@ loop_invariant true;
        for (Integer x : l) l.remove(x);
    }

    //@ ensures true;
    static void holdsNull(List<String> l) { l.add(null); } // refuted

    //@ ensures (\forall int i; 0 <= i < l.size(); l.get(i) >= 0);
    static void dropNegatives(List<Integer> l) { // proved
        Iterator<Integer> it = l.iterator();
        //@ loop_invariant it.source == l && it.version == l.version && 0 <= it.position <= l.size();
        //@ loop_invariant (\forall int i; 0 <= i < it.position; l.get(i) >= 0);
        //@ assignable it.*, l.*;
        //@ decreases l.size() - it.position;
        while (it.hasNext()) if (it.next() < 0) it.remove();
    }

    //@ ensures \result == x && d.size() == \old(d.size());
    static int lifo(Deque<Integer> d, int x) { d.push(x); return d.pop(); } // proved

    //@ ensures \result == x;
    static int fifo(Queue<Integer> q, int x) { q.offer(x); return q.poll(); } // refuted

    //@ exceptional_behavior signals_only EmptyStackException;
    static void emptied() { Stack<String> s = new Stack<>(); s.push("a"); s.pop(); s.pop(); } // proved

    //@ ensures \result.size() == l.size() && \fresh(\result);
    static List<String> copy(List<String> l) { System.out.println(l); return new ArrayList<>(l); } // proved
}
