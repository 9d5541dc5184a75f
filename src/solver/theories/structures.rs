//! Lemmas that depend on which class a field, a sequence or a boxed value is in.

use super::{GENERATION, LAST_GENERATION};
use crate::kernel::certificate::Axiom;
use crate::logic::{Fold, Op, Sort, Term};
use crate::solver::arithmetic::Number;
use crate::solver::interpretation::Interpretation;
use crate::solver::search::{Id, Search};

/// An equation such as `s = sub(s, 1, n) ++ t` would lead to ever new folds.
const MOST_READINGS: u32 = 24;

/// The first sequence that a fold's body reads at the fold's index.
pub(super) fn folded_sequence(fold: &Term) -> Option<Term> {
    let mut found = None;
    fold.arg(2).walk(&mut |part| {
        if let (Op::SeqGet, [sequence, index]) = (part.op(), part.args())
            && sequence.loose() == 0
            && matches!(index.op(), Op::Bound(0, _))
        {
            found.get_or_insert_with(|| sequence.clone());
        }
        part.loose() > 0 && part.op().binder(part.args().len()).is_none()
    });
    found
}

pub fn is_sequence_constructor(term: &Term) -> bool {
    matches!(term.op(), Op::SeqOf | Op::SeqConcat | Op::SeqSub | Op::SeqReverse | Op::Fold(Fold::Sequence, _))
}

impl Search {
    pub(super) fn relate_structures(&mut self, values: &mut Interpretation, known: usize) {
        let is_base = |heap: &Term| !matches!(heap.op(), Op::Store | Op::Anon | Op::Ite);
        let is_stuck = |term: &Term, _| {
            *term.op() == Op::Agree && term.arg(3).field_sort().is_none() && term.args()[..2].iter().all(is_base)
        };
        let agreements = self.relevant_where(known, is_stuck);
        for &agreement in &agreements {
            self.name_field(agreement);
            if self.truth(agreement) == Some(false) {
                self.chain_agreements(agreement, &agreements);
            }
        }
        for element in self.relevant_where(known, |term, _| *term.op() == Op::SeqGet) {
            self.read_constructors(element, values);
        }
    }

    /// If an agreement's field equals one that is written out, the agreement on that one has a definition.
    fn name_field(&mut self, agreement: Id) {
        let Some(field) = self.egraph.constructor(self.egraph.operands(agreement)[1]) else { return };
        let mut args = self.term(agreement).args().to_vec();
        args[3] = self.term(field).clone();
        self.generation = self.at(agreement).generation;
        let written = self.node(&Term::raw(Op::Agree, &args));
        self.anchor(written, &[agreement, field]);
    }

    /// Spreads a disagreement to the heaps that agree with one of its own.
    fn chain_agreements(&mut self, denied: Id, agreements: &[Id]) {
        let location = |search: &Search, node| [0, 1].map(|at| search.datum(search.egraph.operands(node)[at]));
        let term = self.term(denied).clone();
        self.work += 4 * agreements.len() as u64;
        for &other in agreements {
            if self.truth(other) != Some(true) || location(self, other) != location(self, denied) {
                continue;
            }
            self.add_own(Axiom::AgreeSymmetric, other);
            let heaps = self.term(other).args()[..2].to_vec();
            if heaps[0] == *term.arg(0) {
                self.add_lemma(Axiom::AgreeTransitive, &[term.clone(), heaps[1].clone()], &[denied, other]);
            }
        }
    }

    /// Says what each constructor in the class of the sequence has at the index.
    fn read_constructors(&mut self, element: Id, values: &mut Interpretation) {
        let &[sequence, index] = self.egraph.operands(element) else { return };
        let class = self.egraph.class(sequence).inspect(|_| values.work += 1);
        for constructor in class.filter(|&member| is_sequence_constructor(self.term(member))).collect::<Vec<_>>() {
            // An equation such as `s = sub(s, 1, n) ++ t` would lead to ever new indices.
            let step = if constructor == sequence { 0 } else { GENERATION / 4 };
            self.generation = self.at(element).generation + step;
            let terms = [constructor, index].map(|node| self.term(node).clone());
            if self.generation > LAST_GENERATION {
                self.theories.curtailed = true;
            } else {
                self.add_lemma(Axiom::SequenceElement, &terms, &[element, constructor]);
            }
        }
    }

    /// Rewrites a fold over a sequence by the way in which that is built. Returns whether there is one.
    pub(super) fn fold_constructors(&mut self, fold: Id, values: &mut Interpretation) -> bool {
        let term = self.term(fold).clone();
        let Some(sequence) = folded_sequence(&term) else { return false };
        let constructors: Vec<Term> = match self.find(&sequence).filter(|&node| self.at(node).relevant) {
            _ if is_sequence_constructor(&sequence) => vec![sequence.clone()],
            Some(node) => {
                self.egraph.class(node).map(|id| self.term(id).clone()).filter(is_sequence_constructor).collect()
            }
            None => Vec::new(),
        };
        let [from, to] = self.limits(fold);
        let is_whole = from == Number::ZERO && values.integer_of(&sequence.unary(Op::SeqLength)) == Some(to);
        let is_stated_whole = *term.arg(1) == sequence.unary(Op::SeqLength) && *term.arg(0) == Term::integer(0);
        let mut is_rewritten = false;
        for built in constructors {
            let (axiom, terms) = match (built.op(), built.args()) {
                (Op::Fold(..), [first, _, element]) if !is_stated_whole => {
                    let index = Term::raw(Op::Bound(0, Sort::Int), &[]);
                    let (read, moved) = (sequence.binary(Op::SeqGet, &index), first.binary(Op::Add, &index));
                    let element =
                        element.rewrite(|part, binders| (binders == 0 && *part == index).then(|| moved.clone()));
                    let body =
                        term.arg(2).rewrite(|part, binders| (binders == 0 && *part == read).then(|| element.clone()));
                    let direct = Term::new(term.op().clone(), &[term.arg(0).clone(), term.arg(1).clone(), body]);
                    (Axiom::FoldEqual, vec![term.clone(), direct])
                }
                _ if is_whole => (Axiom::FoldSequence, vec![term.clone(), sequence.clone(), built.clone()]),
                _ => continue,
            };
            if !self.has_lemma(axiom, &terms) {
                let readings = self.theories.readings.entry(built.clone()).or_default();
                *readings += u32::from(built != sequence);
                if *readings > MOST_READINGS {
                    continue;
                }
                self.generation = self.at(fold).generation;
                let anchors: Vec<Id> =
                    [fold].into_iter().chain(self.find(&built).filter(|_| built != sequence)).collect();
                self.add_lemma(axiom, &terms, &anchors);
            }
            is_rewritten |= is_stated_whole && axiom == Axiom::FoldSequence && !self.is_refused(axiom, &terms);
        }
        is_rewritten
    }

    /// Lets what is known of the parts of a sequence reach the whole, by matching.
    pub(super) fn describe_sequences(&mut self, known: usize) {
        for constructor in self.relevant_where(known, |term, _| is_sequence_constructor(term)) {
            self.add_own(Axiom::SequenceElement, constructor);
        }
    }

    /// Gives each value of the sort `Any` a content.
    pub(super) fn unbox_all(&mut self, known: usize) {
        for any in self.relevant_where(known, |term, _| term.sort() == Sort::Any) {
            if self.egraph.constructor(any).is_none() && self.egraph.root(any) == any {
                self.add_own(Axiom::Boxed, any);
            }
        }
    }
}
