//! What KeY's JML needs beyond verdicts: lists of what is trusted, qualified names, and inlining by hand.

use crate::desk::Desk;
use crate::programs::verify;
use lacuna::workspace::{Command, File, Macro, Outline, Settings, Verdict, Workspace};

fn outline(sources: &[&str]) -> Outline {
    let file = |(number, text): (usize, &&str)| File { name: format!("F{number}.java"), text: text.to_string() };
    Workspace::new(|| 0.0).load(&sources.iter().enumerate().map(file).collect::<Vec<_>>(), Settings::default())
}

#[test]
fn every_free_clause_is_listed_and_reaches_the_callers() {
    for (member, clause) in [
        ("/*@ requires_free f > 0; @*/ void m() {}", "requires_free f > 0"),
        ("/*@ ensures_free f > 0; @*/ void m() {}", "ensures_free f > 0"),
        ("/*@ assignable_free f; @*/ void m() {}", "assignable_free f"),
        ("/*@ invariant_free f > 0; ensures true; @*/ void m() {}", "invariant_free f > 0"),
        ("/*@ axiom f > 0; ensures true; @*/ void m() {}", "axiom f > 0"),
        ("/*@ ensures true; @*/ void m() { /*@ ensures_free f > 0; @*/ { } }", "ensures_free f > 0"),
        (
            "/*@ ensures true; @*/ void m() { /*@ loop_invariant_free f > 0; @*/ while (f < 0) { } }",
            "loop_invariant_free f > 0",
        ),
    ] {
        let text = format!(
            "class C {{ int f; {member} }} class D {{ /*@ requires c.\\inv; @*/ void call(C c) {{ c.m(); }} }}"
        );
        assert_eq!(outline(&[&text]).assumptions.iter().map(|own| &*own.text).collect::<Vec<_>>(), [clause]);
        for report in verify(&text) {
            assert_eq!(
                report.trusts.iter().map(|own| &*own.text).collect::<Vec<_>>(),
                [clause],
                "{}",
                report.header.id
            );
        }
    }
}

#[test]
fn a_name_may_start_with_its_package() {
    let class = |package: &str, name: &str| {
        format!(
            "package {package}; class {name} {{ /*@ ensures true; @*/ void m() {{}} static class In {{ /*@ ensures true; @*/ void m() {{}} }} }}"
        )
    };
    let outline = outline(&[&class("p.q", "A"), &class("r", "A"), &class("r", "B")]);
    let files = |name: &str| {
        let headers = outline.select(&[name.into()]).ok()?;
        Some(headers.into_iter().map(|own| format!("{} {}", own.place.unwrap().file, own.class)).collect::<Vec<_>>())
    };
    for (name, found) in
        [("p.q.A.m", "F0.java A"), ("r.A", "F1.java A"), ("r.B.m()", "F2.java B"), ("r.B.In.m", "F2.java In")]
    {
        assert_eq!(files(name), Some(vec![found.into()]), "{name}");
    }
    assert_eq!((files("p.B.m"), files("r.B.x")), (None, None));
}

#[test]
fn a_virtual_call_can_be_inlined_by_hand() {
    let program = |second: u8| {
        format!(
            r"interface Shape {{ /*@ ensures true; @*/ int sides(); }}
              class Square implements Shape {{ public int sides() {{ return 4; }} }}
              class Other implements Shape {{ public int sides() {{ return {second}; }} }}
              class User {{ /*@ ensures \result > 2; @*/ int count(Shape s) {{ return s.sides(); }} }}"
        )
    };
    for (second, holds) in [(3, true), (2, false)] {
        let mut desk = Desk::new(&program(second), "count");
        for _ in 0..3 {
            desk.go_to_rule("useMethodContract")
                .take("inlineMethod", None, None)
                .act(Command::Macro { name: Macro::Auto });
        }
        assert_eq!(desk.report().verdict == Verdict::Proved, holds);
    }
}

#[test]
fn programs_in_the_style_of_key_get_their_verdicts() {
    crate::programs::marked("tests/courses/key");
    crate::programs::marked("tests/courses/key-held-back");
}
