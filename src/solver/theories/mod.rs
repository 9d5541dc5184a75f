//! When to add which axiom. The cheap and usually needed ones come when a term first becomes relevant. The others
//! wait until a branch has decided everything, and most of them until its values break them.

mod bits;
mod cases;
mod combination;
mod conditionals;
mod counts;
mod floats;
mod folds;
mod products;
mod roundings;
mod structures;

use super::arithmetic::is_linear;
use super::interpretation::Interpretation;
use super::quantifiers::Reach;
use super::search::{Id, Kind, Search};
use crate::kernel::certificate::Axiom;
use crate::logic::{Fold, Op, Sort, Term};
use rustc_hash::FxHashMap;
use std::slice::from_ref;

pub use roundings::is_measure;

/// One step away from the hypotheses, in the unit of generations. Steps on numerals cost less.
pub const GENERATION: u32 = 8;
/// No lemma is added beyond this generation, which ends matching loops and recursive unfolding.
pub const LAST_GENERATION: u32 = 8 * GENERATION;

/// After this many rounds that only fill in a model's arrays, the model is taken as it is.
const FILLING_ROUNDS: u32 = 16;

/// Most proofs about products need no case split, and are over by this round.
const FIRST_ROUND_OF_CASES: u32 = 24;

/// Most proofs need no element's place in a permutation, and are over by this round.
const FIRST_ROUND_OF_ELEMENTS: u32 = 12;

#[derive(Default)]
pub struct Theories {
    /// For each heap, the node that says it is well-formed.
    well_formed: FxHashMap<Term, Id>,
    spans: FxHashMap<Term, Option<conditionals::Span>>,
    pub(super) bits: bits::Bits,
    counts: counts::Counts,
    /// For each term that builds a sequence, how many folds have been rewritten by it.
    readings: FxHashMap<Term, u32>,
    rounds: u32,
    filling_rounds: u32,
    has_floats: bool,
    fitted_floats: u32,
    /// A lemma was left out for its generation in this round.
    pub curtailed: bool,
    /// A recursive function is being worked out over a short range, one numeral after another.
    pub enumerates: bool,
}

pub enum Verdict {
    Extended,
    Saturated(Interpretation),
    /// Only lemmas beyond the last generation are left.
    Abandoned,
}

impl Search {
    fn add_own(&mut self, axiom: Axiom, node: Id) -> bool {
        self.generation = self.at(node).generation;
        self.add_lemma(axiom, &[self.term(node).clone()], &[node])
    }

    /// For a node that has just become relevant for the first time.
    pub(super) fn add_first_lemmas(&mut self, node: Id, term: &Term) {
        let is_chain = |heap: &Term| matches!(heap.op(), Op::Store | Op::Create | Op::Anon | Op::Ite);
        let axioms: &[Axiom] = match (term.op(), term.args()) {
            (Op::Ite, _) if term.sort() != Sort::Bool => &[Axiom::Definition],
            (Op::Select | Op::Created, [heap, ..]) if is_chain(heap) => &[Axiom::Definition],
            (Op::Member | Op::Agree, _) => &[Axiom::Definition],
            (Op::Equal, [left, _]) if left.sort() == Sort::LocSet => &[Axiom::Definition],
            (Op::Equal, [left, _]) if left.sort() == Sort::Int && self.at(node).arithmetic.is_none() => {
                &[Axiom::Trichotomy]
            }
            (Op::WellFormed, [heap]) => {
                self.theories.well_formed.insert(heap.clone(), node);
                &[Axiom::StaysWellFormed]
            }
            (Op::Length { .. } | Op::SeqLength, _) => &[Axiom::Length],
            (Op::Divide | Op::Remainder, [_, divisor]) if divisor.as_integer().is_some() => &[Axiom::Division],
            (Op::Divide | Op::Remainder, _) => &[Axiom::SmallQuotient],
            (Op::FloorDivide, _) => &[Axiom::Floor],
            (Op::Wrap(_), _) => &[Axiom::Wrap],
            (Op::BitAnd, args) if args.iter().any(|arg| arg.as_integer().is_some()) => &[Axiom::BitSplit],
            (Op::BitAnd, _) => &[Axiom::BitBounds],
            (Op::Fold(Fold::Sum | Fold::Product, _), _) => &[Axiom::FoldEmpty],
            (Op::Fold(Fold::Max | Fold::Min, _), _) => &[Axiom::Extremum],
            (Op::Box, _) => &[Axiom::Unboxing],
            (Op::Float(..), _) => {
                self.theories.has_floats = true;
                &[Axiom::FloatDefinition]
            }
            _ if structures::is_sequence_constructor(term) => &[Axiom::SequenceLength],
            _ => &[],
        };
        for &axiom in axioms {
            self.add_lemma(axiom, from_ref(term), &[node]);
        }
        match term.op() {
            Op::BitAnd => self.theories.bits.is_needed = true,
            Op::Equal => self.pass_divisibility(node, term),
            Op::Multiply if !is_linear(term) => self.expand_product(node, term),
            Op::Ite | Op::Select if term.sort() == Sort::Int => self.bound_conditional(node, term),
            Op::Fold(Fold::Sum, _) => self.bound_count(node, term),
            _ => {}
        }
    }

    /// The lemmas that need no values, but that most proofs do without.
    fn add_deferred_lemmas(&mut self) {
        self.work += self.relevant.len() as u64;
        for position in 0..self.relevant.len() {
            let node = self.relevant[position];
            if self.at(node).completed {
                continue;
            }
            let (term, denied) = (self.term(node), self.truth(node) == Some(false));
            let axiom = match (term.op(), term.args()) {
                (Op::InstanceOf(_), _) => Axiom::Definition,
                (Op::Created, _) if denied => Axiom::NullCreated,
                (Op::Select, [heap, ..]) if self.theories.well_formed.contains_key(heap) => Axiom::Fits,
                (Op::Divide | Op::Remainder, _) => Axiom::Division,
                (Op::Equal, [left, _]) if denied && left.sort() == Sort::Seq => Axiom::SequenceEqual,
                (Op::Equal, [left, _]) if denied && left.sort() == Sort::Int && self.compares_true(node) => {
                    Axiom::Trichotomy
                }
                _ => continue,
            };
            self.at_mut(node).completed = true;
            self.add_own(axiom, node);
        }
    }

    /// Looks for what is wrong with a branch on which all is decided. `candidate` keeps the best model so far.
    pub(super) fn complete(&mut self, candidate: &mut Option<Interpretation>) -> Verdict {
        let known = self.relevant.len();
        let extended = |search: &Search| search.relevant.len() > known || !search.unexamined.is_empty();
        self.theories.rounds += 1;
        self.theories.curtailed = false;
        self.add_deferred_lemmas();
        if extended(self) || self.refute_bits(known) || self.count_values(known) || self.permute_folds(known) {
            return Verdict::Extended;
        }
        // Branching need not end, so the rest has a turn now and then.
        let fractional = self.branch();
        if fractional && !self.theories.rounds.is_multiple_of(16) {
            return Verdict::Extended;
        }
        let (mut values, clashes) = self.interpret();
        let settled = !fractional && clashes.is_empty();
        self.relate_structures(&mut values, known);
        if !extended(self) || fractional {
            self.combine(&clashes, known);
            if self.theories.rounds >= FIRST_ROUND_OF_CASES {
                self.try_small_cases(known);
            }
            self.refine_products(&mut values, known);
            self.refine_floats(&mut values, known, false);
            let patient = extended(self) && !self.theories.rounds.is_multiple_of(4);
            self.refine_folds(&mut values, known, patient);
            self.instantiate(&mut values, known, if patient { Reach::Near } else { Reach::Far });
        }
        if !extended(self) || self.theories.rounds.is_multiple_of(FIRST_ROUND_OF_ELEMENTS) {
            self.find_elements(known);
        }
        if !extended(self) && self.theories.curtailed {
            self.try_short_folds(known);
        }
        if !extended(self) || self.theories.rounds.is_multiple_of(16) {
            self.describe_sequences(known);
        }
        if !extended(self) {
            self.unbox_all(known);
        }
        if !extended(self) {
            self.refine_floats(&mut values, known, true);
        }
        let saturated = !extended(self);
        if saturated && self.theories.filling_rounds < FILLING_ROUNDS {
            self.theories.filling_rounds += 1;
            self.instantiate(&mut values, known, Reach::Numerals);
        }
        self.work += std::mem::take(&mut values.work);
        if !extended(self) && !self.theories.curtailed && !self.exhausted() {
            return Verdict::Saturated(values);
        }
        if saturated || (settled && self.theories.filling_rounds == 0) {
            *candidate = Some(values);
        }
        if extended(self) { Verdict::Extended } else { Verdict::Abandoned }
    }

    /// Those of the first `known` relevant nodes that pass a test.
    pub(super) fn relevant_where(&mut self, known: usize, test: impl Fn(&Term, Kind) -> bool) -> Vec<Id> {
        self.work += known as u64 / 4;
        self.relevant[..known].iter().copied().filter(|&node| test(self.term(node), self.at(node).kind)).collect()
    }
}
