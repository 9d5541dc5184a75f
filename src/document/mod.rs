//! A workspace as it is stored, exported and shared. It holds what the user wrote and chose, and never a verdict.

mod link;
mod project;

pub use project::Project;

use crate::exercise::Exercise;
use crate::input::{Error, File, Settings};
use crate::manual::Action;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Document {
    /// Always [`Document::FORMAT`]. Stored with options or a sheet, it is up to [`Project::FORMAT`].
    pub format: u32,
    pub name: String,
    /// At least one.
    pub variants: Vec<Variant>,
    /// A position in `variants`.
    #[serde(default)]
    pub current: u32,
    #[serde(default)]
    pub settings: Settings,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub selected: Option<Selection>,
    /// The task that the current variant answers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub exercise: Option<Exercise>,
    /// The name under which the answer is handed in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub student: Option<String>,
}

/// One version of the program, with the steps made by hand in its proofs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Variant {
    pub name: String,
    pub files: Vec<File>,
    /// By obligation id.
    #[serde(default)]
    pub scripts: BTreeMap<String, Vec<Action>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Selection {
    pub obligation: String,
    #[serde(default)]
    pub node: u32,
}

impl Document {
    pub const FORMAT: u32 = 1;

    /// The most JSON that a file or an unpacked link may hold.
    pub const MAX_BYTES: usize = 8 << 20;

    /// One variant, with default settings.
    pub fn new(name: &str, files: Vec<File>) -> Document {
        Document {
            format: Document::FORMAT,
            name: name.into(),
            variants: vec![Variant { name: "Original".into(), files, scripts: BTreeMap::new() }],
            current: 0,
            settings: Settings::default(),
            selected: None,
            exercise: None,
            student: None,
        }
    }

    /// Reads format 1. A later one has options that a `Document` would lose: [`Project::from_json`] reads all.
    pub fn from_json(text: &str) -> Result<Document, Error> {
        let document: Document = parse(text, Document::FORMAT)?;
        document.validate()?;
        Ok(document)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a document has only string keys")
    }

    /// The current variant. Every document that was read has one.
    pub fn variant(&self) -> Option<&Variant> {
        self.variants.get(self.current as usize)
    }

    fn validate(&self) -> Result<(), Error> {
        if self.format != Document::FORMAT {
            return Err(damaged(&format!("there is no format {}", self.format)));
        }
        if self.variant().is_none() {
            return Err(damaged("its current variant is missing"));
        }
        if !(1..=100).contains(&self.settings.effort) {
            return Err(damaged("its effort is not from 1 to 100"));
        }
        let programs = self.variants.iter().map(|variant| &variant.files);
        for files in programs.chain(self.exercise.iter().map(|exercise| &exercise.files)) {
            let mut names = BTreeSet::new();
            if let Some(file) = files.iter().find(|file| !names.insert(&file.name)) {
                return Err(damaged(&format!("it has two files named `{}`", file.name)));
            }
        }
        self.exercise.as_ref().map_or(Ok(()), Exercise::validate).map_err(|why| damaged(&why))
    }

    fn too_large() -> Error {
        Error(format!("this workspace is larger than the limit of {} MB", Document::MAX_BYTES >> 20))
    }
}

/// Reads a workspace whose format is at most `latest`.
fn parse<T: DeserializeOwned>(text: &str, latest: u32) -> Result<T, Error> {
    #[derive(Deserialize)]
    struct Version {
        format: Option<u64>,
    }
    if text.len() > Document::MAX_BYTES {
        return Err(Document::too_large());
    }
    let text = text.trim_start_matches('\u{feff}').trim_start();
    let foreign = || Error("this is not a Lacuna workspace".into());
    if !text.starts_with('{') {
        return Err(foreign());
    }
    let unreadable = |error: serde_json::Error| match error.is_eof() {
        true => damaged("it is cut short"),
        false => damaged(&error.to_string()),
    };
    // The version is read alone first, since a later format may have any shape.
    match serde_json::from_str::<Version>(text).map_err(unreadable)?.format {
        None => Err(foreign()),
        Some(format) if format > latest.into() => {
            Err(Error(format!("this workspace is from a newer version of Lacuna (format {format})")))
        }
        Some(_) => serde_json::from_str(text).map_err(unreadable),
    }
}

fn damaged(why: &str) -> Error {
    Error(format!("this workspace is damaged: {why}"))
}
