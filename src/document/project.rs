//! A document with its options, which is what format 2 stores.

use super::{Document, parse};
use crate::input::{Error, File, Options};
use serde::Deserialize;
use serde_json::json;

/// A stored workspace of any format.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Project {
    pub document: Document,
    pub options: Options,
    /// Those of the document's exercise, if it has one.
    pub exercise_options: Options,
}

/// The options of a stored workspace or exercise, without the rest.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Extras {
    options: Option<Options>,
    exercise: Option<Box<Extras>>,
}

impl From<Document> for Project {
    /// With the meaning that the document has in format 1.
    fn from(document: Document) -> Project {
        Project { document, options: Options::default(), exercise_options: Options::default() }
    }
}

impl Project {
    /// The latest format.
    pub const FORMAT: u32 = 2;

    /// One variant, with default settings, and strict.
    pub fn new(name: &str, files: Vec<File>) -> Project {
        Project { options: Options::strict(), ..Document::new(name, files).into() }
    }

    pub fn from_json(text: &str) -> Result<Project, Error> {
        let mut document: Document = parse(text, Project::FORMAT)?;
        document.format = document.format.min(Document::FORMAT);
        document.validate()?;
        let Extras { options, exercise } = parse(text, Project::FORMAT)?;
        let exercise_options = exercise.and_then(|exercise| exercise.options).unwrap_or_default();
        Ok(Project { document, options: options.unwrap_or_default(), exercise_options })
    }

    /// In the oldest format that holds it, so that an older Lacuna opens what it can judge rightly, and nothing else.
    pub fn to_json(&self) -> String {
        let has_options = self.options != Options::default();
        let exercise_has_options = self.document.exercise.is_some() && self.exercise_options != Options::default();
        if !has_options && !exercise_has_options {
            return self.document.to_json();
        }
        let mut stored = json!(self.document);
        stored["format"] = json!(Project::FORMAT);
        if has_options {
            stored["options"] = json!(self.options);
        }
        if exercise_has_options {
            stored["exercise"]["options"] = json!(self.exercise_options);
        }
        stored.to_string()
    }
}
