//! What reuse saves, against proving the concrete version from scratch.

use crate::{Case, clock, least, spread, timed, verify};
use itertools::Itertools;
use lacuna::workspace::{File, Settings, Workspace};

const ROUNDS: usize = 9;

/// Those with at least so many versions, each in both forms.
fn family_names(cases: &[Case], least: usize) -> Vec<&str> {
    let all = cases.iter().filter_map(|case| Some(case.name.split_once("-abstract-")?.0)).dedup();
    let count = |family, kind| versions(cases, family, kind).len();
    all.filter(|own| count(own, "abstract") >= least && count(own, "abstract") == count(own, "concrete")).collect()
}

fn versions<'a>(cases: &'a [Case], family: &str, kind: &str) -> Vec<&'a Case> {
    cases.iter().filter(|case| case.name.starts_with(&format!("{family}-{kind}-"))).collect()
}

/// The whole program, parsing included, by the faster of the prover's two ways.
fn from_scratch(case: &Case) -> f64 {
    let time = |new: fn(fn() -> f64) -> Workspace| least(ROUNDS, || timed(|| verify(&mut new(clock), &case.files)).0);
    time(Workspace::new).min(time(Workspace::direct))
}

/// For each def, the program with that def rewritten so that it means the same but is another formula.
pub fn def_edits(case: &Case, salt: usize) -> Vec<Vec<File>> {
    let outline = Workspace::new(clock).load(&case.files, Settings::default());
    let edit = |kind: &str, place: &lacuna::workspace::Place| {
        let mut files = case.files.clone();
        let text = &mut files.iter_mut().find(|file| file.name == place.file).unwrap().text;
        let range = place.from as usize..place.to as usize;
        let old = &text[range.clone()];
        let new = match kind {
            "assignable" if old.starts_with('\\') => return None,
            "assignable" => format!("{old}, \\set_minus(\\locset(this.*), \\locset(this.*))"),
            _ => format!("({old}) || (this == null && this != null && {salt} == {salt})"),
        };
        text.replace_range(range, &new);
        // A static method has no `this`.
        Workspace::new(clock).load(&files, Settings::default()).loaded.then_some(files)
    };
    outline.placeholders.iter().filter_map(|placeholder| edit(&placeholder.kind, placeholder.def.as_ref()?)).collect()
}

/// Apart from `verify`, so that a profiler can tell them apart.
#[inline(never)]
fn verify_edit(workspace: &mut Workspace, files: &[File]) {
    verify(workspace, files);
}

pub fn edits(cases: &[Case]) {
    println!("| Family | Edits | From scratch, ms | One edit, ms | Times faster |\n|---|--:|--:|--:|--:|");
    let mut all = Vec::new();
    for family in family_names(cases, 1) {
        let mut samples = Vec::new();
        for (case, concrete) in versions(cases, family, "abstract").into_iter().zip(versions(cases, family, "concrete"))
        {
            let baseline = from_scratch(concrete);
            for edited in def_edits(case, 0) {
                let time = least(3, || {
                    let mut workspace = Workspace::new(clock);
                    verify(&mut workspace, &case.files);
                    timed(|| verify_edit(&mut workspace, &edited)).0
                });
                samples.push([baseline, time, baseline / time]);
            }
        }
        if !samples.is_empty() {
            row(family, &samples);
        }
        all.extend(samples);
    }
    row("all", &all);
    println!("The slowest edit took {:.2} ms.", spread(all.iter().map(|sample| sample[1]).collect()).1);
}

fn row(name: &str, samples: &[[f64; 3]]) {
    let [baseline, time, ratio] =
        [0, 1, 2].map(|column| spread(samples.iter().map(|sample| sample[column]).collect()).0);
    println!("| {name} | {} | {baseline:.2} | {time:.2} | {ratio:.1} |", samples.len());
}

pub fn families(cases: &[Case]) {
    println!(
        "| Family | Versions | Concrete, each from scratch, ms | Abstract, in one workspace, ms | Ratio | Concrete, in one workspace, ms |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    for family in family_names(cases, 2) {
        let together = |kind: &str| {
            least(ROUNDS, || {
                let mut workspace = Workspace::new(clock);
                timed(|| {
                    versions(cases, family, kind).iter().for_each(|case| drop(verify(&mut workspace, &case.files)))
                })
                .0
            })
        };
        let concrete = versions(cases, family, "concrete");
        let (baseline, reusing): (f64, f64) =
            (concrete.iter().map(|case| from_scratch(case)).sum(), together("abstract"));
        println!(
            "| {family} | {} | {baseline:.1} | {reusing:.1} | {:.2} | {:.1} |",
            concrete.len(),
            reusing / baseline,
            together("concrete")
        );
    }
}
