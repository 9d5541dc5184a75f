// with checks
// Loops that add up simple series, specified by their closed forms.
class ClosedForms {
    /*@ normal_behavior
      @ requires n >= 0;
      @ ensures 2 * \result == n * (n + 1);
      @*/
    static int cans(int n) { // proved
        int total = 0;
        int row = 0;
        /*@ loop_invariant 0 <= row && row <= n && 2 * total == row * (row + 1);
          @ decreases n - row;
          @ assignable \nothing;
          @*/
        while (row < n) {
            row++;
            total += row;
        }
        return total;
    }

    /*@ normal_behavior
      @ requires n >= 0;
      @ ensures \result == n * n * n;
      @*/
    static int cube(int n) { // proved
        int c = 0, shell = 1, step = 6;
        /*@ loop_invariant 0 <= i && i <= n;
          @ loop_invariant c == i * i * i && shell == 3 * i * i + 3 * i + 1 && step == 6 * i + 6;
          @ decreases n - i;
          @ assignable \strictly_nothing;
          @*/
        for (int i = 0; i < n; i++) {
            c += shell;
            shell += step;
            step += 6;
        }
        return c;
    }

    /*@ normal_behavior
      @ requires n >= 0;
      @ ensures \result == n * n;
      @*/
    static int tiles(int n) { // unproved
        int s = 0;
        /*@ loop_invariant 0 <= i && i <= n + 1 && s == i * i;
          @ decreases n + 1 - i;
          @ assignable \nothing;
          @*/
        for (int i = 0; i <= n; i++) s += 2 * i + 1;
        return s;
    }
}
