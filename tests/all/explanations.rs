//! What a user is told: sentences, reasons, counterexamples and whose fault they are.

use crate::programs::{folder, verify};
use lacuna::explain::{self, Subject};
use lacuna::kernel::Proof;
use lacuna::program::Loader;
use lacuna::reuse::Lemmas;
use lacuna::strategy::Prover;
use lacuna::syntax::{SourceFile, Sources};
use lacuna::workspace::{Blame, Counterexample, IntMode, Report, Verdict};

/// The report on the method `m`, among other members of one class.
pub fn report(members: &str) -> Report {
    let mode = members.strip_prefix("// ints: ").and_then(|rest| rest.lines().next()).unwrap_or("math");
    let reports = verify(&format!("class T {{ {members}\n}}\n// ints: {mode}"));
    reports.into_iter().find(|report| report.header.method == "m").unwrap()
}

fn refuted(members: &str) -> Counterexample {
    let report = report(members);
    report.counterexample.unwrap_or_else(|| panic!("{:?}, as {:?}:\n{members}", report.verdict, report.reason))
}

/// The state as `name: before -> after`.
fn state(found: &Counterexample) -> Vec<String> {
    let fields =
        found.objects.iter().flat_map(|object| object.slots.iter().map(|slot| (format!("{} ", object.name), slot)));
    let text = |value: &Option<String>| value.clone().unwrap_or("-".into());
    let slots = found.variables.iter().map(|slot| (String::new(), slot)).chain(fields);
    slots
        .map(|(owner, slot)| format!("{owner}{}: {} -> {}", slot.name, text(&slot.before), text(&slot.after)))
        .collect()
}

fn expect_all(table: &[(&str, &str)], actual: impl Fn(&str) -> String) {
    let results = table.iter().map(|(members, expected)| (members, expected, actual(members)));
    let wrong = results.filter(|(_, expected, actual)| actual != **expected);
    let wrong: Vec<_> =
        wrong.map(|(members, expected, actual)| format!("{members}\n  want {expected}\n  got  {actual}")).collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn a_broken_clause_is_named() {
    let table = [
        (
            r"/*@ ensures \result >= x && \result >= 0; @*/ int m(int x) { return x; }",
            r"the postcondition `\result >= 0` does not hold",
        ),
        (
            r"/*@ ensures_abs E; def E = x == x && \result > x; @*/ int m(int x) { return x; }",
            r"the postcondition `\result > x` (in the def of `E`) does not hold",
        ),
        (
            "/*@ requires k >= 0; @*/ void grow(int k) {}\n/*@ ensures true; @*/ void m(int k) { grow(k); }",
            "the precondition `k >= 0` of `grow`, called at line 2, does not hold",
        ),
        (
            "/*@ ensures true; @*/ void use(T t) {} /*@ ensures true; @*/ void m() { use(null); }",
            "the argument for `t` of `use`, called at line 1, is null",
        ),
        (
            "/*@ requires i >= 0; @*/ int m(int[] a, int i) { return a[i]; }",
            "`a[i]` is out of bounds, so `ArrayIndexOutOfBoundsException` is thrown at line 1",
        ),
        (
            "/*@ ensures true; @*/ void m() { throw new IllegalStateException(); }",
            "`IllegalStateException` is thrown at line 1",
        ),
        (
            "int a, b; /*@ assignable_abs A; def A = a; @*/ void m() { a++; b++; }",
            "`b` is written but is not in `assignable` (the def of `A`): see `b++` at line 1",
        ),
        (
            "int a; /*@ ensures true; @*/ /*@ pure @*/ void m() { a++; }",
            "`a` is written but the method is `pure`: see `a++` at line 1",
        ),
        (
            "int n; /*@ invariant n >= 0; @*/ /*@ ensures true; @*/ void m() { n--; }",
            "the invariant `n >= 0` of `T` does not hold at the end",
        ),
        (
            "T t; /*@ ensures true; @*/ void m() { t = null; }",
            "the field `t` is null at the end, and is not `nullable`",
        ),
        (
            r"/*@ requires a.length == 2 && a[0] == 0; ensures (\forall int i; 0 <= i < 2; a[i] == 0); @*/ void m(int[] a) {}",
            r"the postcondition `(\forall int i; 0 <= i < 2; a[i] == 0)` does not hold for `i` = 1",
        ),
        (
            "void m() { int i = 0; /*@ loop_invariant i < 3; decreases 3 - i; @*/ while (i < 3) i++; }",
            "the loop invariant `i < 3` does not hold after an iteration",
        ),
        (
            "void m() { int i = 0; /*@ loop_invariant true; decreases i; @*/ while (i < 3) i++; }",
            "the `decreases` term of the loop at line 1 must get smaller without being negative, but goes from 0 to 1 in an iteration",
        ),
        (
            "/*@ measured_by n; @*/ void m(int n) { m(n); }",
            "`measured_by` must get smaller without being negative, but goes from 0 to 0 in the recursive call of `m` at line 1",
        ),
        ("// ints: checked\n/*@ ensures true; @*/ int m(int x) { return Math.abs(x); }", "`Math.abs(x)` overflows"),
        (
            "/*@ ensures true; @*/ char m(String s) { return s.charAt(0); }",
            "`StringIndexOutOfBoundsException` is thrown at line 1",
        ),
        (
            "int[] a; /*@ requires a.length == 2; assignable a[0]; @*/ void m() { a[1]++; }",
            "`a[1]` is written but is not in `assignable`: see `a[1]++` at line 1",
        ),
        ("// ints: checked\n/*@ ensures true; @*/ int m(int x) { return x + 1; }", "`x + 1` overflows"),
        (
            "/*@ exceptional_behavior @*/ void m() {}",
            "the method returns normally, but `exceptional_behavior` says that it throws",
        ),
    ];
    expect_all(&table, |members| refuted(members).problem.message);
}

#[test]
fn the_other_open_goals_are_listed_as_doubts() {
    let report = report(
        "int f, g; /*@ requires k > 0; @*/ /*@ pure @*/ void need(int k) {}
         /*@ assignable f; @*/ void m(int[] a, int i, int d) { assert d != 0; f = a[i]; need(d); g = 1; }",
    );
    let messages: Vec<&str> = report.problems.iter().map(|problem| &*problem.message).collect();
    let expected = [
        "the assertion `d != 0` does not hold",
        "`a[i]` may be out of bounds",
        "the precondition `k > 0` of `need`, called at line 2, may not hold",
        "`g` may be written but is not in `assignable`: see `g = 1` at line 2",
    ];
    assert_eq!(messages, expected);
    assert!(report.problems.iter().all(|problem| problem.node.is_some() && problem.place.is_some()));
}

#[test]
fn a_placeholder_points_to_its_def() {
    let problem = refuted("/*@ ensures_abs E;\n def E = true\n && \\result == 1; @*/ int m() { return 0; }").problem;
    assert_eq!(problem.placeholder.as_deref(), Some("E"));
    assert_eq!((problem.place.unwrap().line, problem.clause.unwrap().line), (1, 3));
}

#[test]
fn an_open_verdict_has_its_reason() {
    let table = [
        (
            r"/*@ ensures \result == (n <= 0 ? 1 : 2 * pow(n - 1)); @*/ /*@ pure @*/ static native int pow(int n); /*@ ensures pow(0) == 1; @*/ void m() {}",
            "`pow` has no body, and a recursive contract is used only once a body meets it (at line 1)",
        ),
        (
            "interface I { /*@ ensures true; @*/ void run(); } /*@ ensures true; @*/ static void m(I i) { i.run(); }",
            r"the invariant of `I` may not hold when `run` is called at line 1: it is known only where a `requires` or an `ensures` says `\invariant_for(…)`",
        ),
        ("/*@ ensures_abs E; @*/ void m() {}", "the placeholder `E` has no def (at line 1)"),
        ("/*@ requires_abs R; ensures x > 0; @*/ void m(int x) {}", "the placeholder `R` has no def (at line 1)"),
        ("/*@ ensures true; @*/ void m(int n) { while (n > 0) n--; }", "the loop at line 1 has no `loop_invariant`"),
        (
            "void m(int n) { /*@ loop_invariant true; @*/ while (n > 0) n--; }",
            "the loop at line 1 must end, but has no `decreases`",
        ),
        (
            "/*@ ensures true; @*/ void m(int n) { if (n > 0) m(n - 1); }",
            "the call of `m` at line 1 is recursive, so each method in the cycle needs `measured_by`",
        ),
        (
            "void r(int n) { if (n > 0) r(n - 1); } /*@ ensures true; @*/ void m(int n) { r(n); }",
            "`T.r(int)` is recursive, so it needs a contract (at line 1)",
        ),
        (
            "/*@ ensures a[a.length] == 0; @*/ void m(int[] a) {}",
            "on some input `a[a.length] == 0` reads out of bounds, so its value is unspecified",
        ),
        (
            "/*@ ensures x / 0 == 1; @*/ void m(int x) {}",
            "on some input `x / 0 == 1` divides by zero, so its value is unspecified",
        ),
    ];
    expect_all(&table, |members| report(members).reason.unwrap_or("not open".into()));
}

#[test]
fn the_blame_is_right() {
    let grow = r"int n; /*@ ensures n > \old(n); assignable n; @*/ void grow() { n++; }";
    let count = |invariant: &str, step: u32| {
        format!(
            r"/*@ requires n >= 0; ensures \result == 2 * n; @*/ int m(int n) {{ int s = 0;
              /*@ loop_invariant 0 <= i <= n && {invariant}; decreases n - i; @*/ for (int i = 0; i < n; i++) s += {step};
              return s; }}"
        )
    };
    let table = [
        (format!(r"{grow} /*@ ensures n == \old(n) + 2; @*/ void m() {{ grow(); }}"), Blame::Code, "running the code"),
        (format!(r"{grow} /*@ ensures n < \old(n) + 900; @*/ void m() {{ grow(); }}"), Blame::WeakContract, "`grow`"),
        (
            format!(r"{grow} /*@ pure @*/ /*@ ensures true; @*/ void idle() {{}} /*@ ensures n == \old(n) + 1; @*/ void m() {{ grow(); idle(); }}"),
            Blame::WeakContract,
            "`grow`",
        ),
        ("/*@ signals_only Error; @*/ void risky() {} /*@ ensures true; @*/ void m() { risky(); }".into(), Blame::WeakContract, "`risky`"),
        (
            r"interface I { /*@ ensures \result >= 0; @*/ int get(); }
              /*@ requires \invariant_for(i); ensures \result > 0; @*/ static int m(I i) { return i.get(); }".into(),
            Blame::WeakContract,
            "`get`",
        ),
        (r"int n; /*@ ensures n == 1; @*/ T() { n = 1; } /*@ ensures \result == 1; @*/ static int m() { T a = new T(), b = new T(); return a.n; }".into(), Blame::WeakContract, "unless `assignable` or `pure`"),
        ("int n; /*@ invariant n > 0; @*/ /*@ ensures true; @*/ void use() {} /*@ ensures true; @*/ void m(T t) { t.use(); }".into(), Blame::Code, "invariant_for"),
        (r"static final int[] DAYS = {1}; /*@ ensures \result == 1; @*/ int m() { return DAYS[0]; }".into(), Blame::Code, "`static invariant`"),
        (r"/*@ requires (\forall int k; 0 <= k < 2 || 3 < k < a.length; a[k] == 0) && a.length == 5; ensures a[2] == 0; @*/ void m(int[] a) {}".into(), Blame::Code, "running"),
        (r"/*@ ensures \result >= Integer.MIN_VALUE; @*/ int m(int x) { return x; }".into(), Blame::Code, "an `int` has no bounds"),
        (count("s >= 0", 2), Blame::WeakInvariant, "loop at line 2"),
        (count("s >= 0", 3), Blame::Code, "running the code"),
        (
            r#"/*@ ensures \result > 0; @*/ int m(int x) { System.out.println("x = " + x); return x; }"#.into(),
            Blame::Code,
            "running the code",
        ),
        (r"/*@ requires n > 3; ensures \result == n; @*/ int m(int n) { int s = 0; while (s < n) s += 2; return s; }".into(), Blame::Code, "running"),
    ];
    for (members, blame, mention) in table {
        let found = refuted(&members);
        assert!(found.kind == blame && found.summary.contains(mention), "{members}\n{found:#?}");
    }
}

#[test]
fn the_code_is_blamed_only_for_breaking_its_contract() {
    let double = |specification: &str, step: u32| {
        format!(
            r"/*@ requires n >= 0; ensures \result == 2 * n; @*/ int m(int n) {{ int s = 0;
              /*@ {specification} @*/ for (int i = 0; i < n; i++) s += {step}; return s; }}"
        )
    };
    let right = "loop_invariant 0 <= i <= n && s == 2 * i;";
    let table = [
        (double(&format!("{right} decreases n - i;"), 3), "Code: the code is wrong on this input"),
        (double("loop_invariant s == i; decreases n - i;", 3), "Code: the code is wrong on this input"),
        (double("loop_invariant s == i; decreases n - i;", 2), "WeakInvariant: the loop invariant does not fit the loop"),
        (double("loop_invariant s > 0; decreases n - i;", 2), "WeakInvariant: the loop invariant does not fit the loop"),
        (double(&format!("{right} decreases i;"), 2), "WeakInvariant: the `decreases` term does not fit the loop"),
        (
            r"int f; void m() { /*@ loop_invariant true; assignable \nothing; decreases 2 - i; @*/ for (int i = 0; i < 2; i++) f++; }".into(),
            "WeakInvariant: the loop's frame is too small",
        ),
        ("void m(int n) { /*@ loop_invariant true; decreases n; @*/ while (n > 0) {} }".into(), "Code: the method may never end"),
        (
            "/*@ requires n >= 0; measured_by 5 - n; @*/ void m(int n) { if (n > 0) m(n - 1); }".into(),
            "WeakContract: `measured_by` does not fit the recursion",
        ),
        ("/*@ ensures true; @*/ void m(int x) { /*@ assert x > 0; @*/ }".into(), "Code: an assertion fails"),
        (
            "/*@ requires k > 0; @*/ void need(int k) {} /*@ ensures true; @*/ void m() { need(0); }".into(),
            "Code: a call breaks a precondition",
        ),
        ("// ints: checked\n/*@ ensures true; @*/ int m(int x) { return x + 1; }".into(), "Code: the arithmetic overflows"),
    ];
    expect_all(&table.each_ref().map(|(members, heading)| (&**members, *heading)), |members| {
        let found = refuted(members);
        format!("{:?}: {}", found.kind, found.summary.split_once(": ").unwrap().0)
    });
}

#[test]
fn a_failed_check_says_what_broke() {
    let table = [
        ("int m(int[] a) { return a[3]; }", "the method fails on this input"),
        ("void m(int x) { if (x < 0) throw new IllegalArgumentException(); }", "an exception is not declared"),
        ("int m(int[] a) throws Exception { return a[0]; }", "a `throws` clause hides a fault"),
        ("int n = 1; /*@ invariant n > 0; @*/ void m() { n--; }", "an invariant does not hold at the end"),
        ("int n; /*@ pure @*/ int m() { return n++; }", "the method is not as pure as it says"),
        ("String name;", "a new object lacks its invariant"),
        ("static int parts, size = 10 / parts;", "the class's initialisation fails"),
        ("public static void main(String[] words) { words[0].length(); }", "the program fails"),
        ("/*@ requires k > 0; @*/ T(int k) {} T() { this(0); }", "a call breaks a precondition"),
        (
            "int parts = 4; int m(int total) { return total / parts; }",
            "this starts from a state that no constructor builds",
        ),
    ];
    expect_all(&table, |members| {
        let reports = verify(&format!("// with checks\nclass T {{ {members} }}"));
        let found = reports.into_iter().find_map(|report| report.counterexample);
        found.map_or("nothing".into(), |found| found.summary.split_once(": ").unwrap().0.into())
    });
}

#[test]
fn a_write_on_the_way_out_of_a_loop_is_not_held_against_its_frame() {
    let found = refuted(
        r"/*@ requires a.length > 0; ensures a[0] == \old(a[0]); @*/ void m(int[] a) {
          /*@ loop_invariant true; assignable \nothing; decreases 0; @*/ while (true) { a[0]++; break; } }",
    );
    assert_eq!(found.problem.message, r"the postcondition `a[0] == \old(a[0])` does not hold");
}

#[test]
fn a_number_that_java_lacks_is_named() {
    let table = [
        (r"/*@ ensures \result <= Integer.MAX_VALUE; @*/ int m(int x) { return x; }", "`x` is 2147483648"),
        (r"/*@ ensures \result >= Long.MIN_VALUE; @*/ long m(long x) { return x; }", "`x` is -9223372036854775809"),
        (r"/*@ ensures a.length <= Integer.MAX_VALUE; @*/ void m(int[] a) {}", "an array's length is 2147483648"),
        (
            r"/*@ requires 0 <= x <= Integer.MAX_VALUE; ensures \result <= Integer.MAX_VALUE; @*/ int m(int x) { return x + 1; }",
            r"`\result` is 2147483648",
        ),
        (r"/*@ ensures \result < 5000000000L; @*/ long m(long x) { return x; }", "none"),
        (r"/*@ ensures x <= Integer.MAX_VALUE; ensures x != 70707; @*/ void m(int x) {}", "none"),
    ];
    expect_all(&table, |members| {
        let summary = refuted(members).summary;
        let rest = summary.strip_prefix("this needs a number outside Java's range: ");
        rest.filter(|rest| rest.contains("`checked` or `java`"))
            .map_or("none", |rest| rest.split(" here").next().unwrap())
            .into()
    });
}

#[test]
fn a_state_that_is_never_built_comes_with_its_invariant() {
    let share = "/*@ ensures true; @*/ int m(int total) { return total / parts; }";
    let stack = "int[] items = new int[8]; int size; void push(int x) { if (size < items.length) items[size++] = x; }";
    let table = [
        (format!("int parts = 4; {share}"), "`//@ invariant parts == 4;` to `T`"),
        (format!("static int parts = 4; {share}"), "`//@ static invariant parts == 4;` to `T`"),
        (
            format!("int parts; /*@ requires n > 0; @*/ T(int n) {{ parts = n; }} void more() {{ parts++; }} {share}"),
            "`//@ invariant parts > 0;` to `T`",
        ),
        (
            "int parts = 4; /*@ ensures true; @*/ static int m(T t) { return 1 / t.parts; }".into(),
            r"`requires \invariant_for(t);` here, with `//@ invariant parts == 4;` in `T`",
        ),
        (
            "final int[] a = new int[3]; /*@ ensures true; @*/ int m() { return a[2]; }".into(),
            "`//@ invariant a.length == 3;` to `T`",
        ),
        (
            format!("{stack} /*@ requires size > 0; @*/ int m() {{ return items[size - 1]; }}"),
            "`//@ invariant size <= items.length;` to `T`",
        ),
        (format!("int parts = 4; {}", share.replace("int m", "/*@ helper @*/ int m")), "none"),
        // These can get there, or fail from a state that is built as well.
        (format!("int parts = 4; void less() {{ parts--; }} {share}"), "none"),
        (format!("int parts = 4; void set(int code) {{ if (code == 4711) parts = 0; }} {share}"), "none"),
        (format!("int parts = 4; static void clear(T t) {{ t.parts = 0; }} {share}"), "none"),
        (format!("int parts; T(int n) {{ parts = n; }} {share}"), "none"),
        (format!("int parts; T() {{ parts = 1; }} T(int n) {{}} {share}"), "none"),
        (format!("{stack} /*@ ensures true; @*/ int m() {{ return items[size - 1]; }}"), "none"),
        (r"int n = 1; /*@ requires n == 7; ensures \result == 0; @*/ int m() { return n; }".into(), "none"),
    ];
    expect_all(&table.each_ref().map(|(members, remedy)| (&**members, *remedy)), |members| {
        let summary = refuted(members).summary;
        assert_eq!(summary.contains("; add "), !summary.starts_with("the code is wrong"), "{summary}");
        summary.split_once("; add ").map_or("none", |(_, remedy)| remedy).into()
    });
}

#[test]
fn a_callee_that_breaks_its_own_contract_is_not_the_callers_fault() {
    let report = report(
        r"/*@ ensures \result == 1; @*/ /*@ pure @*/ int one() { return 0; }
          /*@ ensures \result == 1; @*/ int m(int n) { int r = one(); while (n > 0) n--; return r; }",
    );
    assert_eq!(report.verdict, Verdict::Open);
}

#[test]
fn states_are_small_and_in_javas_terms() {
    let table = [
        (
            "int v, unread; /*@ ensures a.v == 1; @*/ static void m(T a, T b) { a.v = 1; b.v = 2; }",
            "a: T#1 -> T#1; b: T#1 -> T#1; T#1 v: 0 -> 2",
        ),
        (
            r"/*@ ensures \result < 5000; @*/ static int m(int x) { return x + 1; }",
            r"x: 4999 -> 4999; \result: - -> 5000",
        ),
        (
            r"enum E { A, B } /*@ ensures \result; @*/ static boolean m(E e, char c) { return e != E.B || c != 'q'; }",
            r"e: E.B -> E.B; c: 'q' -> 'q'; \result: - -> false",
        ),
        (
            r#"/*@ ensures \result; @*/ static boolean m(String s) { return !s.equals("open"); }"#,
            r#"s: String#1 -> String#1; \result: - -> false; String#1 text: "open" -> "open""#,
        ),
        (
            r"/*@ ghost \seq log; ghost \locset own; @*/ /*@ ensures log == \old(log) || own == \old(own); @*/
              void m() { /*@ set log = \seq_concat(log, \seq_singleton(7)); set own = \all_fields(this); @*/ }",
            r"this: T#1 -> T#1; T#1 log: \seq_empty -> \seq(7); T#1 own: \nothing -> T#1.*",
        ),
        (
            r"/*@ requires a.length == 3 && (\forall int i, j; 0 <= i < j < 3; a[i] < a[j]) && a[0] == 0; ensures \result < 70; @*/
              static int m(int[] a) { return a[2]; }",
            r"a: int[]#1 -> int[]#1; \result: - -> 70; int[]#1 length: 3 -> 3; int[]#1 [0]: 0 -> 0; int[]#1 [1]: 1 -> 1; int[]#1 [2]: 70 -> 70",
        ),
        ("static int s; /*@ ensures s != 1; @*/ static void m() { s++; }", "T.s: 0 -> 1"),
    ];
    expect_all(&table, |members| state(&refuted(members)).join("; "));
}

#[test]
fn the_path_says_what_happened() {
    let found = refuted("/*@ ensures \\result > 0; @*/ int m(int x) {\nif (x > 0) return x;\nx = -x;\nreturn x; }");
    let path: Vec<_> = found.path.iter().map(|step| (step.place.line, step.note.as_deref())).collect();
    assert_eq!(path, [(2, Some("`x > 0` is false")), (3, None), (4, Some("returns `0`"))]);
}

#[test]
fn a_for_each_loop_is_told_by_its_elements() {
    let found = refuted("/*@ ensures true; @*/ void m(int[] a) { for (int x : a) x = 1 / x; }");
    assert_eq!(found.path.iter().find_map(|step| step.note.as_deref()), Some("`a` has another element"));
}

#[test]
fn an_accessible_clause_is_refuted_by_two_states() {
    let reports = verify(r"class T { int a, b; /*@ invariant a <= b; accessible \inv: a; @*/ }");
    let found = reports[0].counterexample.as_ref().unwrap();
    let changed: Vec<_> =
        found.objects[0].slots.iter().filter(|slot| slot.before != slot.after).map(|slot| &*slot.name).collect();
    assert_eq!(changed, ["b"]);
}

#[test]
fn what_is_true_but_hard_is_not_refuted() {
    let table = [
        r"/*@ requires x > 0 && y > 0 && z > 0; ensures \result; @*/ boolean m(int x, int y, int z) { return x * x * x + y * y * y != z * z * z; }",
        r"/*@ requires a.length == 9 && (\forall int k; 0 <= k < 2 || 3 < k < 9; a[k] == 0); ensures a[0] + a[8] == 0; @*/ void m(int[] a, int n) { while (n > 0) n--; }",
        r"/*@ ensures (\exists int k; k * k > x); @*/ void m(int x) {}",
        r"/*@ requires (\forall int k; k > 50; k * k != x); ensures x != 10000; @*/ void m(int x) {}",
        r"/*@ requires (\forall T t; t.f > 0); ensures \result > 0; @*/ int m(int n) { T t = this; while (n-- > 0) t = t.next; return t.f; } int f; T next;
          /*@ invariant (\forall T t; t.next != null); @*/",
        r"/*@ requires n >= 0; ensures 2 * \result == n * (n + 1); @*/ int m(int n) { int s = 0; while (n > 0) s += n--; return s; }",
        r#"/*@ ensures \result; @*/ boolean m() { return ("" + 12).equals("12"); }"#,
        r"/*@ ensures \result; @*/ boolean m(String s) { return s.substring(0) == s; }",
        r"/*@ ensures \result; @*/ boolean m(Object o) { return o.hashCode() == o.hashCode(); }",
        r"/*@ ensures \result > 0; @*/ int m(int x) { /*@ assume x * x * x > 5; @*/ while (x > 1) x--; return x; }",
    ];
    for members in table {
        let report = report(members);
        assert!(report.counterexample.is_none(), "{members}\n{:#?}", report.counterexample);
    }
}

/// With no step made, the search for a counterexample is on its own. It must find none for what the kernel proves,
/// neither by running the code nor from the contracts. `LACUNA_PROGRAM` names a file to try in full.
#[test]
fn what_is_proved_has_no_counterexample() {
    let own = ["classics", "java", "jml", "soundness"].into_iter().flat_map(folder);
    let mut checked = 0;
    let (paths, stride) = std::env::var_os("LACUNA_PROGRAM").map_or((own.collect(), 8), |path| (vec![path.into()], 1));
    for path in paths {
        let text = std::fs::read_to_string(&path).unwrap();
        // Below, only the obligations of the default dialect are built.
        if text.contains("// jml: openjml") {
            continue;
        }
        let reports = verify(text.trim_start_matches("// with checks"));
        let proved: Vec<Report> = reports.into_iter().filter(|report| report.verdict == Verdict::Proved).collect();
        let files = [SourceFile { name: "Test.java".into(), text: text.into() }];
        let mode = proved.first().map_or(IntMode::Math, |report| report.ints);
        let (environment, definitions) =
            lacuna::translation::translate(Loader::default().load(&files).program.unwrap(), mode);
        let sources = Sources::new(&files);
        for report in proved.iter().filter(|report| report.assumes.is_empty()).step_by(stride) {
            let duty = environment.duties().iter().find(|duty| *duty.id == report.header.id).unwrap();
            let proof = Proof::new(&environment, environment.obligation(duty).unwrap());
            let subject = Subject { proof: &proof, duty, definitions: &definitions, sources: &sources };
            let found = explain::explain(subject, &mut Prover::new(&mut Lemmas::default(), 1)).counterexample;
            assert!(found.is_none(), "{} in {}: {found:#?}", duty.id, path.display());
            checked += 1;
        }
    }
    assert!(checked > 0);
}

#[test]
fn a_main_is_not_blamed_for_what_it_cannot_know_of_another_class() {
    let (unknown, fails) = ("this starts from a state that no initialiser need build", "the program fails");
    let table = [
        ("static int n = T.n;", unknown),
        ("static int[] all = {1}; static int get() { return all[0]; }", unknown),
        ("static int n = 0;", fails),
        ("static double n = 0;", fails),
        ("static double n = 1;", "proved"),
        ("static double n = -1.5;", "proved"),
    ];
    expect_all(&table, |members| {
        let read = if members.contains("get") { "get()" } else { "n" };
        let reports = verify(&format!(
            "// with checks
             class Other {{ {members} }}
             class T {{ static int n = 1; public static void main(String[] a) {{ n = 1 / (int) Other.{read}; }} }}"
        ));
        let main = reports.into_iter().find(|report| report.header.method == "main").unwrap();
        assert_ne!(main.verdict, Verdict::Open);
        main.counterexample.map_or("proved".into(), |found| found.summary.split(':').next().unwrap().into())
    });
}
