//! Warnings about contradictory assumptions, and their absence where code is merely dead.

use crate::explanations::report;

fn warnings(members: &str) -> Vec<String> {
    report(members)
        .warnings
        .into_iter()
        .map(|warning| warning.message.replace(", so anything can be proved from it", ""))
        .collect()
}

#[test]
fn a_contradiction_is_named() {
    let table = [
        (
            "/*@ requires x > 0 && y > 0 && x < 0; @*/ void m(int x, int y) {}",
            "the precondition is contradictory: `x > 0` and `x < 0` cannot both hold",
        ),
        (
            "/*@ requires_abs R; def R = false; @*/ void m() {}",
            "the precondition is contradictory: `false` (in the def of `R`) cannot hold",
        ),
        (
            "/*@ requires t == null; @*/ void m(T t) {}",
            "the precondition is contradictory: `t != null` and `t == null` cannot both hold",
        ),
        (
            "int n; /*@ invariant n > 0; invariant n < 0; @*/ /*@ ensures true; @*/ void m() {}",
            "the invariant of `T` is contradictory: `n > 0` and `n < 0` cannot both hold",
        ),
        (
            "int n; /*@ invariant n > 0; @*/ /*@ requires n == 0; @*/ void m() {}",
            "the precondition, together with the invariant, is contradictory: `n > 0` and `n == 0` cannot both hold",
        ),
        (
            r"int n; /*@ ensures_abs E; def E = n == \old(n) + 1; assignable \nothing; @*/ void bump() { n++; }
              /*@ ensures true; @*/ void m() { bump(); }",
            r"the postcondition of `bump` is contradictory: `n == \old(n) + 1` (in the def of `E`) cannot hold",
        ),
        (
            r"/*@ ensures \result > x && \result < x; @*/ native int get(int x); /*@ ensures false; @*/ void m() { get(1); }",
            r"the postcondition of `get` is contradictory: `\result > x` and `\result < x` cannot both hold",
        ),
        (
            r"/*@ ensures 0 <= \result < n; @*/ static native int below(int n); /*@ ensures false; @*/ static void m() { below(0); }",
            "for the call at line 1, the postcondition of `below` is contradictory",
        ),
        (
            "/*@ requires x > 0; ensures false; @*/ void m(int x) { /*@ assume x < 0; @*/ }",
            "the `assume` at line 1 is contradictory",
        ),
        (
            "void m(int i) { /*@ loop_invariant i > 0 && i < 1; decreases i; @*/ while (i > 0) i--; }",
            "the loop invariant is contradictory: `i > 0` and `i < 1` cannot both hold",
        ),
    ];
    for (members, expected) in table {
        assert_eq!(warnings(members), [expected], "{members}");
    }
}

#[test]
fn dead_code_and_methods_that_never_return_are_fine() {
    let table = [
        "/*@ requires x > 0; @*/ void m(int x) { if (x < 0) { /*@ assume false; @*/ throw new Error(); } }",
        "/*@ ensures true; @*/ void m(int x) { int y = 0; if (x > 0) y = 1; /*@ assume y == 1; @*/ }",
        "/*@ exceptional_behavior signals_only Error; @*/ void fail() { throw new Error(); }
         /*@ signals_only Error; @*/ void m() { fail(); }",
        "/*@ ensures false; diverges true; @*/ void spin() { /*@ loop_invariant true; @*/ while (true) {} }
         /*@ ensures false; diverges true; @*/ void m() { spin(); }",
        "/*@ requires false; ensures false; @*/ void never() {} /*@ requires x > 0; @*/ void m(int x) { if (x < 0) never(); }",
        "/*@ requires k > 0; ensures k > 0; @*/ void need(int k) {} /*@ ensures false; @*/ void m() { need(0); }",
        "interface I { /*@ pure @*/ boolean full(); /*@ requires full(); @*/ void m(); }
         static class Never implements I { public boolean full() { return false; } public void m() {} }
         static class Always implements I { public boolean full() { return true; } public void m() {} }",
    ];
    for members in table {
        assert_eq!(warnings(members), [""; 0], "{members}");
    }
}
