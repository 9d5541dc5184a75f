//! Lemmas that depend on which class a field, a sequence or a boxed value is in.

use super::{GENERATION, LAST_GENERATION};
use crate::kernel::certificate::Axiom;
use crate::logic::{Fold, Op, Sort, Term};
use crate::solver::interpretation::Interpretation;
use crate::solver::search::{Id, Search};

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
