//! `lacuna verify`.

use super::arguments::{Prover, Verify};
use super::proofs::ProofFolder;
use super::table::Table;
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::{Assumption, AssumptionKind, Counterexample, Level, Report, Slot, Verdict, Workspace};
use serde::Serialize;
use serde_json::{Value, json};
use std::collections::HashMap;

#[derive(Serialize)]
struct Output<'a> {
    format: u32,
    obligations: &'a [Report],
    checks: &'a [Report],
    assumptions: &'a [Reliance<'a>],
    diagnostics: Vec<Value>,
}

/// An assumption, with the ids of the verdicts that rest on it.
#[derive(Serialize)]
struct Reliance<'a> {
    #[serde(flatten)]
    assumption: &'a Assumption,
    verdicts: Vec<&'a str>,
}

pub fn run(arguments: &Verify, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (mut workspace, outline) = sources::load_despite_errors(&arguments.paths, &arguments.prover, terminal)?;
    let mut folder = arguments.proofs.as_deref().map(|path| ProofFolder::open(path, &mut workspace)).transpose()?;
    if let Some(folder) = &folder {
        folder.adopt_scripts(&mut workspace);
    }
    if !arguments.json {
        terminal.messages(&outline.diagnostics);
    }
    let mut reports = Vec::new();
    for obligation in outline.obligations.iter().chain(&outline.checks) {
        let report = workspace.prove(&obligation.id)?;
        if let Some(folder) = folder.as_mut().filter(|_| reports.len() < outline.obligations.len()) {
            folder.save(&mut workspace, obligation);
        }
        if !arguments.json {
            print_report(&report, terminal);
            offer_other_dialect(&report, &mut workspace, &arguments.prover, terminal)?;
        }
        reports.push(report);
    }
    let (obligations, checks) = reports.split_at(outline.obligations.len());
    let mut assumptions = reliances(&outline.assumptions, &reports);
    assumptions.retain(|reliance| arguments.prover.only.is_empty() || !reliance.verdicts.is_empty());

    let mut warnings = folder.map(|folder| folder.warnings).unwrap_or_default();
    let errors = outline.diagnostics.iter().filter(|message| message.severity == Level::Error).count();
    if errors == 0 && obligations.is_empty() && arguments.prover.only.is_empty() {
        let besides = if checks.is_empty() { "" } else { " but the checks" };
        warnings.push(Failure::new(format!(
            "there is nothing to prove{besides}: no method has a contract, an assertion or a loop specification"
        )));
    }
    let output = Output { format: 1, obligations, checks, assumptions: &assumptions, diagnostics: Vec::new() };
    let (passes, passes_strictly) = (obligations.iter().all(is_proved), output.passes_strictly());
    if arguments.json {
        let mut diagnostics: Vec<Value> = outline.diagnostics.iter().map(|message| json!(message)).collect();
        diagnostics.extend(warnings.iter().flat_map(|warning| as_json(warning, Level::Warning)));
        terminal.json(&Output { diagnostics, ..output });
    } else {
        warnings.iter().for_each(|warning| terminal.warning(warning));
        print_assumptions(&assumptions, terminal);
        print_summary(&output, errors, arguments.strict, terminal);
    }
    Ok(if errors > 0 { Status::BadInput } else { Status::of(if arguments.strict { passes_strictly } else { passes }) })
}

fn is_proved(report: &Report) -> bool {
    report.verdict == Verdict::Proved
}

impl Output<'_> {
    fn count(&self, kind: AssumptionKind) -> usize {
        self.assumptions.iter().filter(|reliance| reliance.assumption.kind == kind).count()
    }

    /// With `--only`, a proof may lean on an unproved duty that is not listed.
    fn passes_strictly(&self) -> bool {
        let is_outright = |report: &Report| {
            is_proved(report) && report.assumes.iter().all(|id| report.trusts.iter().any(|trusted| trusted.id == *id))
        };
        self.obligations.iter().chain(self.checks).all(is_outright) && self.count(AssumptionKind::Assume) == 0
    }
}

fn reliances<'a>(assumptions: &'a [Assumption], reports: &'a [Report]) -> Vec<Reliance<'a>> {
    let mut resting = HashMap::<&str, Vec<&str>>::new();
    for report in reports {
        report.trusts.iter().for_each(|trusted| resting.entry(&trusted.id).or_default().push(&report.header.id));
    }
    let reliance = |assumption: &'a Assumption| Reliance {
        assumption,
        verdicts: resting.remove(&*assumption.id).unwrap_or_default(),
    };
    assumptions.iter().map(reliance).collect()
}

/// The JSON of a command that could not do its work.
pub fn print_failure(failure: &Failure, terminal: &mut Terminal) {
    let diagnostics = as_json(failure, Level::Error);
    terminal.json(&Output { format: 1, obligations: &[], checks: &[], assumptions: &[], diagnostics });
}

fn as_json(failure: &Failure, severity: Level) -> Vec<Value> {
    match failure {
        Failure::Program(messages) => messages.iter().map(|message| json!(message)).collect(),
        Failure::Plain(message, file) => {
            let file = file.as_deref().unwrap_or_default();
            vec![json!({ "severity": severity, "file": file, "line": 0, "column": 0, "message": message })]
        }
    }
}

fn print_report(report: &Report, terminal: &mut Terminal) {
    let tone = match report.verdict {
        Verdict::Proved if report.assumes.is_empty() && report.trusts.is_empty() && report.warnings.is_empty() => {
            Tone::Good
        }
        Verdict::Refuted => Tone::Bad,
        _ => Tone::Doubtful,
    };
    terminal.styled(tone, &format!("{:<8}", word(&report.verdict)));
    terminal.styled(Tone::Plain, &report.header.id);
    terminal.styled(Tone::Plain, if report.if_it_ends && is_proved(report) { ", if it ends" } else { "" });
    let reused = if report.partial.reused { format!(", {} reused", report.partial.steps) } else { String::new() };
    let steps = counted(report.steps as usize, "step");
    terminal.styled(Tone::Quiet, &format!("  {} integers, {steps}{reused}, {:.1} ms\n", word(&report.ints), report.ms));

    if !report.assumes.is_empty() {
        terminal.line(&format!("        assuming what is not proved: {}", report.assumes.join(", ")));
    }
    if let Some(broken) = &report.partial.broken {
        terminal.line(&format!("        the saved partial proof no longer fits: {broken}"));
    }
    let said_below = |reason: &&String| report.problems.iter().any(|problem| problem.message == **reason);
    if let Some(reason) = report.reason.as_ref().filter(|reason| !said_below(reason)) {
        terminal.line(&format!("        {reason}"));
    }
    report.warnings.iter().for_each(|warning| terminal.problem(Level::Warning, warning));
    if let Some(counterexample) = &report.counterexample {
        terminal.problem(Level::Error, &counterexample.problem);
        print_counterexample(counterexample, terminal);
    }
    let mut shown: Vec<_> = report.counterexample.iter().map(|counterexample| &counterexample.problem).collect();
    for problem in &report.problems {
        // Several paths may fail on one clause.
        if !shown.iter().any(|other| (&other.message, &other.place) == (&problem.message, &problem.place)) {
            terminal.unshown(problem);
            shown.push(problem);
        }
    }
}

fn offer_other_dialect(
    report: &Report,
    workspace: &mut Workspace,
    prover: &Prover,
    terminal: &mut Terminal,
) -> Result<(), Failure> {
    let other = prover.dialect().other();
    let ints = prover.ints_in(other);
    if !is_proved(report) && workspace.holds_in_other_dialect(&report.header.id, ints)? {
        let with = if ints == report.ints { String::new() } else { format!(", with {} integers", word(&ints)) };
        let (tool, flag) = (other.tool(), word(&other));
        terminal.line(&format!(
            "        This is proved as {tool} reads JML{with}. If it was written for {tool}, pass `--jml {flag}`.\n"
        ));
    }
    Ok(())
}

fn print_counterexample(counterexample: &Counterexample, terminal: &mut Terminal) {
    terminal.line(&format!("  {}\n", counterexample.summary));
    let mut table = Table::new(&["", "before", "after"]);
    let mut add = |name: String, slot: &Slot| {
        table.row(vec![name, slot.before.clone().unwrap_or_default(), slot.after.clone().unwrap_or_default()]);
    };
    counterexample.variables.iter().for_each(|slot| add(slot.name.clone(), slot));
    for object in &counterexample.objects {
        for slot in &object.slots {
            let dot = if slot.name.starts_with('[') { "" } else { "." };
            add(format!("{}{dot}{}", object.name, slot.name), slot);
        }
    }
    table.print("    ", terminal);

    let mut path = Table::new(&["path", "", ""]);
    for step in &counterexample.path {
        let place = format!("{}:{}", sources::last_name(step.place.file.as_ref()), step.place.line);
        path.row(vec![place, terminal.source_line(&step.place), step.note.clone().unwrap_or_default()]);
    }
    path.print("    ", terminal);
}

fn print_assumptions(assumptions: &[Reliance], terminal: &mut Terminal) {
    for Reliance { assumption, verdicts } in assumptions {
        let (label, what) = match assumption.kind {
            AssumptionKind::Assume => ("assumed", format!("`{}`", assumption.text)),
            _ => ("trusted", format!("the contract of `{}`, which has no code", assumption.text)),
        };
        terminal.styled(Tone::Doubtful, &format!("{label:<8}"));
        terminal.styled(Tone::Plain, &what);
        let place = assumption.place.as_ref().map(|place| format!("  {}:{}", place.file, place.line));
        terminal.styled(Tone::Quiet, &format!("{}\n", place.unwrap_or_default()));
        match verdicts.is_empty() {
            true => terminal.line("        no proof rests on it"),
            false => terminal.line(&format!("        resting on it: {}", verdicts.join(", "))),
        }
    }
}

/// The last line is never one of success while something is unproved or assumed.
fn print_summary(output: &Output, errors: usize, is_strict: bool, terminal: &mut Terminal) {
    terminal.line("");
    for (reports, noun) in [(output.checks, "check"), (output.obligations, "obligation")] {
        let counts = [Verdict::Proved, Verdict::Refuted, Verdict::Open].map(|verdict| {
            format!("{} {}", reports.iter().filter(|report| report.verdict == verdict).count(), word(&verdict))
        });
        terminal.line(&format!("{}: {}", counted(reports.len(), noun), counts.join(", ")));
    }
    let trusted = output.count(AssumptionKind::Contract);
    if trusted > 0 {
        terminal.styled(Tone::Doubtful, &format!("{} taken on trust\n", counted(trusted, "contract")));
    }
    if errors == 0 && output.passes_strictly() {
        return;
    }
    let unproved = |reports: &[Report]| reports.iter().filter(|report| !is_proved(report)).count();
    let lacks = [
        (errors, "error"),
        (unproved(output.obligations), "unproved obligation"),
        (unproved(output.checks), "unproved check"),
        (output.count(AssumptionKind::Assume), "`assume` statement"),
    ];
    let lacks: Vec<String> =
        lacks.iter().filter(|(count, _)| *count > 0).map(|(count, noun)| counted(*count, noun)).collect();
    let why = if lacks.is_empty() { "a proof leans on what is not proved".into() } else { lacks.join(", ") };
    terminal.styled(Tone::Bad, &format!("Not verified: {why}."));
    let is_overlooked = !is_strict && errors == 0 && unproved(output.obligations) == 0;
    terminal.line(if is_overlooked { " Only with --strict does that change the exit status." } else { "" });
}
