class Gate {
    int passed;

    /*@ normal_behavior
      @ requires_abs admitPre; ensures_abs admitPost; assignable_abs admitFrame;
      @*/
    int admit(int group) {
        passed += group;
        return passed;
    }

    /*@ normal_behavior
      @ requires passed == 0 && size > 2;
      @ ensures \result == 2 * size;
      @*/
    int tour(int size) {
        return admit(2 * size);
    }

    /*@ normal_behavior
      @ ensures_abs countPost;
      @*/
    int count(int n) {
        while (n > 0) n--;
        return n;
    }

    /*@ requires_abs stubPre; ensures_abs stubPost; @*/
    boolean stub() {}

    //@ ensures \result == 2 * n;
    static int twice(int n) {
        int sum = 0;
        //@ loop_invariant_abs kept; decreases_abs rest;
        for (int i = 0; i < n; i++) sum += 2;
        return sum;
    }
}

/* Conditions
Unknown admitPre must hold when `group % 2 == 0 && passed == 0 && group / 2 > 2` (line 17)
Unknown admitPost must follow from `\result == \old(passed) + group && passed == \old(passed) + group`, given `admitPre` (line 9)
Unknown admitPost must give `\result == 2 * (group / 2)` when `group % 2 == 0 && \old(passed) == 0 && group / 2 > 2` (line 14)
Unknown admitFrame must contain `passed`, given `admitPre` (line 9)
Unknown admitFrame must leave enough unchanged for `\result == 2 * size` (line 14)
Unknown countPost must follow from `\result == n && n <= 0`, with no field changed (line 25)
Unknown countPost may have to meet more, as the proof stops here (line 24)
Unknown stubPre may have to meet more, as the proof stops here (line 29)
Unknown stubPost may have to meet more, as the proof stops here (line 29)
Unknown kept must hold when `sum == 0 && i == 0` (line 35)
Unknown kept must still hold after `sum = sum + 2, i = i + 1` when `i < n` (line 35)
Unknown kept must give `sum == 2 * n` when `i >= n` (line 31)
Unknown rest must not be negative when `i < n`, given `kept` (line 35)
Unknown rest must get smaller after `sum = sum + 2, i = i + 1` when `i < n`, given `kept` (line 35)
*/
