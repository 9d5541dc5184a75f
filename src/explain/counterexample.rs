//! What a user is told about an obligation that is not proved.

use crate::syntax::Place;
use serde::Serialize;

/// Something that had to be shown and was not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Problem {
    /// A sentence. Code stands between backticks.
    pub message: String,
    /// Where in the method it arises: the call, the array access, the clause.
    pub place: Option<Place>,
    /// The failing conjunct where it stands elsewhere, as in a callee's contract or a def.
    pub clause: Option<Place>,
    /// The placeholder whose def holds that conjunct.
    pub placeholder: Option<String>,
    /// The open goal in the proof tree.
    pub node: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Blame {
    /// Running the code on this input breaks the clause.
    Code,
    /// A callee's contract allows a state that breaks the clause, or a `measured_by` does not fit its recursion.
    WeakContract,
    /// A loop's specification allows a state that breaks the clause, or is itself all that a run breaks.
    WeakInvariant,
}

/// A concrete state that breaks a clause, confirmed by running the method on it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Counterexample {
    pub kind: Blame,
    /// A heading that says what broke, then a colon, then whose fault that is and what would mend it.
    pub summary: String,
    pub problem: Problem,
    /// `this`, the parameters, static fields, and at the end `\result` or the exception; locals where they matter.
    pub variables: Vec<Slot>,
    pub objects: Vec<Object>,
    pub path: Vec<PathStep>,
}

/// A variable, a field or an array element. A value is Java text, or the `name` of an [`Object`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Slot {
    pub name: String,
    /// On entry; absent if it did not exist then.
    pub before: Option<String>,
    /// Where the clause breaks.
    pub after: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Object {
    /// `Account#1`, `int[]#2`
    pub name: String,
    /// Fields by name. An array has `length`, then `[0]`, `[1]`, ….
    pub slots: Vec<Slot>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct PathStep {
    pub place: Place,
    /// What happened: "`amount <= 0` is false", "`update` may return `false`".
    pub note: Option<String>,
}
