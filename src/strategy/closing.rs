//! Closing first-order goals: by a lemma that is already known, or by the solver.

use super::budget::Spent;
use super::{Doubt, Expansion, Precedent, Prover};
use crate::kernel::{Lemma, NodeId, Proof, Renaming, Rule, Step, closes};
use crate::logic::{Contains, Position, Role, Sequent, Side, Term};
use crate::solver::{self, Answer, Budget, Model};
use crate::translation::Definitions;
use std::rc::Rc;

/// For a conjunction, before it is split and each part gets the whole budget.
const TOGETHER: Budget = Budget::QUICK.times(20);

/// A search that found no certificate.
#[derive(Debug)]
pub struct Failure {
    pub budget: Budget,
    /// More budget would not help.
    pub is_saturated: bool,
    /// The model leaves nothing to add, so no induction would help either.
    pub is_satisfied: bool,
    pub model: Option<Model>,
}

pub(super) type Found = (Rc<Lemma>, Renaming);

impl Prover<'_> {
    /// A lemma within the hypotheses, from memory or from the solver.
    pub fn refute(&mut self, hypotheses: &[Term], budget: Budget) -> Result<Found, Rc<Failure>> {
        self.recall(hypotheses).map_or_else(|| self.search(hypotheses, budget), Ok)
    }

    /// The same for the hypotheses of an expanded goal, which may have been closed under other defs.
    fn refute_expanded(&mut self, goal: &Sequent, hypotheses: Vec<Term>, budget: Budget) -> Option<Found> {
        let found = self.recall(&hypotheses).or_else(|| self.follow_precedent(goal, &hypotheses));
        let found = found.or_else(|| self.search(&hypotheses, budget).ok())?;
        if goal.formulas().any(|(_, formula)| formula.contains(Contains::Defined)) {
            self.memory.remember_precedent(goal, Rc::new(Precedent { hypotheses, found: found.clone() }));
        }
        Some(found)
    }

    fn recall(&mut self, hypotheses: &[Term]) -> Option<Found> {
        self.memory.lemma(hypotheses).inspect(|_| self.tally.lemma_hits += 1)
    }

    fn search(&mut self, hypotheses: &[Term], budget: Budget) -> Result<Found, Rc<Failure>> {
        let known = self.memory.failure(hypotheses).filter(|failure| failure.is_saturated || failure.budget >= budget);
        let failure = match known {
            Some(failure) => failure,
            None => {
                let outcome = solver::solve(hypotheses, budget);
                self.count(outcome.work);
                let is_satisfied = matches!(outcome.answer, Answer::Sat(_));
                let (is_saturated, model) = match outcome.answer {
                    Answer::Unsat(certificate) => match Lemma::certified(hypotheses, &certificate) {
                        Ok(lemma) => {
                            let lemma = Rc::new(lemma);
                            self.memory.remember_lemma(lemma.clone());
                            return Ok((lemma, Renaming::new()));
                        }
                        Err(error) => {
                            debug_assert!(false, "a certificate was rejected: {error}\n{hypotheses:#?}");
                            (true, None)
                        }
                    },
                    Answer::Sat(model) => (true, Some(model)),
                    // It may have stopped at the last generation, with budget to spare.
                    Answer::Unknown { model } => (outcome.work <= budget.steps, model),
                };
                let failure = Rc::new(Failure { budget, is_saturated, is_satisfied, model });
                self.memory.remember_failure(hypotheses, failure.clone());
                failure
            }
        };
        self.spent.wasted += if failure.is_saturated { 0 } else { budget.steps };
        Err(failure)
    }

    /// Records a call of the solver.
    pub(super) fn count(&mut self, steps: u64) {
        self.tally.solver_calls += 1;
        self.tally.solver_steps += steps;
        self.spent.solving += steps;
    }

    /// Tries the solver on some of the goal's hypotheses, as they stand.
    pub fn close_with(&mut self, proof: &mut Proof, goal: NodeId, hypotheses: &[Term], budget: Budget) -> bool {
        let found = self.refute(hypotheses, budget);
        found.is_ok_and(|(lemma, renaming)| proof.apply(goal, Rule::Solver(lemma, renaming).anywhere(), None).is_ok())
    }

    /// Closes a branch whose conditions plainly contradict each other.
    pub(super) fn close_unreachable(&mut self, proof: &mut Proof, goal: NodeId) -> bool {
        let mut hypotheses: Vec<Term> = proof[goal].sequent.hypotheses().into_iter().collect();
        hypotheses.retain(|hypothesis| !hypothesis.contains(Contains::Binder) && !is_placeholder(hypothesis));
        self.glance(proof, goal, &hypotheses, Budget::QUICK)
    }

    /// A try that is expected to fail, and is not held against the obligation.
    fn glance(&mut self, proof: &mut Proof, goal: NodeId, hypotheses: &[Term], budget: Budget) -> bool {
        let Spent { wasted, solving, .. } = self.spent;
        let is_closed = self.may_glance() && self.close_with(proof, goal, hypotheses, budget);
        self.spent.wasted = wasted;
        self.spent.glancing += if is_closed { 0 } else { self.spent.solving - solving };
        is_closed
    }

    /// Tries the solver briefly on the open first-order goals that have a promising conclusion.
    pub(super) fn close_abstractly(&mut self, proof: &mut Proof, top: NodeId, is_promising: impl Fn(&Term) -> bool) {
        for goal in proof.open_goals(top).collect::<Vec<_>>() {
            let sequent = &proof[goal].sequent;
            if !self.is_exhausted()
                && super::program_position(sequent).is_none()
                && sequent.right.iter().any(&is_promising)
            {
                let hypotheses: Vec<Term> = sequent.hypotheses().into_iter().collect();
                self.glance(proof, goal, &hypotheses, Budget::QUICK.times(2));
            }
        }
    }

    /// Closes the open goals at and below a node, as far as it can, and does no symbolic execution. A goal that stays
    /// open is left expanded, and split into its conjuncts.
    pub fn close_all(&mut self, proof: &mut Proof, top: NodeId, definitions: &Definitions) {
        self.close_without(proof, top, definitions, &[]);
    }

    /// The same, with nothing that is in doubt.
    pub(super) fn close_without(
        &mut self,
        proof: &mut Proof,
        top: NodeId,
        definitions: &Definitions,
        doubts: &[Doubt],
    ) {
        let mut pending: Vec<NodeId> = proof.open_goals(top).collect();
        pending.reverse();
        while let Some(goal) = pending.pop().filter(|_| !self.gives_up()) {
            // What an exhausted search closes no longer helps.
            self.spent.failures += self.is_exhausted() as u64;
            if closes(&proof[goal].sequent) {
                apply_all(proof, goal, [Rule::Close.anywhere()], definitions);
                continue;
            }
            let expansion = Expansion::avoiding(&proof[goal].sequent, definitions, proof.obligation(), doubts);
            let conjunction = expansion.conjunction();
            let has_program = super::program_position(&proof[goal].sequent).is_some();
            let budget = match conjunction {
                None if !has_program => self.budget(),
                _ => self.budget().min(TOGETHER),
            };
            let client = expansion.of_client(&proof[goal].sequent, definitions, proof.obligation(), doubts);
            if let Some(client) = client.filter(|_| !has_program)
                && let Some(left) = self.close_as_client(proof, goal, [&expansion, &client], budget, definitions)
            {
                pending.extend(left);
                continue;
            }
            if self.close_expanded(proof, goal, &expansion, budget, definitions) {
                continue;
            }
            if has_program {
                self.spent.failures += 1;
                self.spent.is_stuck |= !self.is_exhausted();
                continue;
            }
            if conjunction.is_none() {
                let hypotheses = expansion.hypotheses();
                let failure = self.memory.failure(&hypotheses);
                if failure.as_ref().is_some_and(|failure| !failure.is_satisfied)
                    && self.induce(&hypotheses, budget)
                    && self.close_expanded(proof, goal, &expansion, budget, definitions)
                {
                    continue;
                }
                self.spent.failures += 1;
                self.spent.is_stuck |= failure.is_some_and(|failure| failure.is_saturated);
            }
            pending.extend(split(proof, goal, &expansion, definitions).unwrap_or_default());
        }
    }

    /// Tries a goal without the implementations of its interfaces. That rests on their `accessible` clauses, so a brief
    /// try with them comes first. Gives the goals that are left, in reverse, if it is closed or split.
    fn close_as_client(
        &mut self,
        proof: &mut Proof,
        goal: NodeId,
        [whole, client]: [&Expansion; 2],
        budget: Budget,
        definitions: &Definitions,
    ) -> Option<Vec<NodeId>> {
        let share = if client.conjunction().is_some() { TOGETHER } else { Budget { steps: self.budget().steps / 3 } };
        if self.close_expanded(proof, goal, whole, budget.min(TOGETHER), definitions)
            || self.close_expanded(proof, goal, client, share, definitions)
        {
            return Some(Vec::new());
        }
        client.conjunction()?;
        split(proof, goal, client, definitions)
    }

    /// Tries the solver on the expanded goal, and applies only the expansions that its certificate needs.
    pub fn close_expanded(
        &mut self,
        proof: &mut Proof,
        goal: NodeId,
        expansion: &Expansion,
        budget: Budget,
        definitions: &Definitions,
    ) -> bool {
        let hypotheses = expansion.hypotheses();
        let (needed, last) = if hypotheses.iter().any(Term::is_false) {
            (vec![Term::falsity()], Rule::Close)
        } else {
            let Some((lemma, renaming)) = self.refute_expanded(&proof[goal].sequent, hypotheses, budget) else {
                return false;
            };
            (lemma.instance(&renaming).unwrap_or_default(), Rule::Solver(lemma, renaming))
        };
        let end = apply_all(proof, goal, expansion.steps_for(&needed), definitions);
        let is_closed = end.is_some_and(|end| {
            proof.apply(end, last.anywhere(), None).is_ok() || {
                let hypotheses: Vec<Term> = proof[end].sequent.hypotheses().into_iter().collect();
                self.close_with(proof, end, &hypotheses, budget)
            }
        });
        if !is_closed {
            proof.prune(goal);
        }
        is_closed
    }
}

pub(super) fn is_placeholder(formula: &Term) -> bool {
    formula.symbol().is_some_and(|symbol| matches!(symbol.role, Role::Placeholder | Role::Invariant))
}

/// Expands the goal's own formulas, and splits its conjunction if it has one. Gives the parts, in reverse.
fn split(proof: &mut Proof, goal: NodeId, expansion: &Expansion, definitions: &Definitions) -> Option<Vec<NodeId>> {
    let goal = apply_all(proof, goal, expansion.definition_steps(), definitions)?;
    let step = Rule::Decompose.at(Position { side: Side::Right, index: expansion.conjunction()? });
    Some(proof.apply(goal, step, None).into_iter().flatten().rev().collect())
}

/// Applies steps that have at most one premise each, and gives the goal that is left.
fn apply_all(
    proof: &mut Proof,
    goal: NodeId,
    steps: impl IntoIterator<Item = Step>,
    definitions: &Definitions,
) -> Option<NodeId> {
    steps.into_iter().try_fold(goal, |goal, step| proof.apply(goal, step, Some(definitions)).ok()?.first().copied())
}
