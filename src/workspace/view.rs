//! Proofs as the page shows them, and what a user may do to them.

use crate::explain::Problem;
use crate::logic::Side;
use crate::syntax::Place;
use serde::{Deserialize, Serialize};

/// A node is a sequent, with the rule that was applied to it. Its number is its position in the list that
/// [`super::Workspace::tree`] gives, which is in pre-order. Numbers hold until the proof next changes.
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

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct RuleCard {
    pub name: String,
    pub premises: Vec<String>,
    pub conclusion: String,
    pub explanation: String,
}

/// A subterm of a sequent.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Target {
    #[cfg_attr(feature = "bindings", ts(type = "\"left\" | \"right\""))]
    pub side: Side,
    pub index: u32,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<Vec<u32>>", optional))]
    pub path: Vec<u32>,
}

/// A rule that applies to a target.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Offer {
    pub card: RuleCard,
    /// To pass to [`super::Workspace::act`], after filling in `term` if there is a `prompt`.
    pub command: Command,
    /// Asks for a term: "a value for `i` (int)".
    pub prompt: Option<String>,
    /// The new goals with their branch names, showing only the formulas that change. Absent if there is a prompt.
    pub preview: Option<Vec<(Option<String>, SequentView)>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Macro {
    /// Finish symbolic execution.
    Execute,
    /// Finish abstract proof.
    Abstract,
    /// The full automatic proof.
    Auto,
}

/// Something to do at a node. A rule or a prune first removes all that is below the node. A macro works on the open
/// goals at and below it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(tag = "do", rename_all = "lowercase")]
pub enum Command {
    Rule {
        /// The rule's name. An [`Offer`] may add a `:` and what to choose where the name leaves a choice.
        rule: String,
        target: Option<Target>,
        /// As the user typed it.
        term: Option<String>,
    },
    Macro {
        name: Macro,
    },
    Prune,
}

/// A command, with enough about its node to find that again in another version of the proof. An obligation's
/// *script* is a list of these, carried out in order on the automatic proof. To undo, drop the last.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Action {
    pub at: Anchor,
    pub command: Command,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Anchor {
    /// For each fork on the way from the root, the branch's position and a hash of its name.
    pub branches: Vec<(u32, u32)>,
    /// Steps after the last fork.
    pub offset: u32,
    /// A hash of the node's sequent.
    pub sequent: u32,
    /// A hash of the formula that the command is applied to.
    pub formula: u32,
    /// A hash of the node's conclusions.
    #[serde(default, skip_serializing_if = "is_default")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<u32>", optional))]
    pub goal: u32,
    /// The node was an open goal.
    #[serde(default, skip_serializing_if = "is_default")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<bool>", optional))]
    pub open: bool,
    /// A hash for each definition that was expanded above the node, and for each axiom that was added.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "bindings", ts(as = "Option<Vec<u32>>", optional))]
    pub expanded: Vec<u32>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The outcome of a command.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Acted {
    pub script: Vec<Action>,
    pub report: super::Report,
    /// The node to look at next.
    pub node: u32,
}
