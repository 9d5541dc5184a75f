//! The one API: edit sources, prove, apply a rule, view a node, save and load.

mod compare;
mod csv;
mod document;
mod exercise;
mod link;
mod report;
mod selection;
mod view;

pub use crate::explain::{Blame, Counterexample, Object, PathStep, Problem, Slot};
pub use crate::spec::IntMode;
pub use crate::syntax::Place;
pub use compare::*;
#[doc(hidden)]
pub use csv::Csv;
pub use document::*;
pub use exercise::*;
pub use report::*;
pub use view::*;

/// A sentence that says why a request was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub String);

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// One program with its proofs. Partial proofs and lemmas outlive edits, so loading another version of the program
/// is how they are reused.
pub struct Workspace {}

fn unbuilt<T>() -> Result<T, Error> {
    Err(Error("the prover is not connected yet".into()))
}

impl Workspace {
    /// `clock` gives milliseconds. It is used for reports only, never for a budget.
    pub fn new(_clock: fn() -> f64) -> Workspace {
        Workspace {}
    }

    /// Replaces the program, unless the new one has an error.
    pub fn load(&mut self, _files: &[File], _settings: Settings) -> Outline {
        Outline::default()
    }

    /// Proves an obligation and those that it leans on, or repeats what is known.
    pub fn prove(&mut self, _id: &str) -> Result<Report, Error> {
        unbuilt()
    }

    /// Replaces the scripts of all obligations. They stay through `load`.
    pub fn set_scripts(&mut self, _scripts: std::collections::BTreeMap<String, Vec<Action>>) {}

    pub fn tree(&mut self, _id: &str) -> Result<Vec<TreeNode>, Error> {
        unbuilt()
    }

    pub fn node(&mut self, _id: &str, _node: u32, _notation: Notation) -> Result<NodeView, Error> {
        unbuilt()
    }

    /// The rules that apply to a subterm, or with no target to the whole sequent.
    pub fn offers(
        &mut self,
        _id: &str,
        _node: u32,
        _target: Option<Target>,
        _notation: Notation,
    ) -> Result<Vec<Offer>, Error> {
        unbuilt()
    }

    /// Carries out a command, and adds it to the obligation's script.
    pub fn act(&mut self, _id: &str, _node: u32, _command: Command) -> Result<Acted, Error> {
        unbuilt()
    }

    /// The obligation's partial proof, as versioned text. Without the script unless `with_script`.
    pub fn save_proof(&mut self, _id: &str, _with_script: bool) -> Result<String, Error> {
        unbuilt()
    }

    /// Offers a saved proof for the next time that its obligation is proved, before or after `load`. Gives the
    /// obligation's id and the script that was saved with it, for the caller to pass to `set_scripts`.
    pub fn reuse_proof(&mut self, _text: &str) -> Result<(String, Vec<Action>), Error> {
        unbuilt()
    }

    /// A goal as SMT-LIB, with its defs expanded.
    pub fn smtlib(&mut self, _id: &str, _node: u32) -> Result<String, Error> {
        unbuilt()
    }

    /// The subtree at a node as a LaTeX document that uses bussproofs.
    pub fn latex(&mut self, _id: &str, _node: u32) -> Result<String, Error> {
        unbuilt()
    }
}
