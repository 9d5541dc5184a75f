class Loops {
    /*@ ensures \result <==> (\forall int k; 0 <= k && k < beds.length; beds[k] >= damp); @*/
    static boolean isWatered(int[] beds, int damp) {
        /*@ loop_invariant_abs seen; decreases_abs left;
          @ def seen = 0 <= i && (\forall int k; 0 <= k && k < i; beds[k] >= damp);
          @ def left = beds.length - i;
          @*/
        for (int i = 0; i < beds.length; i++) {
            if (beds[i] < damp) return false;
        }
        return true;
    }

    /*@ requires 0 <= n && n <= a.length; ensures \result == n; assignable a[*]; @*/
    static int wipe(int[] a, int n) {
        int done = 0;
        /*@ loop_invariant_abs counted; assignable_abs wiped; decreases n;
          @ def counted = 0 <= n && 0 <= done && done + n == \old(n);
          @ def wiped = a[*];
          @*/
        while (n > 0) {
            a[done++] = 0;
            n--;
        }
        return done;
    }

    /*@ ensures \result <= a.length; @*/
    static int positives(int[] a) {
        int found = 0;
        /*@ loop_invariant_abs few; def few = found <= \count; @*/
        for (int x : a) if (x > 0) found++;
        return found;
    }
}

/* Conditions
Met     seen must hold when `i == 0` (line 8)
Met     seen must still hold after `i = i + 1` when `i < beds.length && 0 <= i && beds[i] >= damp` (line 8)
Met     seen must give `(\forall int k; 0 <= k && k < beds.length ==> beds[k] >= damp)` when `i >= beds.length` (line 2)
Met     seen must give `0 <= i` when `i < beds.length` (line 9)
Met     left must not be negative when `0 <= i && i < beds.length && beds[i] >= damp`, given what else is known there (line 8)
Met     left must get smaller after `i = i + 1` when `0 <= i && i < beds.length && beds[i] >= damp`, given what else is known there (line 8)
Met     counted must hold when `done == 0 && \old(n) == n && 0 <= n && n <= a.length` (line 21)
Met     counted must still hold after `a[done] = 0, n = n - 1, done = done + 1` when `0 <= \old(n) && \old(n) <= a.length && n > 0 && 0 <= done && done < a.length` (line 21)
Met     counted must give `done == \old(n)` when `0 <= \old(n) && \old(n) <= a.length && n <= 0` (line 14)
Met     counted must give `0 <= done` when `0 <= \old(n) && \old(n) <= a.length && n > 0` (line 22)
Met     counted must give `done < a.length` when `0 <= \old(n) && \old(n) <= a.length && n > 0` (line 22)
Met     wiped must contain each element of `a` that is written (line 21)
Met     wiped must lie within what `wipe` may write there (line 14)
Met     few must hold when `found == 0 && \count == 0` (line 32)
Met     few must still hold after `found = found + 1, \count = \count + 1` when `0 <= \count && \count < a.length && a[\count] > 0` (line 32)
Met     few must still hold after `\count = \count + 1` when `0 <= \count && \count < a.length && a[\count] <= 0` (line 32)
Met     few must give `found <= a.length` when `\count == a.length` (line 28)
*/
