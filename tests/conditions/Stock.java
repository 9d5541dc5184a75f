class Stock {
    int count, limit;
    //@ invariant_abs sound;
    //@ def sound = 0 <= count && count <= limit;

    //@ ensures limit == 5;
    Stock() { limit = 5; }

    /*@ normal_behavior
      @ requires_abs takePre; ensures_abs takePost; assignable_abs takeFrame;
      @ def takePre = n >= 0;
      @ def takePost = \result == (n <= \old(count)) && count == \old(count) - (\result ? n : 0);
      @ def takeFrame = count;
      @*/
    boolean take(int n) {
        if (n > count) return false;
        count -= n;
        return true;
    }

    /*@ normal_behavior
      @ requires \invariant_for(from) && from != this && 0 < wanted && wanted <= from.count;
      @ ensures from.count == \old(from.count) - wanted + 1 && count == \old(count);
      @ assignable from.count;
      @*/
    void order(Stock from, int wanted) {
        from.take(wanted - 1);
    }

    /*@ normal_behavior
      @ requires_abs putPre; ensures_abs putPost; assignable_abs putFrame;
      @ def putPre = 0 <= at && at < shelf.length && parts > 0;
      @ def putPost = shelf[at] == 60 / parts;
      @ def putFrame = shelf[at];
      @*/
    static void put(int[] shelf, int at, int parts) {
        shelf[at] = 60 / parts;
    }

    static void fill(int[] shelf, int low, int high) {
        if (0 <= low && low < high && high <= shelf.length) put(shelf, low, 3);
    }

    /*@ normal_behavior
      @ requires_abs sumPre; ensures_abs sumPost; measured_by n;
      @ def sumPre = n >= 0;
      @ def sumPost = \result >= n;
      @*/
    static int sum(int n) {
        return n == 0 ? 0 : n + sum(n - 1);
    }
}

/* Conditions
Met     sound must hold when `limit == 5` (line 7)
Met     sound must still hold after `count = count - n` when `n >= 0 && n <= count` (line 18)
Met     sound must still hold after this code has run when `from != this && 0 < wanted && wanted <= from.count`, given its earlier use (line 27)
Met     takePre must hold when `count <= limit && n >= 0 && n < count` (line 27)
Met     takePre must give `count - n <= limit` when `0 <= count && count <= limit && n <= count` (line 18)
Met     takePost must follow from `!\result && 0 <= count && count <= limit && n > count`, with no field changed (line 16)
Met     takePost must follow from `\result && count == \old(count) - n && \old(count) <= limit && n >= 0 && n <= \old(count)` (line 18)
Met     takePost must give `count == \old(count) - n` when `\old(count) <= limit && n >= 0 && n < \old(count) && 0 <= count && count <= limit` (line 23)
Met     takeFrame must contain `count` when `n <= count` (line 18)
Met     takeFrame must leave enough unchanged for `count == \old(count)` (line 23)
Met     takeFrame must lie within what `order` may write there (line 24)
Met     takeFrame must leave enough unchanged for `0 <= count` (line 27)
Met     takeFrame must leave enough unchanged for `count <= limit` (line 27)
Met     putPre must hold when `parts == 3 && 0 <= at && at < shelf.length` (line 41)
Met     putPre must give `parts != 0` (line 37)
Met     putPre must give `0 <= at` when `parts != 0` (line 37)
Met     putPre must give `at < shelf.length` when `parts != 0` (line 37)
Met     putPost must follow from `shelf[at] == 60 / parts && 0 <= at && at < shelf.length && parts > 0` (line 37)
Met     putFrame must contain `shelf[at]` when `parts != 0` (line 37)
Met     sumPre must still hold after `n = n - 1` when `n != 0` (line 50)
Met     sumPre must give `\result >= n` (line 45)
Met     sumPre must give `0 <= n` when `n != 0` (line 50)
Met     sumPost must follow from `\result == 0 && n == 0`, with no field changed (line 50)
Met     sumPost must follow from `n >= 0 && n != 0`, given its earlier use (line 50)
*/
