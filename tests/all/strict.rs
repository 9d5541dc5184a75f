//! Checks and assumptions in reports, and what strictness makes of them. tests/programs/checks has the verdicts.

use crate::command_line::Folder;
use crate::documents::{DOCUMENT, LINK};
use crate::loading::file;
use lacuna::program::Loader;
use lacuna::syntax::FileId;
use lacuna::translation::{Need, translate};
use lacuna::workspace::{Document, Exercise, File, IntMode, Options, Outcome, Project, Settings, Workspace};
use serde_json::{Value, json};

const DOCUMENT_2: &str = include_str!("../fixtures/document-2.json");
const LINK_2: &str = include_str!("../fixtures/link-2.txt");

const DICE: &str = r"class Dice {
    //@ ensures \result > 0;
    static native int roll();

    //@ ensures \result > 1;
    static int plus(int n) {
        //@ assume n > 0;
        return n + roll();
    }

    static int part() { return 6 / plus(1); }
    static int none() { return 0; }
}";

const HALVES: &str = r"class Halves {
    //@ ensures \result <= n || n < 0;
    static int half(int n) { return n / 2; }
    static int ratio(int a, int b) { return a / b; }
}";

fn files(text: &str) -> Vec<File> {
    vec![File { name: "A.java".into(), text: text.into() }]
}

#[test]
fn checks_change_the_status_only_when_strict() {
    let folder = Folder::with(&[("A.java", HALVES)]);
    let lenient = folder.run("verify A.java");
    assert_eq!(lenient.status, 0);
    assert!(lenient.out.lines().last().unwrap().starts_with("Not verified: 1 unproved check."), "{}", lenient.out);
    let strict = folder.run("verify A.java --strict --json");
    let report: Value = serde_json::from_str(&strict.out).unwrap();
    assert_eq!((strict.status, report["obligations"].as_array().unwrap().len()), (1, 1));
    let ratio = report["checks"].as_array().unwrap().iter().find(|check| check["method"] == "ratio").unwrap();
    assert_eq!((&ratio["id"], &ratio["verdict"]), (&json!("Halves.ratio(int,int)#check"), &json!("refuted")));
    assert!(ratio["counterexample"].is_object());
    assert_eq!(folder.run("verify A.java --strict --only Halves.half").status, 0);
    assert_eq!(folder.run("verify A.java --strict --only Halves.ratio").status, 1);

    folder.write("A.java", HALVES.replace("a / b", "b == 0 ? 0 : a / b"));
    let mended = folder.run("verify A.java --strict");
    assert!(mended.status == 0 && !mended.out.contains("Not verified"), "{}", mended.out);
}

#[test]
fn assumptions_are_listed_with_the_verdicts_that_rest_on_them() {
    let folder = Folder::with(&[("A.java", DICE)]);
    let run = folder.run("verify A.java --json");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    let listed =
        report["assumptions"].as_array().unwrap().iter().map(|it| json!([it["kind"], it["text"], it["verdicts"]]));
    let resting = ["Dice.plus(int)#0", "Dice.part()#check"];
    assert_eq!(
        listed.collect::<Value>(),
        json!([["assume", "assume n > 0", resting], ["contract", "Dice.roll()", resting]])
    );
    assert_eq!(run.status, 0);
    for (only, status) in [("Dice", 1), ("Dice.part", 1), ("Dice.none", 0)] {
        assert_eq!(folder.run(&format!("verify A.java --strict --only {only}")).status, status, "{only}");
    }

    folder.write("A.java", DICE.replace("//@ assume n > 0;", "if (n < 1) n = 1;"));
    let trusting = folder.run("verify A.java --strict");
    assert!(trusting.status == 0 && trusting.out.ends_with("1 contract taken on trust\n"), "{}", trusting.out);
}

#[test]
fn the_library_adds_no_assumption_to_a_verdict() {
    let text = "import java.util.*; class A {
        //@ ensures \\result == 1;
        static int first() { List<Integer> list = new ArrayList<>(); list.add(1); return list.get(0); }
    }";
    let report = crate::programs::verify(text).remove(0);
    assert_eq!(json!([report.verdict, report.trusts]), json!(["proved", []]));
}

#[test]
fn a_proof_that_leans_on_an_unproved_one_is_no_strict_pass() {
    let text = "class A { static int down(int n) { return n == 0 ? 1 / n : down(n - 1); }
                          static void start() { down(2); } }";
    let run = Folder::with(&[("A.java", text)]).run("verify A.java --strict --only A.start");
    assert!(run.status == 1 && run.out.contains("assuming what is not proved: A.down(int)#check"), "{}", run.out);
}

#[test]
fn a_body_that_has_no_duty_is_missed() {
    let text = "interface Sized { /*@ ensures \\result > 0; @*/ int size(); }
                class Box implements Sized { public int size() { return 1; } }";
    let mut program = Loader::default().load(&[file("A.java", text)]).program.unwrap();
    let needs = |program| translate(program, IntMode::Math).0.justification("Sized.size()");
    assert_eq!(needs(program.clone()), [Need::Duty("Box.size()#0".into())]);
    // The library's classes get no duties.
    program.class_mut(program.class_ids().last().unwrap()).span.file = FileId::LIBRARY;
    assert!(matches!(needs(program)[..], [Need::Missing(_)]));
}

#[test]
fn only_a_strict_exercise_asks_for_the_checks() {
    let mut editable = Exercise::parts(&files(HALVES));
    editable.retain(|part| part.label == "the body of `ratio`");
    let exercise = Exercise {
        title: "Halves".into(),
        text: String::new(),
        hints: Vec::new(),
        files: files(HALVES),
        settings: Settings::default(),
        editable,
        goals: vec!["Halves.half(int)#0".into()],
    };
    let grade = |exercise: &Exercise, options: Options, text: &str| {
        exercise.grade_with(&options, &Document::new("", files(text)), &mut Workspace::new(|| 0.0))
    };
    assert_eq!(grade(&exercise, Options::default(), HALVES).outcome, Outcome::Passed);
    let failed = grade(&exercise, Options::strict(), HALVES);
    assert_eq!((failed.outcome, failed.proved), (Outcome::Failed, 1));
    assert!(failed.notes[0].starts_with("`Halves.ratio(int,int)#check`: "), "{:?}", failed.notes);
    assert_eq!(grade(&exercise, Options::strict(), &HALVES.replace("a / b", "a")).outcome, Outcome::Passed);

    let goals = vec!["Dice.plus(int)#0".into()];
    let assuming = Exercise { files: files(DICE), editable: Vec::new(), goals, ..exercise.clone() };
    assert_eq!(grade(&assuming, Options::default(), DICE).outcome, Outcome::Passed);
    assert_eq!(grade(&assuming, Options::strict(), DICE).outcome, Outcome::Failed);

    // The teacher's copy decides, and an answer's own options do not.
    let mut project = Project::from(Document { exercise: Some(exercise), ..Document::new("", files(HALVES)) });
    let folder = Folder::with(&[("lenient.json", &project.to_json())]);
    project.exercise_options.strict = true;
    folder.write("strict.json", project.to_json());
    for (arguments, status) in
        [("lenient.json strict.json", 0), ("lenient.json strict.json --strict", 1), ("strict.json lenient.json", 1)]
    {
        assert_eq!(folder.run(&format!("grade {arguments}")).status, status, "{arguments}");
    }
}

#[test]
fn format_1_is_not_strict_and_stays_format_1() {
    let project = Project::from_json(DOCUMENT).unwrap();
    assert_eq!(project, Project::from(Document::from_json(DOCUMENT).unwrap()));
    assert!(!project.options.strict && !project.exercise_options.strict);
    assert_eq!(project.to_json(), project.document.to_json());
    assert_eq!(Project::from_link(LINK), Ok(Some(project)));
}

#[test]
fn format_2_stays_readable() {
    let project = Project::from_json(DOCUMENT_2).unwrap();
    assert!(project.options.strict && project.exercise_options.strict);
    assert_eq!(project.document, Document::from_json(DOCUMENT).unwrap());
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(json(&project.to_json()), json(DOCUMENT_2));
    assert_eq!(Project::from_link(&project.to_fragment().unwrap()), Ok(Some(project.clone())));
    assert_eq!(Project::from_link(LINK_2), Ok(Some(project)));
    assert!(Project::from_link("#code=class%20A%7B%7D").unwrap().unwrap().options.strict);
}

#[test]
fn no_option_is_dropped_unsaid() {
    assert!(Document::from_json(DOCUMENT_2).unwrap_err().0.contains("format 2"));
    assert!(Document::from_link(LINK_2).unwrap_err().0.contains("format 2"));
    for (old, new, expected) in [
        ("\"format\": 2", "\"format\": 4", "newer version"),
        ("\"format\": 2", "\"format\": 0", "no format 0"),
        ("\"strict\": true", "\"strict\": 1", "damaged"),
        ("\"strict\": true", "\"lax\": true", "`lax`"),
    ] {
        let error = Project::from_json(&DOCUMENT_2.replace(old, new)).unwrap_err().0;
        assert!(error.contains(expected), "{new}: {error}");
    }
}
