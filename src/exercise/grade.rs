//! The grade of an answer.

use super::Exercise;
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
    /// The grade of a submission that could not be checked.
    pub fn unreadable(&self, why: String) -> Grade {
        self.unchecked(Outcome::Unreadable, vec![why])
    }

    pub(crate) fn unchecked(&self, outcome: Outcome, notes: Vec<String>) -> Grade {
        let goals = self.goals.iter().map(|id| Goal { id: id.clone(), state: GoalState::Unchecked }).collect();
        Grade { outcome, proved: 0, goals, notes }
    }
}
