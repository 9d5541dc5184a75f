// with checks
// jml: openjml
class Arithmetic {
    //@ ensures \result == n + 1;
    static int next(int n) { return n + 1; } // refuted

    //@ requires n < Integer.MAX_VALUE;
    //@ ensures \result == n + 1;
    static int guardedNext(int n) { return n + 1; } // proved

    //@ ensures \result == \java_math(n + 1);
    //@ code_java_math
    static int wrapping(int n) { return n + 1; } // proved

    //@ ensures \result == n + 1;
    //@ code_java_math
    static int wrappingIsNotExact(int n) { return n + 1; } // refuted

    //@ ensures \result == -n;
    //@ code_java_math spec_java_math
    static int negated(int n) { return -n; } // proved

    //@ ensures \bigint_math(n + 1 > n);
    //@ spec_java_math
    static void exactAgain(int n) {} // proved

    //@ ensures n + 1 > n;
    //@ spec_java_math
    static void wrapsInTheClause(int n) {} // refuted

    //@ ensures \safe_math(n + 1) > n;
    static void unsafe(int n) {} // refuted

    //@ requires n < 9;
    //@ ensures n + 1 > n;
    //@ spec_safe_math
    static void safe(int n) {} // proved

    //@ ensures \result == (a + b) / 2;
    //@ code_bigint_math
    static int middle(int a, int b) { return (a + b) / 2; } // proved

    //@ code_bigint_math
    static int mustFitInTheEnd(int a, int b) { return a + b; } // refuted

    //@ code_bigint_math
    static void mustFitItsVariable(int[] a, int b) { if (a.length > 0) a[0] += b; } // refuted

    static byte narrowed(int n) { return (byte) n; } // refuted

    static byte narrowedInRange(int n) { return (byte) (n % 100); } // proved
}

//@ code_java_math
class Hash {
    int mixed(int h) { return h * 31; } // proved

    byte low(int h) { return (byte) h; } // proved

    //@ code_safe_math
    int exact(int h) { return h * 31; } // refuted
}
