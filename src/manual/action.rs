//! What a user may do to a proof, in the form in which it is stored.

use crate::logic::{Position, Side};
use serde::{Deserialize, Serialize};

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

impl Target {
    pub(super) fn position(&self) -> Position {
        Position { side: self.side, index: self.index as usize }
    }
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
        /// The rule's name. An `Offer` may add a `:` and what to choose where the name leaves a choice.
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
