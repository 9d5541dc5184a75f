// ints: java
// A fold or a variable of a `\let` has a type of Java, in which arithmetic on it wraps.
class WrappedFolds {
    //@ requires n == 2147483647; ensures \java_math((\max int i; 0 <= i < 1; n) + 1) > 0;
    void greatest(int n) { } // unproved

    //@ requires n == 2147483647; ensures \java_math((\max int i; 0 <= i < 1; n) + 1) < 0;
    void greatestWraps(int n) { } // proved

    //@ requires n == 2147483647; ensures (\min int i; 0 <= i < 1; n) + 1 > 0;
    void exact(int n) { } // proved

    //@ ensures \java_math((\num_of int i; 0 <= i < 2; true) * 9223372036854775807L) > 0;
    void count() { } // unproved

    //@ ensures \java_math((\num_of int i; 0 <= i < 2; true) * 9223372036854775807L) == -2;
    void countWraps() { } // proved

    //@ requires n == 2147483647; ensures (\let int v = n + 0; \java_math(v + 1)) > 0;
    void named(int n) { } // unproved

    //@ requires n == 2147483647; ensures (\let int v = n + 0; \java_math(v + 1)) < 0;
    void namedWraps(int n) { } // proved
}
