// jml: openjml
import java.util.*;

class Library {
    //@ ensures list.get(i) == list.get(i);
    void outOfRange(List<String> list, int i) {} // refuted
    //@ ensures 0 <= i < list.size() ==> list.get(i) == list.get(i);
    void inRange(List<String> list, int i) {} // proved
    //@ requires (\forall int i; 0 <= i <= list.size(); list.get(i) > 0);
    void oneTooFar(ArrayList<Integer> list) {} // unproved
    //@ requires (\forall int i; 0 <= i < list.size(); list.get(i) > 0);
    void allOfThem(ArrayList<Integer> list) {} // proved
    //@ requires list.size() == 1; ensures list.get(0) == list.get(0);
    void emptied(ArrayList<String> list) { list.clear(); } // refuted
    //@ requires list.size() == 1; ensures \old(list.get(0)) == \old(list.get(0));
    void emptiedLater(ArrayList<String> list) { list.clear(); } // proved
    //@ ensures stack.peek() == stack.peek();
    void topOfNothing(Stack<String> stack) {} // refuted
    //@ ensures stack.isEmpty() || stack.peek() == stack.peek();
    void top(Stack<String> stack) {} // proved
    //@ ensures text.substring(2) == text.substring(2);
    void pastTheEnd(String text) {} // refuted
    //@ ensures text.length() >= 2 ==> text.substring(2) == text.substring(2);
    void rest(String text) {} // proved
    //@ ensures Math.floorMod(1, n) == Math.floorMod(1, n);
    void byZero(int n) {} // refuted
    //@ ensures n != 0 ==> Math.floorMod(1, n) == Math.floorMod(1, n);
    void byOthers(int n) {} // proved
    //@ ensures text.contains(part) || true;
    void seeksNull(String text, /*@ nullable @*/ String part) {} // refuted
    //@ ensures text.contains(part) || true;
    void seeks(String text, String part) {} // proved
    //@ ensures map.get(key) == map.get(key) + 0;
    void unboxesNull(HashMap<String, Integer> map, String key) {} // unproved
    //@ ensures map.containsKey(key) ==> map.get(key) == map.get(key) + 0;
    void unboxes(HashMap<String, Integer> map, String key) {} // proved
    //@ ensures List.of(text, other) != null || true;
    void listsNull(String text, /*@ nullable @*/ String other) {} // unproved
    //@ ensures List.of(text, other) != null || true;
    void lists(String text, String other) {} // proved
    //@ ensures new ArrayList<String>(n) != null || true;
    void negativeCapacity(int n) {} // unproved
    //@ ensures new ArrayList<String>(3) != null || true;
    void capacity() {} // proved
}

class Own {
    //@ requires n > 0;
    /*@ pure @*/ Own(int n) {} // proved

    /*@ normal_behavior requires n > 0; ensures \result == n;
      @ also exceptional_behavior requires n <= 0; signals_only IllegalArgumentException; @*/
    static /*@ pure @*/ int positive(int n) { if (n <= 0) throw new IllegalArgumentException(); return n; } // proved

    //@ ensures positive(n) == positive(n);
    static void mustThrow(int n) {} // unproved
    //@ ensures n > 0 ==> positive(n) == n;
    static void returns(int n) {} // proved
    //@ ensures new Own(0) != null || true;
    static void cannotBeMade() {} // unproved
    //@ ensures new Own(1) != null || true;
    static void canBeMade() {} // proved
}

class Values {
    //@ ensures (\seq_def int i; 0; a.length; a[i + 1]).length >= 0;
    void shifted(int[] a) {} // refuted
    //@ ensures (\seq_def int i; 0; a.length - 1; a[i + 1]).length >= 0;
    void tail(int[] a) {} // proved
    //@ ensures \array2seq(a)[0 .. 2].length >= 0;
    void longPart(int[] a) {} // refuted
    //@ ensures a.length >= 2 ==> \array2seq(a)[0 .. 2].length == 2;
    void part(int[] a) {} // proved
    //@ ensures new int[n].length == n;
    void negativeLength(int n) {} // refuted
    //@ ensures n >= 0 ==> new int[n].length == n;
    void length(int n) {} // proved
    //@ ensures \typeof(o) == \typeof(o);
    void classOfNull(/*@ nullable @*/ Object o) {} // refuted
    //@ ensures \typeof(o) == \typeof(o);
    void classOf(Object o) {} // proved
}
