//! Permutations: formulas that say that each value occurs as often in one sequence as in another.

use super::GENERATION;
use crate::kernel::certificate::{Axiom, Count, witness};
use crate::logic::{Contains, Fold, Op, Sort, Term};
use crate::solver::search::{Id, Kind, Search};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

/// The most values that are counted, and the most indices at which an element is looked for in the other sequence.
const MOST_VALUES: usize = 6;
const MOST_INDICES: usize = 4;

#[derive(Default)]
pub struct Counts {
    permutations: FxHashMap<Id, Option<Permutation>>,
    /// The values that are counted only to show that they occur.
    sought: FxHashSet<Term>,
    /// The folds that stand for another over a permutation of its elements.
    permuted: FxHashSet<Term>,
}

impl Counts {
    /// Whether a fold counts such a value, perhaps but for some indices. It is then not unrolled or compared.
    pub fn is_inert(&self, fold: &Term) -> bool {
        let mut bodies = std::iter::successors(Some(fold.arg(2)), |body| body.args().get(2));
        bodies.any(|body| *body.op() == Op::Ite && body.arg(0).args().iter().any(|side| self.sought.contains(side)))
    }
}

/// A universal formula that equates two counts.
#[derive(Clone)]
struct Permutation {
    counts: [Count; 2],
    /// Its variable is an index into the first sequence, and not the value itself.
    is_by_index: bool,
}

impl Permutation {
    fn of(quantifier: &Term) -> Option<Permutation> {
        let mut body = quantifier.arg(0);
        while *body.op() == Op::Implies {
            body = body.arg(1);
        }
        let (Op::Equal, [left, right]) = (body.op(), body.args()) else { return None };
        let (left, right) = (Count::of(left)?, Count::of(right)?);
        if left.value() != right.value() {
            None
        } else if matches!(left.value().op(), Op::Bound(1, _)) {
            Some(Permutation { counts: [left, right], is_by_index: false })
        } else {
            let counts = if left.element().lifted(1) == *left.value() { [left, right] } else { [right, left] };
            (counts[0].element().lifted(1) == *counts[0].value()).then_some(Permutation { counts, is_by_index: true })
        }
    }

    /// The value at the sort of the elements.
    fn fitted(&self, value: &Term) -> Option<Term> {
        match (value.sort(), self.counts[0].element().sort()) {
            (own, wanted) if own == wanted => Some(value.clone()),
            (Sort::Int | Sort::Ref | Sort::Bool, Sort::Any) => Some(value.unary(Op::Box)),
            (Sort::Any, wanted @ (Sort::Int | Sort::Ref | Sort::Bool)) => Some(value.unary(Op::Unbox(wanted))),
            _ => None,
        }
    }
}

/// A value without the boxing and unboxing around it.
fn bare(mut value: &Term) -> Term {
    while matches!(value.op(), Op::Box | Op::Unbox(_)) {
        value = value.arg(0);
    }
    value.clone()
}

impl Search {
    fn permutations(&mut self, known: usize) -> Vec<(Id, Permutation)> {
        let mut found = Vec::new();
        for &node in &self.relevant[..known] {
            let (term, kind) = (&self.nodes[node as usize].term, self.at(node).kind);
            if kind == Kind::Quantifier && matches!(term.op(), Op::Forall(_)) && self.truth(node) == Some(true) {
                let permutation =
                    self.theories.counts.permutations.entry(node).or_insert_with(|| Permutation::of(term));
                found.extend(permutation.clone().map(|permutation| (node, permutation)));
            }
        }
        found
    }

    /// The instances of a permutation at any other value are seldom of use, and each brings two more folds. So they wait
    /// for a round that has added nothing.
    pub(in crate::solver) fn is_postponed(&self, universal: Id, known: usize) -> bool {
        let is_waiting = self.relevant.len() > known && !self.theories.rounds.is_multiple_of(32);
        is_waiting && self.theories.counts.permutations.get(&universal).is_some_and(Option::is_some)
    }

    /// The values that the goal counts, each with a count of it.
    fn counted_values(&mut self, known: usize) -> Vec<(Id, Term)> {
        let mut counts = self.relevant_where(known, |term, _| Count::of(term).is_some());
        counts.retain(|&node| self.at(node).generation == 0);
        let value = |&node: &Id| Some((node, bare(Count::of(self.term(node))?.value())));
        let values = counts.iter().filter_map(value).filter(|(_, value)| value.loose() == 0);
        values.unique_by(|(_, value)| value.clone()).take(MOST_VALUES).collect()
    }

    /// Applies each permutation to the values that the goal counts. Returns whether that is news.
    pub(super) fn count_values(&mut self, known: usize) -> bool {
        let permutations = self.permutations(known);
        if permutations.is_empty() {
            return false;
        }
        let values = self.counted_values(known);
        let before = self.relevant.len();
        for (count, value) in values {
            for (node, permutation) in &permutations {
                self.generation = 0;
                if let Some(value) = permutation.fitted(&value) {
                    self.apply_permutation(permutation, &value, [*node, count]);
                }
            }
        }
        self.relevant.len() > before
    }

    /// The first anchor is the permutation's formula.
    fn apply_permutation(&mut self, permutation: &Permutation, value: &Term, anchors: [Id; 2]) {
        let formula = self.term(anchors[0]).clone();
        if !permutation.is_by_index {
            self.add_lemma(Axiom::Instance, &[formula, value.clone()], &anchors);
            return;
        }
        let sums = permutation.counts.each_ref().map(|count| count.with(value));
        let lemma = Axiom::Permutation.instance(&sums).filter(|lemma| *lemma.op() == Op::Implies);
        let Some(premise) = lemma.and_then(|lemma| lemma.arg(0).conjuncts().last().cloned()) else { return };
        self.add_lemma(Axiom::Permutation, &sums, &anchors);
        // The axiom's premise is the formula in other words, so it is shown at once and for good.
        let (shown, index) = (self.literal(&premise), witness(&premise));
        if let Some(index) = index.filter(|_| self.value(shown) == Some(false)) {
            self.add_lemma(Axiom::Instance, &[formula, index], &[anchors[0], shown.node()]);
        }
    }

    /// A sum or a product over the elements of one sequence is that over the other's. Returns whether that is news.
    pub(super) fn permute_folds(&mut self, known: usize) -> bool {
        let permutations = self.permutations(known);
        let before = self.relevant.len();
        let is_fold = |term: &Term| matches!(term.op(), Op::Fold(Fold::Sum | Fold::Product, _));
        let folds = match permutations.is_empty() {
            true => Vec::new(),
            false => self.relevant_where(known, |term, _| is_fold(term) && Count::of(term).is_none()),
        };
        for ((node, permutation), &fold) in permutations.iter().cartesian_product(&folds) {
            let Some(value) = permutation.fitted(&Term::integer(0)).or(permutation.fitted(&Term::null())) else {
                continue;
            };
            let [first, second] = permutation.counts.each_ref().map(|count| count.with(&value));
            let (term, anchors) = (self.term(fold).clone(), [*node, fold]);
            self.generation = 0;
            for terms in [[&first, &second, &term], [&second, &first, &term]].map(|terms| terms.map(Term::clone)) {
                let is_own = self.at(fold).generation == 0 && !self.theories.counts.permuted.contains(&term);
                let Some(lemma) = Axiom::FoldPermuted.instance(&terms).filter(|own| is_own && *own.op() == Op::Implies)
                else {
                    continue;
                };
                let other = lemma.arg(1).args().last().filter(|other| self.find(other).is_none());
                self.theories.counts.permuted.extend(other.cloned());
                self.add_lemma(Axiom::FoldPermuted, &terms, &anchors);
            }
        }
        self.relevant.len() > before
    }

    /// An element of one sequence has a place in the other, which carries over what is known of all elements.
    pub(super) fn find_elements(&mut self, known: usize) {
        let permutations = self.permutations(known);
        if permutations.is_empty() || !self.counted_values(known).is_empty() {
            return;
        }
        let mut universals = self.relevant_where(known, |_, kind| kind == Kind::Quantifier);
        universals.retain(|&node| self.truth(node) == Some(matches!(self.term(node).op(), Op::Forall(_))));
        universals.retain(|node| permutations.iter().all(|(other, _)| other != node));
        if universals.is_empty() {
            return;
        }
        // An element that the goal asks for may be named only under a quantifier.
        let is_read = |term: &Term| matches!(term.op(), Op::Element(_) | Op::SeqGet) && term.loose() == 0;
        let mut indices = Vec::new();
        for node in self.relevant_where(known, |term, _| is_read(term)).into_iter().chain(universals) {
            self.term(node).walk(&mut |part| {
                let is_early = self.at(node).generation == 0;
                indices.extend(
                    part.args().last().filter(|_| is_early && is_read(part)).map(|index| (node, index.clone())),
                );
                is_early && part.sort() != Sort::Heap && !matches!(part.op(), Op::Choice(_))
            });
        }
        let indices = indices.into_iter().sorted_by_key(|(_, index)| !index.contains(Contains::Choice));
        let indices = indices.unique_by(|(_, index)| index.clone()).take(MOST_INDICES).collect_vec();
        for ((node, permutation), (read, index)) in permutations.iter().cartesian_product(&indices) {
            for (own, other) in [(0, 1), (1, 0)] {
                let (value, anchors) = (permutation.counts[own].element().instantiated(index), [*node, *read]);
                let [own, other] = [own, other].map(|side| permutation.counts[side].with(&value));
                self.theories.counts.sought.insert(value.clone());
                self.generation = GENERATION;
                self.apply_permutation(permutation, &value, anchors);
                self.add_lemma(Axiom::FoldExcept, &[own, index.clone()], &anchors);
                self.add_lemma(Axiom::FoldUnit, &[other], &anchors);
            }
        }
    }
}
