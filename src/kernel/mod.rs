//! The trusted core: the calculus rules, the proof tree and the certificate checker.
//!
//! Only [`Proof::apply`] makes or closes a goal. Everything else proposes a [`Step`].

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
pub use proof::{Applied, Basis, Mark, Node, NodeId, Proof};
pub use step::{Branch, Refusal, Rule, Step};
