//! How often a value occurs: `#(l, u, e, v)` is the sum of `e(i) = v ? 1 : 0` over `l ≤ i < u`.

use super::{bound, minus, quantified};
use crate::logic::{Fold, Op, Sort, Symbol, Term};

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

    /// The ranges are as long, and each of this one's elements occurs as often in both.
    fn is_permuted(&self, other: &Count) -> Term {
        let (element, length) = (self.element().lifted(1), |count: &Count| minus(count.sum.arg(1), count.sum.arg(0)));
        let as_often = self.with(&element).equals(&other.with(&element));
        let each = bound(0, Sort::Int).between(self.sum.arg(0), self.sum.arg(1)).implies(&as_often);
        Term::and([length(self).equals(&length(other)), quantified(Op::Forall, "i", Sort::Int, &each)])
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
    let is_same_value = first.value() == second.value() && first.value().loose() == 0;
    is_same_value.then(|| first.is_permuted(&second).implies(&left.equals(right)))
}

/// `[#(l, u, e, v), #(l', u', e', v), F(m, n, f(e))]` for a sum or a product `F`, where `f` does not mention the index.
/// With the premise of [`permutation`],
///
/// ```text
/// m = l ∧ n = u → F(m, n, f(e)) = F(l', u', f(e'))
/// ```
pub fn fold_permuted(terms: &[Term]) -> Option<Term> {
    let [left, right, fold] = terms else { return None };
    let (first, second) = (Count::of(left)?, Count::of(right)?);
    let (Op::Fold(Fold::Sum | Fold::Product, _), [from, to, body]) = (fold.op(), fold.args()) else { return None };
    let hole = Symbol::stand_in("element", first.element().sort());
    let context =
        body.rewrite(|part, binders| (*part == first.element().lifted(binders)).then(|| Term::variable(&hole)));
    if context.loose() > 0 || second.element().sort() != hole.sort {
        return None;
    }
    let body = context.with_variables(|variable| (*variable == hole).then(|| second.element().clone()));
    let permuted = Term::new(fold.op().clone(), &[right.arg(0).clone(), right.arg(1).clone(), body]);
    let premise = Term::and([from.equals(left.arg(0)), to.equals(left.arg(1)), first.is_permuted(&second)]);
    Some(premise.implies(&fold.equals(&permuted)))
}
