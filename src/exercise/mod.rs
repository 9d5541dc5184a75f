//! Exercises: a program with parts that a student may edit, and obligations to be proved.
//!
//! The student's text is never what gets proved. The tokens of each editable part are taken out of it and set into the
//! teacher's own text, so no trick with comments or escapes can change what the locked parts mean.

mod answer;
mod faults;
mod grade;
mod parts;
mod sheet;
mod tokens;

pub use grade::{Goal, GoalState, Grade, Outcome};
pub use sheet::{Sheet, Task};

use crate::input::{File, Settings};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Exercise {
    pub title: String,
    /// Paragraphs, with code between backticks, or Markdown if the options say so.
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

/// A part of one of an exercise's files. [`Exercise::parts`] lists those that can be made editable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Region {
    pub file: String,
    /// In UTF-16 units.
    pub from: u32,
    pub to: u32,
    pub kind: RegionKind,
    /// "the def of `addE`"
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum RegionKind {
    /// The whole expression of a def or a clause, up to its `;`.
    Expression,
    /// The annotations before a loop, of which there may be none.
    Loop,
    /// All between a method's braces.
    Body,
}

impl Exercise {
    pub(crate) fn validate(&self) -> Result<(), String> {
        if self.goals.is_empty() {
            return Err("its exercise has no obligation to prove".into());
        }
        if !(1..=100).contains(&self.settings.effort) {
            return Err("its exercise's effort is not from 1 to 100".into());
        }
        let placed: Option<usize> = self.files.iter().map(|file| self.regions(file).map(|found| found.len())).sum();
        if placed != Some(self.editable.len()) {
            return Err("its exercise's editable parts overlap, or lie outside its files".into());
        }
        Ok(())
    }

    /// A file's editable parts, with their ranges in bytes. `None` unless they are in order and within the text.
    fn regions(&self, file: &File) -> Option<Vec<(&Region, Range<usize>)>> {
        let (mut units, mut bytes) = (0, 0);
        let mut advance = |target: u32| {
            while units < target {
                let character = file.text[bytes..].chars().next()?;
                units += character.len_utf16() as u32;
                bytes += character.len_utf8();
            }
            (units == target).then_some(bytes)
        };
        let own = self.editable.iter().filter(|region| region.file == file.name);
        own.map(|region| Some((region, advance(region.from)?..advance(region.to)?))).collect()
    }
}
