//! Faults in bodies, and the contracts that catch them.

use crate::command_line::Folder;
use lacuna::workspace::{Document, Exercise, File, Finding, Options, Outcome, Project, Settings, Workspace};

fn gauge(post: &str) -> Vec<File> {
    let text = format!(
        "class Gauge {{ // größer\n  int level;\n  /*@ normal_behavior requires n >= 0;\n @ ensures {post}; @*/\n  boolean fill(int n) {{
    //@ assert n >= 0;\n    if (level + n > 10) return false;\n    level += n;\n    //@ assert level == \\old(level) + n;\n    return true;\n  }}\n}}"
    );
    vec![File { name: "Gauge.java".into(), text }]
}

const EXACT: &str = r"\result == (\old(level) + n <= 10) && level == \old(level) + (\result ? n : 0)";

fn loaded(files: &[File]) -> Workspace {
    let mut workspace = Workspace::new(|| 0.0);
    assert!(workspace.load(files, Settings::default()).loaded);
    workspace
}

fn findings(files: &[File], wanted: Finding) -> Vec<String> {
    let workspace = loaded(files);
    let faults = workspace.faults(&workspace.contracts()[0].0).unwrap();
    let found = faults.iter().filter(|fault| workspace.try_fault(fault).unwrap().finding == wanted);
    found.map(|fault| fault.description().replace('`', "")).collect()
}

#[test]
fn an_exact_contract_catches_every_fault_and_an_empty_one_none() {
    let all = [
        "level + n > 10 made true",
        "level + n > 10 made false",
        "+ made -",
        "> made >=",
        "> made <",
        "10 made 11",
        "false made true",
        "level += n; left out",
        "+= made -=",
        "+= made =",
        "true made false",
    ];
    assert_eq!(findings(&gauge(EXACT), Finding::Caught), all);
    // The assertions in the body would catch some.
    assert_eq!(findings(&gauge("true"), Finding::Missed), all);
    let half = gauge(r"level == \old(level) + (\result ? n : 0)");
    assert_eq!(findings(&half, Finding::Missed), all[..6]);
}

#[test]
fn a_loop_invariant_catches_nothing_for_the_contract() {
    let double = |post: &str| {
        let text = format!(
            "class A {{ //@ requires 0 <= n; ensures {post};\n int twice(int n) {{ int sum = 0;
            //@ loop_invariant i <= n && sum == 2 * i; decreases n - i;\n for (int i = 0; i < n; i++) sum += 2; return sum; }} }}"
        );
        findings(&[File { name: "A.java".into(), text }], Finding::Caught)
    };
    assert_eq!(double("true"), [""; 0]);
    let caught = double(r"\result == 2 * n");
    assert!(["< made <=", "2 made 3", "sum made 0"].iter().all(|own| caught.contains(&own.to_string())), "{caught:?}");
}

#[test]
fn an_exercise_can_require_faults_to_be_caught() {
    let files = gauge("true");
    let editable = Exercise::parts(&files).into_iter().filter(|part| part.label.contains("`ensures`")).collect();
    let (title, text, hints, settings) = Default::default();
    let goals = vec!["Gauge.fill(int)#0".into()];
    let exercise = Exercise { title, text, hints, files, settings, editable, goals };
    let mut options = Options::strict();
    options.faults = loaded(&gauge(EXACT)).faults("Gauge.fill(int)").unwrap();
    let grade = |options: &Options, post: &str| {
        exercise.grade_with(options, &Document::new("", gauge(post)), &mut Workspace::new(|| 0.0))
    };
    assert_eq!(grade(&options, &EXACT.replace("&&", "\n @ &&")).outcome, Outcome::Passed);
    let weak = grade(&options, r"level == \old(level) + (\result ? n : 0)");
    assert_eq!((weak.outcome, weak.proved, weak.notes.len()), (Outcome::Failed, 1, 6));
    assert!(weak.notes[3].ends_with("with `>` made `>=` in line 7"), "{:?}", weak.notes);
    assert_eq!(grade(&options, "false").outcome, Outcome::Failed);

    let mut project = Project::new("", gauge("true"));
    (project.document.exercise, project.exercise_options) = (Some(exercise.clone()), options.clone());
    assert_eq!(Project::from_json(&project.to_json()).unwrap(), project);
    options.faults[0].token = u32::MAX;
    assert!(grade(&options, EXACT).notes[0].contains("no longer has"));
}

#[test]
fn the_command_lists_what_is_missed() {
    let run = |post: &str| Folder::with(&[("Gauge.java", &gauge(post)[0].text)]).run("strength Gauge.java");
    let (exact, empty, wrong) = (run(EXACT), run("true"), run("level == 3"));
    assert_eq!([exact.status, empty.status, wrong.status], [0, 1, 1]);
    assert!(
        empty.out.contains("catches 0 of 11 faults") && empty.out.contains("missed     Gauge.java:7:19  `>` made `>=`")
    );
    assert!(wrong.out.contains("not proved as it stands"));
}
