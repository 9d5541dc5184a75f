// with checks
// jml: openjml
// twin: { bal = 0; } => { bal = -1; }
import java.util.*;
class Acc { int bal;
  //@ invariant bal >= 0;
  //@ ensures \result >= 0; pure
  int get() { return bal; } // proved
  //@ assigns bal;
  void clear() { bal = 0; } // proved
}
public class Accounts {
  private List<Acc> all = new ArrayList<>();
  private Map<String, Integer> ids = new HashMap<>();
  void add(Acc a) { all.add(a); } // proved
  //@ ensures \result >= 0;
  int first() { return all.isEmpty() ? 0 : all.get(0).get(); } // proved
  void clear() { for (Acc a : all) a.clear(); } // proved
  int id(String s) { return ids.containsKey(s) ? ids.get(s) : -1; } // proved
}
