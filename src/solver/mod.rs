//! Untrusted search for a certificate or a model.

mod arithmetic;
mod egraph;
mod hypotheses;
mod induction;
mod interpretation;
mod model;
mod quantifiers;
mod search;
pub mod smtlib;
mod theories;

pub use induction::Induction;
pub use model::{Cell, Model, Slot, Value};

use crate::kernel::certificate::Certificate;
use crate::logic::Term;

/// A bound on the search, in steps, so that an answer is the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Budget {
    pub steps: u64,
}

impl Budget {
    /// About a millisecond.
    pub const QUICK: Budget = Budget { steps: 40_000 };
    /// About a third of a second.
    pub const DEFAULT: Budget = Budget { steps: 15_000_000 };

    pub const fn times(self, factor: u64) -> Budget {
        Budget { steps: self.steps.saturating_mul(factor) }
    }
}

#[derive(Clone, Debug)]
pub enum Answer {
    Unsat(Certificate),
    /// No lemma or instance is left to add. Where there are quantifiers, the model is only a candidate.
    Sat(Model),
    /// The budget ran out. The model is the last candidate, if there was one.
    Unknown {
        model: Option<Model>,
    },
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub answer: Answer,
    /// The steps that were used.
    pub work: u64,
}

/// Decides whether closed formulas without labels and modalities can all hold.
pub fn solve(hypotheses: &[Term], budget: Budget) -> Outcome {
    run(budget, |search| search.assume(hypotheses, &[]))
}

/// The same by way of an induction. A model then says nothing about the hypotheses.
pub fn solve_by(induction: &Induction, hypotheses: &[Term], budget: Budget) -> Outcome {
    run(budget, |search| search.assume_least(hypotheses, induction))
}

fn run(budget: Budget, prepare: impl FnOnce(&mut search::Search)) -> Outcome {
    let start = search::ambient_steps();
    let mut search = search::Search::new(start.saturating_add(budget.steps));
    prepare(&mut search);
    let answer = search.run();
    Outcome { answer, work: search.clock() - start }
}
