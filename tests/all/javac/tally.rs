//! Counts the outcomes of a comparison, and reports its disagreements.

use super::comparison::{Outcome, judge, places};
use super::oracle::Fact;
use super::reading::{Place, read};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// Disagreements of one kind are shown for this many programs, and this many in each.
const SHOWN: (usize, usize) = (25, 3);

#[derive(Default)]
pub struct Counts(BTreeMap<String, (usize, String)>);

#[derive(Default)]
pub struct Tally {
    pub programs: usize,
    /// For each kind of fact, how many agree, are refused and disagree.
    pub facts: BTreeMap<String, [usize; 3]>,
    /// For each kind of fact, a report on each program with a disagreement.
    reports: BTreeMap<String, Vec<String>>,
    pub given_up: Counts,
    refusals: Counts,
    pub errors: Counts,
    unanswered: Counts,
    invalid: usize,
    loaded_invalid: Counts,
}

impl Counts {
    /// Messages that differ only in the names that they quote count as one.
    pub fn add(&mut self, message: &str, example: &str) {
        let key = message.split('`').step_by(2).join("_");
        self.0.entry(key).or_insert((0, example.into())).0 += 1;
    }

    pub fn total(&self) -> usize {
        self.0.values().map(|entry| entry.0).sum()
    }

    pub fn print(&self, title: &str) {
        println!("{title}: {}", self.total());
        for (message, (count, example)) in self.0.iter().sorted_by_key(|(_, entry)| !entry.0).take(12) {
            println!("  {count:7}  {message}  ({example})");
        }
    }
}

/// Writes the files where a person can read them.
pub fn keep(name: &str, files: &[String]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("javac").join(name.replace([' ', '/'], "-"));
    std::fs::create_dir_all(&folder).unwrap();
    for (index, text) in files.iter().enumerate() {
        std::fs::write(folder.join(format!("File{index}.java")), text).unwrap();
    }
    folder
}

/// The file and line, and the text there: the whole line for an empty range.
pub fn show(files: &[String], (file, start, end): Place) -> String {
    let text = &files[file];
    let number = text[..start].matches('\n').count();
    let shown = if start == end { text.lines().nth(number).unwrap_or("").trim() } else { &text[start..end] };
    format!("File{file}.java:{} `{shown}`", number + 1)
}

/// Puts a line in place of the offset in each `name@FILE:OFFSET`.
pub fn with_lines(files: &[String], answer: &str) -> String {
    let mut pieces = answer.split('@');
    let first = pieces.next().unwrap().to_string();
    pieces.fold(first, |text, piece| {
        let rest = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ':');
        let (at, rest) = piece.split_at(piece[..piece.len() - rest.len()].trim_end_matches(':').len());
        let (file, offset, _) = places(&format!("@{at}"))[0];
        format!("{text}@File{file}:{}{rest}", files[file][..offset].matches('\n').count() + 1)
    })
}

impl Tally {
    pub fn compare(&mut self, name: &str, files: &[String], facts: &[Fact]) {
        self.programs += 1;
        let Ok(reading) = std::panic::catch_unwind(|| read(files)) else {
            return self.report("panic", name, files, "Lacuna panics");
        };
        if let Err((place, message)) = &reading {
            let kinds = self.errors.0.len();
            self.errors.add(message, &format!("{name}, {}", show(files, *place)));
            if self.errors.0.len() > kinds {
                keep(name, files);
            }
        }
        let casts = reading.as_ref().map(|one| one.judge_added_casts(files, facts)).unwrap_or_default();
        let (casts, of_casts): (Vec<Fact>, Vec<Outcome>) = casts.into_iter().unzip();
        let outcome = |fact| reading.as_ref().map_or(Outcome::Refused("an error".into()), |one| judge(fact, one));
        let mut lines = Vec::new();
        for (fact, outcome) in facts.iter().map(|fact| (fact, outcome(fact))).chain(casts.iter().zip(of_casts)) {
            if fact.kind == "unanswered" {
                self.unanswered.add(&fact.answers[0], name);
                continue;
            }
            let column = match outcome {
                Outcome::Absent => continue,
                Outcome::Agrees => 0,
                Outcome::Refused(what) => {
                    self.refusals.add(&what, name);
                    1
                }
                Outcome::Disagrees(answer) => {
                    let subject = if fact.kind == "dispatch" { &fact.subject } else { "" };
                    let both = format!("{subject}\n    javac:  {}\n    Lacuna: {answer}", fact.answers.join(" or "));
                    let place = show(files, places(&fact.subject)[0]);
                    lines.push((&fact.kind, format!("  {} at {place} {}", fact.kind, with_lines(files, &both))));
                    2
                }
            };
            self.facts.entry(fact.kind.replace("operand", "name")).or_default()[column] += 1;
        }
        for (kind, found) in lines.into_iter().into_group_map() {
            self.report(
                kind,
                name,
                files,
                &format!("{} in all\n{}", found.len(), found.iter().take(SHOWN.1).join("\n")),
            );
        }
    }

    fn report(&mut self, kind: &str, name: &str, files: &[String], text: &str) {
        let report = format!("DISAGREES: {name}, kept in {}: {text}", keep(name, files).display());
        self.reports.entry(kind.into()).or_default().push(report);
    }

    /// A program that javac rejects. It cannot run, so no verdict on it is false.
    pub fn note_invalid(&mut self, name: &str, files: &[String], code: &str) {
        self.invalid += 1;
        match std::panic::catch_unwind(|| read(files).is_ok()) {
            Ok(true) => self.loaded_invalid.add(code, name),
            Ok(false) => {}
            Err(_) => self.report("panic", name, files, "Lacuna panics"),
        }
    }

    pub fn totals(&self) -> [usize; 3] {
        [0, 1, 2].map(|column| self.facts.values().map(|row| row[column]).sum())
    }

    /// Prints the figures, and fails on a disagreement.
    pub fn conclude(&self) {
        self.reports.values().flat_map(|all| all.iter().take(SHOWN.0)).for_each(|report| println!("{report}"));
        println!("{} programs that javac compiles", self.programs);
        println!("{:14}{:>9}{:>9}{:>9}{:>9}", "", "facts", "agree", "refused", "disagree");
        for (kind, row) in self.facts.iter().map(|(kind, row)| (&kind[..], *row)).chain([("all", self.totals())]) {
            let all: usize = row.iter().sum();
            let share = |count: usize| 100.0 * count as f64 / all as f64;
            println!("{kind:14}{all:9}{:8.1}%{:8.1}%{:9}", share(row[0]), share(row[1]), row[2]);
        }
        self.refusals.print("Refused facts");
        self.errors.print("Valid programs that get an error");
        self.loaded_invalid.print(&format!("Of {} programs that javac rejects, Lacuna loads", self.invalid));
        self.unanswered.print("Calls that the JVM could not make");
        self.given_up.print("Programs that are left out, as javac does not compile them");
        assert!(self.reports.is_empty(), "Lacuna and javac disagree on: {}", self.reports.keys().join(", "));
    }
}
