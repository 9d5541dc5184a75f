//! The trusted core: the calculus rules, the proof tree and the certificate checker.
//!
//! Only a [`Proof`] makes or closes a goal, by a rule or by copying steps that still stand.
//! Everything else proposes a [`Step`].

mod abrupt;
mod calls;
pub mod certificate;
mod execution;
mod first_order;
mod frames;
mod invariants;
mod lemma;
mod loops;
mod proof;
mod step;

pub use first_order::closes;
pub use frames::inferred as inferred_frame;
pub use lemma::{Lemma, Renaming};
pub use proof::{Applied, Basis, Mark, Node, NodeId, Proof, Subproof};
pub use step::{Branch, Refusal, Rule, Step};
