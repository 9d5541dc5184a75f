//! What a def must be. The files under tests/conditions end in a comment that lists the conditions of each of their
//! placeholders. To write those afresh: `LACUNA_UPDATE=1 cargo test --test all conditions`.

use lacuna::workspace::*;
use std::path::Path;

const HEADING: &str = "\n/* Conditions\n";

fn loaded(text: &str) -> (Workspace, Outline) {
    let mut workspace = Workspace::new(|| 0.0);
    let outline = workspace.load(&[File { name: "Test.java".into(), text: text.into() }], Settings::default());
    assert!(outline.loaded, "{:#?}", outline.diagnostics);
    (workspace, outline)
}

fn listed(text: &str) -> String {
    let (mut workspace, outline) = loaded(text);
    let mut list = String::new();
    for entry in &outline.placeholders {
        for condition in workspace.conditions(&format!("{}.{}", entry.class, entry.name)).unwrap() {
            let (state, line) = (format!("{:?}", condition.state), condition.place.unwrap().line);
            list += &format!("{state:<8}{} {} (line {line})\n", entry.name, condition.text);
        }
    }
    list
}

#[test]
fn each_file_has_the_conditions_that_it_lists() {
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/conditions").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let text = std::fs::read_to_string(&path).unwrap();
        let (program, expected) = text.split_once(HEADING).unwrap_or((&text, ""));
        let found = listed(program) + "*/\n";
        if std::env::var_os("LACUNA_UPDATE").is_some() {
            std::fs::write(&path, format!("{program}{HEADING}{found}")).unwrap();
        } else {
            assert!(found == expected, "{} has:\n{found}", path.display());
        }
    }
}

/// With each def in turn made too weak and too strong.
#[test]
fn a_def_meets_its_conditions_exactly_if_the_program_stays_proved() {
    for text in [
        include_str!("../conditions/Kettle.java"),
        include_str!("../conditions/Stock.java"),
        include_str!("../conditions/Loops.java"),
    ] {
        for entry in loaded(text).1.placeholders {
            let def = entry.def.unwrap();
            let own = &text[def.from as usize..def.to as usize];
            let others = match &*entry.kind {
                "assignable" => [own, r"\nothing", r"\everything"],
                "decreases" => [own, "0", "-1"],
                _ => [own, "true", "false"],
            };
            for other in others {
                let edited = format!("{}{other}{}", &text[..def.from as usize], &text[def.to as usize..]);
                let (mut workspace, outline) = loaded(&edited);
                let mut headers = outline.obligations.iter().chain(&outline.checks);
                let is_proved = headers.all(|header| workspace.prove(&header.id).unwrap().verdict == Verdict::Proved);
                let conditions = workspace.conditions(&entry.name).unwrap();
                let is_met = conditions.iter().all(|condition| condition.state == ConditionState::Met);
                assert_eq!(is_met, is_proved, "{} = {other}: {conditions:#?}", entry.name);
            }
        }
    }
}
