//! Suggestions. `LACUNA_INFERENCE=all` runs every program under tests/inference, and not only a sample.

#[path = "../inference/corpus.rs"]
mod corpus;

use crate::command_line::Folder;
use corpus::{Problem, problems};
use lacuna::workspace::{File, Suggestion, Verdict};
use serde_json::{Value, json};

fn problem(text: &str, words: &[&str]) -> Problem {
    let (words, files) =
        (words.iter().map(|word| word.to_string()), vec![File { name: "X.java".into(), text: text.into() }]);
    Problem { name: "inline".into(), words: words.collect(), files }
}

fn named(set: &str, name: &str) -> Problem {
    problems(set).into_iter().find(|problem| problem.name == name).unwrap()
}

fn clauses(problem: &Problem) -> Vec<String> {
    problem.suggestions().into_iter().flat_map(|suggestion| suggestion.clauses).flatten().collect()
}

fn edited(problem: &Problem) -> String {
    Suggestion::apply(&problem.suggestions(), &problem.files).remove(0).text
}

fn is_proved(problem: &Problem, text: &str) -> bool {
    let (mut workspace, ids) = problem.load(&[File { name: "X.java".into(), text: text.into() }]);
    ids.iter().all(|id| workspace.prove(id).unwrap().verdict == Verdict::Proved)
}

fn solves(set: &str, one_in: usize) {
    let is_all = std::env::var_os("LACUNA_INFERENCE").is_some();
    let mut wrong = Vec::new();
    for problem in problems(set).iter().step_by(if is_all { 1 } else { one_in }) {
        if is_all || !problem.has("unsolved") {
            let suggestions = problem.suggestions();
            assert!(!suggestions.is_empty(), "{} lacks nothing", problem.name);
            let is_solved = suggestions.iter().all(|suggestion| suggestion.proved);
            let text = Suggestion::apply(&suggestions, &problem.files).remove(0).text;
            assert_eq!(is_proved(problem, &text), is_solved, "{text}");
            assert!(suggestions.iter().flat_map(|own| &own.edits).all(|edit| edit.place.from == edit.place.to));
            wrong.extend((is_solved == problem.has("unsolved")).then_some(text));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn numeric_loops() {
    solves("tuned/numeric", 3);
    solves("held-back/numeric", 3);
}

#[test]
fn methods_with_loops() {
    solves("tuned/methods", 8);
    solves("held-back/methods", 8);
}

#[test]
fn defs_measures_frames_and_checks() {
    solves("tuned/contracts", 1);
}

#[test]
fn suggestions_read_as_a_person_writes_them() {
    let table: [(&str, &[&str]); 12] = [
        ("def-requires", &["def fits = n >= 0 && level + n <= capacity"]),
        ("def-requires-distinct", &["def apart = a != b"]),
        ("def-assignable", &["def touched = count, slots[*]"]),
        ("def-invariant", &["def sane = 0 <= at < slots.length"]),
        ("measure-range", &["measured_by hi - lo"]),
        ("measure-pair", &["measured_by m, n"]),
        ("only-decreases", &["decreases n - i"]),
        ("weak-invariant", &[r"loop_invariant (\forall int k; 0 <= k < i; a[k] == k)"]),
        ("callee-frame", &["assignable hits"]),
        ("check-index", &["requires 0 <= i < a.length"]),
        ("check-under-condition", &["requires first ==> a.length > 0"]),
        ("check-throw", &["requires 0 <= age <= 150"]),
    ];
    for (name, expected) in table {
        assert_eq!(clauses(&named("tuned/contracts", name)), expected, "{name}");
    }
}

#[test]
fn no_clause_is_needless() {
    for name in ["binary-search-closed", "remove-value", "partition", "rectify"] {
        let problem = named("tuned/methods", name);
        let text = edited(&problem);
        for clause in clauses(&problem) {
            assert!(!is_proved(&problem, &text.replacen(&format!("//@ {clause};"), "", 1)), "{clause} in {text}");
        }
    }
}

#[test]
fn a_precondition_neither_contradicts_nor_cuts_off_code() {
    let hopeless =
        problem("class X { /*@ requires_abs p; ensures \\result > n; @*/ int same(int n) { return n; } }", &[]);
    let suggestion = hopeless.suggestions().remove(0);
    assert!(!suggestion.proved && !suggestion.missing.is_empty(), "{suggestion:?}");

    let text = "class X { int at(boolean skip, int[] a) { if (skip) return 0; return a[5]; } }";
    assert_eq!(clauses(&problem(text, &["strict"])), ["requires !skip ==> a.length > 5"]);
}

#[test]
fn wrong_code_gets_the_part_that_holds_and_what_is_missing() {
    let text = "class X {
    //@ requires a.length > 0;
    //@ ensures (\\forall int k; 0 <= k < a.length; a[k] <= \\result);
    static int max(int[] a) {
        int best = a[0];
        for (int i = 1; i < a.length - 1; i++) if (a[i] > best) best = a[i];
        return best;
    }
}";
    let suggestion = problem(text, &[]).suggestions().remove(0);
    assert!(!suggestion.proved);
    assert!(suggestion.clauses[0].iter().any(|clause| clause.starts_with("decreases")), "{suggestion:?}");
    let place = suggestion.missing[0].place.as_ref().unwrap();
    assert!(text[place.from as usize..place.to as usize].contains("a[k] <= \\result"), "{suggestion:?}");
}

#[test]
fn a_place_after_an_insertion_is_one_in_the_text_as_it_stands() {
    let text = "class X { // 𝛑
    static void f(int n) {
        int i = 0;
        while (i < n) i++;
        assert i == 7;
    }
}";
    let place = problem(text, &[]).suggestions().remove(0).missing.remove(0).place.unwrap();
    assert_eq!((place.line, place.column), (5, 16));
}

#[test]
fn clauses_are_laid_out_like_their_neighbours() {
    let method = "static int up(int n) {\r\n\t\tint i = 0;\r\n\t\t";
    let table = [
        ("while (i < n) i++;", "//@ decreases n - i;\r\n\t\twhile (i < n) i++;"),
        ("if (n > 3) while (i < n) i++;", "if (n > 3) /*@ decreases n - i; @*/ while (i < n) i++;"),
        ("again: while (i < n) i++;", "again: /*@ decreases n - i; @*/ while (i < n) i++;"),
        (
            "//@ loop_invariant i >= 0;\r\n\t\tdo i++; while (i < n);",
            "//@ loop_invariant i >= 0;\r\n\t\t//@ decreases n - i;\r\n\t\tdo i++; while (i < n);",
        ),
    ];
    let program =
        |code: &str| format!("class X {{\r\n\t//@ ensures true;\r\n\t{method}{code}\r\n\t\treturn i;\r\n\t}}\r\n}}");
    for (before, after) in table {
        assert_eq!(edited(&problem(&program(before), &[])), program(after));
    }
    let table = [
        ("/*@ requires_abs p; @*/", "/*@ requires_abs p; def p = n != 0; @*/"),
        ("//@ requires_abs p;\n", "//@ requires_abs p;\n  //@ def p = n != 0;\n"),
        ("/*@ requires_abs p;\n    @*/", "/*@ requires_abs p;\n    @ def p = n != 0;\n    @*/"),
    ];
    let program = |contract: &str| format!("class X {{\n  {contract} int f(int n) {{ return 1 / n; }} }}");
    for (before, after) in table {
        assert_eq!(edited(&problem(&program(before), &[])), program(after));
    }
}

#[test]
fn subjects_are_obligations_checks_or_placeholders() {
    let text = "class X {
    /*@ requires_abs p; ensures_abs q; def q = true; @*/ int f(int n) { return 1 / n; }
    int g(int n) { return 2 / n; }
    /*@ ensures true; @*/ void h() {}
}";
    let problem = problem(text, &[]);
    let (mut workspace, _) = problem.load(&problem.files);
    let found = |subjects: &[&str]| {
        let subjects: Vec<String> = subjects.iter().map(|subject| subject.to_string()).collect();
        workspace.suggest(&subjects).map(|all| all.into_iter().flat_map(|own| own.clauses.concat()).collect::<Vec<_>>())
    };
    for subjects in [&[][..], &["X.p"], &["X.f(int)#0"]] {
        assert_eq!(found(subjects).unwrap(), ["def p = n != 0"]);
    }
    assert_eq!(found(&["X.g(int)#check"]).unwrap(), ["requires n != 0"]);
    assert!(found(&["X.h()#0"]).unwrap().is_empty());
    assert_eq!(found(&["X.q"]).unwrap_err().0, "`X.q` already has a def");
    assert_eq!(found(&["X.r"]).unwrap_err().0, "there is no obligation, check or placeholder `X.r`");
    assert_ne!(workspace.prove("X.f(int)#0").unwrap().verdict, Verdict::Proved);
}

const COUNT: &str = "// Zähler
class X {
    //@ ensures \\result >= n;
    static int up(int n) {
        int größe = 0;
        while (größe < n) größe++;
        return größe;
    }

    static int half(int n, int d) { return n / d; }
}
";

#[test]
fn the_command_writes_only_when_asked_and_only_solutions() {
    let wrong = COUNT.replace("class X", "class Y").replace(">= n", "> n");
    let folder = Folder::with(&[("X.java", COUNT), ("Y.java", &wrong)]);
    let shown = folder.run("infer X.java");
    assert!(shown.status == 0 && shown.out.contains("decreases n - größe;"), "{}", shown.out);
    assert_eq!(folder.run("verify X.java").status, 1);

    let run = folder.run("infer . --write --json");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.status, &report["format"], &report["written"]), (1, &json!(1), &json!(["X.java"])));
    assert_eq!([&report["suggestions"][0]["proved"], &report["suggestions"][1]["proved"]], [true, false]);
    assert_eq!([folder.run("verify X.java").status, folder.run("verify X.java --strict").status], [0, 1]);

    assert_eq!(folder.run("infer X.java --write --strict").status, 0);
    assert_eq!(folder.run("verify X.java --strict").status, 0);
    assert_eq!(folder.run("infer X.java --only X.down").status, 2);
}

#[test]
fn writing_keeps_the_encoding() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.chars().map(|character| character as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    let after = COUNT.replace("while", "//@ decreases n - größe;\n        while");
    for encode in encodings {
        let folder = tempfile::TempDir::new().unwrap();
        let path = folder.path().join("X.java");
        std::fs::write(&path, encode(COUNT)).unwrap();
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lacuna"));
        assert!(command.args(["infer", "--write"]).arg(&path).output().unwrap().status.success());
        assert_eq!(std::fs::read(&path).unwrap(), encode(&after));
    }
}
