//! What a user hands in, and the answer to input that is refused.

use crate::dialect::Dialect;
use crate::syntax::SourceFile;
use crate::translation::IntMode;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct File {
    pub name: String,
    pub text: String,
}

impl File {
    pub(crate) fn all(sources: &[SourceFile]) -> Vec<File> {
        sources.iter().map(|file| File { name: file.name.clone(), text: file.text.to_string() }).collect()
    }

    pub(crate) fn sources(files: &[File]) -> Vec<SourceFile> {
        files.iter().map(|file| SourceFile { name: file.name.clone(), text: file.text.as_str().into() }).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(default)]
pub struct Settings {
    pub ints: IntMode,
    /// Multiplies the budgets of the automatic proof. From 1 to 100.
    pub effort: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Settings { ints: IntMode::Math, effort: 1 }
    }
}

/// The choices for a workspace or an exercise that [`Settings`] does not hold. The default is what a document of
/// format 1 means. An option that is not known is an error, since to ignore it could change a verdict.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// Success also needs every check proved, and no `assume`.
    pub strict: bool,
    #[serde(skip_serializing_if = "Dialect::is_default")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<Dialect>", optional))]
    pub jml: Dialect,
    /// Of a workspace: for a `Class.placeholder`, the defs to try besides the one in the source.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<BTreeMap<String, Vec<String>>>", optional))]
    pub alternatives: BTreeMap<String, Vec<String>>,
    /// Of an exercise: the page offers *Suggest* in it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<bool>", optional))]
    pub suggestions: bool,
    /// Of an exercise: its text is Markdown.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<bool>", optional))]
    pub markdown: bool,
    /// Of an exercise: the faults that an answer's contracts must catch.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<Vec<Fault>>", optional))]
    pub faults: Vec<Fault>,
}

impl Options {
    /// Those of a new workspace or exercise.
    pub fn strict() -> Options {
        Options { strict: true, ..Options::default() }
    }
}

/// One change to a method's code. It counts Java's tokens alone, so it finds its place whatever the JML and the layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Fault {
    /// `Account.update(int)`
    pub method: String,
    /// The first token that it replaces, counted from the method's name. A word, a literal or any other character is one.
    pub token: u32,
    /// The code that it replaces, with single spaces where there was layout.
    pub old: String,
    pub new: String,
}

/// A sentence that says why a request was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub String);

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
