//! One duty under each combination: its partial proof once, and each open goal once for each choice of the defs that
//! matter to it.

use super::table::{Axes, Table, projected};
use crate::explain::{self, Subject, Witness};
use crate::kernel::{Basis, NodeId, Proof, Subproof};
use crate::logic::{Claim, Role, Sequent, Symbol, Term};
use crate::solver::Budget;
use crate::strategy::{Expansion, Prover};
use crate::syntax::Sources;
use crate::translation::{Definitions, Duty, Obligation};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::rc::Rc;

/// Counterexamples that are kept for a duty, to be tried before the solver.
const MOST_WITNESSES: usize = 12;
/// With this many goals open, no more are solved: the search for a counterexample would not look at them.
const MOST_OPEN: usize = 8;

#[derive(Clone)]
pub enum Outcome {
    /// It is vacuous if the duty's assumptions contradict each other.
    Closed {
        proof: Rc<Proof>,
        is_vacuous: bool,
    },
    Refuted,
    Open,
}

/// A combination, as a duty sees it.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub choices: &'a [usize],
    /// The placeholder of each axis.
    pub symbols: &'a [Symbol],
    pub definitions: &'a Definitions,
    pub sources: &'a Sources,
}

/// An open goal of the partial proof.
struct Goal {
    node: NodeId,
    /// By the defs that they expand.
    closed: Table<Subproof>,
    /// By all the defs that the goal leads to.
    open: Table<Subproof>,
}

pub struct Goals {
    duty: Duty,
    partial: Proof,
    goals: Vec<Goal>,
    /// The defined symbols of all the goals.
    mentioned: Vec<Symbol>,
    proofs: Table<Rc<Proof>>,
    failures: Table<Outcome>,
    vacuities: Table<bool>,
    /// The sets of open goals, each with the choices that matter to it, for which no counterexample was found.
    unrefuted: FxHashSet<Vec<(NodeId, Axes, Vec<usize>)>>,
}

/// What some symbols lead to, through definitions and axioms.
struct Reach {
    axes: Axes,
    /// An axiom may say more of a callee than its contract does.
    has_axioms: bool,
}

impl Setting<'_> {
    fn axes<'s>(&self, symbols: impl Iterator<Item = &'s Symbol>) -> Axes {
        symbols.filter_map(|symbol| self.symbols.iter().position(|axis| axis == symbol)).sorted().dedup().collect()
    }

    fn reach(&self, symbols: impl IntoIterator<Item = Symbol>, obligation: &Obligation) -> Reach {
        let definitions = self.definitions;
        let (mut found, mut next, mut has_axioms) = (IndexSet::<_, FxBuildHasher>::from_iter(symbols), 0, false);
        while let Some(symbol) = found.get_index(next).cloned() {
            next += 1;
            if let Some(written) = definitions.as_written(&symbol) {
                found.extend(written.body.mentioned().iter().cloned());
            }
            for axiom in definitions.axioms(&symbol, obligation).iter() {
                has_axioms |= !matches!(symbol.role, Role::Literal | Role::Auxiliary);
                found.extend(axiom.formula.mentioned().iter().cloned());
            }
        }
        Reach { axes: self.axes(found.iter()), has_axioms }
    }

    /// The axes that the steps at and below a node rest on.
    fn used(&self, proof: &Proof, top: NodeId) -> Axes {
        let mut symbols = Vec::new();
        for applied in proof.subtree(top).filter_map(|id| proof[id].applied.as_ref()) {
            match &applied.basis {
                Basis::Definition { symbol, .. } => symbols.push(symbol),
                Basis::Axiom { symbol, .. } => {
                    let behind = self.reach([symbol.clone()], proof.obligation()).axes;
                    symbols.extend(behind.into_iter().map(|axis| &self.symbols[axis]));
                }
                _ => {}
            }
        }
        self.axes(symbols.into_iter())
    }
}

/// As in [`Expansion`], the value of a pure call does not count as a mention of the callee.
fn symbols_of<'a>(formulas: impl Iterator<Item = &'a Term>) -> Vec<Symbol> {
    let is_link = |formula: &Term| formula.peeled().0.first().is_some_and(|label| label.claim == Claim::QueryValue);
    formulas.filter(|formula| !is_link(formula)).flat_map(Term::mentioned).unique().cloned().collect()
}

fn formulas(sequent: &Sequent) -> impl Iterator<Item = &Term> {
    sequent.formulas().map(|(_, formula)| formula)
}

impl Goals {
    pub fn new(duty: &Duty, mut partial: Proof, prover: &mut Prover) -> Goals {
        prover.begin(&mut partial, Proof::ROOT);
        let goal = |node: NodeId| Goal { node, closed: Table::default(), open: Table::default() };
        let goals: Vec<Goal> = partial.open_goals(Proof::ROOT).map(goal).collect();
        let mentioned = symbols_of(goals.iter().flat_map(|goal| formulas(&partial[goal.node].sequent)));
        let (proofs, failures, vacuities, unrefuted) = Default::default();
        Goals { duty: duty.clone(), partial, goals, mentioned, proofs, failures, vacuities, unrefuted }
    }

    /// `witnesses` are the duty's counterexamples under other combinations, the latest to have served first.
    pub fn outcome(&mut self, setting: Setting, witnesses: &mut Vec<Witness>, prover: &mut Prover) -> Outcome {
        if let Some(failure) = self.failures.fitting(setting.choices).next() {
            return failure.clone();
        }
        let known = self.proofs.fitting(setting.choices).find(|proof| proof.stands_with(setting.definitions)).cloned();
        match known.map_or_else(|| self.prove(setting, witnesses, prover), Ok) {
            Ok(proof) => Outcome::Closed { is_vacuous: self.is_vacuous(setting, &proof, prover), proof },
            Err(failure) => failure,
        }
    }

    fn subject<'a>(&'a self, setting: Setting<'a>, proof: &'a Proof) -> Subject<'a> {
        Subject { proof, duty: &self.duty, definitions: setting.definitions, sources: setting.sources }
    }

    fn prove(&mut self, setting: Setting, known: &mut Vec<Witness>, prover: &mut Prover) -> Result<Rc<Proof>, Outcome> {
        let mut proof = self.partial.clone();
        let mut rest: Vec<usize> = (0..self.goals.len()).collect();
        rest.retain(|position| {
            let goal = &self.goals[*position];
            !goal
                .closed
                .fitting(setting.choices)
                .any(|steps| proof.graft(goal.node, steps, setting.definitions).is_ok())
        });
        if !rest.is_empty() {
            let Reach { axes, has_axioms } = setting.reach(self.mentioned.iter().cloned(), proof.obligation());
            let failure = match Witness::first_to_break(self.subject(setting, &proof), known, !has_axioms) {
                Some(position) => {
                    known[..=position].rotate_right(1);
                    Some(Outcome::Refuted)
                }
                None => self.solve(setting, &mut proof, &rest, known, prover),
            };
            if let Some(failure) = failure {
                self.failures.insert(axes, setting.choices, || failure.clone());
                return Err(failure);
            }
        }
        let proof = Rc::new(proof);
        self.proofs.insert(setting.used(&proof, Proof::ROOT), setting.choices, || proof.clone());
        Ok(proof)
    }

    /// Closes the goals at these positions, or says how the duty fails.
    fn solve(
        &mut self,
        setting: Setting,
        proof: &mut Proof,
        positions: &[usize],
        witnesses: &mut Vec<Witness>,
        prover: &mut Prover,
    ) -> Option<Outcome> {
        let (mut open, mut leaves) = (Vec::new(), 0);
        for position in positions {
            let goal = &mut self.goals[*position];
            let node = goal.node;
            if !goal.open.fitting(setting.choices).any(|steps| proof.graft(node, steps, setting.definitions).is_ok()) {
                // The result serves other combinations, so it must not suffer from what other goals have spent.
                prover.renew();
                prover.close_all(proof, node, setting.definitions);
            }
            let count = proof.open_goals(node).count();
            if count == 0 {
                goal.closed.insert(setting.used(proof, node), setting.choices, || proof.subproof(node));
                continue;
            }
            let axes = setting.reach(symbols_of(formulas(&proof[node].sequent)), proof.obligation()).axes;
            open.push((node, axes.clone(), projected(setting.choices, &axes)));
            goal.open.insert(axes, setting.choices, || proof.subproof(node));
            leaves += count;
            if leaves >= MOST_OPEN {
                break;
            }
        }
        if open.is_empty() {
            return None;
        }
        if self.unrefuted.contains(&open) {
            return Some(Outcome::Open);
        }
        prover.renew();
        let Some(witness) = Witness::find(self.subject(setting, proof), prover) else {
            self.unrefuted.insert(open);
            return Some(Outcome::Open);
        };
        witnesses.insert(0, witness);
        witnesses.truncate(MOST_WITNESSES);
        Some(Outcome::Refuted)
    }

    fn is_vacuous(&mut self, setting: Setting, proof: &Proof, prover: &mut Prover) -> bool {
        if let Some(known) = self.vacuities.fitting(setting.choices).next() {
            return *known;
        }
        let entry = Sequent { left: proof[Proof::ROOT].sequent.left.clone(), right: [].into() };
        let axes = setting.reach(symbols_of(entry.left.iter()), proof.obligation()).axes;
        let hypotheses = Expansion::new(&entry, setting.definitions, proof.obligation()).hypotheses();
        // A contradiction may only mean that some subclass never meets an inherited case, which draws no warning.
        let is_vacuous = (hypotheses.iter().any(Term::is_false)
            || prover.refute(&hypotheses, Budget::QUICK.times(2)).is_ok())
            && !explain::vacuity(self.subject(setting, proof), prover, &mut Default::default()).is_empty();
        self.vacuities.insert(axes, setting.choices, || is_vacuous);
        is_vacuous
    }
}
