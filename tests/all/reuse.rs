//! Partial proofs across edits and through files. However a proof is come by, its verdict is the one from scratch.

use crate::programs::{verify, verify_in};
use lacuna::workspace::{Report, Verdict, Workspace};
use proptest::prelude::*;

const TANK: &str = include_str!("../fixtures/Tank.java");
const TOP_UP: &str = "Tank.topUp(Tank,int)#0";

fn find(reports: Vec<Report>, id: &str) -> Report {
    reports.into_iter().find(|report| report.header.id == id).unwrap()
}

fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "no `{old}`");
    text.replacen(old, new, 1)
}

fn saved(text: &str, id: &str) -> String {
    let mut workspace = Workspace::new(|| 0.0);
    verify_in(&mut workspace, text);
    workspace.save_proof(id, false).unwrap()
}

fn replayed(proof: &str, text: &str) -> Report {
    let mut workspace = Workspace::new(|| 0.0);
    workspace.reuse_proof(proof).unwrap();
    find(verify_in(&mut workspace, text), TOP_UP)
}

#[test]
fn a_def_that_gives_the_old_one_is_shown_to_and_not_solved_anew() {
    let promise = "def fillE = level == \\old(level) + litres";
    let after = |def: &str| {
        let (mut workspace, text) = (Workspace::new(|| 0.0), edited(TANK, promise, def));
        verify_in(&mut workspace, TANK);
        let [live, fresh] = [verify_in(&mut workspace, &text), verify(&text)].map(|reports| find(reports, TOP_UP));
        assert_eq!(live.verdict, fresh.verdict, "{def}");
        (live.verdict, 4 * live.work.solver_steps < fresh.work.solver_steps)
    };
    assert_eq!(after(&format!("{promise} || litres < 0 && litres >= 0")), (Verdict::Proved, true));
    assert_eq!(after(&format!("{promise} || litres == 1")).0, Verdict::Refuted);
}

#[test]
fn what_breaks_a_partial_proof() {
    let table = [
        ("def fillE = level == \\old(level) + litres", "def fillE = level >= \\old(level)", None, Verdict::Refuted),
        ("def fillR = 0 <= litres", "def fillR = litres >= 0", None, Verdict::Proved),
        ("def fillA = level;", "", None, Verdict::Open),
        ("def sound = 0 <= level", "def sound = -1 < level", None, Verdict::Proved),
        ("level += litres;", "level = litres + level;", None, Verdict::Proved),
        ("class Tank {", "// A tank.\n\nclass  Tank {\n int unrelated; void idle() {}\n", None, Verdict::Proved),
        ("other.fill(1);", "other.fill(0);", Some("the body of `topUp` changed"), Verdict::Proved),
        (
            "ensures_abs fillE;",
            "ensures_abs fillE; ensures_abs fillE2; def fillE2 = true;",
            Some("`fillE2` is new"),
            Verdict::Proved,
        ),
        (
            "return capacity - level;",
            "return capacity - level + 1;",
            Some("the body of `room` changed"),
            Verdict::Refuted,
        ),
        (
            "int room()",
            "/*@ ensures true; assignable \\nothing; @*/ int room()",
            Some("`room` now has a contract"),
            Verdict::Refuted,
        ),
        ("class Tank {", "// ints: java\nclass Tank {", Some("the integer mode changed"), Verdict::Proved),
    ];
    let file = saved(TANK, TOP_UP);
    for (old, new, broken, verdict) in table {
        let text = edited(TANK, old, new);
        let mut live = Workspace::new(|| 0.0);
        verify_in(&mut live, TANK);
        for report in [find(verify_in(&mut live, &text), TOP_UP), replayed(&file, &text)] {
            let found = (report.partial.reused, report.partial.broken.as_deref(), report.verdict);
            assert_eq!(found, (broken.is_none(), broken, verdict), "{new}");
        }
    }
}

#[test]
fn an_edit_redoes_only_the_goals_that_it_touches() {
    let mut workspace = Workspace::new(|| 0.0);
    let first = find(verify_in(&mut workspace, TANK), TOP_UP);
    assert!(first.uses.contains(&"fillE".into()) && !first.uses.contains(&"drainE".into()), "{:?}", first.uses);
    let untouched =
        find(verify_in(&mut workspace, &edited(TANK, "def drainE = level == 0", "def drainE = level <= 0")), TOP_UP);
    assert_eq!(
        (untouched.work.reused_steps, untouched.work.solver_calls, untouched.work.lemma_hits),
        (first.steps, 0, 0)
    );
    let touched = find(
        verify_in(
            &mut workspace,
            &edited(TANK, "def topUpE = level >= \\old(level)", "def topUpE = level + 1 > \\old(level)"),
        ),
        TOP_UP,
    );
    assert_eq!(touched.verdict, Verdict::Proved);
    assert!(touched.work.solver_calls <= touched.branches / 3, "{:?} of {}", touched.work, touched.branches);
}

#[test]
fn a_lemma_is_recognised_under_other_names() {
    let reports = verify(
        "class A {
            /*@ requires x > 3; ensures \\result > 8; @*/ static int one(int x) { return 2 * x + 1; }
            /*@ requires z == 0 && y > 3; ensures \\result > 8; @*/ static int other(int z, int y) { return 2 * y + 1; }
        }",
    );
    assert_eq!((reports[1].verdict, reports[1].work.solver_calls, reports[1].work.lemma_hits), (Verdict::Proved, 0, 1));
}

#[test]
fn a_saved_proof_of_format_1_is_reused() {
    let report = replayed(include_str!("../fixtures/proof-1.json"), TANK);
    assert_eq!((report.verdict, report.partial.reused), (Verdict::Proved, true), "{:?}", report.partial);
}

#[test]
fn altered_saved_proofs_are_rejected() {
    let wrong = edited(TANK, "def topUpE = level >= \\old(level)", "def topUpE = false");
    let file: serde_json::Value = serde_json::from_str(&saved(TANK, TOP_UP)).unwrap();
    let steps: Vec<&str> = file["steps"].as_str().unwrap().split(' ').collect();
    let with = |key: &str, value: serde_json::Value| {
        let mut file = file.clone();
        file[key] = value;
        file.to_string()
    };
    let other: serde_json::Value = serde_json::from_str(&saved(TANK, "Tank.fill(int)#0")).unwrap();
    let (joined, last) = (steps.join(" "), steps.len() - 1);
    let altered = [
        with("steps", [&steps[1..2], &steps[..1], &steps[2..]].concat().join(" ").into()),
        with("steps", joined.replacen(steps[0], &format!("{}:1", steps[0]), 1).into()),
        with("steps", joined.replace("open", "close").into()),
        with("steps", joined.replace("open", "solver:0,1,2").into()),
        with("steps", joined.replace("useMethodContract", "inlineMethod").into()),
        with("steps", steps[..last].join(" ").into()),
        with("steps", format!("{joined} close").into()),
        with("steps", "close".into()),
        with("steps", other["steps"].clone()),
        with("ints", "java".into()),
    ];
    assert!(replayed(&file.to_string(), &wrong).partial.reused);
    for text in altered {
        let report = replayed(&text, &wrong);
        assert!(!report.partial.reused && report.partial.broken.is_some(), "{text}");
        assert_eq!(report.verdict, Verdict::Refuted);
    }
    let mut workspace = Workspace::new(|| 0.0);
    assert!(workspace.reuse_proof(&with("lacunaProof", 2.into())).unwrap_err().0.contains("newer version"));
    assert!(workspace.reuse_proof(&file.to_string()[..80]).unwrap_err().0.contains("damaged"));
}

/// Each row is a piece of the program, then what may stand in its place.
const EDITS: &[&[&str]] = &[
    &[
        "def sound = 0 <= level && level <= capacity;",
        "def sound = level <= capacity;",
        "def sound = level == 0;",
        "def sound = false;",
        "",
    ],
    &["def fillR = 0 <= litres", "def fillR = 2 <= litres", "def fillR = true", "def fillR = false"],
    &[
        "def fillE = level == \\old(level) + litres;",
        "def fillE = level >= \\old(level);",
        "def fillE = true;",
        "def fillE = false;",
        "",
    ],
    &[
        "def fillA = level;",
        "def fillA = \\nothing;",
        "def fillA = \\everything;",
        "def fillA = level, capacity;",
        "def fillA = this.*;",
    ],
    &["def topUpR = other != this", "def topUpR = true", "def topUpR = other == this"],
    &["def topUpE = level >= \\old(level)", "def topUpE = level > \\old(level)", "def topUpE = level <= capacity"],
    &["def topUpA = level, other.level;", "def topUpA = level;", "def topUpA = \\everything;"],
    &["def drainE = level == 0", "def drainE = level == 1"],
    &["level += litres;", "level -= litres;", "drain(); level = litres;", "topUp(this, litres);"],
    &["other.fill(1);", "other.fill(2);", "other.drain();", "fill(0);"],
    &["return capacity - level;", "return capacity;", "return 0;"],
    &[
        "int room()",
        "/*@ ensures \\result == capacity - level; @*/ /*@ pure @*/ int room()",
        "/*@ ensures true; @*/ int room()",
    ],
    &["ensures_abs fillE;", "ensures_abs fillE; ensures level >= 0;", "ensures_abs fillE; ensures_abs more;"],
    &["decreases level;", "decreases capacity;", ""],
    &[
        "class Tank {",
        "\n// moved\nclass Tank {",
        "// ints: java\nclass Tank {",
        "class Barrel extends Tank { int room() { return 9; } }\nclass Tank {",
    ],
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn incremental_verdicts_agree_with_those_from_scratch(edits in prop::collection::vec((0..EDITS.len(), 0..60usize, any::<bool>()), 1..10)) {
        let (mut choices, mut live) = (vec![0; EDITS.len()], Workspace::new(|| 0.0));
        let mut reports = verify_in(&mut live, TANK);
        for (row, choice, reloads) in edits {
            choices[row] = choice % EDITS[row].len();
            let text = EDITS.iter().zip(&choices).fold(TANK.to_string(), |text, (row, choice)| edited(&text, row[0], row[*choice]));
            if reloads {
                let files: Vec<String> = reports.iter().map(|report| live.save_proof(&report.header.id, false).unwrap()).collect();
                live = Workspace::new(|| 0.0);
                files.iter().for_each(|file| drop(live.reuse_proof(file).unwrap()));
            }
            reports = verify_in(&mut live, &text);
            let summary = |reports: &[Report]| reports.iter().map(|r| (r.header.id.clone(), r.verdict, r.assumes.clone())).collect::<Vec<_>>();
            prop_assert_eq!(summary(&reports), summary(&verify(&text)), "{}", text);
        }
    }
}
