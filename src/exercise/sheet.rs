//! Several exercises that are handed out, handed in and graded together.

use super::{Exercise, Grade, Outcome};
use crate::input::Options;
use serde::{Deserialize, Serialize};

/// In a workspace, each of its tasks is answered by the variant in the same position.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Sheet {
    pub title: String,
    /// Markdown.
    #[serde(default)]
    pub text: String,
    pub tasks: Vec<Task>,
}

/// An exercise on a sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Task {
    /// Stays the same when the sheet is corrected.
    pub id: String,
    pub points: u32,
    #[serde(flatten)]
    pub exercise: Exercise,
    #[serde(default)]
    pub options: Options,
}

impl Task {
    pub const MOST_POINTS: u32 = 1000;

    /// All or none.
    pub fn points_for(&self, grade: &Grade) -> u32 {
        if grade.outcome == Outcome::Passed { self.points } else { 0 }
    }
}

impl Sheet {
    pub const MOST_TASKS: usize = 50;

    pub(crate) fn validate(&self) -> Result<(), String> {
        if !(1..=Sheet::MOST_TASKS).contains(&self.tasks.len()) {
            return Err(format!("its sheet does not have from 1 to {} exercises", Sheet::MOST_TASKS));
        }
        for (at, task) in self.tasks.iter().enumerate() {
            let title = &task.exercise.title;
            if self.tasks[..at].iter().any(|other| other.id == task.id || other.exercise.title == *title) {
                return Err(format!("its sheet has \"{title}\" twice"));
            }
            if task.points > Task::MOST_POINTS {
                return Err(format!("\"{title}\" has more than {} points", Task::MOST_POINTS));
            }
            task.exercise.validate()?;
        }
        Ok(())
    }
}
