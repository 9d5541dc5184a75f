//! Conflict-driven search over the terms of a goal.
//!
//! Each term that is met becomes a node, and each formula's node is a propositional variable. A node is *relevant*
//! while the current branch needs its value: a hypothesis is, and so is one true part of a relevant disjunction. Only
//! relevant nodes are decided, told to the theories and unfolded, so what a proof does not need costs little.

mod decisions;
mod gates;
mod learning;
mod nodes;
mod proof;
mod propagation;

pub use nodes::{Kind, Node, operand_range};
pub use proof::Origin;

use super::arithmetic::{Arithmetic, Side, slow_steps};
use super::egraph::Egraph;
use super::hypotheses::Numerals;
use super::quantifiers::Quantifiers;
use super::theories::{Theories, Verdict};
use super::{Answer, Model};
use crate::logic::Term;
use rustc_hash::FxHashMap;
use std::collections::BinaryHeap;

/// A node's index.
pub type Id = u32;
pub const TRUE: Id = 0;
pub const FALSE: Id = 1;

/// A clause's index.
pub type ClauseId = u32;
/// A clause whose literals are all false.
pub type Conflict = ClauseId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lit(u32);

impl Lit {
    pub fn new(node: Id, holds: bool) -> Lit {
        Lit(2 * node + holds as u32)
    }

    pub fn node(self) -> Id {
        self.0 / 2
    }

    pub fn holds(self) -> bool {
        self.0 % 2 == 1
    }

    /// This literal if `holds`, else its negation.
    pub fn signed(self, holds: bool) -> Lit {
        Lit(self.0 ^ !holds as u32)
    }
}

impl std::ops::Not for Lit {
    type Output = Lit;

    fn not(self) -> Lit {
        Lit(self.0 ^ 1)
    }
}

/// Why a literal was assigned. All but `Clause` are turned into clauses only if a conflict needs them.
#[derive(Clone, Copy)]
pub enum Reason {
    Decision,
    Clause(ClauseId),
    /// This gate and these false literals, which may be the same.
    Gate(Id, Lit, Lit),
    /// The clause of a disjunction that has all its inputs.
    Disjunction(Id),
    /// A bound on this side of the same variable.
    Bound(Lit, Side),
    /// The e-graph has the formula equal to a truth value.
    Truth,
    /// The e-graph has the sides of the equation equal.
    Sides,
}

struct Clause {
    lits: Vec<Lit>,
    origin: Origin,
}

/// A valid formula that is relevant whenever all its anchors are.
struct Lemma {
    formula: Id,
    anchors: Vec<Id>,
}

/// The heights of all trails before a decision.
#[derive(Clone, Copy)]
struct Level {
    assigned: usize,
    relevant: usize,
    justified: usize,
    late: usize,
    egraph: usize,
    simplex: usize,
}

#[derive(Default)]
pub struct Search {
    pub nodes: Vec<Node>,
    ids: FxHashMap<Term, Id>,
    truths: Vec<Option<bool>>,
    inputs: Vec<Lit>,
    clauses: Vec<Clause>,
    lemmas: Vec<Lemma>,
    /// The formula of each instance of an axiom, by a hash of the axiom and its terms.
    instances: FxHashMap<u64, Option<Id>>,

    levels: Vec<Level>,
    assigned: Vec<Lit>,
    pub relevant: Vec<Id>,
    justified: Vec<Id>,
    /// Lemmas that were added after their anchors became relevant, and so may outlive the level that added them.
    late: Vec<u32>,
    /// How much of `assigned` and `relevant` has been propagated.
    propagated: (usize, usize),
    pub unexamined: Vec<Id>,
    /// The nodes that may need a decision, by activity.
    agenda: BinaryHeap<(u32, Id)>,
    /// Literals to decide before anything else.
    pub wishes: Vec<Lit>,
    /// Literals that are expected to fail at once. Unlike wishes, they outlast conflicts.
    pub probes: Vec<Lit>,
    conflicts: u32,

    pub numerals: Numerals,
    pub egraph: Egraph,
    pub arithmetic: Arithmetic,
    pub theories: Theories,
    pub quantifiers: Quantifiers,
    /// The generation of the nodes that are made now.
    pub generation: u32,
    pub work: u64,
    /// The reading of [`Search::clock`] at which to stop.
    pub limit: u64,
}

/// The steps that this thread has spent on building terms and on large numbers.
pub fn ambient_steps() -> u64 {
    4 * Term::constructions() + slow_steps()
}

impl Search {
    pub fn new(limit: u64) -> Search {
        let mut search = Search { limit, ..Search::default() };
        search.nodes.reserve(256);
        search.ids.reserve(224);
        for constant in [Term::truth(), Term::falsity(), Term::null()] {
            let node = search.node(&constant);
            search.make_relevant(node);
        }
        search
    }

    /// A count of steps. It does not start at 0.
    pub fn clock(&self) -> u64 {
        self.work + self.egraph.work + self.arithmetic.simplex.work + ambient_steps()
    }

    pub fn exhausted(&self) -> bool {
        self.clock() > self.limit
    }

    pub fn at(&self, node: Id) -> &Node {
        &self.nodes[node as usize]
    }

    pub fn at_mut(&mut self, node: Id) -> &mut Node {
        &mut self.nodes[node as usize]
    }

    pub fn term(&self, node: Id) -> &Term {
        &self.at(node).term
    }

    pub fn truth(&self, node: Id) -> Option<bool> {
        self.truths[node as usize]
    }

    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.truth(lit.node()).map(|truth| truth == lit.holds())
    }

    pub fn run(&mut self) -> Answer {
        let mut candidate = None;
        let numerals = std::mem::take(&mut self.numerals);
        let model = |values| Model::new(values, numerals);
        loop {
            match self.propagate() {
                Err(conflict) => {
                    if let Some(contradiction) = self.learn(conflict) {
                        return Answer::Unsat(self.certificate(contradiction));
                    }
                }
                Ok(()) if self.exhausted() => return Answer::Unknown { model: candidate.map(model) },
                Ok(()) if self.decide() => {}
                Ok(()) => match self.complete(&mut candidate) {
                    Verdict::Extended => {}
                    Verdict::Saturated(interpretation) => return Answer::Sat(model(interpretation)),
                    Verdict::Abandoned => return Answer::Unknown { model: candidate.map(model) },
                },
            }
        }
    }
}
