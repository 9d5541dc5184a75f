//! A document with its options, which format 2 stores, and its sheet, which format 3 does.

use super::{Document, damaged, parse};
use crate::exercise::Sheet;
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
    /// With a sheet, the document's exercise is the task of its current variant.
    pub sheet: Option<Sheet>,
}

/// The options of a stored workspace or exercise, without the rest.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Extras {
    options: Option<Options>,
    exercise: Option<Box<Extras>>,
    sheet: Option<Sheet>,
}

impl From<Document> for Project {
    /// With the meaning that the document has in format 1.
    fn from(document: Document) -> Project {
        Project { document, options: Options::default(), exercise_options: Options::default(), sheet: None }
    }
}

impl Project {
    /// The latest format.
    pub const FORMAT: u32 = 3;

    /// One variant, with default settings, and strict.
    pub fn new(name: &str, files: Vec<File>) -> Project {
        Project { options: Options::strict(), ..Document::new(name, files).into() }
    }

    pub fn from_json(text: &str) -> Result<Project, Error> {
        let mut document: Document = parse(text, Project::FORMAT)?;
        document.format = document.format.min(Document::FORMAT);
        let Extras { options, exercise, sheet } = parse(text, Project::FORMAT)?;
        let mut exercise_options = exercise.and_then(|exercise| exercise.options).unwrap_or_default();
        if let Some(sheet) = &sheet {
            sheet.validate().map_err(|why| damaged(&why))?;
            if sheet.tasks.len() != document.variants.len() {
                return Err(damaged("it does not have one variant for each exercise of its sheet"));
            }
            if let Some(task) = sheet.tasks.get(document.current as usize) {
                (document.exercise, exercise_options) = (Some(task.exercise.clone()), task.options.clone());
            }
        }
        document.validate()?;
        Ok(Project { document, options: options.unwrap_or_default(), exercise_options, sheet })
    }

    /// In the oldest format that holds it, so that an older Lacuna opens what it can judge rightly, and nothing else.
    pub fn to_json(&self) -> String {
        let has_options = self.options != Options::default();
        let exercise_has_options = self.document.exercise.is_some() && self.exercise_options != Options::default();
        if !has_options && !exercise_has_options && self.sheet.is_none() {
            return self.document.to_json();
        }
        let mut stored = json!(self.document);
        stored["format"] = json!(if self.sheet.is_some() { Project::FORMAT } else { 2 });
        if let Some(sheet) = &self.sheet {
            stored["sheet"] = json!(sheet);
        }
        if has_options {
            stored["options"] = json!(self.options);
        }
        if exercise_has_options {
            stored["exercise"]["options"] = json!(self.exercise_options);
        }
        stored.to_string()
    }
}
