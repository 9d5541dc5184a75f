//! Quantifiers, conditionals and equality.

use super::{heaps, only};
use crate::logic::{Op, Sort, Term};
use rustc_hash::FxHashMap;

/// `[∀x…. φ, t…]`: `(∀x…. φ) → φ(t…)`, and `[∃x…. φ, t…]`: `φ(t…) → ∃x…. φ`
pub fn instance(terms: &[Term]) -> Option<Term> {
    let (quantifier, values) = terms.split_first()?;
    let universal = matches!(quantifier.op(), Op::Forall(_));
    let mut body = quantifier;
    for value in values {
        match (body.op(), universal) {
            (Op::Forall(binder), true) | (Op::Exists(binder), false) if binder.sort == value.sort() => {}
            _ => return None,
        }
        body = body.arg(0);
    }
    let body = body.rewrite(|term, binders| match term.op() {
        _ if term.loose() <= binders => Some(term.clone()),
        Op::Bound(index, _) => Some(values[values.len() - 1 - (index - binders) as usize].clone()),
        _ => None,
    });
    (quantifier.sort() == Sort::Bool)
        .then(|| if universal { quantifier.implies(&body) } else { body.implies(quantifier) })
}

/// `εx. ¬φ` for `∀x. φ`, and `εx. φ` for `∃x. φ`.
pub fn witness(quantifier: &Term) -> Option<Term> {
    match quantifier.op() {
        Op::Forall(binder) => Some(quantifier.arg(0).not().unary(Op::Choice(binder.clone()))),
        Op::Exists(binder) => Some(quantifier.arg(0).unary(Op::Choice(binder.clone()))),
        _ => None,
    }
}

/// `[∀x. φ]`: `φ(εx. ¬φ) → ∀x. φ`, and `[∃x. φ]`: `(∃x. φ) → φ(εx. φ)`
pub fn skolem(terms: &[Term]) -> Option<Term> {
    let (quantifier, op, args) = only(terms)?;
    let value = witness(quantifier)?;
    let body = args[0].instantiated(&value);
    Some(if matches!(op, Op::Forall(_)) { body.implies(quantifier) } else { quantifier.implies(&body) })
}

/// A term of the same value that is one step nearer to the uninterpreted symbols. A conditional is its own meaning.
pub fn meaning(term: &Term) -> Option<Term> {
    if *term.op() == Op::Ite { Some(term.clone()) } else { heaps::meaning(term) }
}

/// `[t]`: `t = m` for the [`meaning`] `m` of `t`. If that is `c ? a : b`, it is written `c ? t = a : t = b`.
pub fn definition(terms: &[Term]) -> Option<Term> {
    let (term, ..) = only(terms)?;
    let meaning = meaning(term)?;
    Some(match (meaning.op(), meaning.args()) {
        (Op::Ite, [condition, then, otherwise]) => Term::ite(condition, &term.equals(then), &term.equals(otherwise)),
        _ => term.equals(&meaning),
    })
}

/// `[φ, t = n, …]` for numerals `n` on either side: `φ ∧ t = n ∧ … → φ[t := n, …]`
pub fn substitution(terms: &[Term]) -> Option<Term> {
    let (formula, equations) = terms.split_first().filter(|(formula, _)| formula.sort() == Sort::Bool)?;
    let mut numerals = FxHashMap::default();
    for equation in equations {
        let (Op::Equal, [left, right]) = (equation.op(), equation.args()) else { return None };
        match (left.as_integer(), right.as_integer()) {
            (None, Some(_)) => numerals.insert(left, right),
            (Some(_), None) => numerals.insert(right, left),
            _ => return None,
        };
    }
    let replaced = formula.rewrite(|term, _| numerals.get(term).map(|&numeral| numeral.clone()));
    let denied = terms.iter().map(|term| Term::raw(Op::Not, std::slice::from_ref(term)));
    Some(Term::raw(Op::Or, &denied.chain([replaced]).collect::<Vec<_>>()))
}

/// `[s ≤ t]` where `s` means `c ? a : b`: `(c ? a ≤ t : b ≤ t) → s ≤ t`, and likewise for `≥`
pub fn lift(terms: &[Term]) -> Option<Term> {
    let (comparison, op @ (Op::LessEqual | Op::GreaterEqual), [conditional, limit]) = only(terms)? else { return None };
    let conditional = meaning(conditional)?;
    let (Op::Ite, [condition, then, otherwise]) = (conditional.op(), conditional.args()) else { return None };
    Some(
        Term::ite(condition, &then.binary(op.clone(), limit), &otherwise.binary(op.clone(), limit)).implies(comparison),
    )
}

/// `[f(a), f(b)]` where `f` is an `Element` or a `Box`: `f(a) = f(b) → a = b`
pub fn injective(terms: &[Term]) -> Option<Term> {
    let [left, right] = terms else { return None };
    let alike = matches!(left.op(), Op::Element(_) | Op::Box) && left.op() == right.op();
    (alike && left.arg(0).sort() == right.arg(0).sort())
        .then(|| Term::raw(Op::Equal, terms).implies(&left.arg(0).equals(right.arg(0))))
}
