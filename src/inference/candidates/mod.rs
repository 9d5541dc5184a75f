//! Formulas that might fill a hole. Each is true in all the states that the runs saw there, and has a cost: the lower,
//! the likelier that a person would write it.

mod claims;
mod equations;
mod guards;
mod linear;
mod measures;
mod numeric;
mod predicates;
mod ranges;
mod terms;
mod vocabulary;

pub use linear::Linear;
pub use measures::measures;
pub use predicates::Universal;
pub use vocabulary::{Vocabulary, atoms, modals};

use super::holes::{Hole, Kind};
use super::runs::{Doubt, State};
use super::version::{Version, has_part};
use crate::logic::{Op, Role, Sort, Term};
use guards::Guards;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

/// How far afield to look. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breadth {
    Plain,
    /// Implications too.
    Guarded,
    /// Products, and bounds on three terms.
    Wide,
}

/// Candidates that cost no more than this are tried before a counterexample asks for them.
pub const LIKELY: u32 = 8;

/// A hole, with what is known of it.
pub struct Site<'a> {
    pub version: &'a Version,
    pub hole: &'a Hole,
    pub words: &'a Vocabulary,
    pub states: &'a [State],
    pub breadth: Breadth,
}

#[derive(Default)]
struct Pool(IndexMap<Term, u32, FxBuildHasher>);

impl Pool {
    fn add(&mut self, formula: Term, cost: u32) {
        if !formula.is_true() && !formula.is_false() {
            self.0.entry(formula).and_modify(|known| *known = cost.min(*known)).or_insert(cost);
        }
    }

    fn sorted(self) -> Vec<(Term, u32)> {
        self.0.into_iter().sorted_by_key(|(formula, cost)| (*cost, formula.size())).collect()
    }
}

impl Site<'_> {
    /// The cheapest first.
    pub fn candidates(&self) -> Vec<(Term, u32)> {
        let (mut pool, guards) = (Pool::default(), Guards::of(self));
        let equations = numeric::propose(self, &guards, &mut pool);
        claims::propose(self, &guards, &mut pool);
        ranges::propose(self, &guards, &equations, &mut pool);
        if self.hole.kind == Kind::Ensures {
            let is_circular = |part: &Term| {
                part.symbol().is_some_and(|symbol| symbol.role == Role::Query && symbol.scope == self.hole.method)
            };
            let all = std::mem::take(&mut pool).0.into_iter().filter(|(formula, _)| !has_part(formula, is_circular));
            all.for_each(|(formula, cost)| pool.add(self.without_needless_olds(&formula), cost));
        }
        pool.sorted()
    }

    fn without_needless_olds(&self, formula: &Term) -> Term {
        formula.rewrite(|part, _| {
            let present = part
                .args()
                .first()
                .filter(|heap| heap.sort() == Sort::Heap && *part.op() != Op::Created)
                .map(|_| self.hole.scope.in_present(part))?;
            (*part.arg(0) != Term::heap()).then(|| if self.changes(&present) { part.clone() } else { present })
        })
    }

    /// Whether a fact about the term may need saying here.
    fn changes(&self, term: &Term) -> bool {
        self.words.effects.touch(term)
    }

    fn covers(&self, term: &Term) -> bool {
        self.hole.scope.covers(term)
    }

    fn column(&self, term: &Term) -> Vec<Option<i128>> {
        self.states.iter().map(|state| state.evaluator(self.version).integer(term).ok()).collect()
    }

    /// What is undefined counts as false, so that no suggestion reads out of bounds.
    fn truth(&self, state: &State, formula: &Term) -> Option<bool> {
        match state.evaluator(self.version).truth(formula) {
            Err(Doubt::Undefined) => Some(false),
            truth => truth.ok(),
        }
    }
}
