//! The other end of [`super::background`]: reads jobs and writes events, as one line of JSON each.

use super::diagnostics::{self, Finding};
use crate::cli::arguments::Prover;
use crate::cli::{Failure, Status, clock};
use itertools::Itertools;
use lacuna::workspace::{Error, File, Place, Workspace};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Job {
    pub files: Vec<File>,
    /// The file whose verdicts are wanted first.
    pub first: String,
    /// The obligation to suggest clauses for. Without one, the program is verified.
    pub subject: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub enum Event {
    Found(Vec<Finding>),
    /// The insertions, and a sentence on what they achieve.
    Suggested(Vec<(Place, String)>, String),
    /// With why not, if the job could not be done.
    Done(Option<String>),
}

pub fn run_prover(prover: &Prover) -> Result<Status, Failure> {
    let (sender, jobs) = crossbeam_channel::unbounded::<(u64, Job)>();
    std::thread::spawn(move || {
        let lines = std::io::stdin().lines().map_while(Result::ok);
        lines.map_while(|line| serde_json::from_str(&line).ok()).all(|job| sender.send(job).is_ok());
        // The server has gone, perhaps in the middle of a proof.
        std::process::exit(0);
    });
    let mut workspace = Workspace::new(clock);
    workspace.set_dialect(prover.dialect());
    workspace.set_dialect(prover.dialect());
    while let Ok(job) = jobs.recv() {
        let (number, job) = jobs.try_iter().last().unwrap_or(job);
        let report = |event: Event| println!("{}", serde_json::json!([number, event]));
        report(Event::Found(Vec::new()));
        let revision = workspace.revise(&job.files, prover.settings());
        let done = match &job.subject {
            Some(subject) if revision.loaded => suggest(&workspace, subject).map(report),
            Some(_) => Err(Error("mend the errors first".into())),
            None => {
                report(Event::Found(diagnostics::of_revision(&revision, &job.first)));
                match revision.loaded {
                    true => verify(&mut workspace, prover, &job.first, || jobs.is_empty(), report),
                    false => Ok(()),
                }
            }
        };
        report(Event::Done(done.err().map(|error| error.0)));
    }
    Ok(Status::Success)
}

fn verify(
    workspace: &mut Workspace,
    prover: &Prover,
    first: &str,
    is_wanted: impl Fn() -> bool,
    report: impl Fn(Event),
) -> Result<(), Error> {
    let outline = workspace.outline().narrowed(&prover.only)?;
    report(Event::Found(outline.assumptions.iter().filter_map(diagnostics::of_assumption).collect()));
    let headers = outline.obligations.iter().chain(&outline.checks);
    let headers = headers.sorted_by_key(|header| header.place.as_ref().is_none_or(|place| place.file != first));
    for header in headers.take_while(|_| is_wanted()) {
        report(Event::Found(diagnostics::of_report(&workspace.prove(&header.id)?)));
    }
    Ok(())
}

fn suggest(workspace: &Workspace, subject: &str) -> Result<Event, Error> {
    let Some(suggestion) = workspace.suggest(&[subject.into()])?.pop() else {
        return Ok(Event::Suggested(Vec::new(), "No clause is missing here.".into()));
    };
    let missing = suggestion.missing.iter().map(|problem| &problem.message).join("; ");
    let outcome = match (suggestion.proved, suggestion.edits.is_empty()) {
        (true, _) => format!("With the new clauses, {subject} is proved."),
        (false, true) => format!("No clauses were found: {missing}"),
        (false, false) => format!("The new clauses hold, but are not enough: {missing}"),
    };
    Ok(Event::Suggested(suggestion.edits.into_iter().map(|edit| (edit.place, edit.text)).collect(), outcome))
}
