//! `lacuna verify`.

use super::arguments::Verify;
use super::proofs::ProofFolder;
use super::table::Table;
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::{Counterexample, Level, Report, Slot, Verdict};
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Serialize)]
struct Output<'a> {
    format: u32,
    obligations: &'a [Report],
    diagnostics: Vec<Value>,
}

pub fn run(arguments: &Verify, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (mut workspace, outline) = sources::load(&arguments.paths, &arguments.prover, terminal)?;
    let mut folder = arguments.proofs.as_deref().map(|path| ProofFolder::open(path, &mut workspace)).transpose()?;
    if let Some(folder) = &folder {
        folder.adopt_scripts(&mut workspace);
    }
    if !arguments.json {
        terminal.messages(&outline.diagnostics);
    }
    let mut reports = Vec::new();
    for obligation in &outline.obligations {
        let report = workspace.prove(&obligation.id)?;
        if let Some(folder) = &mut folder {
            folder.save(&mut workspace, obligation);
        }
        if !arguments.json {
            print_report(&report, terminal);
        }
        reports.push(report);
    }

    let mut warnings = folder.map(|folder| folder.warnings).unwrap_or_default();
    if reports.is_empty() {
        warnings.push(Failure::new(
            "there is nothing to prove: no method has a contract, an assertion or a loop specification",
        ));
    }
    if arguments.json {
        let mut diagnostics: Vec<Value> = outline.diagnostics.iter().map(|message| json!(message)).collect();
        diagnostics.extend(warnings.iter().flat_map(|warning| as_json(warning, Level::Warning)));
        terminal.json(&Output { format: 1, obligations: &reports, diagnostics });
    } else {
        warnings.iter().for_each(|warning| terminal.warning(warning));
        print_summary(&reports, terminal);
    }
    Ok(Status::of(reports.iter().all(|report| report.verdict == Verdict::Proved)))
}

/// The JSON of a command that could not do its work.
pub fn print_failure(failure: &Failure, terminal: &mut Terminal) {
    terminal.json(&Output { format: 1, obligations: &[], diagnostics: as_json(failure, Level::Error) });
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
        Verdict::Proved if report.assumes.is_empty() && report.warnings.is_empty() => Tone::Good,
        Verdict::Refuted => Tone::Bad,
        _ => Tone::Doubtful,
    };
    terminal.styled(tone, &format!("{:<8}", word(&report.verdict)));
    terminal.styled(Tone::Plain, &report.header.id);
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

fn print_summary(reports: &[Report], terminal: &mut Terminal) {
    let counts = [Verdict::Proved, Verdict::Refuted, Verdict::Open].map(|verdict| {
        format!("{} {}", reports.iter().filter(|report| report.verdict == verdict).count(), word(&verdict))
    });
    terminal.line(&format!("\n{}: {}", counted(reports.len(), "obligation"), counts.join(", ")));
}
