//! Does an answer solve its exercise?

use super::Exercise;
use crate::workspace::{Document, Report, Settings, Verdict, Workspace};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Grade {
    pub outcome: Outcome,
    /// How many goals are in the state `proved`.
    pub proved: u32,
    pub goals: Vec<Goal>,
    /// Sentences on all that keeps the answer from passing.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Passed,
    /// It keeps the rules, but has an error or leaves a goal unproved.
    Failed,
    /// It breaks the rules, or proves a goal from a contradiction.
    Rejected,
    /// It could not be checked at all.
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Goal {
    pub id: String,
    pub state: GoalState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum GoalState {
    Proved,
    Refuted,
    Open,
    /// Its proof leans on a contract that is not proved.
    Conditional,
    /// Its assumptions are contradictory.
    Vacuous,
    Unchecked,
}

impl Exercise {
    /// Checks the answer's current variant. Of the answer only the editable parts and the steps made by hand are
    /// used: its own copy of the exercise is not. The workspace's program and scripts are replaced.
    pub fn grade(&self, answer: &Document, workspace: &mut Workspace) -> Grade {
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

        let outline = workspace.load(&files, self.settings);
        if !outline.loaded {
            return self.unchecked(Outcome::Failed, vec![outline.error().0]);
        }
        workspace.set_scripts(variant.scripts.clone());
        let mut grade = self.unchecked(Outcome::Failed, Vec::new());
        for goal in &mut grade.goals {
            let note;
            (goal.state, note) = match workspace.prove(&goal.id) {
                Ok(mut report) => {
                    // The contract of a method without a body is given, and is no obligation.
                    report.assumes.retain(|id| outline.obligations.iter().any(|header| header.id == *id));
                    judge(&report)
                }
                Err(error) => (GoalState::Unchecked, Some(error.0)),
            };
            grade.notes.extend(note.map(|note| format!("`{}`: {note}", goal.id)));
            grade.proved += u32::from(goal.state == GoalState::Proved);
        }
        if grade.goals.iter().any(|goal| goal.state == GoalState::Vacuous) {
            grade.outcome = Outcome::Rejected;
        } else if grade.proved as usize == grade.goals.len() {
            grade.outcome = Outcome::Passed;
        }
        grade
    }

    /// The grade of a submission that could not be checked.
    pub fn unreadable(&self, why: String) -> Grade {
        self.unchecked(Outcome::Unreadable, vec![why])
    }

    fn unchecked(&self, outcome: Outcome, notes: Vec<String>) -> Grade {
        let goals = self.goals.iter().map(|id| Goal { id: id.clone(), state: GoalState::Unchecked }).collect();
        Grade { outcome, proved: 0, goals, notes }
    }
}

fn judge(report: &Report) -> (GoalState, Option<String>) {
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
