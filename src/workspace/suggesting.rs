//! *Suggest*: clauses from the untrusted search, with what the kernel says of the text that has them.

use super::{Error, File, Problem, Replacement, Report, Verdict, Version, Workspace};
use crate::inference::{self, Finding, Insertion, Request, Subject};
use crate::logic::Name;
use crate::syntax::{FileId, Place, Span, byte_offset};
use itertools::Itertools;
use serde::Serialize;

/// Clauses to add for some obligations that rest on the same gaps.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Suggestion {
    /// The ids of the obligations and checks that the edits are for, in the text as it stands.
    pub obligations: Vec<String>,
    /// With the edits made, the kernel proves them all, and none vacuously. Otherwise the edits are the part that holds.
    pub proved: bool,
    /// Insertions into the text as it stands, in its order. There may be none.
    pub edits: Vec<Replacement>,
    /// For each edit, the clauses in it without their comment.
    pub clauses: Vec<Vec<String>>,
    /// What is still not shown with the edits made. Its places are in the text as it stands.
    pub missing: Vec<Problem>,
    /// The work of the search.
    pub steps: u32,
}

impl Suggestion {
    /// The files with the edits of all these suggestions, which must have been made for them.
    pub fn apply(suggestions: &[Suggestion], files: &[File]) -> Vec<File> {
        let edits = suggestions.iter().flat_map(|suggestion| &suggestion.edits);
        let edits = edits.sorted_by_key(|edit| edit.place.from).collect_vec();
        let edited = |file: &File| {
            let mut own = edits.iter().filter(|edit| edit.place.file == file.name).peekable();
            let (mut text, mut units) = (String::new(), 0);
            for character in file.text.chars() {
                text.extend(own.peeking_take_while(|edit| edit.place.from <= units).map(|edit| edit.text.as_str()));
                text.push(character);
                units += character.len_utf16() as u32;
            }
            text.extend(own.map(|edit| edit.text.as_str()));
            File { name: file.name.clone(), text }
        };
        files.iter().map(edited).collect()
    }
}

impl Workspace {
    /// Looks for the clauses that are missing: defs, loop specifications, measures, frames, and for a check a
    /// precondition. A subject is the id of an obligation or a check, or a placeholder as `Class.name`. With no
    /// subjects, it looks at all the obligations. A subject that lacks nothing gets no suggestion.
    ///
    /// The workspace does not change: its verdicts stay those of the text as it stands.
    pub fn suggest(&self, subjects: &[String]) -> Result<Vec<Suggestion>, Error> {
        let version = self.version()?;
        let mut subjects = subjects.iter().map(|name| version.subject_named(name)).collect::<Result<Vec<_>, _>>()?;
        if subjects.is_empty() {
            subjects.extend(version.environment.duties().iter().map(|duty| Subject::Duty(duty.id.clone())));
        }
        let (files, mode, effort) = (&version.files, version.settings.ints, version.settings.effort);
        let mut judged: Vec<(Vec<Insertion>, Vec<Name>, Vec<Problem>)> = Vec::new();
        let mut missing = |insertions: &[Insertion], ids: &[Name]| {
            let known = judged.iter().position(|(own, own_ids, _)| own == insertions && own_ids == ids);
            let position = known.unwrap_or_else(|| {
                judged.push((insertions.to_vec(), ids.to_vec(), self.missing(&version, insertions, ids)));
                judged.len() - 1
            });
            judged[position].2.clone()
        };
        let request = Request { dialect: self.dialect(), files, mode, effort, subjects: &subjects };
        let findings = inference::infer(&request, &mut |insertions, ids| missing(insertions, ids).is_empty());
        let suggestion = |Finding { subjects, obligations, insertions, steps }: Finding| {
            let missing = missing(&insertions, &obligations);
            let edit = |Insertion { file, offset, text, .. }: &Insertion| {
                let place = version.sources.place(Span { file: *file, start: *offset, end: *offset })?;
                Some(Replacement { place, text: text.clone() })
            };
            Suggestion {
                obligations: subjects.iter().map(|id| id.to_string()).collect(),
                proved: missing.is_empty(),
                edits: insertions.iter().filter_map(edit).collect(),
                clauses: insertions.into_iter().map(|insertion| insertion.clauses).collect(),
                missing,
                steps: steps.try_into().unwrap_or(u32::MAX),
            }
        };
        Ok(findings.into_iter().map(suggestion).collect())
    }

    /// How many warnings of vacuity an obligation has in the text as it stands.
    fn warnings(&self, version: &Version, id: &str) -> usize {
        let mut workspace = self.sibling();
        workspace.load(&File::all(&version.files), version.settings);
        workspace.prove(id).map_or(0, |report| report.warnings.len())
    }

    /// What keeps the obligations from being proved once the text has the insertions. A new workspace decides, so
    /// that the verdicts are those that anyone gets for that text.
    fn missing(&self, version: &Version, insertions: &[Insertion], ids: &[Name]) -> Vec<Problem> {
        let files = File::all(&inference::with_insertions(&version.files, insertions));
        let mut workspace = self.sibling();
        let outline = workspace.load(&files, version.settings);
        if !outline.loaded {
            return vec![problem(format!("what was found cannot be read back: {}", outline.error()), None)];
        }
        let original = |place: Option<Place>| {
            let place = place?;
            let position = files.iter().position(|file| file.name == place.file)?;
            let [start, end] = [place.from, place.to].map(|units| byte_offset(&files[position].text, units) as u32);
            let span = Span { file: FileId(position as u32), start, end };
            version.sources.place(inference::without_insertions(insertions, span))
        };
        let mut reports = ids.iter().filter_map(|id| workspace.prove_briefly(id).ok()).collect_vec();
        for report in reports.iter_mut().filter(|report| !report.warnings.is_empty()) {
            // What was proved of a loop cannot be what contradicts, and what contradicted before is not our doing.
            let assumes = insertions
                .iter()
                .flat_map(|own| &own.clauses)
                .any(|own| own.starts_with("def ") || own.starts_with("requires "));
            let earlier = if assumes { self.warnings(version, &report.header.id) } else { report.warnings.len() };
            report.warnings.truncate(if report.warnings.len() > earlier { usize::MAX } else { 0 });
        }
        let problems = reports.into_iter().flat_map(problems);
        let moved =
            problems.map(|own| Problem { place: original(own.place), clause: original(own.clause), node: None, ..own });
        moved.unique_by(|own| (own.message.clone(), own.place.as_ref().map(|place| place.from))).collect()
    }
}

impl Version {
    fn subject_named(&self, name: &str) -> Result<Subject, Error> {
        if let Ok(duty) = self.duty(name) {
            return Ok(Subject::Duty(duty.id.clone()));
        }
        let placeholders = self.outline().placeholders;
        match placeholders.iter().find(|entry| format!("{}.{}", entry.class, entry.name) == name) {
            Some(entry) if entry.def.is_some() => Err(Error(format!("`{name}` already has a def"))),
            Some(entry) => {
                Ok(Subject::Placeholder { class: entry.class.as_str().into(), name: entry.name.as_str().into() })
            }
            None => Err(Error(format!("there is no obligation, check or placeholder `{name}`"))),
        }
    }
}

fn problem(message: String, place: Option<Place>) -> Problem {
    Problem { message, place, clause: None, placeholder: None, node: None }
}

fn problems(report: Report) -> Vec<Problem> {
    let mut problems = report.counterexample.map(|counterexample| counterexample.problem).into_iter().collect_vec();
    problems.extend(report.problems);
    if problems.is_empty() && report.verdict != Verdict::Proved {
        problems.push(problem(report.reason.unwrap_or_default(), report.header.place));
    }
    problems.extend(report.warnings);
    problems
}
