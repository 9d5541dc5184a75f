//! When the search on one obligation gives up. All limits count steps, and grow with the effort.

use super::Prover;
use crate::solver::Budget;

const MOST_STEPS: u64 = 20_000;
const MOST_FORKS: u64 = 600;
/// Over all goals, in full budgets.
const MOST_SOLVING: u64 = 4;
/// After this many full budgets have run out, the other goals get only a short one.
const MOST_HOPELESS: u64 = 2;
/// In steps of the solver.
const MOST_GLANCING: u64 = 8_000_000;
/// Once this many goals have stayed open, more would tell the user nothing new.
const MOST_FAILURES: u64 = 24;
/// What the second try may spend in all, in full budgets. From this effort on there is none.
const SECOND_TRY: u64 = 4;

/// Any but the first ends at the first goal that stays open.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Try {
    #[default]
    First,
    /// A goal may take all that is left.
    Second,
    /// At goals that are closed already, with fewer axioms.
    Sparing,
}

#[derive(Default)]
pub(super) struct Spent {
    /// Of symbolic execution.
    pub steps: u64,
    /// Steps after which the program went on in more than one branch.
    pub forks: u64,
    /// The budgets of the solver calls that ran out.
    pub wasted: u64,
    /// The solver's steps.
    pub solving: u64,
    /// The part of `solving` that went into brief tries which failed.
    pub glancing: u64,
    /// Goals that stayed open.
    pub failures: u64,
    /// One of them would stay open with any budget.
    pub is_stuck: bool,
    pub kind: Try,
}

impl Prover<'_> {
    /// Whether the search has used up what one obligation may take.
    pub fn is_exhausted(&self) -> bool {
        self.spent.steps >= MOST_STEPS * self.effort
            || self.spent.forks >= MOST_FORKS * self.effort
            || self.spent.solving >= MOST_SOLVING * Budget::DEFAULT.steps * self.effort
    }

    /// Whether it is not worth trying further goals. An exhausted search tries a few, in case one is refutable.
    pub(super) fn gives_up(&self) -> bool {
        self.spent.failures >= if self.spent.kind == Try::First { MOST_FAILURES * self.effort } else { 1 }
    }

    /// Whether a second try might close the goals that this search has left open.
    pub fn may_gain(&self) -> bool {
        self.effort < SECOND_TRY && self.spent.failures > 0 && !self.spent.is_stuck
    }

    /// Whether a brief try that is expected to fail is still worth its cost.
    pub(super) fn may_glance(&self) -> bool {
        self.spent.glancing < MOST_GLANCING * self.effort
    }

    /// The budget for a goal that has no other way to be closed.
    pub fn budget(&self) -> Budget {
        let full = Budget::DEFAULT.times(self.effort);
        match self.spent.kind {
            Try::Second => Budget { steps: (SECOND_TRY * Budget::DEFAULT.steps).saturating_sub(self.spent.solving) },
            _ if self.spent.wasted < MOST_HOPELESS * full.steps && !self.is_exhausted() => full,
            _ => Budget::QUICK.times(self.effort),
        }
    }
}
