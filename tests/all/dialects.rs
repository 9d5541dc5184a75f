//! The dialect as a setting, and the files beside the sources. tests/programs/openjml has the verdicts.

use crate::command_line::Folder;
use crate::programs::{marked, verify};
use lacuna::dialect::DIFFERENCES;
use lacuna::workspace::{Dialect, File, IntMode, Level, Options, Outcome, Project, Settings, Verdict, Workspace};
use serde_json::{Value, json};

/// Proved only as OpenJML reads it.
const WELL: &str = "class Well {
    int depth;
    //@ invariant depth >= 0;

    //@ ensures \\result >= 0;
    static int sound(Well other) { return other.depth; }
}
";

fn files(texts: &[(&str, &str)]) -> Vec<File> {
    texts.iter().map(|(name, text)| File { name: name.to_string(), text: text.to_string() }).collect()
}

fn verdict(workspace: &mut Workspace, dialect: Dialect, texts: &[(&str, &str)], id: &str) -> Verdict {
    workspace.set_dialect(dialect);
    let outline = workspace.load(&files(texts), Settings { ints: dialect.ints(), ..Settings::default() });
    assert!(outline.loaded, "{:#?}", outline.diagnostics);
    workspace.prove(id).unwrap().verdict
}

fn messages(texts: &[(&str, &str)]) -> Vec<(Level, String)> {
    let outline = Workspace::new(|| 0.0).load(&files(texts), Settings::default());
    outline.diagnostics.into_iter().map(|message| (message.severity, message.message)).collect()
}

#[test]
fn the_manual_repeats_the_table_of_differences() {
    let rows: String = DIFFERENCES.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect();
    let table = format!("| | `key` | `openjml` |\n|---|---|---|\n{rows}\n");
    assert!(include_str!("../../docs/dialects.md").contains(&table), "docs/dialects.md should have:\n{table}");
}

#[test]
fn programs_in_the_style_of_a_course_get_their_verdicts() {
    marked("tests/courses/openjml");
    marked("tests/courses/openjml-held-back");
}

#[test]
fn no_proof_crosses_from_one_dialect_to_the_other() {
    let (mut workspace, id) = (Workspace::new(|| 0.0), "Well.sound(Well)#0");
    for dialect in [Dialect::OpenJml, Dialect::Key, Dialect::OpenJml, Dialect::Key] {
        let expected = if dialect == Dialect::Key { Verdict::Refuted } else { Verdict::Proved };
        assert_eq!(verdict(&mut workspace, dialect, &[("Well.java", WELL)], id), expected);
    }

    let mut saver = Workspace::new(|| 0.0);
    verdict(&mut saver, Dialect::OpenJml, &[("Well.java", WELL)], id);
    let saved = saver.save_proof(id, false).unwrap();
    for (dialect, is_reused) in [(Dialect::OpenJml, true), (Dialect::Key, false)] {
        let mut reader = Workspace::new(|| 0.0);
        reader.reuse_proof(&saved).unwrap();
        reader.set_dialect(dialect);
        reader.load(&files(&[("Well.java", WELL)]), Settings { ints: IntMode::Checked, ..Settings::default() });
        let report = reader.prove(id).unwrap();
        assert_eq!((report.partial.reused, report.verdict == Verdict::Proved), (is_reused, is_reused));
    }
}

#[test]
fn an_edit_reaches_what_the_dialect_derives_from_a_callee() {
    let source = |modifier: &str, body: &str| {
        format!(
            "/*@ {modifier} @*/ class A {{\n//@ ensures true;\nstatic void callee(int n) {{ {body} }}\n\
             //@ normal_behavior ensures true;\nstatic int caller(int n) {{ callee(n); return n + 1; }} }}"
        )
    };
    let mut workspace = Workspace::new(|| 0.0);
    for (modifier, body, expected, if_it_ends) in [
        ("code_java_math", "", Verdict::Proved, false),
        ("code_java_math", "while (n > 3) n /= 2;", Verdict::Proved, true),
        ("code_java_math", "if (n > 3) throw new IllegalStateException();", Verdict::Refuted, false),
        ("code_java_math", "for (int i = 0; i < n; i++) {}", Verdict::Proved, false),
        ("code_safe_math", "for (int i = 0; i < n; i++) {}", Verdict::Refuted, false),
    ] {
        let (text, id) = (source(modifier, body), "A.caller(int)#0");
        assert_eq!(verdict(&mut workspace, Dialect::OpenJml, &[("A.java", &text)], id), expected, "{text}");
        assert_eq!(workspace.prove(id).unwrap().if_it_ends, if_it_ends, "{text}");
    }
}

#[test]
fn a_specification_may_call_a_method_that_writes_nothing() {
    let reports = verify(
        "// jml: openjml
         class A { int n;
           /*@ inline @*/ int read() { return n; }
           int write() { n = 1; return n; }
           /*@ ensures read() == n; @*/ void query() {}
           /*@ ensures write() == 1; @*/ void command() {} }",
    );
    assert_eq!(reports.iter().map(|report| report.verdict).collect::<Vec<_>>(), [Verdict::Proved, Verdict::Open]);
}

#[test]
fn the_command_line_offers_the_other_dialect_only_where_that_helps() {
    let spin = "class Spin { /*@ ensures \\result == 0; @*/ int down(int n) { while (n != 0) n /= 2; return n; } }";
    let folder = Folder::with(&[
        ("Well.java", WELL),
        ("Wrong.java", &WELL.replace("result >= 0", "result > 0")),
        ("Spin.java", spin),
    ]);
    let run = folder.run("verify Well.java");
    assert!(run.status == 1 && run.out.contains("pass `--jml openjml`"), "{}", run.out);
    assert!(!folder.run("verify Wrong.java").out.contains("--jml"));
    assert!(folder.run("verify Spin.java --jml openjml").out.contains("Spin.down(int)#0, if it ends"));
    for (flags, ints) in [("", "checked"), (" --ints math", "math")] {
        let report: Value =
            serde_json::from_str(&folder.run(&format!("verify Well.java --jml openjml --json{flags}")).out).unwrap();
        let own = &report["obligations"][0];
        assert_eq!([&own["verdict"], &own["jml"], &own["ints"]], ["proved", "openjml", ints]);
    }
    for command in ["infer", "sweep", "abstract", "concrete", "export --smt2", "compare --runs 1"] {
        assert_eq!(folder.run(&format!("{command} Well.java --jml openjml")).status, 0, "{command}");
    }
}

#[test]
fn what_is_skipped_is_listed_and_fails_a_strict_run() {
    let class =
        |member: &str| format!("class A {{ {member}\n/*@ ensures \\result == 1; @*/ int use() {{ return one(); }} }}");
    let folder = Folder::with(&[
        ("Skip.java", &class("/*@ ensures \\result == 1; skipesc @*/ int one() { return 2; }")),
        ("Halt.java", &class("/*@ ensures \\result == 1; @*/ int one() { /*@ halt; @*/ return 2; }")),
        (
            "Bare.java",
            &class("/*@ skipesc @*/ int two() { return 1 / 0; } /*@ inline @*/ int one() { two(); return 1; }"),
        ),
    ]);
    for (file, text) in [("Skip", "skipesc A.one()"), ("Halt", "halt"), ("Bare", "skipesc A.two()")] {
        let [lax, strict] =
            ["--json", "--strict"].map(|flag| folder.run(&format!("verify {file}.java --jml openjml {flag}")));
        let report: Value = serde_json::from_str(&lax.out).unwrap();
        assert_eq!((lax.status, strict.status, &report["assumptions"][0]["text"]), (0, 1, &json!(text)));
        assert!(report["assumptions"][0]["verdicts"].as_array().unwrap().contains(&json!("A.use()#0")), "{file}");
    }
}

#[test]
fn a_reachable_that_fails_says_why() {
    let reports = verify(
        "class A { /*@ ensures \\result >= 0; @*/ int zero() { return 0; }
           void never(int n) { if (n * 2 == 1) { /*@ reachable; @*/ } }
           void allowed() { if (zero() == 1) { /*@ reachable; @*/ } } }",
    );
    let reasons: Vec<&str> = reports.iter().filter_map(|report| report.reason.as_deref()).collect();
    assert!(
        matches!(reasons[..], [a, b] if a.contains("proved that no run") && b.contains("none of the code")),
        "{reasons:?}"
    );
}

#[test]
fn a_private_member_in_a_contract_gets_a_warning() {
    for (field, case, warnings) in [("", "", 1), ("/*@ spec_public @*/", "", 0), ("", "private normal_behavior", 0)] {
        let text =
            format!("class A {{ {field} private int n; /*@ {case} requires n > 0; ensures n > 0; @*/ void m() {{}} }}");
        let mut workspace = Workspace::new(|| 0.0);
        workspace.set_dialect(Dialect::OpenJml);
        assert_eq!(
            workspace.load(&files(&[("A.java", &text)]), Settings::default()).diagnostics.len(),
            warnings,
            "{text}"
        );
    }
}

#[test]
fn inference_leaves_out_what_the_dialect_knows_unasked() {
    let text = "class A { //@ ensures (\\forall int k; 0 <= k < a.length; a[k] == 0);
        static void wipe(int[] a) {
            for (int i = 0; i < a.length; i++) a[i] = 0;
        } }";
    let folder = Folder::with(&[("A.java", text)]);
    let [before, inferred, after] =
        ["verify", "infer --write", "verify"].map(|command| folder.run(&format!("{command} A.java --jml openjml")));
    assert_eq!([before.status, inferred.status, after.status], [1, 0, 0]);
    assert!(inferred.out.contains("loop_invariant") && !inferred.out.contains("decreases"), "{}", inferred.out);
}

#[test]
fn links_and_exercises_carry_the_dialect() {
    let mut project = Project::new("Well", files(&[("Well.java", WELL)]));
    project.options.jml = Dialect::OpenJml;
    let link = format!("#{}", project.to_fragment().unwrap());
    assert_eq!(Project::from_link(&link).unwrap().unwrap().options.jml, Dialect::OpenJml);

    let mut stored: Value = serde_json::from_str(&project.to_json()).unwrap();
    assert_eq!((&stored["format"], &stored["options"]["jml"]), (&json!(2), &json!("openjml")));
    stored["options"]["jml"] = json!("other");
    assert!(Project::from_json(&stored.to_string()).is_err());

    let exercise = crate::exercises::exercise_on(WELL, &[], &["Well.sound(Well)#0"]);
    let workspace = &mut Workspace::new(|| 0.0);
    assert_eq!(exercise.grade_with(&project.options, &project.document, workspace).outcome, Outcome::Passed);
    assert_eq!(exercise.grade_with(&Options::default(), &project.document, workspace).outcome, Outcome::Failed);
}

const PLAIN: &str = "package p; public class Pot {
    private int level; private String note;
    public Pot() {}
    public int fill(int by, String why) { note = why; return level += by; }
}";

const STATED: &str = "package p; public class Pot {
    //@ public model int amount;
    /*@ spec_public @*/ private int level; //@ in amount;
    private /*@ nullable @*/ String note;
    //@ represents amount = level;
    //@ invariant level >= 0;

    //@ requires by > 0; assignable amount, note; ensures \\result == amount && amount > 0;
    public int fill(int by, /*@ nullable @*/ String why);
}";

#[test]
fn a_jml_file_specifies_the_class_beside_it() {
    let (mut workspace, id) = (Workspace::new(|| 0.0), "Pot.fill(int,String)#0");
    for (old, new, expected) in [
        ("", "", Verdict::Proved),
        ("by > 0", "by >= 0", Verdict::Refuted),
        ("private /*@ nullable @*/", "private", Verdict::Refuted),
        (" //@ in amount;", "", Verdict::Refuted),
        ("", "", Verdict::Proved),
    ] {
        let stated = STATED.replacen(old, new, 1);
        assert_eq!(
            verdict(&mut workspace, Dialect::Key, &[("Pot.java", PLAIN), ("Pot.jml", &stated)], id),
            expected,
            "{old}"
        );
    }
    let folder = Folder::with(&[("p/Pot.java", PLAIN), ("p/Pot.jml", &STATED.replace("by > 0", "by >= 0"))]);
    assert_eq!([folder.run("verify p").status, folder.run("verify p/Pot.java").status], [1, 1]);
}

#[test]
fn a_jml_file_specifies_the_overload_that_it_names() {
    let java = "class A { static class N {} }  class B { static class N {} }
        class Pot { int of(A.N n) { return 1; } int of(B.N n) { return 2; } }";
    let stated = |header: &str| format!("class Pot {{ /*@ ensures \\result == 1; @*/ int {header}; }}");
    for (header, id, expected) in
        [("of(A.N n)", "Pot.of(A.N)#0", Verdict::Proved), ("of(B.N n)", "Pot.of(B.N)#0", Verdict::Refuted)]
    {
        let files = [("Pot.java", java), ("Pot.jml", &stated(header))];
        assert_eq!(verdict(&mut Workspace::new(|| 0.0), Dialect::Key, &files, id), expected, "{header}");
    }
    let found = messages(&[("Pot.java", java), ("Pot.jml", &stated("of(N n)"))]);
    assert!(matches!(&found[..], [(Level::Error, message)] if message.contains("several `of`")), "{found:?}");
}

#[test]
fn what_does_not_fit_or_is_not_checked_is_said() {
    let beside =
        |java: &str, old: &str, new: &str| messages(&[("Pot.java", java), ("Pot.jml", &STATED.replace(old, new))]);
    let alone = |member: &str| messages(&[("A.java", &format!("class A {{ int n; {member} }}"))]);
    for (found, level, words) in [
        (beside(PLAIN, "int by", "long by"), Level::Error, "no `fill` with these parameters"),
        (beside(PLAIN, "String why", "String reason"), Level::Error, "named `why`"),
        (beside(PLAIN, "String note;", "String note, extra;"), Level::Error, "no field `extra`"),
        (beside(PLAIN, "package p", "package q"), Level::Warning, "no Java file has this class"),
        (
            beside(&PLAIN.replace("public int", "/*@ ensures false; @*/ public int"), "", ""),
            Level::Warning,
            "contract is ignored",
        ),
        (alone("/*@ skipesc @*/ void m() {}"), Level::Warning, "`skipesc` is ignored"),
        (alone("/*@ behaviors all; @*/ void m() {}"), Level::Error, "`complete` or `disjoint`"),
        (alone("//@ requires n > 0\n//@ ensures n > 0;\nvoid m() {}"), Level::Warning, "must end with `;`"),
        (alone("/*@ requires n > 0 ensures n > 0; @*/ void m() {}"), Level::Error, "must end with `;`"),
        (alone("/*@ heap_free @*/ int m() { return n; }"), Level::Error, "cannot read a field"),
        (
            alone("/*@ pure @*/ int k() { return n; } /*@ heap_free @*/ int m() { return k(); }"),
            Level::Error,
            "cannot call",
        ),
        (alone("void m() { assume n > 0; }"), Level::Error, "must stand after `//@`"),
    ] {
        assert!(
            matches!(&found[..], [(own, message)] if *own == level && message.contains(words)),
            "{words}: {found:?}"
        );
    }
}
