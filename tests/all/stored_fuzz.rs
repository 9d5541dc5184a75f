//! Seeded fuzzing of all that is read from storage or from other people. `LACUNA_FUZZ_SECONDS=600` runs each test for
//! that long, and `LACUNA_FUZZ_SEED` sets the first seed.

use crate::documents::{DOCUMENT, LINK, link_around};
use crate::exercises;
use fastrand::Rng;
use lacuna::workspace::{Document, File, Outcome, Settings, Verdict, Workspace};
use miniz_oxide::deflate::compress_to_vec;
use serde_json::Value;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

/// `case` says whether its input was accepted. Some must be, or the fuzzer only tests the first check.
pub fn fuzz(name: &str, quick_cases: u64, mut case: impl FnMut(&mut Rng) -> bool) {
    let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let (first, start) = (setting("LACUNA_FUZZ_SEED").unwrap_or(0), Instant::now());
    let seconds = setting("LACUNA_FUZZ_SECONDS").unwrap_or(0);
    let (mut cases, mut accepted) = (0, 0);
    while cases < quick_cases || start.elapsed().as_secs() < seconds {
        let seed = first + cases;
        let outcome = catch_unwind(AssertUnwindSafe(|| case(&mut Rng::with_seed(seed))));
        accepted += u64::from(outcome.unwrap_or_else(|_| panic!("{name}: seed {seed}")));
        cases += 1;
    }
    println!("{name}: {cases} cases, {accepted} accepted");
    assert!(0 < accepted && accepted < cases);
}

pub fn mutate_bytes(bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    const PIECES: &[&str] =
        &["\"", "\\", "{", "[", "]", "%", ".", "#", "é", "😀", "-1", "0", "1", "4294967296", "null", "\n"];
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.usize(1..4) {
        let from = rng.usize(..=bytes.len());
        let to = bytes.len().min(from + rng.usize(..12));
        match rng.u8(..6) {
            0 => drop(bytes.drain(from..to)),
            1 => drop(bytes.splice(from..from, bytes[from..to].repeat(rng.usize(1..40)))),
            2 | 3 => drop(bytes.splice(from..from, rng.choice(PIECES).unwrap().bytes())),
            _ => bytes.get_mut(from).into_iter().for_each(|byte| *byte ^= 1 << rng.u8(..8)),
        }
    }
    bytes
}

fn pointers(value: &Value, here: String, found: &mut Vec<String>) {
    match value {
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(i, item)| pointers(item, format!("{here}/{i}"), found))
        }
        Value::Object(map) => map.iter().for_each(|(key, item)| pointers(item, format!("{here}/{key}"), found)),
        _ => {}
    }
    found.push(here);
}

/// JSON mostly stays JSON, so that the mutation reaches the code behind the parser.
fn mutate(text: &str, rng: &mut Rng) -> String {
    let lossy = |text: &str, rng: &mut Rng| String::from_utf8_lossy(&mutate_bytes(text.as_bytes(), rng)).into_owned();
    let Some(mut json) = serde_json::from_str::<Value>(text).ok().filter(|_| rng.u8(..4) > 0) else {
        return lossy(text, rng);
    };
    for _ in 0..rng.usize(1..3) {
        let mut all = Vec::new();
        pointers(&json, String::new(), &mut all);
        let other = json.pointer(rng.choice(&all).unwrap()).cloned().unwrap_or_default();
        match json.pointer_mut(rng.choice(&all).unwrap()) {
            Some(Value::Number(number)) if rng.u8(..8) > 0 => {
                let old = number.as_u64().unwrap_or(0);
                *number =
                    rng.choice([0, 1, old.wrapping_add(1), old.saturating_sub(1), u32::MAX.into()]).unwrap().into();
            }
            Some(Value::String(text)) if rng.bool() => *text = lossy(text, rng),
            Some(Value::Array(items)) if !items.is_empty() => {
                let (a, b) = (rng.usize(..items.len()), rng.usize(..items.len()));
                match rng.u8(..3) {
                    0 => items.swap(a, b),
                    1 => drop(items.remove(a)),
                    _ => items.insert(a, items[b].clone()),
                }
            }
            Some(value) => *value = other,
            None => {}
        }
    }
    json.to_string()
}

fn survives_a_round_trip(document: Document) {
    assert_eq!(Document::from_json(&document.to_json()).as_ref(), Ok(&document));
    assert_eq!(Document::from_link(&document.to_fragment().unwrap()), Ok(Some(document)));
}

#[test]
fn documents() {
    fuzz("documents", 2000, |rng| Document::from_json(&mutate(DOCUMENT, rng)).map(survives_a_round_trip).is_ok());
}

#[test]
fn links() {
    fuzz("links", 2000, |rng| {
        let link = match rng.u8(..4) {
            0 => mutate(LINK, rng),
            1 => mutate("#code=class%20A%20%7B%20int%20%C3%A4%3B%20%7D", rng),
            2 => link_around(&mutate_bytes(&compress_to_vec(DOCUMENT.as_bytes(), 6), rng)),
            _ => link_around(&compress_to_vec(mutate(DOCUMENT, rng).as_bytes(), 1)),
        };
        Document::from_link(&link).ok().flatten().map(survives_a_round_trip).is_some()
    });
}

/// A proof of the true program is altered and offered for both. It never changes a verdict.
#[test]
fn saved_proofs() {
    let load = |text: &str| {
        let mut workspace = Workspace::new(|| 0.0);
        assert!(workspace.load(&[File { name: "A.java".into(), text: text.into() }], Settings::default()).loaded);
        workspace
    };
    let programs = [
        (
            "loop-invariant/Wages",
            "Wages.raiseTo(int[],int)#0",
            ["0 <= i &&", "0 <= i && (\\forall int k; 0 <= k && k < i; pay[k] >= floor) &&"],
        ),
        (
            "frames/Lamp",
            "Lamp.nightLight()#0",
            ["level;\n      @ assignable \\everything", "level; assignable brightness, changes"],
        ),
        ("abstract-frames/Tank", "Tank.roomAfterRain()#0", ["tankI = true", "tankI = level <= capacity"]),
    ];
    let cases = programs.map(|(name, id, [old, new])| {
        let wrong = std::fs::read_to_string(format!("www/examples/lessons/{name}.java")).unwrap();
        let right = wrong.replace(old, new);
        let mut workspace = load(&right);
        assert_eq!(workspace.prove(id).unwrap().verdict, Verdict::Proved, "{id}");
        (id, workspace.save_proof(id, true).unwrap(), right, wrong)
    });
    fuzz("saved proofs", 200, |rng| {
        let (id, proof, right, wrong) = rng.choice(&cases).unwrap();
        let holds = rng.bool();
        let mut workspace = load(if holds { right } else { wrong });
        let Ok(_) = workspace.reuse_proof(&mutate(proof, rng)) else { return false };
        let verdict = workspace.prove(id).unwrap().verdict;
        assert_eq!(verdict == Verdict::Proved, holds, "{id} is {verdict:?}");
        true
    });
}

/// No text at all solves an exercise whose locked part is false.
#[test]
fn answers() {
    const PIECES: &[&str] = &[
        ";",
        "*/",
        "/*@",
        "/*",
        "//",
        "//@",
        "\n",
        "\r",
        "\"",
        "'",
        "\\u000a",
        "(",
        ")",
        "{",
        "}",
        "@",
        "false",
        "true",
        "also",
        "*",
        "/",
        "; requires false",
        "assume false;",
        "\\forall int k;",
        "diverges true;",
        "; ensures",
        "|}",
        "\u{2028}",
        "；",
        "“",
    ];
    let exercise = exercises::hopeless();
    let mut workspace = Workspace::new(|| 0.0);
    fuzz("answers", 1000, |rng| {
        let mut text = exercise.files[0].text.clone();
        for region in exercise.editable.iter().rev() {
            for _ in 0..rng.usize(..8).saturating_sub(4) {
                let at = rng.choice([region.from, region.to]).unwrap() as usize;
                let at = (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap();
                text.insert_str(at, rng.choice(PIECES).unwrap());
            }
        }
        if rng.u8(..8) == 0 {
            text = mutate(&text, rng);
        }
        let files = vec![File { name: "A.java".into(), text }];
        lacuna::workspace::Exercise::parts(&files);
        let grade = exercise.grade(&Document::new("", files), &mut workspace);
        assert_ne!(grade.outcome, Outcome::Passed);
        grade.outcome == Outcome::Failed
    });
}
