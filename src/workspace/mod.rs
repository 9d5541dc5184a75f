//! The one API: edit sources, prove, apply a rule, view a node, save and load.

mod by_hand;
mod compare;
mod conditions;
mod csv;
mod dialects;
mod doubting;
mod grading;
mod jury;
mod outcome;
mod outline;
mod proving;
mod reaching;
mod report;
mod revising;
mod rewriting;
mod running;
mod selection;
mod strength;
mod suggesting;
mod support;
mod sweeping;
mod verdicts;

pub use crate::conditions::{Condition, ConditionState, Direction};
#[doc(hidden)]
pub use crate::course::{Assignment, Mark, Submission, Upload};
pub use crate::dialect::Dialect;
pub use crate::document::*;
pub use crate::exercise::*;
pub use crate::explain::{
    Binding, Blame, Counterexample, Ending, Execution, ExecutionStep, Invocation, Object, PathStep, Problem, Slot,
};
pub use crate::input::*;
pub use crate::language::{Candidate, CandidateKind, Completions, Cursor, Hover, Language};
pub use crate::manual::view::{FormulaView, NodeView, Notation, Offer, Part, PartKind, SequentView, TreeNode};
pub use crate::manual::{Action, Anchor, Command, Macro, RuleCard, Target};
pub use crate::syntax::Place;
pub use crate::translation::IntMode;
pub use by_hand::Acted;
pub use compare::*;
#[doc(hidden)]
pub use csv::Csv;
pub use report::*;
pub use rewriting::*;
pub use strength::{Finding, Trial};
pub use suggesting::Suggestion;
pub use sweeping::*;

use crate::explain::Cleared;
use crate::logic::Name;
use crate::program::Loader;
use crate::reuse::{Lemmas, SavedProof, Store};
use crate::syntax::{SourceFile, Sources};
use crate::translation::{Definitions, Duty, Environment};
use proving::{Attempt, Patience};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::rc::Rc;
use support::Settled;

/// One program with its proofs. Partial proofs and lemmas outlive edits, so loading another version of the program
/// is how they are reused.
pub struct Workspace {
    clock: fn() -> f64,
    loader: Loader,
    version: Option<Rc<Version>>,
    /// For the current version.
    attempts: FxHashMap<Name, Rc<Attempt>>,
    /// Of this version, or of an earlier one in which all that they have read was the same.
    outcomes: FxHashMap<Name, outcome::Outcome>,
    /// Those among them whose places the last edit may have moved.
    moved: Vec<Name>,
    settled: Settled,
    scripts: BTreeMap<String, Vec<Action>>,
    store: Store,
    lemmas: Lemmas,
    cleared: Cleared,
    tries_abstractly: bool,
    /// It looks for counterexamples.
    explains: bool,
    /// The same program in the other dialect, once that has been asked about.
    other: Option<Box<Workspace>>,
    patience: Patience,
}

/// A program that has loaded.
struct Version {
    files: Vec<SourceFile>,
    sources: Sources,
    settings: Settings,
    diagnostics: Vec<Message>,
    environment: Environment,
    definitions: Definitions,
}

impl Version {
    fn duty(&self, id: &str) -> Result<&Duty, Error> {
        self.environment.duty(id).ok_or_else(|| Error(format!("there is no obligation `{id}`")))
    }
}

impl Workspace {
    /// `clock` gives milliseconds. It is used for reports only, never for a budget.
    pub fn new(clock: fn() -> f64) -> Workspace {
        let (loader, version, attempts, outcomes, moved, settled, scripts, store, lemmas) = Default::default();
        Workspace {
            clock,
            loader,
            version,
            attempts,
            outcomes,
            moved,
            settled,
            scripts,
            store,
            lemmas,
            cleared: Cleared::default(),
            tries_abstractly: true,
            explains: true,
            other: None,
            patience: Patience::AsBefore,
        }
    }

    /// An empty one in the same dialect.
    fn sibling(&self) -> Workspace {
        let mut sibling = Workspace::new(self.clock);
        sibling.set_dialect(self.dialect());
        sibling
    }

    /// For benchmarks: a workspace that does not try to close goals before it expands the defs.
    #[doc(hidden)]
    pub fn direct(clock: fn() -> f64) -> Workspace {
        Workspace { tries_abstractly: false, ..Workspace::new(clock) }
    }

    fn version(&self) -> Result<Rc<Version>, Error> {
        self.version.clone().ok_or_else(|| Error("no program is loaded".into()))
    }

    /// Proves an obligation or a check, and those that it leans on, or repeats what is known. A proof that runs out of
    /// budget gets a second try with more.
    pub fn prove(&mut self, id: &str) -> Result<Report, Error> {
        self.prove_with(Patience::Full, id)
    }

    /// Like [`Workspace::prove`], but leaves the second try to a later call of that.
    pub fn prove_briefly(&mut self, id: &str) -> Result<Report, Error> {
        self.prove_with(Patience::Brief, id)
    }

    fn prove_with(&mut self, patience: Patience, id: &str) -> Result<Report, Error> {
        let version = self.version()?;
        let duty = version.duty(id)?;
        Ok(self.with_patience(patience, |workspace| workspace.report(&version, duty)))
    }

    /// Replaces the scripts of all obligations. They stay through `load`.
    pub fn set_scripts(&mut self, scripts: BTreeMap<String, Vec<Action>>) {
        self.scripts = scripts;
    }

    /// The obligation's partial proof, as versioned text. Without the script unless `with_script`.
    pub fn save_proof(&mut self, id: &str, with_script: bool) -> Result<String, Error> {
        let version = self.version()?;
        let duty = version.duty(id)?;
        let attempt = self.with_patience(Patience::Brief, |workspace| workspace.attempt(&version, duty));
        let proof = attempt
            .proof
            .as_ref()
            .map_err(|gap| Error(format!("there is no proof, as {}", crate::program::refusal(&gap.what, ""))))?;
        let mut saved = SavedProof::of(attempt.automatic().unwrap_or(proof));
        if with_script && !attempt.script.is_empty() {
            saved.script = serde_json::to_value(&attempt.script).map_err(|error| Error(error.to_string()))?;
        }
        Ok(saved.write())
    }

    /// Offers a saved proof for the next time that its obligation is proved, before or after `load`. Gives the
    /// obligation's id and the script that was saved with it, for the caller to pass to `set_scripts`.
    pub fn reuse_proof(&mut self, text: &str) -> Result<(String, Vec<Action>), Error> {
        let mut saved = SavedProof::read(text).map_err(Error)?;
        let script: Option<Vec<Action>> = serde_json::from_value(saved.script.take())
            .map_err(|error| Error(format!("the saved proof's manual steps are damaged: {error}")))?;
        let id = saved.obligation.clone();
        self.attempts.remove(&*id);
        self.outcomes.remove(&*id);
        self.settled = Settled::default();
        self.store.offer(saved);
        Ok((id, script.unwrap_or_default()))
    }
}
