//! Exercises: a program with parts that a student may edit, and obligations to be proved.

use super::{File, Settings};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Exercise {
    pub title: String,
    /// Paragraphs, with code between backticks.
    pub text: String,
    #[serde(default)]
    pub hints: Vec<String>,
    /// The program as handed out.
    pub files: Vec<File>,
    /// An answer must keep the integer mode, and is checked with this effort.
    #[serde(default)]
    pub settings: Settings,
    /// In the order of the text, within each file. All else is locked.
    pub editable: Vec<Region>,
    /// The ids of the obligations that must be proved.
    pub goals: Vec<String>,
}

/// A range of one of an exercise's files, in UTF-16 units.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Region {
    pub file: String,
    pub from: u32,
    pub to: u32,
}

impl Exercise {
    pub(super) fn validate(&self) -> Result<(), String> {
        Ok(())
    }
}
