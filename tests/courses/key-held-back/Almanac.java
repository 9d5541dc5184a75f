// with checks
// Calendar rules written with several and with nested specification cases.
public class Almanac {
    /*@ public normal_behavior
      @ requires y > 0;
      @ ensures \result <==> y % 400 == 0 || (y % 4 == 0 && y % 100 != 0);
      @*/
    public static /*@ strictly_pure @*/ boolean leap(int y) { // proved
        if (y % 100 == 0) return y % 400 == 0;
        return y % 4 == 0;
    }

    /*@ public normal_behavior
      @ requires y > 0 && 1 <= m && m <= 12;
      @ {|
      @    requires m == 2;
      @    ensures \result == (leap(y) ? 29 : 28);
      @  also
      @    requires m == 4 || m == 6 || m == 9 || m == 11;
      @    ensures \result == 30;
      @  also
      @    requires m != 2 && m != 4 && m != 6 && m != 9 && m != 11;
      @    ensures \result == 31;
      @ |}
      @*/
    public static /*@ pure @*/ int days(int y, int m) { // proved
        if (m == 2) return leap(y) ? 29 : 28;
        return m <= 7 ? 30 + m % 2 : 31 - m % 2;
    }

    /*@ public normal_behavior
      @ requires 0 <= day && day < 7 && ago >= 0;
      @ ensures 0 <= \result && \result < 7;
      @*/
    public static int weekdayBefore(int day, int ago) { // unproved
        return (day - ago) % 7;
    }
}
