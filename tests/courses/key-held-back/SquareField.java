// with checks
// Computes the side of the largest square that fits a given area.
public class SquareField {
    /*@ public normal_behavior
      @ requires area >= 0;
      @ ensures \result >= 0 && \result * \result <= area && area < (\result + 1) * (\result + 1);
      @*/
    public static /*@ pure @*/ int side(int area) { // proved
        int lo = 0, hi = area + 1;
        /*@ maintaining 0 <= lo && lo < hi && lo * lo <= area && area < hi * hi;
          @ decreasing hi - lo;
          @ assignable \nothing;
          @*/
        while (hi - lo > 1) {
            int m = (lo + hi) / 2;
            if (m * m <= area) lo = m; else hi = m;
        }
        return lo;
    }

    /*@ public normal_behavior
      @ requires area >= 0;
      @ ensures \result >= 0;
      @ ensures (\exists int s; 0 <= s; s * s + \result == area);
      @*/
    public static /*@ pure @*/ int leftOver(int area) { // proved
        int s = side(area);
        return area - s * s;
    }

    /*@ public normal_behavior
      @ requires area >= 0;
      @ ensures \result * \result <= area && area < (\result + 1) * (\result + 1);
      @*/
    public static int sideByCounting(int area) { // unproved
        int r = 0;
        /*@ maintaining 0 <= r && r * r <= area;
          @ decreasing area - r;
          @ assignable \nothing;
          @*/
        while ((r + 1) * (r + 1) < area) r++;
        return r;
    }
}
