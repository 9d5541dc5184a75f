//! What the page is given to show a proof.

use crate::explain::Problem;
use crate::manual::action::Command;
use crate::manual::cards::RuleCard;
use crate::syntax::Place;
use serde::{Deserialize, Serialize};

/// A node is a sequent, with the rule that was applied to it. Its number is its position in the list that
/// `Workspace::tree` gives, which is in pre-order. Numbers hold until the proof next changes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct TreeNode {
    pub parent: Option<u32>,
    /// Absent on an open goal.
    pub rule: Option<String>,
    /// What the rule was applied to, in short: `balance = balance + x;`.
    pub detail: String,
    /// The name of the branch that starts here.
    pub branch: Option<String>,
    /// No goal at or below it is open.
    pub closed: bool,
    /// In the partial proof: no def or invariant has been expanded here or above.
    pub partial: bool,
    /// Its step came from an earlier proof.
    pub reused: bool,
    /// The user chose its step.
    pub manual: bool,
    /// A step that a reader may skip.
    pub routine: bool,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Notation {
    /// `source.balance`, `\old(…)`
    Java,
    /// `select`, `store`, `anon`
    Raw,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct NodeView {
    pub sequent: SequentView,
    /// The rule that was applied here.
    pub rule: Option<RuleCard>,
    /// On an open goal, what it is to show.
    pub problem: Option<Problem>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct SequentView {
    /// The assumptions.
    pub left: Vec<FormulaView>,
    /// What is to be shown.
    pub right: Vec<FormulaView>,
    /// Short names that the formulas use for heaps and long values, each with its meaning.
    pub legend: Vec<(String, String)>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct FormulaView {
    /// May have several lines.
    pub text: String,
    /// Nested ranges of the text, outer ones first.
    pub parts: Vec<Part>,
    /// The step before this node made or changed it.
    pub changed: bool,
    /// This node's rule was applied to it, or the solver needed it.
    pub used: bool,
    /// What it stands for: "postcondition", "precondition of `update`".
    pub purpose: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Part {
    /// In UTF-16 units.
    pub from: u32,
    pub to: u32,
    pub kind: PartKind,
    /// The argument positions that lead to this subterm.
    pub path: Vec<u32>,
    /// For a placeholder, its def.
    pub hint: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum PartKind {
    Term,
    Placeholder,
    Update,
    Program,
    /// The statement that is executed next.
    Active,
}

/// A rule that applies to a target.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Offer {
    pub card: RuleCard,
    /// To pass to `Workspace::act`, after filling in `term` if there is a `prompt`.
    pub command: Command,
    /// Asks for a term: "a value for `i` (int)".
    pub prompt: Option<String>,
    /// The new goals with their branch names, showing only the formulas that change. Absent if there is a prompt.
    pub preview: Option<Vec<(Option<String>, SequentView)>>,
}
