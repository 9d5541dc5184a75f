//! No JML is accepted and then passed over. Each modifier and each clause is written in each place, on code that breaks it.
//! The answer must be an error, a warning, a verdict other than "proved", or an entry in the list of what is trusted.

use lacuna::workspace::{Dialect, File, Settings, Verdict, Workspace};

const GRAMMAR: &str = include_str!("../../src/syntax/jml.pest");

/// They say something of the code.
#[rustfmt::skip]
const CLAIMS: &[&str] = &[
    "pure", "spec_pure", "strictly_pure", "no_state", "heap_free", "function", "non_null", "two_state", "peer", "rep",
    "readonly", "monitored", "uninitialized", "query", "secret", "immutable",
];

/// They change how a method, or a class's methods, are read.
#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "helper", "inline", "skipesc", "nullable_by_default", "non_null_by_default", "code_java_math", "code_safe_math",
    "code_bigint_math", "spec_java_math", "spec_safe_math", "spec_bigint_math",
];

/// No code can break them.
const PERMISSIONS: &[&str] = &["nullable", "spec_public", "spec_protected", "instance", "code", "skiprac"];

/// `§` is the modifier. `BREAK` writes, reads, creates an object and returns `null`.
const ON_METHODS: &[&str] = &[
    "§ Object m() BREAK",
    "Object § m() BREAK",
    "Object m() § BREAK",
    "private § Object m() BREAK",
    "/*@ ensures true; @*/ § Object m() BREAK",
    "interface I { § Object m(); } static class D implements I { public Object m() BREAK }",
    "interface I { /*@ ensures true; @*/ Object m(); } static class D implements I { public § Object m() BREAK }",
    "§ static class D { Object m() BREAK }",
    "static class D § { Object m() BREAK }",
];

const ELSEWHERE: &[&str] = &[
    "§ Object f;",
    "static § Object f;",
    "Object § [] f;",
    "/*@ ghost § Object f; @*/",
    "/*@ model § Object f; represents f = null; @*/",
    "§ { x++; }",
    "§ static { x++; }",
    "Object f; §",
    "void m(§ Object p) { p = null; }",
    "void m() { § Object o = null; }",
    "void m() { final § Object o = null; }",
    "void m() { /*@ ghost § Object o = null; @*/ }",
    "void m() { for (§ Object o = null; ; ) break; }",
    "void m() { § for (Object o = null; ; ) break; }",
    "void m() { for (§ Object o : new Object[1]) { } }",
    "void m() { Object o; § o = null; }",
    "void m() { § { Object o = null; } }",
    "void m() { Object o = null; § }",
    "void m() { if (x > 0) x--; § else x = 0; }",
    "void m() { Object o = (§ Object) null; }",
    "void m() { Object o = new § Object[1]; }",
    "void m() { try { } catch (§ Error e) { e = null; } }",
    "void m(Object p) { if (p instanceof § String s) s = null; }",
    "void m(java.util.List<§ String> p) { }",
    "void m(java.util.List<? extends § String> p) { }",
    "<§ T> void m() { }",
    "<T extends § Object> void m() { }",
    "void m() throws § Error { }",
    "static class D extends § Object { }",
    "/*@ old § Object o = null; ensures true; @*/ void m() { }",
    "/*@ ensures (\\let § Object o = null; true); @*/ void m() { }",
    "/*@ ensures (§ Object) null == null; @*/ void m() { }",
];

/// One spelling of each, under the name of its rule.
const CLAUSES: &[(&str, &str)] = &[
    ("requires", "requires false;"),
    ("recommends", "recommends false else Error;"),
    ("ensures", "ensures false;"),
    ("assignable", "assignable \\nothing;"),
    ("assignable", "assignable \\strictly_nothing;"),
    ("invariant", "invariant false;"),
    ("invariant", "static invariant false;"),
    ("initially", "initially false;"),
    ("initially", "static initially false;"),
    ("constraint", "constraint false;"),
    ("constraint", "static constraint false;"),
    ("loop_invariant", "loop_invariant false;"),
    ("decreases", "decreases -1;"),
    ("signals_only", "signals_only \\nothing;"),
    ("signals", "signals (Exception e) false;"),
    ("diverges", "diverges false; measured_by -1;"),
    ("measured_by", "measured_by -1;"),
    ("measured_by", "diverges true; measured_by -1;"),
    ("accessible", "accessible \\nothing;"),
    ("represents", "represents x = 0;"),
    ("assertion", "assert false;"),
    ("assume", "assume false;"),
    ("set", "set x = 0;"),
    ("implied_set", "x = 0;"),
    ("old", "old int y = 0; ensures y == 1;"),
    ("behaviors", "requires x > 0; also requires x > 1; behaviors disjoint;"),
    ("unreachable", "unreachable;"),
    ("data_group", "in nowhere;"),
    ("maps", "maps x \\into nowhere;"),
    ("readable", "readable x if false;"),
    ("writable", "writable x if false;"),
    ("callable", "callable \\nothing;"),
    ("def", "def d = false;"),
    ("requires_abs", "requires_abs d; def d = false;"),
    ("ensures_abs", "ensures_abs d; def d = false;"),
    ("assignable_abs", "assignable_abs d; def d = \\nothing;"),
    ("invariant_abs", "invariant_abs d; def d = false;"),
    ("decreases_abs", "decreases_abs d; def d = -1;"),
    ("loop_invariant_abs", "loop_invariant_abs d; def d = false;"),
    ("jumps", "breaks (out) false;"),
    ("returns", "returns false;"),
    ("axiom", "axiom false;"),
    ("requires_free", "requires_free false;"),
    ("ensures_free", "ensures_free false;"),
    ("assignable_free", "assignable_free \\nothing;"),
    ("invariant_free", "invariant_free false;"),
    ("loop_invariant_free", "loop_invariant_free false;"),
    ("", "normal_behavior"),
    ("", "exceptional_behavior"),
    ("", "return_behavior"),
    ("", "halt;"),
    ("", "when false;"),
    ("", "duration 0;"),
    ("", "working_space 0;"),
    ("", "captures \\nothing;"),
    ("", "forall int i; ensures i == 0;"),
    ("", "determines x \\by \\nothing;"),
    ("", "havoc x;"),
    ("", "monitors_for x = this;"),
    ("", "static_initializer;"),
    ("", "constraint false for m;"),
];

/// `§` is the clause. `ACT` reads, writes, calls, and ends in each way.
const PLACES: &[&str] = &[
    "§ void m() throws Exception { out: { ACT } if (x > 9) m(); } void user() throws Exception { m(); }",
    "void m() throws Exception § { out: { ACT } if (x > 9) m(); } void user() throws Exception { m(); }",
    "§ C(int n) throws Exception { out: { ACT } if (x > 9) new C(n); } void user() throws Exception { new C(0); }",
    "abstract static class A { § abstract void m() throws Exception; }
     static class D extends A { void m() throws Exception { out: { ACT } if (x > 9) m(); } }
     static void user() throws Exception { new D().m(); }",
    "void m() throws Exception { out: { § { ACT } } }",
    "void m() throws Exception { out: { /*@ refining @*/ § if (x > 0) { ACT } } }",
    "void m() throws Exception { out: { § for (int i = 0; i < 2; i++) { ACT } } }",
    "/*@ diverges true; signals_only Exception; @*/ void m() throws Exception { out: { § for (int i = 0; i < 2; i++) { ACT } } }",
    "void m() throws Exception { out: { § x++; ACT } }",
    "void m() throws Exception { out: { ACT } § }",
    "void m() throws Exception { out: { ACT } } §",
    "enum E { A; void m() { } § }",
    "interface I { § } static class D implements I { public void m() { } }",
];

/// Where only some code shows the gap: that code, and a twin that is true.
const PAIRS: &[(&str, &str, &str)] = &[
    ("Object m(Object p) { return (/*@ non_null @*/ Object) ¤; }", "p", "this"),
    ("enum E { A, B; /*@ invariant ordinal() < ¤; @*/ }", "1", "2"),
    ("enum E { A(1), B(¤); final int v; E(int v) { this.v = v; } /*@ invariant v > 0; @*/ }", "0", "2"),
    ("interface I { /*@ instance invariant ¤; @*/ } enum E implements I { A }", "false", "true"),
    ("static ¤ int K = 1; /*@ readable K if true; @*/", "final", ""),
    ("/*@ ghost int g; writable g if ¤; @*/ void m() { /*@ set g = 1; @*/ }", "false", "true"),
    ("/*@ no_state model int m(int n) { return ¤; } @*/", "x", "n"),
    ("/*@ heap_free model int m(non_null int[] a) { return ¤.length; } @*/", "\\array2seq(a)", "a"),
    ("/*@ function @*/ int m(non_null Object o) { return ¤; }", "o.hashCode()", "1"),
    ("int[] a; /*@ strictly_pure @*/ C(int[] b) { a = ¤; }", "new int[1]", "b"),
    ("int[] a; /*@ assignable \\strictly_nothing; @*/ C(int[] b) { a = ¤; }", "new int[1]", "b"),
    ("private /*@ strictly_pure @*/ Object m() { return ¤; }", "new Object()", "this"),
    ("int f; /*@ constraint f >= \\old(f); @*/ private void m() { f = ¤; }", "0", "f"),
    ("int f; /*@ initially f == 1; @*/ private C() { f = ¤; }", "0", "1"),
    ("/*@ non_null @*/ Object m() { return ¤; }", "null", "this"),
    ("/*@ model ¤ Object m() { return null; } @*/", "non_null", "nullable"),
    ("/*@ ¤ model int m() { return n(); } model int n() { return 0; } @*/", "callable \\nothing;", ""),
    ("/*@ non_null ¤ @*/ Object f = \"\";", "nullable", ""),
    ("void m() { ¤ int i = 0; }", "/*@ final @*/", "final"),
    ("/*@ ensures \\dl_pow(2, ¤) == 1; @*/ void m() { }", "-1", "0"),
    ("/*@ requires ¤; ensures \\dl_pow(1, n) == \\dl_pow(2, n); @*/ void m(int n) { }", "n <= 0", "n == 0"),
    ("/*@ diverges true; @*/ void m() { /*@ ensures true; ¤ @*/ { } }", "diverges false;", ""),
];

struct Bench(Workspace, Dialect);

impl Bench {
    fn new(dialect: Dialect) -> Bench {
        let mut workspace = Workspace::new(|| 0.0);
        workspace.set_dialect(dialect);
        Bench(workspace, dialect)
    }

    /// The first thing that is said of the members, besides "proved".
    fn word_on(&mut self, members: &str) -> Option<String> {
        let act = "x = id(x); if (x == 1) throw new Exception(); if (x == 2) return; if (x == 3) break out;";
        let members = members.replace("BREAK", "{ x = x / 2; new Object(); return null; }").replace("ACT", act);
        let id = "static /*@ inline helper @*/ int id(int n) { return n / 2; }";
        let text = format!("/*@ nullable_by_default @*/ class C {{ static int x; {id} {members} }}");
        let settings = Settings { ints: Dialect::Key.ints(), ..Settings::default() };
        let outline = self.0.load(&[File { name: "C.java".into(), text }], settings);
        let said =
            outline.diagnostics.iter().map(|own| own.message.clone()).find(|own| !own.contains("nothing to prove"));
        said.or_else(|| {
            outline.obligations.iter().chain(&outline.checks).find_map(|header| {
                let report = self.0.prove(&header.id).unwrap();
                (report.verdict != Verdict::Proved || !report.trusts.is_empty()).then(|| header.id.clone())
            })
        })
    }

    /// What is wrong with the answers on a false and a true program.
    fn faults(&mut self, false_ones: impl IntoIterator<Item = String>, true_one: &str) -> Vec<String> {
        let dialect = self.1;
        let alarm = self.word_on(true_one).map(|word| format!("{dialect:?}, \"{word}\": {true_one}"));
        let passed = false_ones.into_iter().filter(|members| self.word_on(members).is_none());
        passed.map(|members| format!("{dialect:?}, no word: {members}")).chain(alarm).collect()
    }

    fn faults_in(&mut self, place: &str, words: impl IntoIterator<Item = &'static str>) -> Vec<String> {
        let is_in_jml = place.split('§').next().is_some_and(|before| before.rfind("/*@") > before.rfind("@*/"));
        let written = |word: &str| if is_in_jml { word.to_string() } else { format!("/*@ {word} @*/") };
        self.faults(words.into_iter().map(|word| place.replace('§', &written(word))), &place.replace('§', ""))
    }
}

fn in_each_dialect(run: impl Fn(&mut Bench) -> Vec<String>) {
    let faults = [Dialect::Key, Dialect::OpenJml].map(|dialect| run(&mut Bench::new(dialect))).concat();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn the_tables_have_all_of_the_grammar() {
    let between = |from: &str, to: &str| GRAMMAR.split_once(from).unwrap().1.split_once(to).unwrap().0;
    for word in between("jml_modifier = {", "}").split('"').skip(1).step_by(2) {
        assert!([CLAIMS, SETTINGS, PERMISSIONS].concat().contains(&word.trim()), "{word}");
    }
    let rules = between("| loop_invariant_abs | decreases_abs }", "\nredundantly").lines();
    for rule in rules.filter_map(|line| line.split(' ').next()).filter(|rule| !rule.is_empty()) {
        assert!(CLAUSES.iter().any(|(own, _)| *own == rule), "{rule}");
    }
}

#[test]
fn no_modifier_is_passed_over() {
    in_each_dialect(|bench| {
        let on_methods = ON_METHODS.iter().map(|place| (place, CLAIMS.to_vec()));
        let all = on_methods.chain(ELSEWHERE.iter().map(|place| (place, [CLAIMS, SETTINGS].concat())));
        all.flat_map(|(place, words)| bench.faults_in(place, words)).collect()
    });
}

#[test]
fn no_clause_is_passed_over() {
    in_each_dialect(|bench| {
        PLACES.iter().flat_map(|place| bench.faults_in(place, CLAUSES.iter().map(|(_, clause)| *clause))).collect()
    });
}

#[test]
fn what_is_false_gets_a_word_and_its_twin_none() {
    in_each_dialect(|bench| {
        let faults = |(members, wrong, right): &(&str, &str, &str)| {
            bench.faults([members.replace('¤', wrong)], &members.replace('¤', right))
        };
        PAIRS.iter().flat_map(faults).collect()
    });
}
