//! What the front end says about wrong, doubtful and unsupported input.

use crate::loading::{file, load};
use lacuna::syntax::Severity;

/// Each expectation is the start of "error `text at the span`: message".
#[track_caller]
fn check_file(source: &str, expected: &[&str]) {
    let loaded = load(source);
    let show = |diagnostic: &lacuna::syntax::Diagnostic| {
        let text = &source[diagnostic.span.start as usize..diagnostic.span.end as usize];
        let severity = if diagnostic.severity == Severity::Error { "error" } else { "warning" };
        format!("{severity} `{text}`: {}", diagnostic.message)
    };
    let found: Vec<String> = loaded.diagnostics.iter().map(show).collect();
    let agrees = found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| a.starts_with(b));
    assert!(agrees, "{source}\nfound {found:#?}\nexpected {expected:#?}");
    assert_eq!(loaded.program.is_none(), expected.iter().any(|line| line.starts_with("error")));
}

fn in_class(members: &str) -> String {
    format!("class C {{\n int f; int[] a;\n{members}\n}}")
}

/// Runs every row before it fails, so that one run shows all that is wrong.
fn all<T: Copy + std::panic::RefUnwindSafe>(rows: &[T], run: fn(T)) {
    assert_eq!(rows.iter().filter(|row| std::panic::catch_unwind(|| run(**row)).is_err()).count(), 0);
}

fn check(rows: &[(&str, &str)]) {
    all(rows, |(members, expected)| check_file(&in_class(members), &[expected]));
}

#[test]
fn a_clause_that_would_not_mean_what_it_says_is_refused() {
    check(&[
        ("/*@ ensures a[*] == \\old(a[*]); @*/ void m() {}", "error `a[*] == \\old(a[*])`: this compares locations"),
        (
            "/*@ ensures \\old(a[0..1]) != a[0..1]; @*/ void m() {}",
            "error `\\old(a[0..1]) != a[0..1]`: this compares locations",
        ),
        (
            "/*@ ensures this.* == \\old(this.*); @*/ void m() {}",
            "error `this.* == \\old(this.*)`: this compares locations",
        ),
        (
            "/*@ requires f > 0; @*/ static class D {} void m() {}",
            "error `requires`: this `requires` belongs to no method",
        ),
        ("interface I { /*@ instance ghost int g = 5; @*/ }", "error `g`: an interface has no constructor"),
        (
            "void m() { int s = 0; s++; /*@ assert \\old(s) == 1; @*/ }",
            "warning `\\old(s)`: `\\old` of a local variable",
        ),
        (
            "/*@author me\n @ ensures false; @*/ void m() {}",
            "warning `/*@author`: a comment that starts with `@author`",
        ),
    ]);
}

#[test]
fn what_has_no_effect_gets_a_warning() {
    check(&[
        ("int m() { return f; /*@ assert f > 0; @*/ }", "warning `assert f > 0;`"),
        ("/*@ exceptional_behavior ensures f == 0; @*/ void m() {}", "warning `ensures`: this `ensures` says nothing"),
        (
            "/*@ normal_behavior signals (Error e) f == 0; @*/ void m() {}",
            "warning `signals`: this `signals` says nothing",
        ),
        ("/*@ pure @*/ int g;", "warning `pure`: `pure` is ignored here"),
        ("void m() {} //@ pure\n", "warning `pure`: `pure` is ignored here"),
        ("/*@ helper invariant f > 0; @*/ int g;", "warning `helper`: `helper` is ignored here"),
        ("void m() { /*@ spec_pure @*/ }", "error `spec_pure`: `spec_pure` must stand before the method"),
        ("/*@Nullable*/ int[] b;", "error `Nullable`"),
        ("void m() { /*@ pure @*/ }", "error `pure`: `pure` must stand before the method"),
        ("int[] b; //@ nullable\nint n;", "warning `nullable`: `nullable` belongs to the declaration after it"),
        ("/*@ ensures (\\forall int n; 0 <= n < n; false); @*/ void m(int n) {}", "warning `n`: this `n` hides"),
        ("static final long YEAR = 1000 * 3600 * 24 * 365;", "warning `1000 * 3600 * 24 * 365`: this overflows"),
        ("/**\n @ ensures false;\n @*/ void m() {}", "warning `/*`: this comment holds JML"),
        ("/* Contract\n @ ensures false;\n */ void m() {}", "warning `/*`: this comment holds JML"),
        ("///@ ensures false;\nvoid m() {}", "warning `///@`: this reads like JML"),
    ]);
    let quiet = "/**\n * @requires f > 0;\n */ //@TODO more\n int m() { return f; /*@ unreachable; @*/ }";
    check_file(&in_class(quiet), &[]);
}

#[test]
fn what_is_left_unchecked_gets_a_warning() {
    check(&[
        ("/*@ static @*/ int k;", "warning `static`: `static` is ignored"),
        ("/*@ final @*/ class D {}", "warning `final`: `final` is ignored"),
        ("/*@ forall int k; ensures a[k] == 0; @*/ void m() {}", "warning `forall`: JML's `forall` is not supported"),
    ]);
    let base = "class B { int x; /*@ ensures true; @*/ void dec() { x--; } }";
    check_file(
        &format!(
            "{base} class S extends B {{ /*@ constraint x >= \\old(x); also requires false; @*/ void dec() {{}} }}"
        ),
        &["warning `dec`: `constraint` is not checked for `S.dec()`, in the cases that it inherits"],
    );
    check_file(
        "class B { int x; /*@ invariant x > 0; ensures true; helper @*/ void m() {} } class S extends B { void m() { x = 0; } }",
        &["warning `m`: `m` overrides a `helper`, so the invariant of `B` is not checked"],
    );
    check_file(
        &format!("{base} class S extends B {{ /*@ constraint x >= \\old(x); @*/ }}"),
        &["warning `dec`: `constraint` is not checked for `B.dec()`, which `S` inherits"],
    );
    check_file(
        "interface I { /*@ constraint true; ensures true; @*/ void m(); } class D implements I { public void m() {} }",
        &[],
    );
    check_file(
        "class B { /*@ static model int s; @*/ } class S extends B { /*@ static represents s = 2; @*/ }",
        &["error `represents`: `s` is static"],
    );
}

#[test]
fn a_fix_gives_the_text_that_was_meant() {
    let rows = [
        ("//@ requires x > 0\n//@ ensures true;\nvoid m(int x) {}", "x > 0\n", "x > 0;\n"),
        ("/*@ requires f > 0 ensures true; @*/ void m() {}", "0 e", "0; e"),
        ("/*@ ensures f > 0 @*/ void m() {}", "0 @", "0; @"),
        ("void m() { f = 1\n f = 2; }", "1\n", "1;\n"),
        ("void m() { f = (1 + 2; }", "2;", "2);"),
        ("void m() { f = a[1]]; }", "]]", "]"),
        ("/*@ ensures \\result = 1; @*/ int m() { return 1; }", " = ", " == "),
        ("void m() { if (f = 1) f = 2; }", "f = 1", "f == 1"),
        ("void m() { f == 1; }", "==", "="),
        ("/*@ ensures result == 1; @*/ int m() { return 1; }", "result", "\\result"),
        ("/*@ ensures f == old(f); @*/ void m() {}", "old", "\\old"),
        ("/*@ ensures (forall int i; a[i] == 0); @*/ void m() {}", "forall", "\\forall"),
        ("/*@ ensures exists int i; a[i] == 0; @*/ void m() {}", "exists", "\\exists"),
        ("/*@ ensures (\\forall int i: a[i] == 0); @*/ void m() {}", "i:", "i;"),
        ("/*@ ensures (\\foral int i; a[i] == 0); @*/ void m() {}", "foral", "forall"),
        ("/*@ assignable nothing; @*/ void m() {}", "nothing", "\\nothing"),
        ("/*@ requires \\old(f) > 0; @*/ void m() {}", "\\old", ""),
        ("/*@ ensures \\reslut > 0; @*/ int m() { return 1; }", "reslut", "result"),
        ("/*@ requries f > 0; @*/ void m() {}", "requries", "requires"),
        ("/*@ normal_behavoir requires f > 0; @*/ void m() {}", "behavoir", "behavior"),
        ("/*@ requires f > 0 => f > 1; @*/ void m() {}", "=>", "==>"),
        ("/*@ requires_abs moveR; def movR = true; @*/ void m() {}", "movR", "moveR"),
        ("/*@ requires_abs mR; def mR == true; @*/ void m() {}", "==", "="),
        ("//@ invariant_abs sane;\n//@ def sanee = true;", "sanee", "sane"),
        ("int balance; void m() { balnce = 1; }", "balnce", "balance"),
        ("int m() { return a.lenght; }", "lenght", "length"),
        ("int m() { return a.length(); }", "length()", "length"),
        ("void grow() { this.gorw(); }", "gorw", "grow"),
        ("Strng s;", "Strng", "String"),
        ("pubic void m() {}", "pubic", "public"),
        ("void m() { whlie (f > 0) { f--; } }", "whlie", "while"),
        ("void m() { /*@ invariant f > 0; @*/ while (f > 1) f--; }", "invariant", "loop_invariant"),
        ("long x = 3000000000;", "000;", "000L;"),
        ("/* @ requires f > 0; @*/ void m() {}", "/* @", "/*@"),
        ("// @ requires f > 0;\nvoid m() {}", "// @", "//@"),
        ("/*\n @ requires f > 0;\n @*/ void m() {}", "/*", "/*@"),
        ("/*@ requires f ≤ 0; @*/ void m() {}", "≤", "<="),
        ("/*@ requires f > 0 =⇒ true; @*/ void m() {}", "=⇒", "==>"),
        ("void m() { f −= 1; }", "−=", "-="),
        ("String s = “a b”;", "“a b”", "\"a b\""),
        ("ﬁnal int g = 1;", "ﬁ", "fi"),
    ];
    all(&rows, |(members, wrong, right)| {
        let mut source = in_class(members);
        let meant = source.replacen(wrong, right, 1);
        let diagnostics = load(&source).diagnostics;
        assert_eq!(diagnostics.len(), 1, "{source}\n{diagnostics:?}");
        let fix = diagnostics[0].fix.as_ref().unwrap_or_else(|| panic!("{source}\n{diagnostics:?}"));
        source.replace_range(fix.span.start as usize..fix.span.end as usize, &fix.text);
        assert_eq!(source, meant);
        check_file(&source, &[]);
    });
}

#[test]
fn syntax_errors_name_their_cause() {
    check(&[
        ("void m() { f = ; }", "error `;`: expected an expression, but found `;`"),
        ("void m() { f = 1 2; }", "error `2`: expected `;` or an operator"),
        ("void m() { if f > 0) f = 1; }", "error `f`: expected `(`"),
        ("void m() { else f = 1; }", "error `else`: this `else` follows no `if`"),
        ("void m() { do f++; }", "error `do`: this `do` must end with"),
        ("void m() { try { } }", "error `try`: a `try` needs"),
        ("void m(int) {}", "error `)`: expected a name"),
        ("int class;", "error `class`: expected a name, but `class` is a reserved word"),
        ("void m() { f = 09; }", "error `09`: this is not a well-formed number"),
        ("char c = 'ab';", "error `'ab'`: single quotes hold exactly one character"),
        ("String s = \"a\\q\";", "error `\"a\\q\"`: this has an escape"),
        ("String s = \"open;", "error `\"open;`: this string is not closed"),
        ("int § = 1;", "error `§`: the character `§` (U+00A7)"),
        ("/* open", "error `/*`: this comment is never closed"),
        ("/*@ requires ; @*/ void m() {}", "error `;`: expected an expression"),
        ("/*@ f > 0; @*/ void m() {}", "error `f`: `f` is not a JML keyword"),
        (
            "void m() { /*@ loop_invariant true; @*/ f = 1; }",
            "error `loop_invariant`: `loop_invariant` must stand directly",
        ),
    ]);
    check_file("class C {\n  void m() {\n    if (true) {\n  }\n}", &["error `{`: this `{` is never closed"]);
    assert_eq!(load("class C {\n  void m() {\n    if (true) {\n  }\n}").diagnostics[0].span.start, 37);
    check_file("class C { } }", &["error `}`: this `}` has no `{`"]);
    check_file("int m() { return 1; }", &["error `m`: a method must stand inside a class"]);
}

#[test]
fn several_errors_come_in_one_pass() {
    let syntax = "/*@ requires f >;\n ensurse true;\n @*/\nvoid m() {\n f = * 2;\n f = (1;\n}\nint 5;";
    check_file(&in_class(syntax), &["error `;`", "error `ensurse`", "error `*`", "error `1`", "error `5`"]);
    let mixed = "//@ requires f > 0\n//@ ensures result > g;\nint m() { return true; }";
    check_file(&in_class(mixed), &["warning `0`", "error `result`", "error `g`", "error `true`"]);
}

#[test]
fn type_errors_name_their_cause() {
    check(&[
        ("C() { this(); }", "error `C`: this constructor calls itself"),
        ("C() { this(1); } C(int x) { this(true); } C(boolean b) { this(2); }", "error `C`: this constructor calls"),
        ("final int g; C() { g = 1; if (f > 0) this.g = 2; }", "error `this.g`: `g` is final, and may already"),
        ("final int g; { g = 1; } C() { g++; }", "error `g`: `g` is final, and may already"),
        ("static final int g; static { g = 1; g = 2; }", "error `g`: `g` is final, and may already"),
        ("void m() { final int x; while (f > 0) x = 1; }", "error `x`: `x` is final, and may already"),
        ("void m() { final int x; try { x = 1; } catch (Error e) { x = 2; } }", "error `x`: `x` is final, and may"),
        (
            "interface I { boolean g(); } class D { public int g() { return 1; } } class E extends D implements I {}",
            "error `E`: `D.g()` cannot implement `I.g()`",
        ),
        ("int x = true;", "error `true`: expected `int` here, but this is `boolean`"),
        ("int x = 1L;", "error `1L`: expected `int` here, but this is `long`; a cast"),
        ("byte x = 128;", "error `128`: expected `byte`"),
        ("int x = -true;", "error `-true`: `-` does not apply to `boolean`"),
        ("boolean x = f == null;", "error `==`: `int` cannot be compared with `null`"),
        ("boolean x = 0 < f < 2;", "error `0 < f < 2`: Java has no chained comparisons"),
        ("boolean x = true ==> false;", "error `==>`: `==>` is JML"),
        ("Object x = (String) a;", "error `(String) a`: `int[]` cannot be cast to `String`"),
        ("int x = f[0];", "error `f`: this is `int`, not an array"),
        ("void m() { int x = m(); }", "error `m()`: this method is `void`"),
        ("void m(int x) { m(true); }", "error `m(true)`: the arguments of `m(boolean)` do not fit `m(int)`"),
        ("void m(int x, long y) {} void m(long x, int y) { m(1, 1); }", "error `m(1, 1)`: this call could mean"),
        ("final int g = 1; void m() { g = 2; }", "error `g`: `g` is final"),
        ("final int g; C(C other) { g = 1; other.g = 2; }", "error `other.g`: `g` is final"),
        ("void m(final int x) { x++; }", "error `x`: `x` is final"),
        ("void m() { a.length = 1; }", "error `a.length`: an array's length"),
        ("static int m() { return f; }", "error `f`: the field `f` cannot be used in a static method"),
        ("int m() { if (f > 0) return 1; }", "error `}`: this method can reach its end"),
        ("int m() { while (true) { try { break; } finally { } } }", "error `}`: this method can reach its end"),
        ("void m() { return 1; }", "error `return 1;`: this method returns no value"),
        ("void m() { break; }", "error `break;`: `break` must be inside"),
        ("void m() { x: { while (true) continue x; } }", "error `continue x;`: no loop around this"),
        ("void m(int x) { int x; }", "error `x`: there is already a variable"),
        ("void m() { switch (f) { case 1: case 2 - 1: } }", "error `2 - 1`: this `switch` already has"),
        ("void m() { switch (f) { case f: } }", "error `f`: a `case` label must be a constant"),
        ("void m() { throw this; }", "error `this`: expected `Throwable`"),
        ("int f;", "error `f`: there is already a field"),
        ("void m() {} int m() { return 1; }", "error `m`: `m()` is declared twice"),
        ("m() {}", "error `m`: `m` needs a result type"),
        ("interface I { void m(); } static class D implements I {}", "error `D`: `D` must implement `I.m()`"),
        ("static class D extends E {} static class E extends D {}", "error `D`: `D` inherits from itself"),
        ("static class D extends String {}", "error `String`: `String` is final"),
        ("static class D { D(int x) {} } static class E extends D {}", "error `E`: the arguments of `D()` do not fit"),
        ("public int toString() { return 1; }", "error `toString`: `toString` cannot override"),
        ("@Override void m() {}", "error `@Override`: `m` is marked"),
    ]);
}

#[test]
fn a_type_must_fit_its_place() {
    let in_static = "error `T`: `T` differs from object to object";
    check(&[
        ("class B<T> { static T t; }", in_static),
        ("class B<T> { static void m(T[] t) {} }", in_static),
        ("class B<T> { static B<? extends T> m() { return null; } }", in_static),
        ("class B<T> { static <U extends T> void m() {} }", in_static),
        ("class B<T> { static Object m(Object o) { return (T) o; } }", in_static),
        ("class B<T> { static { T t; } }", in_static),
        ("class B<T> { static class N { T t; } }", in_static),
        ("static class B<T> { static class N extends B<T> {} }", in_static),
        ("class B<T> { static <U> void n() {} static void m() { B.<T>n(); } }", in_static),
        ("interface I<T> { T NONE = null; }", in_static),
    ]);
    let outside = "error `String`: `String` cannot stand for `T`, which must extend `C`";
    check(&[
        ("class B<T extends C> {} B<String> b;", outside),
        ("class B<T extends C> {} void m(B<String>[] b) {}", outside),
        ("class B<T extends C> {} Object m() { return new B<String>(); }", outside),
        ("class B<T extends C> {} class D extends B<String> {}", outside),
        ("class B<T extends C> {} class D<U> { D<? super B<String>> d; }", outside),
        ("class B<S, T extends S> {} B<C, String> b;", outside),
        ("class B<T extends C> {} <U> void m(B<U> b) {}", "error `U`: `U` cannot stand for `T`"),
    ]);
    let right = [
        "class B<T> { static <T> T m(T t) { T u = t; return u; } class N { T t; N(T t) { this((T) t, 0); } N(T t, int i) {} } }",
        "class B<T> { T t = (T) null; { T u; } static class N<T> { T t; } class I<U extends T> { I<T> i; } }",
        "static class B<T extends B<T>> {} static class D extends B<D> {} B<D> d; B<?> b; B<? extends D> e; B raw;",
        "class B<T extends C> {} <U extends C> B<U> m() { return new B<>(); }",
    ];
    all(&right, |members| check_file(&in_class(members), &[]));
}

#[test]
fn specification_errors_name_their_cause() {
    check(&[
        ("//@ initially f == \\old(f);\n/*@ ensures true; @*/ C() {}", "error `\\old`: `\\old` cannot be used"),
        ("//@ invariant (\\let int x; x > 0);", "error `(\\let int x; x > 0)`: `\\let` is written"),
        (
            "/*@ diverges true; ensures false; pure @*/ void l() { for (;;); } void m() { /*@ set l(); @*/ }",
            "error `l()`: `set` can call `l` only if",
        ),
        ("/*@ ensures f++ > 0; @*/ void m() {}", "error `f++`: `++` has a side effect"),
        ("/*@ ensures m() > 0; @*/ int m() { return 1; }", "error `m()`: `m` is not declared `pure`"),
        ("/*@ ensures \\result > 0; @*/ void m() {}", "error `\\result`: `\\result` has no meaning here"),
        (
            "/*@ requires \\result > 0; @*/ int m() { return 1; }",
            "error `\\result`: `\\result` cannot be used in a precondition",
        ),
        ("//@ invariant \\old(f) > 0;", "error `\\old`: `\\old` cannot be used in an invariant"),
        ("/*@ assignable a[\\old(f)]; @*/ void m() {}", "error `\\old`: `\\old` cannot be used in an `assignable`"),
        ("/*@ measured_by f; @*/ C() {}", "error `f`: the field `f` cannot be used in a constructor's precondition"),
        ("//@ static invariant f > 0;", "error `f`: the field `f` cannot be used in a static clause"),
        ("/*@ assignable f + 1; @*/ void m() {}", "error `f + 1`: expected a location"),
        ("/*@ requires f; @*/ void m() {}", "error `f`: expected `boolean`"),
        ("/*@ requires true; @*/ int g;", "error `requires`: this `requires` belongs to no method"),
        ("/*@ ensures x > 0; @*/ void m() { int x = 1; }", "error `x`: there is no variable named `x`"),
        ("//@ ghost int g;\nvoid m() { f = g; }", "error `g`: `g` exists only in JML"),
        ("void m() { /*@ set f = 1; @*/ }", "error `f`: `set` can change only a ghost"),
        ("//@ represents f = 1;", "error `f`: `f` is not a model field"),
        ("/*@ {| requires true; @*/ void m() {}", "error `{|`: this `{|` is never closed"),
        ("/*@ requires_abs p; ensures_abs p; @*/ void m() {}", "error `p`: this class already has a placeholder"),
        ("/*@ requires_abs p; def p = true; def p = false; @*/ void m() {}", "error `p`: `p` already has a def"),
        ("/*@ requires true; def p = true; @*/ void m() {}", "error `p`: no placeholder named `p`"),
        ("/*@ requires_abs p; also def p = true; @*/ void m() {}", "error `p`: the def of `p` must stand in the case"),
        ("/*@ requires_abs p; def p = 1; @*/ void m() {}", "error `1`: expected `boolean`"),
        ("/*@ requires_abs p; def p = \\result; @*/ boolean m() { return true; }", "error `\\result`"),
        ("/*@ assignable_abs p; def p = true; @*/ void m() {}", "error `true`: expected a location"),
    ]);
}

#[test]
fn doubtful_and_unsupported_code_warns() {
    check(&[
        ("int m() { int x; if (f > 0) x = 1; return x; }", "warning `x`: `x` may not have been given a value"),
        ("int m() { return 1; f = 2; }", "warning `f = 2;`: this code can never be reached"),
        ("/*@ assignable b; @*/ void m(int[] b) {}", "warning `b`: `b` is a parameter, not a location"),
        ("//-KeY@ requires nonsense;\nvoid m() {}", "warning `//-KeY@`: this annotation is marked for another tool"),
        ("void m() { Number n = null; f = n.intValue(); }", "warning `Number`: the type `Number` is not supported"),
        ("//@ constraint f > \\old(f) for m;\nvoid m() {}", "warning `constraint`: JML's `constraint`"),
        ("void m(Error e) { e.printStackTrace(System.out); }", "warning `System.out`: a stream as a value"),
        ("Object x = \"a\".intern();", "warning `\"a\".intern()`: the method `String.intern`"),
        ("class D { int m() { return C.super.hashCode(); } }", "warning `C.super`: `super` of an enclosing object"),
        ("//@ invariant \\forall int i; i > f; monitors_for f = this;", "warning `monitors_for`: JML's `monitors_for`"),
    ]);
}

#[test]
fn harmless_text_gets_no_message() {
    let rows = [
        "int m() { int x; if (f > 0 && (x = 1) > 0) return x; while (true) { } }",
        "int m() { int x; try { x = 1; } finally { f = 1; } return x; }",
        "final int g; C() { if (f > 0) g = 1; else { g = 2; return; } } C(int x) { this(); }",
        "void m() { while (f > 0) { final int x; x = 1; } final int y; for (;;) { if (f > 0) { y = 1; break; } } }",
        "void m() { final int x; switch (f) { case 0: x = 1; break; default: x = 2; } }",
        "class D implements java.io.Serializable, Cloneable {}",
        "// requires some thought\n// assert f > 0;\n/** @invariant f > 0; */ //@Override\nvoid m() {}",
        "int\u{a0}g\u{200b} = 1;\u{2003}int h = g;",
        "// C:\\users\\unknown\nString s = \"\\\\u0041\";",
        "// a comment that an escape ends \\u000a int g;\n int h = g;",
        "int requires, pure, model, set, old, yield; //@ invariant \\forall int i; old > 0; set + pure > model;",
    ];
    all(&rows, |members| check_file(&in_class(members), &[]));
}

#[test]
fn an_unsupported_result_is_overridden_only_by_its_like() {
    let source =
        |result| format!("interface I {{ {result} g(); }} class D implements I {{ public int g() {{ return 1; }} }}");
    for result in ["Number", "Thread"] {
        check_file(&source(result), &["warning", "error `g`: `g` cannot override `I.g()`"]);
    }
}

#[test]
fn errors_name_their_own_file() {
    let files = [file("A.java", "class A { B b; }"), file("B.java", "class B { int x = y; }")];
    let loaded = lacuna::program::Loader::default().load(&files);
    assert_eq!(loaded.diagnostics.iter().map(|d| (d.span.file.0, d.span.start)).collect::<Vec<_>>(), [(1, 18)]);
}
