//! Closing a goal after a def has changed, by showing that its new formulas give those which closed it before.

use super::Prover;
use super::closing::Found;
use crate::kernel::{Lemma, Renaming};
use crate::logic::{Op, Role, Sequent, Sort, Symbol, Term};
use crate::solver::Budget;
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// The try must cost little beside the proof that it may spare.
const BUDGET: Budget = Budget { steps: 4_000 };
/// The most that may differ, in nodes of terms.
const MOST_DIFFERENCE: u32 = 160;

/// How a goal was last closed.
pub struct Precedent {
    /// Of the goal, under the defs of that time.
    pub(super) hypotheses: Vec<Term>,
    pub(super) found: Found,
}

fn is_connective(formula: &Term) -> bool {
    matches!(formula.op(), Op::Not | Op::And | Op::Or | Op::Implies | Op::Equal | Op::Ite)
        && formula.args().iter().all(|part| part.sort() == Sort::Bool)
}

fn subformulas(formulas: &[Term]) -> FxHashSet<Term> {
    let (mut found, mut pending) = (FxHashSet::default(), Vec::from_iter(formulas));
    while let Some(formula) = pending.pop() {
        if found.insert(formula.clone()) && is_connective(formula) {
            pending.extend(formula.args());
        }
    }
    found
}

/// Formulas with a constant for each part that the two versions share. What is left is small, and the same in many goals.
#[derive(Default)]
struct Skeleton {
    parts: Renaming,
    difference: u32,
}

impl Skeleton {
    fn of(&mut self, formula: &Term, shared: &FxHashSet<Term>) -> Option<Term> {
        if *formula.op() == Op::Not {
            return Some(self.of(formula.arg(0), shared)?.not());
        }
        let opposite = formula.not();
        if shared.contains(formula) || shared.contains(&opposite) {
            return Some(self.constant(&opposite).map_or_else(|| self.named(formula), |known| known.not()));
        }
        self.difference = self.difference.saturating_add(if is_connective(formula) { 1 } else { formula.size() });
        if self.difference > MOST_DIFFERENCE {
            None
        } else if is_connective(formula) {
            let parts: Option<Vec<Term>> = formula.args().iter().map(|part| self.of(part, shared)).collect();
            Some(Term::new(formula.op().clone(), &parts?))
        } else {
            Some(formula.clone())
        }
    }

    fn constant(&self, formula: &Term) -> Option<Term> {
        self.parts.iter().find(|(_, part)| part == formula).map(|(symbol, _)| Term::apply(symbol, &[]))
    }

    fn named(&mut self, formula: &Term) -> Term {
        self.constant(formula).unwrap_or_else(|| {
            let symbol = Symbol::simple("shared part", Role::Constant, Sort::Bool).constant(self.parts.len() as u32);
            self.parts.push((symbol.clone(), formula.clone()));
            Term::apply(&symbol, &[])
        })
    }
}

impl Prover<'_> {
    /// A lemma within the goal's hypotheses, made from the one that closed the goal under other defs.
    pub(super) fn follow_precedent(&mut self, goal: &Sequent, hypotheses: &[Term]) -> Option<Found> {
        let precedent = self.memory.precedent(goal)?;
        let earlier = precedent.found.0.renamed(&precedent.found.1).ok()?;
        let lacking = |formulas: &[Term], within: &[Term]| {
            Vec::from_iter(formulas.iter().filter(|formula| !within.contains(formula)).cloned())
        };
        let (lost, new) = (lacking(earlier.core(), hypotheses), lacking(hypotheses, &precedent.hypotheses));
        let denial = Term::and(lost.iter().cloned()).not();
        let (mut skeleton, of_lost, of_new) = (Skeleton::default(), subformulas(&lost), subformulas(&new));
        let mut question = new.iter().map(|formula| skeleton.of(formula, &of_lost)).collect::<Option<Vec<_>>>()?;
        question.push(skeleton.of(&denial, &of_new)?);
        if lost.is_empty() || skeleton.parts.is_empty() {
            return None;
        }
        let wasted = self.spent.wasted;
        let answer = self.refute(&question, BUDGET);
        self.spent.wasted = wasted;
        let (bridge, renaming) = answer.ok()?;
        let bridge = bridge.renamed(&renaming).ok()?.renamed(&skeleton.parts).ok()?;
        // New formulas that contradict each other get a lemma of their own, which shows that it needs no conclusion.
        let lemma: Rc<Lemma> = bridge.core().contains(&denial).then(|| earlier.cut(&lost, &bridge).into())?;
        lemma.core().iter().all(|formula| hypotheses.contains(formula)).then(|| {
            self.memory.remember_lemma(lemma.clone());
            (lemma, Renaming::new())
        })
    }
}
