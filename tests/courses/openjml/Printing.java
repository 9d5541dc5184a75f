// with checks
// jml: openjml
// twin: a.length > 1 => a.length > 0
public class Printing {
  static int calls;
  static void log(String s) { System.out.println(s); } // proved
  static void banner() { log("--"); System.out.printf("%d%n", 3); } // proved
  //@ requires a.length > 0 && a[0] == 1; ensures \result == 1;
  static int f(int[] a) { int r = a[0]; banner(); return r; } // proved
  static void dump(int[] a) { for (int i = 0; i < a.length; i++) System.out.print(a[i] + " "); } // proved
  static void dump2(int[][] a) { for (int[] r : a) dump(r); } // proved
  static int[] make(int n) { if (n < 0) throw new IllegalArgumentException(); return new int[n]; } // proved
  static void sw(int[] a) { if (a.length > 1) { int t = a[0]; a[0] = a[1]; a[1] = t; } } // proved
  static String join(String a, int k) { String s = a; while (k > 0) { s += "x"; k--; } return s; } // proved
  static int down(int n) { int c = 0; for (int i = n; i > 0; i -= 1) c = 1; do { c = 2; } while (c < 2); return c; } // proved
  public static void main(String[] args) { int[] a = {3, 1, 2}; sw(a); dump(a); log(join("a", 2)); } // proved
}
