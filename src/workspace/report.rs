//! What comes out of a workspace: outlines and verdicts.

use crate::dialect::Dialect;
use crate::explain::{Counterexample, Problem};
use crate::syntax::Place;
use crate::translation::IntMode;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
}

/// An error or a warning about the sources.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Message {
    pub severity: Level,
    #[serde(flatten)]
    pub place: Place,
    pub message: String,
    pub fix: Option<Replacement>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Replacement {
    pub place: Place,
    pub text: String,
}

/// What became of an edit.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Revision {
    /// False after an error that is not within one member. The workspace then keeps the program that it had.
    pub loaded: bool,
    pub diagnostics: Vec<Message>,
    /// The obligations and checks that are new or not yet proved, or whose report may differ from that in the version
    /// before. Any other has the verdict that it had.
    pub outdated: Vec<String>,
}

/// A program as loaded, before anything is proved.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Outline {
    /// False if there is an error. The lists below are then empty, and the workspace keeps its last good program.
    pub loaded: bool,
    pub diagnostics: Vec<Message>,
    pub obligations: Vec<ObligationHeader>,
    /// What is asked of code although no clause asks for it. They are proved like obligations.
    pub checks: Vec<ObligationHeader>,
    /// Every `assume`, `axiom` and `…_free` clause, and every contract that has no code.
    pub assumptions: Vec<Assumption>,
    pub placeholders: Vec<PlaceholderEntry>,
    /// The names of the program's fields and pure methods, for completion.
    pub members: Vec<String>,
    /// For each class, its name in ids and its name with its package and the classes around it.
    #[serde(skip)]
    pub full_names: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct ObligationHeader {
    /// `Account.update(int)#0`
    pub id: String,
    pub class: String,
    pub method: String,
    /// `contract`, `assertions`, `accessible`, `initialiser`, `defined` or `behaviors`; `check` for a check.
    pub kind: String,
    /// A few words that tell it from the method's other obligations: "exceptional behavior", "from `Tariff`".
    pub title: String,
    /// The method's name.
    pub place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct PlaceholderEntry {
    pub class: String,
    /// Absent for an invariant.
    pub method: Option<String>,
    pub name: String,
    /// `requires`, `ensures`, `assignable`, `invariant`, `loop_invariant` or `decreases`.
    pub kind: String,
    /// The name in its declaration.
    pub place: Place,
    /// The declaring clause with its `;`. A new def may be inserted right after it.
    pub clause: Place,
    /// The def's text between `=` and `;`.
    pub def: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Proved,
    Refuted,
    Open,
}

/// Something that proofs take to be true, and that nothing proves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Assumption {
    /// `Tank.java:7:9` for an `assume`. For a contract, its name in a report's `assumes`.
    pub id: String,
    pub kind: AssumptionKind,
    /// The statement, or the member that has the contract.
    pub text: String,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AssumptionKind {
    /// A JML `assume`, which fails a strict run.
    Assume,
    /// The contract of a native method, or of one that nothing implements.
    Contract,
}

/// The outcome of one obligation or check.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Report {
    #[serde(flatten)]
    pub header: ObligationHeader,
    pub verdict: Verdict,
    pub ints: IntMode,
    /// Absent in JSON for the default.
    #[serde(skip_serializing_if = "Dialect::is_default")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<Dialect>", optional))]
    pub jml: Dialect,
    /// The verdict speaks only of the runs that end, because a loop or a recursion has no measure.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<bool>", optional))]
    pub if_it_ends: bool,
    /// The unproved contracts that the proof leans on.
    pub assumes: Vec<String>,
    /// The `assume`s and the trusted contracts that the proof rests on, itself or through others.
    pub trusts: Vec<Assumption>,
    /// Why it is open.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub reason: Option<String>,
    /// It is open because a budget ran out, so more effort may settle it.
    pub over_budget: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub counterexample: Option<Counterexample>,
    /// What each open goal was to show.
    pub problems: Vec<Problem>,
    /// Reasons to doubt that the proof means anything, such as a contradictory precondition.
    pub warnings: Vec<Problem>,
    /// The placeholders and invariants whose definitions the closed goals needed.
    pub uses: Vec<String>,
    pub steps: u32,
    pub branches: u32,
    pub partial: PartialReport,
    pub work: Work,
    /// For each of the user's actions that no longer applies, its position in the script and why.
    pub stale: Vec<(u32, String)>,
    pub ms: f64,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct PartialReport {
    pub steps: u32,
    pub branches: u32,
    /// It was replayed, not searched for.
    pub reused: bool,
    /// Why an earlier partial proof no longer fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", ts(optional))]
    pub broken: Option<String>,
}

/// What a proof cost.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Work {
    /// Steps of the proof that came from an earlier one.
    pub reused_steps: u32,
    /// Steps of the proof that execute the program.
    pub execution_steps: u32,
    pub solver_calls: u32,
    /// The solver's own steps, in those calls.
    pub solver_steps: u32,
    /// Goals closed by a lemma that was already proved.
    pub lemma_hits: u32,
    /// The parts of `solver_steps` and of the time that went into the partial proof.
    pub partial_solver_steps: u32,
    pub partial_ms: f64,
}
