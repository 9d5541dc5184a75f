//! Errors, verdicts and counterexamples as the protocol's diagnostics.

use super::documents::Ranges;
use crate::cli::terminal::word;
use itertools::Itertools;
use lacuna::workspace::{Assumption, Counterexample, File, Level, Place, Report, Revision, Slot, Verdict};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// With the protocol's numbers.
#[derive(Clone, Copy, Serialize, Deserialize)]
enum Severity {
    Error = 1,
    Warning = 2,
    Information = 3,
    Hint = 4,
}

#[derive(Serialize, Deserialize)]
pub struct Finding {
    pub place: Place,
    severity: Severity,
    /// A verdict, `assumed`, or `source`.
    code: String,
    message: String,
    related: Vec<(Place, String)>,
    pub fix: Option<(Place, String)>,
    /// The obligation that is not proved, and the name of its method.
    pub unproved: Option<(String, Place)>,
}

impl Finding {
    fn new(place: Place, severity: Severity, code: &str, message: String) -> Finding {
        Finding { place, severity, code: code.into(), message, related: Vec::new(), fix: None, unproved: None }
    }

    fn at_start(file: &str, message: String) -> Finding {
        let place = Place { file: file.into(), line: 1, column: 1, from: 0, to: 0 };
        Finding::new(place, Severity::Warning, "source", message)
    }

    pub fn to_json(&self, ranges: &Ranges) -> Value {
        let related =
            self.related.iter().map(|(place, text)| json!({ "location": ranges.location(place), "message": text }));
        json!({
            "range": ranges.range(&self.place),
            "severity": self.severity as u8,
            "source": "lacuna",
            "code": self.code,
            "message": self.message,
            "relatedInformation": related.collect_vec(),
        })
    }
}

pub fn of_revision(revision: &Revision, shown: &str) -> Vec<Finding> {
    let findings = revision.diagnostics.iter().map(|message| {
        let severity = if message.severity == Level::Error { Severity::Error } else { Severity::Warning };
        let fix = message.fix.clone().map(|fix| (fix.place, fix.text));
        Finding { fix, ..Finding::new(message.place.clone(), severity, "source", message.message.clone()) }
    });
    // Or a file without a mark would look right.
    let errors = revision.diagnostics.iter().filter(|message| !revision.loaded && message.severity == Level::Error);
    let elsewhere = errors.clone().next().filter(|_| errors.clone().all(|error| error.place.file != shown));
    let note = elsewhere.map(|error| {
        let related = vec![(error.place.clone(), error.message.clone())];
        Finding { related, ..Finding::at_start(shown, "nothing is verified, as another file has an error".into()) }
    });
    findings.chain(note).collect()
}

pub fn of_assumption(assumption: &Assumption) -> Option<Finding> {
    let message = format!("`{}` is taken on trust", assumption.text);
    Some(Finding::new(assumption.place.clone()?, Severity::Information, "assumed", message))
}

pub fn of_report(report: &Report) -> Vec<Finding> {
    let (header, code) = (&report.header, word(&report.verdict));
    let Some(name) = &header.place else { return Vec::new() };
    let at = |place: &Option<Place>| place.as_ref().unwrap_or(name).clone();
    let verdict = format!("{}.{} is {code}", header.class, header.method);
    let finding = |place, severity, message| Finding {
        unproved: (report.verdict != Verdict::Proved).then(|| (header.id.clone(), name.clone())),
        ..Finding::new(place, severity, &code, message)
    };
    let mut all = match (&report.counterexample, report.verdict) {
        (Some(counterexample), _) => {
            let problem = &counterexample.problem;
            let message =
                format!("{verdict}: {}\n{}{}", problem.message, counterexample.summary, values(counterexample));
            let clause = problem.clause.clone().map(|place| (place, "the clause that fails".to_string()));
            let path = counterexample.path.iter().filter_map(|step| Some((step.place.clone(), step.note.clone()?)));
            let related = clause.into_iter().chain(path).collect();
            let elsewhere = problem.clause.clone().filter(|clause| *clause != at(&problem.place));
            let echo =
                elsewhere.map(|clause| finding(clause, Severity::Information, format!("{verdict} on this clause")));
            [Finding { related, ..finding(at(&problem.place), Severity::Error, message) }]
                .into_iter()
                .chain(echo)
                .collect()
        }
        (None, Verdict::Proved) if header.kind == "check" => Vec::new(),
        (None, Verdict::Proved) if report.assumes.is_empty() => vec![finding(name.clone(), Severity::Hint, verdict)],
        (None, Verdict::Proved) => {
            let message = format!("{verdict}, assuming what is not: {}", report.assumes.join(", "));
            vec![finding(name.clone(), Severity::Information, message)]
        }
        (None, _) if report.problems.is_empty() => {
            let message = format!("{verdict}: {}", report.reason.as_deref().unwrap_or_default());
            vec![finding(name.clone(), Severity::Warning, message)]
        }
        (None, _) => {
            let problems = report.problems.iter().unique_by(|own| (&own.message, at(&own.place).from));
            problems
                .map(|own| finding(at(&own.place), Severity::Warning, format!("{verdict}: {}", own.message)))
                .collect()
        }
    };
    all.extend(report.warnings.iter().map(|own| finding(at(&own.place), Severity::Warning, own.message.clone())));
    all
}

/// One line for each variable and each object: `count = 3 → 4`.
fn values(counterexample: &Counterexample) -> String {
    let slot = |slot: &Slot| format!("{} = {}", slot.name, slot.before.iter().chain(&slot.after).dedup().join(" → "));
    let objects =
        counterexample.objects.iter().map(|own| format!("{}: {}", own.name, own.slots.iter().map(slot).join(", ")));
    counterexample.variables.iter().map(slot).chain(objects).map(|line| format!("\n{line}")).join("")
}

/// What is known of the program that is being verified, and of the others when they last were.
#[derive(Default)]
pub struct Board {
    /// The document that was edited.
    shown: String,
    files: Vec<File>,
    findings: BTreeMap<String, Vec<Finding>>,
    published: BTreeMap<String, Vec<Value>>,
    has_news: bool,
}

impl Board {
    /// What was found in these files is out of date, and is withdrawn with the next news.
    pub fn start(&mut self, shown: &str, files: &[File]) {
        (self.shown, self.files, self.has_news) = (shown.into(), files.to_vec(), true);
        let names = files.iter().map(|file| file.name.clone()).chain([shown.into()]);
        self.findings.extend(names.map(|name| (name, Vec::new())));
    }

    pub fn add(&mut self, findings: Vec<Finding>) {
        for finding in findings {
            self.has_news = true;
            self.findings.entry(finding.place.file.clone()).or_default().push(finding);
        }
    }

    pub fn finish(&mut self, failure: Option<String>) {
        self.add(failure.map(|failure| Finding::at_start(&self.shown, failure)).into_iter().collect());
    }

    pub fn findings_in(&self, uri: &str) -> &[Finding] {
        self.findings.get(uri).map_or(&[], Vec::as_slice)
    }

    /// The parameters of a notification for each file whose diagnostics have changed.
    pub fn news(&mut self) -> Vec<Value> {
        if !std::mem::take(&mut self.has_news) {
            return Vec::new();
        }
        let (ranges, mut news) = (Ranges::new(&self.files), Vec::new());
        for uri in self.files.iter().map(|file| &file.name).chain([&self.shown]) {
            let all = self.findings_in(uri).iter().map(|finding| finding.to_json(&ranges)).collect_vec();
            if *self.published.entry(uri.clone()).or_default() != all {
                news.push(json!({ "uri": uri, "diagnostics": all }));
                self.published.insert(uri.clone(), all);
            }
        }
        news
    }
}
