//! Placeholders on loops, and stubs.

use crate::programs::{verify, verify_in};
use lacuna::workspace::{
    Exercise, File, Form, Report, Scope, Settings, Verdict, Workspace, rewrite, rewrite_with_loops,
};

const DRAIN: &str = r"class Well {
    int depth;
    //@ requires n >= 0; ensures depth == \old(depth) - n; assignable depth;
    void drain(int n) {
        /*@ loop_invariant_abs lowered;
          @ decreases_abs left;
          @ assignable_abs written;
          @ def lowered = n >= 0 && depth - n == \old(depth - n);
          @ def left = n;
          @ def written = depth;
          @*/
        while (n > 0) { int k = 1; depth -= k; n--; }
    }
}";

fn files(text: &str) -> Vec<File> {
    vec![File { name: "Test.java".into(), text: text.into() }]
}

fn replayed(before: &str, after: &str, id: &str) -> Report {
    let (mut first, mut second) = (Workspace::new(|| 0.0), Workspace::new(|| 0.0));
    verify_in(&mut first, before);
    second.reuse_proof(&first.save_proof(id, false).unwrap()).unwrap();
    verify_in(&mut second, after).into_iter().find(|report| report.header.id == id).unwrap()
}

#[test]
fn editing_a_loops_def_keeps_the_partial_proof() {
    let mut live = Workspace::new(|| 0.0);
    assert_eq!(verify_in(&mut live, DRAIN)[0].verdict, Verdict::Proved);
    for (old, new, holds) in [
        (r"depth - n == \old(depth - n)", r"n + \count == \old(n) && depth == \old(depth) - \count", true),
        ("= n >= 0", r"= (\forall int k; k < 0; k < n) && (\let int k = n; k >= 0)", true),
        (r" && depth - n == \old(depth - n)", "", false),
        ("def left = n", r"def left = n + 0 * \count", true),
        ("def left = n", "def left = -n", false),
        ("def left = n;", "", false),
        ("def written = depth", r"def written = \nothing", false),
    ] {
        let text = DRAIN.replace(old, new);
        for report in [replayed(DRAIN, &text, "Well.drain(int)#0"), verify_in(&mut live, &text).remove(0)] {
            assert_eq!(
                (report.verdict == Verdict::Proved, report.partial.reused),
                (holds, true),
                "{new}: {:?}",
                report.problems
            );
        }
    }
}

#[test]
fn a_misplaced_gap_is_an_error() {
    for (body, message) in [
        ("void m() { //@ def p = true;\n int x; }", "must stand directly before"),
        ("void m() { //@ decreases_abs d; def d = 1, 2;\n while (true) {} }", "one integer"),
        ("void m() { //@ loop_invariant_abs p; def p = j > 0;\n while (true) { int j; } }", "no variable named `j`"),
        ("/*@ def p = true; @*/ void m() { //@ loop_invariant_abs p;\n while (true) {} }", "before the loop"),
        ("/*@ requires_abs p; @*/ void m() { //@ loop_invariant_abs p;\n while (true) {} }", "already has"),
        ("{ //@ loop_invariant_abs p;\n for (int i = 0; i < 1; i++) {} }", "in an initialiser"),
        ("/*@ ensures_abs e; def e = true; @*/ int m() {}", "without a `return`"),
        ("/*@ ensures true; @*/ int m() {}", "without a `return`"),
    ] {
        let outline = Workspace::new(|| 0.0).load(&files(&format!("class C {{ {body} }}")), Settings::default());
        assert!(!outline.loaded && outline.diagnostics[0].message.contains(message), "{:?}", outline.diagnostics);
    }
}

#[test]
fn a_proof_against_a_stub_is_replayed_on_the_program() {
    let program = |callee: &str| {
        format!(
            r"class Lift {{ int floor;
                /*@ requires_abs upR; ensures_abs upE; assignable_abs upA; {callee}
                /*@ ensures floor == \old(floor) + 2; @*/ void twice() {{ if (up()) up(); }} }}"
        )
    };
    let stub = program("@*/ boolean up() {}");
    let real = program(
        r"def upR = true; def upE = \result && floor == \old(floor) + 1; def upA = floor; @*/
          boolean up() { floor++; return true; }",
    );
    let report = replayed(&stub, &real, "Lift.twice()#0");
    assert_eq!((report.verdict, report.partial.reused), (Verdict::Proved, true), "{:?}", report.partial);
    assert_eq!(verify("class C { /*@ requires_abs r; @*/ int m() {} }")[0].verdict, Verdict::Open);
}

#[test]
fn loops_become_abstract_on_request() {
    let concrete = rewrite(&files(DRAIN), Form::Concrete, &Scope::All).unwrap();
    assert!(!concrete[0].text.contains("_abs") && concrete[0].text.contains("@ decreases n;"));
    assert!(!rewrite(&concrete, Form::Abstract, &Scope::All).unwrap()[0].text.contains("decreases_abs"));
    for (form, has_frame) in [(Form::Abstract, true), (Form::PartlyAbstract, false)] {
        let opened = rewrite_with_loops(&concrete, form, &Scope::All).unwrap();
        assert!(opened[0].text.contains("decreases_abs drainD;\n          @ def drainD = n;"), "{}", opened[0].text);
        assert_eq!(opened[0].text.contains("assignable_abs drainL"), has_frame);
        assert_eq!(verify(&opened[0].text)[0].verdict, Verdict::Proved);
        assert_eq!(rewrite(&opened, Form::Concrete, &Scope::All).unwrap(), concrete);
    }
    let kept = files(
        r"class C { void m(int a, int b) { /*@ decreases a, b; assignable \strictly_nothing; @*/ while (a > 0) a--; } }",
    );
    assert_eq!(rewrite_with_loops(&kept, Form::Abstract, &Scope::All).unwrap(), kept);
}

#[test]
fn a_loops_defs_are_parts_of_an_exercise() {
    let parts = Exercise::parts(&files(DRAIN));
    let text = |label: &str| {
        let part = parts.iter().find(|part| part.label.starts_with(label)).unwrap();
        &DRAIN[part.from as usize..part.to as usize]
    };
    assert_eq!((text("the def of `left`"), text("the def of `written`")), ("n", "depth"));
    assert!(text("the specification of the loop").starts_with("/*@ loop_invariant_abs"));
}
