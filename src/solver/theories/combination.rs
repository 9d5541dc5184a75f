//! Where the values of arithmetic and the classes of the e-graph disagree, splits on an equation of integers.

use crate::logic::{Op, Role, Sort, Term};
use crate::solver::search::{Id, Kind, Lit, Search};

impl Search {
    /// `clashes` are applications with equal arguments and different results.
    pub(super) fn combine(&mut self, clashes: &[(Id, Id)], known: usize) {
        for &(left, right) in clashes {
            for position in 0..self.egraph.operands(left).len() {
                self.try_equal(self.egraph.operands(left)[position], self.egraph.operands(right)[position]);
            }
        }
        let wrapped =
            |term: &Term, kind| kind == Kind::Equation && matches!(term.arg(0).sort(), Sort::Field | Sort::Any);
        for equation in self.relevant_where(known, wrapped) {
            if let &[left, right] = self.egraph.operands(equation)
                && self.datum(left) == self.datum(right)
            {
                self.try_equal(left, right);
            }
        }
        self.compare_collections(known);
    }

    /// For two nodes with the same value.
    fn try_equal(&mut self, left: Id, right: Id) {
        if self.egraph.root(left) == self.egraph.root(right) {
            return;
        }
        if self.term(left).sort() == Sort::Int {
            return self.split_on_equality(left, right, true);
        }
        let content = |node| self.egraph.operands(self.egraph.constructor(node)?).first().copied();
        if let (Some(left), Some(right)) = (content(left), content(right)) {
            self.try_equal(left, right);
        }
    }

    fn split_on_equality(&mut self, left: Id, right: Id, first: bool) {
        self.generation = self.at(left).generation.max(self.at(right).generation);
        let sides = [left.min(right), left.max(right)].map(|side| self.term(side).clone());
        let equation = self.node(&Term::raw(Op::Equal, &sides));
        self.split(Lit::new(equation, first));
    }

    /// Sets and sequences in different classes may still have the same members. That matters where a function gives
    /// different results for them.
    fn compare_collections(&mut self, known: usize) {
        let is_collection = |term: &Term| matches!(term.sort(), Sort::LocSet | Sort::Seq);
        let takes_one = |term: &Term, _| matches!(term.op(), Op::Apply(_)) && term.args().iter().any(is_collection);
        let mut applications = self.relevant_where(known, takes_one);
        // The library's functions have axioms that go by a sequence's parts. Of the strings that a collection compares,
        // only those of the goal itself are worth it.
        applications.retain(|node| {
            let is_of_library =
                self.term(*node).symbol().is_some_and(|own| own.role == Role::Auxiliary && own.scope.is_empty());
            !is_of_library || (self.term(*node).sort() == Sort::Ref && self.at(*node).generation <= super::GENERATION)
        });
        self.work += (applications.len() * applications.len()) as u64;
        for (position, &left) in applications.iter().enumerate() {
            for &right in &applications[..position] {
                if self.term(left).op() != self.term(right).op() || self.datum(left) == self.datum(right) {
                    continue;
                }
                let pairs = self.egraph.operands(left).iter().copied().zip(self.egraph.operands(right).iter().copied());
                let different: Vec<_> = pairs.filter(|&(left, right)| self.datum(left) != self.datum(right)).collect();
                if different.iter().all(|&(operand, _)| is_collection(self.term(operand))) {
                    different.into_iter().for_each(|(left, right)| self.split_on_equality(left, right, false));
                }
            }
        }
    }
}
