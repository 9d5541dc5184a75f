//! Induction, for a goal that the solver has given up on.

use super::Prover;
use crate::kernel::Lemma;
use crate::logic::Term;
use crate::solver::{self, Answer, Budget, Induction};
use std::rc::Rc;

/// Each induction gets this share of the goal's budget.
const SHARE: u64 = 12;
const SHARE_WITH_LEMMA: u64 = 6;

impl Prover<'_> {
    /// Returns whether an induction has refuted the hypotheses. The lemma is then in the memory.
    pub(super) fn induce(&mut self, hypotheses: &[Term], budget: Budget) -> bool {
        for induction in Induction::candidates(hypotheses) {
            let share = if induction.is_lemma() { SHARE_WITH_LEMMA } else { SHARE };
            let outcome = solver::solve_by(&induction, hypotheses, Budget { steps: budget.steps / share });
            self.count(outcome.work);
            if let Answer::Unsat(certificate) = outcome.answer {
                let lemma = Lemma::certified(hypotheses, &certificate);
                debug_assert!(lemma.is_ok(), "a certificate was rejected: {hypotheses:#?}");
                return lemma.map(|lemma| self.memory.remember_lemma(Rc::new(lemma))).is_ok();
            }
        }
        false
    }
}
