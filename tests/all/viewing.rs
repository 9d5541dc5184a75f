//! The tree, sequents, rule cards and exports.

use crate::desk::{Desk, TANK, flat};
use crate::programs::{folder, verify_in};
use lacuna::workspace::*;
use std::collections::BTreeSet;
use std::path::Path;

fn covered(formula: &FormulaView, part: &Part) -> String {
    String::from_utf16(&formula.text.encode_utf16().collect::<Vec<_>>()[part.from as usize..part.to as usize]).unwrap()
}

#[test]
fn branches_and_steps_are_named_in_the_words_of_the_source() {
    let tree = Desk::new(TANK, "topUp").tree();
    let branches: BTreeSet<&str> = tree.iter().filter_map(|node| node.branch.as_deref()).collect();
    for name in
        ["precondition of `fill`", "after `fill`", "`other.room() > 0` is false", "postcondition: `topUpE`", "frame"]
    {
        assert!(branches.contains(name), "{name}: {branches:#?}");
    }
    let call = tree.iter().find(|node| node.rule.as_deref() == Some("useMethodContract")).unwrap();
    assert_eq!((call.detail.as_str(), call.routine), ("fill(wanted)", false));
    assert!(TANK.lines().nth(call.place.as_ref().unwrap().line as usize - 1).unwrap().contains("fill(wanted)"));
    assert!(tree.iter().all(|node| node.closed && node.place.is_some()) && tree.iter().any(|node| node.routine));
    for node in &tree {
        let is_expansion = node.rule.as_ref().is_some_and(|it| it.starts_with("expand_def") || it == "useClassAxiom");
        assert_eq!(node.partial, !is_expansion && node.parent.is_none_or(|parent| tree[parent as usize].partial));
    }
    let tree = Desk::new(TANK, "drain").tree();
    assert_eq!(tree[0].detail, "while (level > 0)");
    let forks: Vec<_> =
        tree.iter().filter(|node| node.parent == Some(0)).filter_map(|node| node.branch.as_deref()).collect();
    assert_eq!(forks, ["invariant initially valid", "invariant preserved", "after the loop"]);
}

#[test]
fn the_branches_of_a_fork_have_different_names() {
    let text = r"class A {
        /*@ requires 0 <= k && k < a.length - 1; ensures true; diverges k == 3; @*/
        static void f(int k, int[] a) {
            switch (k) { case 1, 2: k = a[k + 1]; }
            /*@ loop_invariant true; @*/
            for (int v : a) k += v;
        }
    }";
    let tree = Desk::new(text, "f").tree();
    let branches: Vec<_> = tree.iter().filter_map(|node| Some((node.parent, node.branch.as_deref()?))).collect();
    assert_eq!(BTreeSet::from_iter(&branches).len(), branches.len(), "{branches:#?}");
    for name in ["where the method may diverge", "case `1, 2`", "not case `1, 2`", "`k + 1 < a.length`"] {
        assert!(branches.iter().any(|(_, branch)| *branch == name), "{name}: {branches:#?}");
    }
}

#[test]
fn a_sequent_reads_like_java() {
    let mut desk = Desk::new(TANK, "fill");
    let view = desk.view(Notation::Java);
    let goal = &view.sequent.right[0];
    assert_eq!(
        flat(&goal.text),
        r"⟨ this.level = this.level + litres; ⟩ (fillE(this, litres) ∧ \invariant_for(this) ∧ \only_changed(\old(fillA(this, litres))))"
    );
    let part = |kind: PartKind| goal.parts.iter().find(|part| part.kind == kind).unwrap();
    assert_eq!(covered(goal, part(PartKind::Active)), "this.level = this.level + litres;");
    assert_eq!(covered(goal, part(PartKind::Placeholder)), "fillE");
    assert_eq!(
        part(PartKind::Placeholder).hint.as_deref(),
        Some(r"def fillE(this, litres) = level == \old(level) + litres")
    );
    assert!(goal.used && !goal.changed && view.rule.unwrap().name == "assignField");

    desk.node = 1;
    let SequentView { left, right, legend } = desk.view(Notation::Java).sequent;
    assert!(
        right[0].text.starts_with("{heap := h₁}") && right[0].changed && left.iter().all(|formula| !formula.changed)
    );
    assert!(left.iter().any(|formula| formula.text == r"\old(fillR(this, litres))"));
    assert_eq!(
        legend[1],
        ("h₁".into(), r"the current heap: `h₀` with `this.level := \old(this.level) + litres`".into())
    );
    let raw = desk.formulas(Notation::Raw).pop().unwrap();
    assert!(raw.starts_with("{heap := store(h₀, this, Tank::level, select(h₀, this, Tank::level) + litres)}"), "{raw}");

    let mut desk = Desk::new(TANK, "topUp");
    let legend = desk.go_to_branch("after `fill`").view(Notation::Java).sequent.legend;
    assert!(
        legend[1].1.starts_with(r"the current heap: after `fill`, `h₀` with `\old(fillA(this, wanted))` forgotten"),
        "{legend:?}"
    );
}

#[test]
fn a_closed_goal_marks_what_it_needed_and_an_open_one_what_is_left() {
    let text = "class A { /*@ requires x > 2; requires y > 0; ensures x > 1; ensures y > 1; @*/ static void f(int x, int y) {} }";
    let mut desk = Desk::new(text, "f");
    let SequentView { left, right, .. } = desk.go_to_rule("solver").view(Notation::Java).sequent;
    let used: Vec<_> = left.iter().chain(&right).filter(|formula| formula.used).map(|formula| &formula.text).collect();
    assert_eq!(used, ["x > 2", "x > 1"]);
    assert_eq!(right[0].purpose.as_deref(), Some("postcondition"));
    assert!(desk.workspace.smtlib(&desk.id, desk.node).unwrap().contains("(check-sat)"));
    let view = desk.go(|node| node.rule.is_none()).view(Notation::Java);
    assert!(view.rule.is_none() && view.problem.is_some());
    assert!(!desk.tree()[0].closed && desk.workspace.node(&desk.id, 99, Notation::Java).is_err());
}

#[test]
fn different_things_are_spelt_differently() {
    let text = r"class Base { int v; }
    class Sub extends Base {
        int v;
        int twice(int x) { x = x * 2; return x; }
        /*@ requires ((Base) this).v == v && (\forall int x; x * x >= v) && x > 0; ensures \result > x; @*/
        int f(int x, Sub other) { x++; return other.twice(x); }
    }";
    let mut desk = Desk::new(text, "f");
    let formulas = desk.go_to_rule("inlineMethod").formulas(Notation::Java);
    for formula in ["this.Base::v = this.Sub::v", "∀ int x'; x' * x' ≥ this.Sub::v", "x₀ > 0"] {
        assert!(formulas.iter().any(|shown| shown == formula), "{formula}: {formulas:#?}");
    }
    desk.node += 1;
    let goal = desk.formulas(Notation::Java).pop().unwrap();
    assert!(goal.starts_with("{x := x₀ + 1 ‖ this' := other ‖ x' := x₀ + 1} ⟨ x' = x' * 2; return x';"), "{goal}");
}

#[test]
fn a_huge_graph_is_printed_in_bounded_space() {
    let body = "a[a[0]] = a[a[1]] + a[2];".repeat(40);
    let mut desk = Desk::new(
        &format!("class A {{ /*@ ensures true; signals (Exception e) true; @*/ static void f(int[] a) {{ {body} }} }}"),
        "f",
    );
    desk.node = desk.tree().iter().rposition(|node| node.rule.as_deref() == Some("assignArray")).unwrap() as u32;
    for notation in [Notation::Java, Notation::Raw] {
        let size = serde_json::to_string(&desk.view(notation)).unwrap().len();
        assert!(size < 4_000_000, "{size}");
    }
}

/// Every node of many proofs can be shown, with parts that nest, and with a card.
#[test]
fn every_step_has_a_card() {
    let mut seen = BTreeSet::new();
    for path in [folder("java"), folder("jml"), folder("soundness")].concat() {
        let mut workspace = Workspace::new(|| 0.0);
        for report in verify_in(&mut workspace, &std::fs::read_to_string(path).unwrap()) {
            let id = report.header.id;
            for (number, node) in workspace.tree(&id).unwrap_or_default().into_iter().enumerate() {
                if !seen.insert(node.rule.clone()) && number % 7 != 0 {
                    continue;
                }
                let view = workspace.node(&id, number as u32, [Notation::Java, Notation::Raw][number % 2]).unwrap();
                assert_eq!(view.rule.map(|card| card.name), node.rule);
                for formula in view.sequent.left.iter().chain(&view.sequent.right) {
                    assert!(formula.parts.iter().all(|part| !covered(formula, part).is_empty()), "{}", formula.text);
                    assert!(
                        formula
                            .parts
                            .windows(2)
                            .all(|it| it[1].from >= it[0].to || (it[1].from >= it[0].from && it[1].to <= it[0].to))
                    );
                }
            }
        }
    }
    assert!(seen.len() > 40, "{seen:?}");
}

/// The kernel names a rule by a string of one word, so its source tells all the names, also those of rare rules.
#[test]
fn the_cards_are_the_rules_of_the_kernel() {
    let kernel = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/kernel");
    let mut words = BTreeSet::from(["expand_def_NAME", "useClassAxiom", "useQuery"].map(String::from));
    for path in kernel.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file()) {
        let text = std::fs::read_to_string(path).unwrap();
        let code = text.lines().filter(|line| {
            !line.trim().starts_with("//") && !line.contains("Symbol::simple") && !line.contains("Term::bind")
        });
        let strings = code.flat_map(|line| line.split('"').skip(1).step_by(2));
        words.extend(
            strings.filter(|it| !it.is_empty() && it.chars().all(|it| it.is_ascii_alphabetic())).map(String::from),
        );
    }
    let cards: BTreeSet<String> =
        RuleCard::all().into_iter().flat_map(|(_, cards)| cards).map(|card| card.name).collect();
    assert_eq!(cards.symmetric_difference(&words).collect::<Vec<_>>(), Vec::<&String>::new());
}

/// `LACUNA_UPDATE=1` rewrites the tables.
#[test]
fn the_manual_has_the_cards() {
    const START: &str = "<!-- The tables below are generated from src/manual/cards.rs. -->\n";
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/calculus.md");
    let manual = std::fs::read_to_string(&path).unwrap();
    let mut expected = format!("{}{START}", manual.split_once(START).unwrap().0);
    for (title, cards) in RuleCard::all() {
        expected += &format!("\n### {title}\n\n| Rule | Conclusion | Premises | Meaning |\n|---|---|---|---|\n");
        for RuleCard { name, premises, conclusion, explanation } in cards {
            let premises: Vec<String> = premises.iter().map(|premise| format!("`{premise}`")).collect();
            let premises = if premises.is_empty() { "none".into() } else { premises.join("<br>") };
            expected += &format!("| `{name}` | `{conclusion}` | {premises} | {explanation} |\n");
        }
    }
    if std::env::var_os("LACUNA_UPDATE").is_some() {
        return std::fs::write(path, expected).unwrap();
    }
    assert!(manual == expected, "docs/calculus.md is out of date: run this test with LACUNA_UPDATE=1");
}

/// Checks that the commands make one tree in each part, and gives the number of inferences.
fn inferences(document: &str) -> usize {
    let (mut stack, mut count) = (0, 0);
    for line in document.split_once("\\begin{document}").unwrap().1.lines() {
        let arity = ["\\Unary", "\\Binary", "\\Trinary", "\\Quaternary", "\\Quinary"]
            .iter()
            .position(|it| line.starts_with(it));
        if let Some(more) = arity {
            assert!(stack > more);
            (stack, count) = (stack - more, count + 1);
        } else if line.starts_with("\\AxiomC") {
            stack += 1;
        } else if line == "\\end{proofpart}" {
            assert_eq!(std::mem::take(&mut stack), 1);
        }
    }
    count - document.matches("(continued)").count()
}

#[test]
fn latex_has_every_step_and_compiles() {
    let parts: String = (0..14).map(|bound| format!("ensures \\result != {bound};")).collect();
    let odd = format!(
        r#"class Zähler_$ {{ /*@ requires s != "%#&~^\\{{]" && größe % 2 > 0; {parts} @*/
        static int f_1(int größe, String s) {{ return größe + 12; }} }}"#
    );
    let has_latex =
        std::process::Command::new("kpsewhich").arg("bussproofs.sty").output().is_ok_and(|it| it.status.success());
    for (text, method) in [(TANK, "topUp"), (TANK, "drain"), (&odd, "f_1")] {
        let mut desk = Desk::new(text, method);
        let document = desk.workspace.latex(&desk.id, 0).unwrap();
        assert!(document.is_ascii());
        assert_eq!(inferences(&document), desk.report().steps as usize);
        let count = document.matches("\\begin{proofpart}").count();
        assert!(count > 1 && (2..=count).all(|part| document.matches(&format!("Part~{part}}}")).count() == 1));
        let last = desk.tree().len() as u32 - 1;
        assert!(inferences(&desk.workspace.latex(&desk.id, last).unwrap()) <= 1);
        if has_latex {
            let folder = tempfile::tempdir().unwrap();
            std::fs::write(folder.path().join("proof.tex"), document).unwrap();
            let arguments = ["-interaction=nonstopmode", "-halt-on-error", "proof.tex"];
            let run = std::process::Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
            let log = String::from_utf8_lossy(&run.stdout);
            assert!(run.status.success() && !log.contains("Overfull"), "{log}");
        }
    }
}
