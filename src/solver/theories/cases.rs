//! A `\product` such as the factorial outgrows every linear bound, and a fold or a recursive function may need more
//! unfolding than the generations allow. Over a short range they are worked out for one numeral after another.

use super::{GENERATION, LAST_GENERATION};
use crate::logic::{Fold, Op, Sort, Term};
use crate::solver::arithmetic::{Linear, Number, is_linear, numeral};
use crate::solver::interpretation::Datum;
use crate::solver::search::{Id, Kind, Search};
use rustc_hash::FxHashSet;

/// The greatest limit of a product that is tried. The factorial of 21 is beyond a `long`.
const LARGEST: i64 = 24;
/// Where a short range ends at the latest.
const SHORT: i64 = 128;

/// The unknowns that a chain of the goal's comparisons keeps below a small numeral.
#[derive(Default)]
pub struct Bounded(FxHashSet<Term>);

impl Bounded {
    pub(super) fn covers(&self, term: &Term) -> bool {
        let term = if matches!(term.op(), Op::Wrap(_)) { term.arg(0) } else { term };
        let is_bounded = |part: &Term| self.0.contains(part) || (matches!(part.op(), Op::Wrap(_)) && self.covers(part));
        Linear::of(term, &mut 0).parts.iter().all(|part| is_bounded(&part.0))
    }

    /// Whether all that is subtracted in the sum is bounded.
    fn limits(&self, sum: &Linear) -> bool {
        sum.parts.iter().all(|(part, factor)| !factor.is_negative() || self.0.contains(part))
    }
}

impl Search {
    pub(super) fn try_small_cases(&mut self, known: usize) {
        if self.relevant_where(known, |term, _| *term.op() == Op::Multiply && !is_linear(term)).is_empty() {
            return;
        }
        for node in self.relevant_where(known, |term, _| matches!(term.op(), Op::Fold(Fold::Product, _))) {
            if self.at(node).generation == 0 {
                self.fix_limit(node, LARGEST);
            }
        }
    }

    /// For the folds that can be unrolled no further.
    pub(super) fn try_short_folds(&mut self, known: usize) {
        let mut folds =
            self.relevant_where(known, |term, _| matches!(term.op(), Op::Fold(Fold::Sum | Fold::Product, _)));
        folds.retain(|&fold| self.at(fold).generation + GENERATION > LAST_GENERATION);
        let bounded = if folds.is_empty() { Bounded::default() } else { self.bounded_unknowns() };
        folds.retain(|&fold| self.term(fold).args()[..2].iter().all(|limit| bounded.covers(limit)));
        folds.into_iter().for_each(|fold| self.fix_limit(fold, SHORT));
    }

    /// Puts its present value in for a fold's only limit that is no numeral.
    fn fix_limit(&mut self, node: Id, largest: i64) {
        let mut operands = self.egraph.operands(node).iter().copied();
        let is_unknown = |id: &_| self.term(*id).as_integer().is_none();
        let (Some(operand), None) = (operands.find(is_unknown), operands.find(is_unknown)) else { return };
        let (term, argument, value) =
            (self.term(node).clone(), self.term(operand).clone(), self.integer_value(operand));
        if value.is_negative() || value > Number::Whole(largest) {
            return;
        }
        let fixed = term.rewrite(|part, _| (*part == argument).then(|| numeral(&value)));
        self.generation = GENERATION;
        self.try_values(node, &[term.equals(&fixed).not(), argument.equals(&numeral(&value))]);
    }

    pub(in crate::solver) fn bounded_unknowns(&mut self) -> Bounded {
        let is_fact =
            |term: &Term, kind| matches!(kind, Kind::Comparison | Kind::Equation) && term.arg(0).sort() == Sort::Int;
        // Each of these sums is at most about 0.
        let mut sums = Vec::new();
        for node in self.relevant_where(self.relevant.len(), is_fact) {
            let (term, holds) = (self.term(node).clone(), self.truth(node) == Some(true));
            let smaller: &[usize] = match (term.op(), holds) {
                _ if self.at(node).generation > 0 || self.at(node).is_split() => &[],
                (Op::Less | Op::LessEqual, true) | (Op::Greater | Op::GreaterEqual, false) => &[0],
                (Op::Equal, true) => &[0, 1],
                (Op::Equal, false) => &[],
                _ => &[1],
            };
            sums.extend(
                smaller.iter().map(|&side| Linear::difference(term.arg(side), term.arg(1 - side), &mut self.work)),
            );
        }
        sums.retain(|sum| sum.constant.abs() <= Number::Whole(SHORT));
        let mut bounded = Bounded::default();
        while let Some(position) = sums.iter().position(|sum| bounded.limits(sum)) {
            self.work += position as u64;
            bounded.0.extend(sums.remove(position).parts.into_iter().map(|part| part.0));
        }
        bounded
    }

    /// A function's arguments with numerals for the integers, if those lie in a short range and the others are the
    /// goal's own.
    pub(in crate::solver) fn as_numerals(
        &self,
        args: &[Term],
        values: &[Datum],
        bounded: &Bounded,
    ) -> Option<Vec<Term>> {
        let fixed = |(arg, value): (&Term, &Datum)| match value {
            Datum::Int(value) if arg.sort() == Sort::Int => {
                value.small().filter(|value| (-1..=SHORT).contains(value) && bounded.covers(arg)).map(Term::integer)
            }
            _ => self.find(arg).is_none_or(|node| self.at(node).generation == 0).then(|| arg.clone()),
        };
        args.iter().any(|arg| arg.sort() == Sort::Int).then(|| args.iter().zip(values).map(fixed).collect())?
    }
}
