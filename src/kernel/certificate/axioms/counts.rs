//! How often a value occurs: `#(l, u, e, v)` is the sum of `e(i) = v ? 1 : 0` over `l ≤ i < u`.

use super::{bound, minus, quantified};
use crate::logic::{Fold, Op, Sort, Term};

/// A sum that counts the indices at which an element equals a value.
#[derive(Clone)]
pub struct Count {
    sum: Term,
    /// Which side of the equation is the element.
    side: usize,
}

impl Count {
    /// The limits must be closed, and the element must have the index as its only variable.
    pub fn of(sum: &Term) -> Option<Count> {
        let (Op::Fold(Fold::Sum, _), [from, to, body]) = (sum.op(), sum.args()) else { return None };
        let (Op::Ite, [test, then, otherwise]) = (body.op(), body.args()) else { return None };
        let is_count = *test.op() == Op::Equal && *then == Term::integer(1) && *otherwise == Term::integer(0);
        let side = test.args().iter().position(|side| side.loose() == 1)?;
        (is_count && from.loose() == 0 && to.loose() == 0).then(|| Count { sum: sum.clone(), side })
    }

    pub fn element(&self) -> &Term {
        self.sum.arg(2).arg(0).arg(self.side)
    }

    pub fn value(&self) -> &Term {
        self.sum.arg(2).arg(0).arg(1 - self.side)
    }

    /// The count of another value of the same sort, which stands under the sum's binder.
    pub fn with(&self, value: &Term) -> Term {
        let test = if self.side == 0 { self.element().equals(value) } else { value.equals(self.element()) };
        let body = Term::ite(&test, &Term::integer(1), &Term::integer(0));
        Term::new(self.sum.op().clone(), &[self.sum.arg(0).clone(), self.sum.arg(1).clone(), body])
    }
}

/// `[#(l, u, e, v), #(l', u', e', v)]`:
///
/// ```text
/// u - l = u' - l' ∧ (∀i. l ≤ i < u → #(l, u, e, e(i)) = #(l', u', e', e(i))) → #(l, u, e, v) = #(l', u', e', v)
/// ```
/// The elements of the first fill all the places in the second, so any other value occurs in neither.
pub fn permutation(terms: &[Term]) -> Option<Term> {
    let [left, right] = terms else { return None };
    let (first, second) = (Count::of(left)?, Count::of(right)?);
    if first.value() != second.value() || first.value().loose() > 0 {
        return None;
    }
    let (element, length) = (first.element().lifted(1), |sum: &Term| minus(sum.arg(1), sum.arg(0)));
    let as_often = first.with(&element).equals(&second.with(&element));
    let each = bound(0, Sort::Int).between(left.arg(0), left.arg(1)).implies(&as_often);
    let premise = Term::and([length(left).equals(&length(right)), quantified(Op::Forall, "i", Sort::Int, &each)]);
    Some(premise.implies(&left.equals(right)))
}
