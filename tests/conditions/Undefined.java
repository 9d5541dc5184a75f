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
}

/* Conditions
Unknown admitPre must hold when `group % 2 == 0 && passed == 0 && group / 2 > 2` (line 17)
Unknown admitPost must follow from `\result == \old(passed) + group && passed == \old(passed) + group`, given `admitPre` (line 9)
Unknown admitPost must give `\result == 2 * (group / 2)` when `group % 2 == 0 && \old(passed) == 0 && group / 2 > 2` (line 14)
Unknown admitFrame must contain `passed`, given `admitPre` (line 9)
Unknown admitFrame must leave enough unchanged for `\result == 2 * size` (line 14)
Unknown countPost must follow from `\result == n && n <= 0`, with no field changed (line 25)
Unknown countPost may have to meet more, as the proof stops here (line 24)
*/
