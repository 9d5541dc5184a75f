//! Which rule next. The three macros are [`Prover::execute`], [`Prover::finish_abstract`] and [`Prover::finish`].
//!
//! The first two are not handed the definitions, so what they build is a partial proof.

mod budget;
mod closing;
mod execution;
mod expansion;
mod induction;
mod precedents;
mod repeating;
mod sparing;

pub use closing::Failure;
pub use execution::{next_step, program_position};
pub use expansion::Expansion;
pub use precedents::Precedent;
pub use repeating::{resume_execution, would_repeat};
pub use sparing::{Doubt, Spared};

use crate::kernel::{Lemma, NodeId, Proof, Renaming};
use crate::logic::{Contains, Sequent, Term};
use crate::translation::Definitions;
use budget::{Spent, Try};
use std::rc::Rc;

/// What earlier searches found.
pub trait Memory {
    /// A lemma whose core, renamed, is among the hypotheses.
    fn lemma(&mut self, hypotheses: &[Term]) -> Option<(Rc<Lemma>, Renaming)>;
    fn remember_lemma(&mut self, lemma: Rc<Lemma>);
    /// The longest search that failed on exactly these hypotheses.
    fn failure(&mut self, hypotheses: &[Term]) -> Option<Rc<Failure>>;
    fn remember_failure(&mut self, hypotheses: &[Term], failure: Rc<Failure>);
    /// How this goal, before its expansion, was last closed.
    fn precedent(&mut self, goal: &Sequent) -> Option<Rc<Precedent>>;
    fn remember_precedent(&mut self, goal: &Sequent, precedent: Rc<Precedent>);
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub solver_calls: u32,
    pub solver_steps: u64,
    pub lemma_hits: u32,
}

/// The automatic search on one obligation.
pub struct Prover<'a> {
    memory: &'a mut dyn Memory,
    /// Multiplies every budget.
    effort: u64,
    pub tally: Tally,
    spent: Spent,
}

impl<'a> Prover<'a> {
    pub fn new(memory: &'a mut dyn Memory, effort: u32) -> Self {
        Prover { memory, effort: effort.clamp(1, 100).into(), tally: Tally::default(), spent: Spent::default() }
    }

    /// Gives the next search its full budgets again.
    pub fn renew(&mut self) {
        self.spent = Spent::default();
    }

    /// *Finish abstract proof*: symbolic execution, then the solver with a small budget wherever it has a chance.
    pub fn finish_abstract(&mut self, proof: &mut Proof, top: NodeId) {
        self.execute(proof, top);
        // Nothing but its definition can show a placeholder that is not assumed.
        self.close_abstractly(proof, top, |conclusion| !closing::is_placeholder(conclusion.peeled().1));
    }

    /// The same, as the start of an automatic proof. A conclusion that mentions any placeholder is left for later:
    /// it can seldom be shown without the def, and each try costs as much as a proof.
    pub fn begin(&mut self, proof: &mut Proof, top: NodeId) {
        self.execute(proof, top);
        self.close_abstractly(proof, top, |conclusion| !conclusion.contains(Contains::Defined));
    }

    /// The full automatic proof.
    pub fn finish(&mut self, proof: &mut Proof, top: NodeId, definitions: &Definitions) {
        self.execute(proof, top);
        self.close_all(proof, top, definitions);
    }

    /// A second try at the goals that the automatic proof has left open, with a larger budget. Gives the proof only if
    /// all of them close.
    pub fn persist(&mut self, proof: &Proof, definitions: &Definitions) -> Option<Proof> {
        let first = std::mem::replace(&mut self.spent, Spent { kind: Try::Second, ..Spent::default() });
        let mut proof = proof.clone();
        self.finish(&mut proof, Proof::ROOT, definitions);
        self.spent = first;
        proof.is_closed().then(|| proof.compacted())
    }
}
