//! Counterexamples, checked by a concrete interpreter, and why a goal is open.

mod counterexample;
mod purpose;

pub use counterexample::{Blame, Counterexample, Object, PathStep, Problem, Slot};
pub use purpose::{method_name, purpose};

use crate::kernel::{NodeId, Proof};
use crate::spec::{Definitions, Duty};
use crate::strategy::{Prover, next_step};
use crate::syntax::Sources;

/// A proof, with what is needed to speak of it in the user's terms. Its nodes are numbered in pre-order.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub proof: &'a Proof,
    pub duty: &'a Duty,
    pub definitions: &'a Definitions,
    pub sources: &'a Sources,
}

/// Why a proof is not closed.
pub struct Explanation {
    /// For the open goals, without repeats.
    pub problems: Vec<Problem>,
    pub counterexample: Option<Counterexample>,
    /// For when there is no counterexample.
    pub reason: String,
}

/// What an open goal is to show.
pub fn problem(subject: Subject, goal: NodeId) -> Problem {
    let message = match next_step(subject.proof, goal) {
        Some(Err(refusal)) => refusal.to_string(),
        Some(Ok(step)) => format!("{:?}", subject.proof.preview(goal, &step, None).err()),
        None => format!("{:?}", subject.proof[goal].sequent.right),
    };
    Problem { message, place: None, clause: None, placeholder: None, node: Some(goal as u32) }
}

pub fn explain(subject: Subject, _prover: &mut Prover) -> Explanation {
    let problems = subject.proof.open_goals(Proof::ROOT).map(|goal| problem(subject, goal)).collect();
    Explanation { problems, counterexample: None, reason: "a goal is open".into() }
}

/// The assumptions of a proof that are contradictory.
pub fn vacuity(_subject: Subject, _prover: &mut Prover) -> Vec<Problem> {
    Vec::new()
}
