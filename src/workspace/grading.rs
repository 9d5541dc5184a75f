//! Does an answer solve its exercise?

use super::{AssumptionKind, Finding, Outline, Report, Trial, Verdict, Workspace};
use crate::document::Document;
use crate::exercise::{Exercise, GoalState, Grade, Outcome};
use crate::input::{Fault, Options, Settings};

const MAX_REQUIRED_FAULTS: usize = 200;

impl Exercise {
    /// Checks the answer's current variant. Of the answer only the editable parts and the steps made by hand are
    /// used: its own copy of the exercise is not. The workspace's program and scripts are replaced.
    pub fn grade(&self, answer: &Document, workspace: &mut Workspace) -> Grade {
        self.grade_with(&Options::default(), answer, workspace)
    }

    /// The same, for an exercise that has options. A strict one is passed only if every check is proved too, and no
    /// `assume` is left.
    pub fn grade_with(&self, options: &Options, answer: &Document, workspace: &mut Workspace) -> Grade {
        if let Err(why) = self.validate() {
            return self.unreadable(why);
        }
        let Some(variant) = answer.variant() else { return self.unreadable("it has no program".into()) };
        let (files, mut broken) = match self.fill_in(&variant.files) {
            Ok(files) => (files, Vec::new()),
            Err(broken) => (Vec::new(), broken),
        };
        // Bare Java files carry no settings, and so come with the default ones.
        let bare = answer.exercise.is_none() && answer.settings == Settings::default();
        if !bare && answer.settings.ints != self.settings.ints {
            broken.push(format!("the integer mode was changed from {:?}", self.settings.ints).to_lowercase());
        }
        if !broken.is_empty() {
            return self.unchecked(Outcome::Rejected, broken);
        }

        workspace.set_dialect(options.jml);
        let outline = workspace.load(&files, self.settings);
        if !outline.loaded {
            return self.unchecked(Outcome::Failed, vec![outline.error().0]);
        }
        workspace.set_scripts(variant.scripts.clone());
        let mut grade = self.unchecked(Outcome::Failed, Vec::new());
        for goal in &mut grade.goals {
            let note;
            (goal.state, note) = match workspace.prove(&goal.id) {
                Ok(report) => judge(report, &outline),
                Err(error) => (GoalState::Unchecked, Some(error.0)),
            };
            grade.notes.extend(note.map(|note| format!("`{}`: {note}", goal.id)));
            grade.proved += u32::from(goal.state == GoalState::Proved);
        }
        let mut faults = if options.strict { faults(&outline, workspace) } else { Vec::new() };
        if grade.proved as usize == grade.goals.len() {
            faults.extend(uncaught(&options.faults, workspace));
        }
        if grade.goals.iter().any(|goal| goal.state == GoalState::Vacuous) {
            grade.outcome = Outcome::Rejected;
        } else if grade.proved as usize == grade.goals.len() && faults.is_empty() {
            grade.outcome = Outcome::Passed;
        }
        grade.notes.extend(faults);
        grade
    }
}

/// A sentence for each check that is not proved outright, and for each `assume`.
fn faults(outline: &Outline, workspace: &mut Workspace) -> Vec<String> {
    let mut faults = Vec::new();
    for check in &outline.checks {
        let why = match workspace.prove(&check.id) {
            Ok(report) => {
                let (state, why) = judge(Report { warnings: Vec::new(), ..report }, outline);
                (state != GoalState::Proved).then(|| why.unwrap_or_default())
            }
            Err(error) => Some(error.0),
        };
        faults.extend(why.map(|why| format!("`{}`: {why}", check.id)));
    }
    let assumes = outline.assumptions.iter().filter(|assumption| assumption.kind == AssumptionKind::Assume);
    faults.extend(assumes.map(|assume| format!("{}: a strict exercise allows no `assume`", assume.id)));
    faults
}

/// A sentence for each fault that no run shows to break its method's contract.
fn uncaught(required: &[Fault], workspace: &mut Workspace) -> Vec<String> {
    if required.len() > MAX_REQUIRED_FAULTS {
        return vec![format!("the exercise has {} faults; the limit is {MAX_REQUIRED_FAULTS}", required.len())];
    }
    let mut notes = Vec::new();
    // A contract that the code itself breaks would seem to catch everything.
    for (method, ids) in workspace.contracts() {
        let is_proved = |id: &String| workspace.prove(id).is_ok_and(|report| report.verdict == Verdict::Proved);
        if required.iter().any(|fault| fault.method == method) && !ids.iter().all(is_proved) {
            notes.push(format!("`{method}`: its contract must be proved before it can catch a fault"));
        }
    }
    notes.extend(required.iter().filter_map(|fault| match workspace.try_fault(fault) {
        Ok(Trial { finding: Finding::Caught, .. }) => None,
        Ok(Trial { finding, place, .. }) => {
            let lack = if finding == Finding::Missed {
                "the contract still holds"
            } else {
                "no run was found that breaks the contract"
            };
            Some(format!("`{}`: {lack} with {} in line {}", fault.method, fault.description(), place.line))
        }
        Err(error) => Some(error.0),
    }));
    notes
}

fn judge(mut report: Report, outline: &Outline) -> (GoalState, Option<String>) {
    // The contract of a method without a body is given, and a check that others lean on has a sentence of its own.
    report.assumes.retain(|id| outline.obligations.iter().any(|header| header.id == *id));
    let problem = report.counterexample.iter().map(|found| &found.problem).chain(&report.problems).next();
    let why = problem.map(|problem| problem.message.clone()).or(report.reason.clone());
    match report.verdict {
        Verdict::Refuted => (GoalState::Refuted, why),
        Verdict::Open => (GoalState::Open, why),
        Verdict::Proved if !report.assumes.is_empty() => (
            GoalState::Conditional,
            Some(format!("it leans on `{}`, which is not proved", report.assumes.join("`, `"))),
        ),
        Verdict::Proved => match report.warnings.first() {
            Some(warning) => (GoalState::Vacuous, Some(warning.message.clone())),
            None => (GoalState::Proved, None),
        },
    }
}
