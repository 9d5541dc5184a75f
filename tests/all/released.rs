//! What release 0.1 stored and printed still means what it meant. tests/fixtures/released says how that was recorded.

use crate::desk::Desk;
use lacuna::workspace::{Command, Document, Macro, Variant, Verdict, Workspace};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::Path;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/released");
const PROGRAMS: [&str; 7] = ["Chains", "Finals", "Inner", "Loops", "Statics", "Stricter", "Values"];

/// A script whose released verdict was wrong. It hides `x < 1000`, without which `(x << 1) < 100` says nothing of `x`
/// where integers wrap.
const CORRECTED: (&str, &str) = ("Closed by hand", "Values.half(int)#0");

/// By variant and obligation: the verdict, and the sorted rules of the steps made by hand.
type Outcomes = BTreeMap<String, BTreeMap<String, (Verdict, String)>>;

fn text(name: &str) -> String {
    std::fs::read_to_string(Path::new(FOLDER).join(name)).unwrap()
}

fn json<T: DeserializeOwned>(name: &str) -> T {
    serde_json::from_str(&text(name)).unwrap()
}

fn link(program: &str) -> (Document, Outcomes) {
    let document = Document::from_link(&text(&format!("links/{program}.txt"))).unwrap().unwrap();
    (document, json(&format!("links/{program}.json")))
}

fn opened(document: &Document, variant: &Variant) -> Workspace {
    let mut workspace = Workspace::new(|| 0.0);
    let outline = workspace.load(&variant.files, document.settings);
    assert!(outline.loaded, "{:#?}", outline.diagnostics);
    workspace
}

/// How the obligation's proof differs from the released one.
fn difference(workspace: &mut Workspace, id: &str, released: &(Verdict, String)) -> Option<String> {
    let report = workspace.prove(id).unwrap();
    let manual = workspace.tree(id).unwrap().into_iter().filter(|node| node.manual);
    let mut rules: Vec<String> = manual.filter_map(|node| node.rule).collect();
    rules.sort();
    let now = (report.verdict, rules.join(" "));
    (now != *released || !report.stale.is_empty())
        .then(|| format!("{id}\n  was {released:?}\n  is  {now:?}\n  stale: {:?}", report.stale))
}

#[test]
fn steps_made_by_hand_still_apply() {
    let mut faults = Vec::new();
    for (document, outcomes) in PROGRAMS.map(link) {
        assert_eq!(document.variants.len(), outcomes.len());
        for variant in &document.variants {
            let mut workspace = opened(&document, variant);
            workspace.set_scripts(variant.scripts.clone());
            for (id, released) in &outcomes[&variant.name] {
                if (variant.name.as_str(), id.as_str()) == CORRECTED {
                    assert_ne!(workspace.prove(id).unwrap().verdict, Verdict::Proved);
                    continue;
                }
                faults.extend(difference(&mut workspace, id, released).map(|it| format!("{}: {it}", variant.name)));
            }
        }
    }
    assert!(faults.is_empty(), "{} scripts differ:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn saved_proofs_are_reused_or_say_why_not_and_keep_their_steps() {
    let mut faults = Vec::new();
    for program in PROGRAMS {
        let (document, outcomes) = link(program);
        for saved in json::<Vec<String>>(&format!("proofs/{program}.json")) {
            let mut workspace = opened(&document, &document.variants[0]);
            let (id, script) = workspace.reuse_proof(&saved).unwrap();
            workspace.set_scripts([(id.clone(), script)].into());
            let partial = workspace.prove(&id).unwrap().partial;
            faults.extend((!partial.reused && partial.broken.is_none()).then(|| format!("{id} is dropped unsaid")));
            faults.extend(difference(&mut workspace, &id, &outcomes["A cut at each leaf"][&id]));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn only_a_released_macro_proves_the_goals_that_were_added_since() {
    let mut desk = Desk::new(&text("programs/Stricter.java"), "stretch");
    desk.act(Command::Prune).act(Command::Macro { name: Macro::Abstract });
    assert!(desk.tree().iter().all(|node| node.partial));
    let mut script = desk.script.clone();
    script.iter_mut().for_each(|action| action.at.formula = 0);
    desk.set_script(&script);
    assert!(desk.tree().iter().any(|node| node.rule.as_deref() == Some("expand_def_widenR")));
}

/// Fields that a program may compare with a constant. The others are sentences, times and sizes.
#[rustfmt::skip]
const EXACT: [&str; 25] = [
    "format", "id", "class", "method", "kind", "verdict", "ints", "assumes", "over_budget", "reused", "severity",
    "file", "line", "column", "from", "to", "exercise", "student", "source", "outcome", "proved", "state", "form",
    "reuse", "version",
];

/// Lists with one entry for each thing that the user gave.
const COUNTED: [&str; 6] = ["obligations", "submissions", "goals", "series", "rows", "diagnostics"];

/// Notes each released field that is gone, or has another type or meaning. New fields are welcome.
fn compare(path: &str, key: &str, released: &Value, now: &Value, faults: &mut Vec<String>) {
    let is_kept = match (released, now) {
        (Value::Object(fields), Value::Object(_)) => fields.iter().all(|(key, value)| {
            now.get(key).inspect(|now| compare(&format!("{path}.{key}"), key, value, now, faults)).is_some()
        }),
        // Another counterexample is as good as the released one.
        (Value::Array(old), Value::Array(new)) if ["variables", "objects", "path"].contains(&key) => {
            let keys = |list: &[Value]| list.first().and_then(Value::as_object).cloned().unwrap_or_default();
            new.is_empty() || keys(old).keys().all(|key| keys(new).contains_key(key))
        }
        _ if EXACT.contains(&key) => released == now,
        (Value::Array(old), Value::Array(new)) => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                compare(&format!("{path}[{index}]"), "", old, new, faults);
            }
            // An error within a member no longer holds back the verdicts.
            let had_none = key == "obligations" && old.is_empty();
            if COUNTED.contains(&key) && !had_none { old.len() == new.len() } else { old.is_empty() || !new.is_empty() }
        }
        _ => released.is_null() || std::mem::discriminant(released) == std::mem::discriminant(now),
    };
    if !is_kept {
        faults.push(format!("{path}\n  was {released}\n  is  {now}"));
    }
}

fn rerun(names: &[&str]) {
    let mut faults = Vec::new();
    for name in names {
        let released: Value = json(&format!("reports/{name}.json"));
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lacuna"));
        let run =
            command.current_dir(FOLDER).args(released["arguments"].as_str().unwrap().split(' ')).output().unwrap();
        assert_eq!(Value::from(run.status.code()), released["status"], "the status of {name}");
        compare(name, "", &released["output"], &serde_json::from_slice(&run.stdout).unwrap(), &mut faults);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn reports_keep_their_fields_and_their_status() {
    rerun(&["proved", "unproved", "only", "error", "compare"]);
}

#[test]
fn submissions_keep_their_grades() {
    rerun(&["grades", "grades-checked"]);
}

#[test]
fn a_changed_report_is_noticed() {
    let released = &json::<Value>("reports/only.json")["output"];
    let faults = |old: &str, new: &str| {
        let (now, mut faults) = (serde_json::from_str(&released.to_string().replace(old, new)).unwrap(), Vec::new());
        compare("", "", released, &now, &mut faults);
        faults.len()
    };
    assert_eq!(faults(r#""verdict""#, r#""new":1,"verdict""#), 0);
    assert_eq!(faults("refuted", "open"), 1);
    assert_eq!(faults("lemma_hits", "hits"), 1);
    assert_eq!(faults(r#""stale":[]"#, r#""stale":0"#), 1);
}
