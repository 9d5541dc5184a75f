//! `lacuna strength`.

use super::arguments::Strength;
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::{Finding, Trial, Verdict};
use serde_json::json;

pub fn run(arguments: &Strength, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (mut workspace, outline) = sources::load(&arguments.paths, &arguments.prover, terminal)?;
    let mut chosen = workspace.contracts();
    chosen.retain(|(_, ids)| outline.obligations.iter().any(|header| ids.contains(&header.id)));
    if chosen.is_empty() {
        return Err(Failure::new("there is no method with a body and a contract"));
    }
    let (mut methods, mut is_strong) = (Vec::new(), true);
    for (method, ids) in chosen {
        // A contract that the code itself breaks would seem to catch everything.
        let is_proved = ids.iter().all(|id| workspace.prove(id).is_ok_and(|report| report.verdict == Verdict::Proved));
        let faults = if is_proved { workspace.faults(&method)? } else { Vec::new() };
        let trials = faults.iter().map(|fault| workspace.try_fault(fault)).collect::<Result<Vec<_>, _>>()?;
        is_strong &= is_proved && trials.iter().all(|trial| trial.finding == Finding::Caught);
        if !arguments.json {
            print(&method, is_proved, &trials, terminal);
        }
        methods.push(json!({ "method": method, "proved": is_proved, "trials": trials }));
    }
    if arguments.json {
        terminal.json(&json!({ "format": 1, "methods": methods, "diagnostics": outline.diagnostics }));
    }
    Ok(Status::of(is_strong))
}

fn print(method: &str, is_proved: bool, trials: &[Trial], terminal: &mut Terminal) {
    if !is_proved {
        return terminal.line(&format!("{method}: it is not proved as it stands, so no fault was tried"));
    }
    let caught = trials.iter().filter(|trial| trial.finding == Finding::Caught).count();
    terminal.line(&format!("{method}: the contract catches {caught} of {}", counted(trials.len(), "fault")));
    for Trial { fault, place, finding, .. } in trials {
        let tone = match finding {
            Finding::Caught => Tone::Good,
            Finding::Missed => Tone::Bad,
            _ => Tone::Doubtful,
        };
        terminal.styled(tone, &format!("  {:<11}", word(finding)));
        terminal.line(&format!("{}:{}:{}  {}", place.file, place.line, place.column, fault.description()));
    }
}
