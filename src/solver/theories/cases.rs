//! A `\product`, such as the factorial, outgrows every linear bound. Over a short range it is worked out for one length
//! after another.

use super::GENERATION;
use crate::logic::{Fold, Op};
use crate::solver::arithmetic::{Number, is_linear, numeral};
use crate::solver::search::Search;

/// The greatest limit that is tried. The factorial of 21 is beyond a `long`.
const LARGEST: i64 = 24;

impl Search {
    pub(super) fn try_small_cases(&mut self, known: usize) {
        if self.relevant_where(known, |term, _| *term.op() == Op::Multiply && !is_linear(term)).is_empty() {
            return;
        }
        for node in self.relevant_where(known, |term, _| matches!(term.op(), Op::Fold(Fold::Product, _))) {
            let mut operands = self.egraph.operands(node).iter().copied();
            let is_unknown = |id: &_| self.term(*id).as_integer().is_none();
            let (Some(operand), None) = (operands.find(is_unknown), operands.find(is_unknown)) else { continue };
            let (term, argument, value) =
                (self.term(node).clone(), self.term(operand).clone(), self.integer_value(operand));
            if self.at(node).generation > 0 || value.is_negative() || value > Number::Whole(LARGEST) {
                continue;
            }
            let fixed = term.rewrite(|part, _| (*part == argument).then(|| numeral(&value)));
            self.generation = GENERATION;
            self.try_values(node, &[term.equals(&fixed).not(), argument.equals(&numeral(&value))]);
        }
    }
}
