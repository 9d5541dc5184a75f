//! Make abstract and Make concrete.

use crate::loading::{SPECIFIED, file};
use lacuna::dialect::Dialect;
use lacuna::program::{Frames, Loops, Scope, make_abstract, make_concrete, make_frames_concrete};
use lacuna::syntax::FileId;
use lacuna::workspace::{self, File, Form, IntMode, Report, Settings, Verdict, Workspace, rewrite};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

fn abstracted(source: &str, scope: Scope, frames: Frames) -> String {
    make_abstract(Dialect::Key, &[file("C.java", source)], &scope, frames, Loops::Excluded).unwrap()[0].text.to_string()
}

fn concrete(source: &str) -> String {
    make_concrete(Dialect::Key, &[file("C.java", source)], &Scope::All).unwrap()[0].text.to_string()
}

const CONCRETE: &str = r"class Tank {
    int level;
    //@ public invariant level >= 0; // never below

    /*@ normal_behavior
      @   requires k > 0; // litres
      @   ensures level == \old(level) + k
      @        && level > 0;
      @   ensures \result;
      @   assignable level;
      @*/
    boolean fill(int k) { level += k; return true; }
}";

const ABSTRACT: &str = r"class Tank {
    int level;
    //@ public invariant_abs inv1; def inv1 = level >= 0; // never below

    /*@ normal_behavior
      @   requires_abs fillR;
      @   def fillR = k > 0; // litres
      @   ensures_abs fillE1;
      @   def fillE1 = level == \old(level) + k
      @        && level > 0;
      @   ensures_abs fillE2;
      @   def fillE2 = \result;
      @   assignable_abs fillA;
      @   def fillA = level;
      @*/
    boolean fill(int k) { level += k; return true; }
}";

#[test]
fn the_round_trip_keeps_comments_and_layout() {
    for ending in ["\n", "\r\n", "\r"] {
        let (before, after) = (CONCRETE.replace('\n', ending), ABSTRACT.replace('\n', ending));
        assert_eq!(abstracted(&before, Scope::All, Frames::Abstract), after);
        assert_eq!(abstracted(&after, Scope::All, Frames::Abstract), after);
        assert_eq!(concrete(&after), before);
    }
}

#[test]
fn frames_can_stay_or_become_concrete() {
    let partly = abstracted(CONCRETE, Scope::All, Frames::Concrete);
    assert!(partly.contains("assignable level;") && partly.contains("requires_abs fillR;"));
    assert_eq!(
        *make_frames_concrete(Dialect::Key, &[file("C.java", ABSTRACT)], &Scope::All, Loops::Excluded).unwrap()[0].text,
        partly
    );
}

#[test]
fn a_scope_limits_the_edit() {
    let at = |text| Scope::At(FileId(0), CONCRETE.find(text).unwrap() as u32);
    for (scope, invariant, contract) in [
        (Scope::Named("Tank".into()), true, true),
        (Scope::Named("Tank.fill".into()), false, true),
        (at("public invariant"), true, false),
        (at("litres"), false, true),
    ] {
        let text = abstracted(CONCRETE, scope, Frames::Abstract);
        assert_eq!((text.contains("invariant_abs"), text.contains("requires_abs")), (invariant, contract));
    }
    let errors =
        make_concrete(Dialect::Key, &[file("C.java", CONCRETE)], &Scope::Named("Tank.drain".into())).unwrap_err();
    assert!(errors[0].message.contains("`Tank.drain`"));
}

fn in_class(members: &str) -> String {
    format!("class C {{ int f;\n{members}\n}}")
}

#[test]
fn absent_clauses_get_their_defaults_and_what_a_def_cannot_say_stays() {
    for (before, after) in [
        (
            "/*@ ensures f > 0; @*/ void m() {}",
            r"/*@ requires_abs mR; def mR = true; ensures_abs mE; def mE = f > 0; assignable_abs mA; def mA = \everything; @*/ void m() {}",
        ),
        (
            "/*@ exceptional_behavior requires_abs mA; pure @*/ void m() {}",
            r"/*@ exceptional_behavior requires_abs mA; assignable_abs mA2; def mA2 = \nothing; pure @*/ void m() {}",
        ),
        (r"/*@ requires_abs r; ensures_abs e; assignable \strictly_nothing; @*/ void m() {}", ""),
        ("/*@ requires_abs r; ensures_abs e; strictly_pure @*/ void m() {}", ""),
        ("/*@ requires f > 0; old int f = 0; ensures_abs e; assignable_abs a; @*/ void m() {}", ""),
        ("//@ static invariant true;\nvoid m() {}", ""),
    ] {
        let after = if after.is_empty() { before } else { after };
        assert_eq!(abstracted(&in_class(before), Scope::All, Frames::Abstract), in_class(after));
    }
}

#[test]
fn a_def_moves_to_its_placeholder() {
    for (before, after) in [
        (
            "/*@ requires_abs r;\n  @ ensures_abs e;\n  @ ensures_abs open;\n  @def e = f > 1 // why\n  @ && true;\n  @ def r=f > 0;\n  @*/ void m() {}",
            "/*@ requires f > 0;\n  @ ensures f > 1 // why\n  @ && true;\n  @ ensures_abs open;\n  @*/ void m() {}",
        ),
        (
            "//@ invariant_abs i;\nint g;\n/*@ def i = f > 0\n  @ && g > 0; @*/",
            "//@ invariant f > 0 && g > 0;\nint g;\n/*@ @*/",
        ),
        (
            "/*@ requires_abs r; {| ensures true; def r = f > 0; also ensures false; |} @*/ void m() {}",
            "/*@ requires f > 0; {| ensures true; also ensures false; |} @*/ void m() {}",
        ),
    ] {
        assert_eq!(concrete(&in_class(before)), in_class(after));
    }
}

#[test]
fn the_round_trip_is_stable_on_all_of_jml() {
    let round_trip = |source: &str| concrete(&abstracted(source, Scope::All, Frames::Abstract));
    let once = round_trip(SPECIFIED);
    assert!(!once.contains("_abs") && once.contains(r"requires \forall int i; 0 <= i < size; data[i] > 0;"));
    assert_eq!(round_trip(&once), once);
}

#[test]
fn a_promise_of_the_class_stays_as_it_is() {
    let source = |contract| format!("class C {{ int n; /*@ constraint n >= 0; @*/ /*@ {contract} @*/ void m() {{}} }}");
    let expected = "requires_abs mR; def mR = n > 0; ensures_abs mE; def mE = true;";
    assert_eq!(abstracted(&source("requires n > 0;"), Scope::All, Frames::Concrete), source(expected));
}

/// The programs in and below a folder: each file by itself, or else each folder with the files of the one above it.
fn programs_in(folder: &Path, is_one_each: bool, above: &[File], found: &mut Vec<Vec<File>>) {
    let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let read = |path: &PathBuf| File { name: path.display().to_string(), text: std::fs::read_to_string(path).unwrap() };
    let own: Vec<File> = paths.iter().filter(|path| path.extension() == Some("java".as_ref())).map(read).collect();
    match is_one_each {
        true => found.extend(own.iter().map(|file| vec![file.clone()])),
        false => found.extend((!own.is_empty()).then(|| [above, &own].concat())),
    }
    paths.iter().filter(|path| path.is_dir()).for_each(|path| programs_in(path, is_one_each, &own, found));
}

fn is_kept(before: Option<&Report>, after: Option<&Report>) -> bool {
    match (before, after) {
        (Some(before), Some(after)) => match (before.verdict, after.verdict) {
            // The search for a counterexample may end at its budget in one form only.
            (Verdict::Refuted, Verdict::Open) => after.over_budget,
            (Verdict::Open, Verdict::Refuted) => before.over_budget,
            // A clause that is not supported stops the translation, and a def only the goals that need it.
            (Verdict::Open, Verdict::Proved) => before.steps == 0,
            (old, new) => old == new,
        },
        // A `main` gains a check with its `requires_abs`.
        (None, Some(gained)) => gained.header.title == "launch" && gained.verdict == Verdict::Proved,
        _ => false,
    }
}

/// `LACUNA_CASES` names a further folder, in which each folder is a program.
#[test]
fn both_forms_keep_every_verdict() {
    let (root, mut programs) = (Path::new(env!("CARGO_MANIFEST_DIR")), Vec::new());
    programs_in(&root.join("tests/programs"), true, &[], &mut programs);
    programs_in(&root.join("www/examples"), false, &[], &mut programs);
    if let Some(folder) = std::env::var_os("LACUNA_CASES") {
        programs_in(folder.as_ref(), false, &[], &mut programs);
    }
    let (mut changed, mut compared) = (Vec::new(), 0);
    for files in programs {
        let says = |words: [&str; 2]| files.iter().any(|file| words.iter().any(|word| file.text.contains(word)));
        let ints = match () {
            _ if says(["// ints: java", "--ints java"]) => IntMode::Java,
            _ if says(["// ints: checked", "--ints checked"]) => IntMode::Checked,
            _ => IntMode::Math,
        };
        // One workspace, so that a goal which both forms have is solved once.
        let mut workspace = Workspace::new(|| 0.0);
        let mut reports = |files: &[File]| -> BTreeMap<String, Report> {
            let outline = workspace.load(files, Settings { ints, ..Settings::default() });
            let ids = outline.obligations.into_iter().chain(outline.checks).map(|header| header.id);
            ids.map(|id| (id.clone(), workspace.prove(&id).unwrap())).collect()
        };
        let written = reports(&files);
        for form in [Form::Abstract, Form::Concrete].into_iter().filter(|_| !written.is_empty()) {
            let rewritten = rewrite(&files, form, &workspace::Scope::All).unwrap();
            let now = if rewritten == files { continue } else { reports(&rewritten) };
            compared += now.len();
            let ids = written.keys().chain(now.keys().filter(|id| !written.contains_key(*id)));
            let differing = ids.filter(|id| !is_kept(written.get(*id), now.get(*id)));
            changed.extend(differing.map(|id| format!("{}, {form:?}: {id}", files[0].name)));
        }
    }
    assert!(changed.is_empty() && compared > 500, "of {compared} verdicts:\n{}", changed.join("\n"));
}
