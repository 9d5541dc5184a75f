// Further forms of KeY's JML, each beside a false twin.
class Spellings {
    int count;
    //@ ghost \seq s, t;
    //@ ghost \free notes;
    //@ model int shown; represents shown <- count; depends shown: count; // proved

    /*@ normal_behavior name "signs"; ensures \result >= 0; assignable_redundantly \nothing; @*/
    int nested(int x) { // proved
        /*@ normal_behavior old int y = x; {| requires y < 0; ensures x == -y; also requires y >= 0; ensures x == y; |} @*/
        { if (x < 0) x = -x; }
        //@ merge_point merge_proc "MergeByPredicateAbstraction" merge_params {conjunctive: (int v -> {v >= 0})};
        return x;
    }

    void sharedClause(int x) { // refuted
        /*@ ensures x > 0; {| requires x < 0; also requires x >= 0; |} @*/
        { if (x < 0) x = -x; }
    }

    void secondCase(int x) { // refuted
        /*@ old int y = x; {| requires y < 0; ensures x == -y; also requires y >= 0; ensures x == y; |} @*/
        { x = -x; }
    }

    //@ normal_behavior ensures \result == 0;
    static int towardZero(int n) { // proved
        /*@ loop_contract normal_behavior requires n >= 0; ensures n == 0; decreases n;
          @ also loop_contract normal_behavior requires n < 0; ensures n == 0; decreases -n; @*/
        while (n != 0) { if (n > 0) n--; else n++; }
        return n;
    }

    static void bouncing(int n) { // unproved
        /*@ loop_contract normal_behavior requires n >= 0; decreases n;
          @ also loop_contract normal_behavior requires n < 0; decreases -n; @*/
        while (n != 0) n = -n;
    }

    //@ normal_behavior ensures count == 0; determines count \by \nothing;
    void wipe() {
        //@ loop_invariant true; determines count \by \itself; decreases count;
        while (count > 0) count--;
        count = 0;
    }

    //@ normal_behavior ensures count == 0;
    void wiped() { wipe(); } // proved

    //@ determines \result \by \nothing;
    int leak() { return count; } // open

    //@ ensures true;
    void unknown() { count++; }

    //@ ensures count == \old(count);
    void freeFrame() { /*@ ensures true; assignable_free s; @*/ { unknown(); } } // proved

    //@ ensures count == \old(count);
    void wideFrame() { /*@ ensures true; assignable_free count; @*/ { unknown(); } } // unproved

    //@ requires b > 0; ensures \dl_add(\dl_mul(\dl_jdiv(a, b), b), \dl_jmod(a, b)) == a && \dl_inChar(c) && \dl_inByte(\dl_sub(c, c));
    void names(int a, int b, char c) { } // proved

    //@ ensures \dl_inShort(c);
    void narrow(char c) { } // refuted

    //@ requires \fp_nice(x); ensures !\fp_nan(x) && !\fp_infinite(x) && \fp_zero(-0.0) && \fp_infinite(-1 / 0.0);
    void finite(double x) { } // proved

    //@ requires !\fp_nan(x); ensures \fp_nice(x);
    void number(float x) { } // refuted

    //@ ensures \string_equal(\result, "ab") && !\string_equal(\result, "ba") && \exception == null;
    String text() { return "ab"; } // proved

    //@ requires a.length > 2; assignable \dl_arrayRange(a, 0, 1);
    void range(int[] a) { a[0] = a[1] = 0; } // proved

    //@ requires a.length > 0 && \typeof(o) <: \elemtype(\typeof(a));
    void store(Object[] a, Object o) { a[0] = o; } // proved

    //@ requires a.length > 0 && \typeof(o) <: \elemtype(\typeof(b));
    void storeElsewhere(Object[] a, Object[] b, Object o) { a[0] = o; } // unproved

    //@ ensures (\min int i, j; 0 <= i < 3 && 0 <= j < i; 5 - i + j) == 3 && (\sum int i; i == n; i) == n && (\sum int i; false; i) == 0;
    void folds(int n) { } // proved

    //@ ensures (\max int i, j; 0 <= i < 3 && 0 <= j < i; j - i) == 0;
    void emptyInner() { } // unproved

    //@ requires 0 <= i < a.length && 0 <= j < a.length && s == \dl_array2seq(a);
    //@ ensures s == \dl_array2seq(a) && \dl_seqPerm(s, \old(s));
    void mirroredSwap(int[] a, int i, int j) { // proved
        int held = a[i];
        a[i] = a[j];
        a[j] = held;
        //@ set s = \dl_seqSwap(s, i, j);
    }

    //@ requires \dl_seqPerm(s, t);
    //@ ensures (\sum int i; 0 <= i < s.length; (int) s[i]) == (\sum int i; 0 <= i < t.length; (int) t[i]);
    void permutedSum() { } // proved

    //@ requires \dl_seqPerm(\dl_array2seq(a), \dl_array2seq(b));
    //@ ensures (\sum int i; 0 <= i < b.length; b[i] * b[i]) == (\sum int i; 0 <= i < a.length; a[i] * a[i]);
    void permutedSquares(int[] a, int[] b) { } // proved

    //@ requires \dl_seqPerm(\dl_array2seq(a), \dl_array2seq(b)) && a.length == 2;
    //@ ensures (\sum int i; 0 <= i < a.length; i * a[i]) == (\sum int i; 0 <= i < b.length; i * b[i]);
    void weighted(int[] a, int[] b) { } // unproved
}
