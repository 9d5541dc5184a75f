// with checks
// jml: openjml
// twin: p.x = 5 => p.x = 500
class Pt { int x, y;
  //@ invariant 0 <= x < 100 && 0 <= y < 100;
  //@ requires 0 <= a < 100 && 0 <= b < 100; ensures x == a && y == b;
  Pt(int a, int b) { x = a; y = b; } // proved
  //@ requires x < 99; ensures x == \old(x) + 1;
  void right() { x++; } // proved
  void home() { x = 0; y = 0; } // proved
  int sum() { return x + y; } // proved
}
public class Segments {
  Pt a, b;
  static Pt origin = new Pt(0, 0);
  static int made;
  Segments(Pt p, Pt q) { a = p; b = q; } // proved
  //@ ensures \result >= 0;
  int dx() { return a.x > b.x ? a.x - b.x : b.x - a.x; } // proved
  void swap() { Pt t = a; a = b; b = t; } // proved
  void reset() { a.home(); b.home(); } // proved
  //@ requires a.x < 99;
  void move() { a.right(); int[] t = new int[b.x]; } // proved
  Pt mid() { return new Pt((a.x + b.x) / 2, (a.y + b.y) / 2); } // proved
  int both(Segments o) { o.reset(); reset(); return mid().x + o.mid().y + origin.x; } // proved
  void set(Pt p) { p.x = 5; a = p; } // proved
}
