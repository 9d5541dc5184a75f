//! The Java files under tests/programs, each with its expected verdicts.
//!
//! A line that ends in `// proved`, `// refuted`, `// open` or `// unproved` speaks of the obligations whose place is on
//! it. `// ints: java` sets the mode, and `// jml: openjml` the dialect.
//! `// twin: old => new` plants a bug, after which some obligation must fail.
//! In a file that starts with `// with checks`, the checks count as obligations.

use lacuna::workspace::{Dialect, File, IntMode, Report, Settings, Verdict, Workspace};
use std::path::{Path, PathBuf};

pub fn folder(group: &str) -> Vec<PathBuf> {
    paths_in(&format!("tests/programs/{group}"))
}

fn paths_in(folder: &str) -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let mut paths: Vec<_> = root.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

pub fn verify_in(workspace: &mut Workspace, text: &str) -> Vec<Report> {
    let dialect = if text.lines().any(|line| line == "// jml: openjml") { Dialect::OpenJml } else { Dialect::Key };
    workspace.set_dialect(dialect);
    let ints = match text.lines().find_map(|line| line.strip_prefix("// ints: ")) {
        Some("java") => IntMode::Java,
        Some("checked") => IntMode::Checked,
        Some(_) => IntMode::Math,
        None => dialect.ints(),
    };
    let files = [File { name: "Test.java".into(), text: text.into() }];
    let outline = workspace.load(&files, Settings { ints, ..Settings::default() });
    assert!(outline.loaded, "{:#?}", outline.diagnostics);
    let checks = outline.checks.iter().filter(|_| text.starts_with("// with checks"));
    outline.obligations.iter().chain(checks).map(|header| workspace.prove(&header.id).unwrap()).collect()
}

pub fn verify(text: &str) -> Vec<Report> {
    verify_in(&mut Workspace::new(|| 0.0), text)
}

fn mismatches(path: &Path) -> Vec<String> {
    let (text, name) = (std::fs::read_to_string(path).unwrap(), path.file_name().unwrap().display());
    let reports = verify(&text);
    let mut found = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let Some((_, mark @ ("proved" | "refuted" | "open" | "unproved"))) = line.rsplit_once("// ") else { continue };
        let here: Vec<_> =
            reports.iter().filter(|report| report.header.place.as_ref().unwrap().line == number).collect();
        let has = |verdict| here.iter().any(|report| report.verdict == verdict);
        let verdict = match () {
            _ if here.is_empty() => "missing",
            _ if has(Verdict::Refuted) => "refuted",
            _ if has(Verdict::Open) => "open",
            _ => "proved",
        };
        if verdict != mark && !(mark == "unproved" && matches!(verdict, "refuted" | "open")) {
            let problems: Vec<_> =
                here.iter().flat_map(|report| &report.problems).map(|problem| &problem.message).collect();
            found.push(format!("{name}:{number}: {verdict}, but {} {problems:?}", line.trim()));
        }
    }
    for (old, new) in text.lines().filter_map(|line| line.strip_prefix("// twin: ")?.split_once(" => ")) {
        assert!(text.matches(old).count() > 1, "{name} has no `{old}`");
        if verify(&text.replace(old, new)).iter().all(|report| report.verdict == Verdict::Proved) {
            found.push(format!("{name}: still proved with `{new}`"));
        }
    }
    found
}

fn check(group: &str) {
    marked(&format!("tests/programs/{group}"));
}

/// Holds each file in the folder to its marks.
pub fn marked(folder: &str) {
    let found: Vec<String> = paths_in(folder).iter().flat_map(|path| mismatches(path)).collect();
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
fn checks() {
    check("checks");
}

#[test]
fn classics() {
    check("classics");
}

#[test]
fn generics() {
    check("generics");
}

#[test]
fn java() {
    check("java");
}

#[test]
fn jml() {
    check("jml");
}

#[test]
fn solver() {
    check("solver");
}

#[test]
fn openjml() {
    check("openjml");
}

#[test]
fn library() {
    check("library");
}

#[test]
fn soundness() {
    check("soundness");
}

#[test]
fn a_recursive_static_invariant_rests_on_the_initialisers() {
    let reports = verify(
        "class A { static int x; static A one = new A();
           //@ static invariant x > 0 && \\invariant_for(one);
           //@ invariant \\static_invariant_for(A);
           /*@ ensures \\result > 0; @*/ static int get() { return x; } }",
    );
    assert_eq!(reports.last().unwrap().assumes, ["A.<clinit>#0"]);
}
