//! What linear arithmetic does not know about the integers.

use super::{at_most, below, bound, minus, only, plus, quantified, shifted, times, zero};
use crate::kernel::certificate::Polynomial;
use crate::logic::{Op, Range, Sort, Term};
use num_bigint::BigInt;
use num_traits::Signed;

/// The most work that multiplying out one term may take.
const FUEL: usize = 1000;

/// `[a = b]`: `a = b ∨ a < b ∨ a > b`
pub fn trichotomy(terms: &[Term]) -> Option<Term> {
    let (equation, Op::Equal, [left, right]) = only(terms)? else { return None };
    (left.sort() == Sort::Int).then(|| Term::or([equation.clone(), below(right, left), below(left, right)]))
}

/// `[l]` for the length of an array or a sequence: `0 ≤ l`, and `l ≤ 2³¹ - 1` if it is bounded
pub fn length(terms: &[Term]) -> Option<Term> {
    let (length, op @ (Op::Length { .. } | Op::SeqLength), _) = only(terms)? else { return None };
    let limit = (*op == Op::Length { bounded: true }).then(|| at_most(length, &Term::integer(Range::INT.greatest())));
    Some(Term::and([at_most(&zero(), length)].into_iter().chain(limit)))
}

/// The dividend, the divisor, the quotient and the remainder.
fn division_parts(terms: &[Term]) -> Option<(&Term, &Term, Term, Term)> {
    let (_, Op::Divide | Op::Remainder, [a, b]) = only(terms)? else { return None };
    Some((a, b, Term::raw(Op::Divide, &[a.clone(), b.clone()]), Term::raw(Op::Remainder, &[a.clone(), b.clone()])))
}

/// `[a / b]` or `[a % b]`: `b ≠ 0 → a = b·(a / b) + a % b ∧ |a % b| < |b| ∧ (a ≥ 0 → a % b ≥ 0) ∧ (a ≤ 0 → a % b ≤ 0)`
pub fn division(terms: &[Term]) -> Option<Term> {
    let (a, b, quotient, rest) = division_parts(terms)?;
    let (zero, opposite) = (zero(), b.unary(Op::Negate));
    Some(b.equals(&zero).not().implies(&Term::and([
        a.equals(&plus(&times(b, &quotient), &rest)),
        below(&zero, b).implies(&Term::and([below(&opposite, &rest), below(&rest, b)])),
        below(b, &zero).implies(&Term::and([below(b, &rest), below(&rest, &opposite)])),
        at_most(&zero, a).implies(&at_most(&zero, &rest)),
        at_most(a, &zero).implies(&at_most(&rest, &zero)),
    ])))
}

/// `[a / b]` or `[a % b]`, the common cases without a product:
///
/// ```text
/// 0 ≤ a < b     → a / b = 0 ∧ a % b = a
/// b ≤ a < 2·b   → a / b = 1 ∧ a % b = a - b
/// 0 ≤ a ∧ 0 < b → 0 ≤ a / b ∧ a / b + a % b ≤ a
/// ```
pub fn small_quotient(terms: &[Term]) -> Option<Term> {
    let (a, b, quotient, rest) = division_parts(terms)?;
    let zero = zero();
    let once = Term::and([quotient.equals(&Term::integer(1)), rest.equals(&minus(a, b))]);
    let bounded = Term::and([at_most(&zero, &quotient), at_most(&plus(&quotient, &rest), a)]);
    Some(Term::and([
        a.between(&zero, b).implies(&Term::and([quotient.equals(&zero), rest.equals(a)])),
        a.between(b, &plus(b, b)).implies(&once),
        Term::and([at_most(&zero, a), below(&zero, b)]).implies(&bounded),
    ]))
}

/// `[c % d]`, where `c` is `a + b`, `a - b` or `a % b`, and `d | x` means `x % d = 0`:
/// `d ≠ 0 ∧ d | b → (d | c ↔ d | a)`, for `%` only if `b ≠ 0`. For `+` and `-` also with `a` and `b` exchanged.
pub fn divisible(terms: &[Term]) -> Option<Term> {
    let (_, Op::Remainder, [whole, divisor]) = only(terms)? else { return None };
    let (op @ (Op::Add | Op::Subtract | Op::Remainder), [a, b]) = (whole.op(), whole.args()) else { return None };
    let divides = |term: &Term| term.binary(Op::Remainder, divisor).equals(&zero());
    let passes = |kept: &Term, dropped: &Term| divides(dropped).implies(&divides(whole).equals(&divides(kept)));
    let claim = if *op == Op::Remainder {
        Term::or([b.equals(&zero()), passes(a, b)])
    } else {
        Term::and([passes(a, b), passes(b, a)])
    };
    Some(Term::or([divisor.equals(&zero()), claim]))
}

/// `[⌊a / n⌋]`: `n·⌊a / n⌋ ≤ a < n·⌊a / n⌋ + n`
pub fn floor(terms: &[Term]) -> Option<Term> {
    let (quotient, Op::FloorDivide, [a, divisor]) = only(terms)? else { return None };
    let multiple = times(divisor, quotient);
    Some(a.between(&multiple, &plus(&multiple, divisor)))
}

/// `[wrap(a)]`: `wrap(a) = a - size·⌊(a - least) / size⌋`, which lies in the range
pub fn wrap(terms: &[Term]) -> Option<Term> {
    let (wrapped, Op::Wrap(range), [a]) = only(terms)? else { return None };
    let size = Term::integer(range.size());
    let turns = minus(a, &Term::integer(range.least())).binary(Op::FloorDivide, &size);
    Some(Term::and([wrapped.equals(&minus(a, &times(&size, &turns))), wrapped.within(*range)]))
}

/// `[a & b]`, with the first two also for `b`:
///
/// ```text
/// a ≥ 0 → a & b ≥ 0     a ≥ 0 ∨ b < 0 → a & b ≤ a     a < 0 ∨ b < 0 → a + b < a & b
/// a = b → a & b = a     a & b = b & a
/// ```
pub fn bit_bounds(terms: &[Term]) -> Option<Term> {
    let (both, Op::BitAnd, [a, b]) = only(terms)? else { return None };
    let negative = |term: &Term| below(term, &zero());
    let side = |a: &Term, b: &Term| {
        let smaller = Term::or([negative(a).not(), negative(b)]).implies(&at_most(both, a));
        Term::and([negative(both).implies(&negative(a)), smaller])
    };
    Some(Term::and([
        side(a, b),
        side(b, a),
        Term::or([negative(a), negative(b)]).implies(&below(&plus(a, b), both)),
        a.equals(b).implies(&both.equals(a)),
        both.equals(&b.binary(Op::BitAnd, a)),
    ]))
}

/// `[a & b]`: `a & b = 2ᵏ·(⌊a / 2ᵏ⌋ & ⌊b / 2ᵏ⌋) + low`. If `b` is a numeral, its last `k` bits are alike, and `low`
/// is 0 or `a mod 2ᵏ`. Otherwise `k` is 1, and `low` is 1 if both are odd. `a & 0 = 0` and `a & -1 = a`.
pub fn bit_split(terms: &[Term]) -> Option<Term> {
    let (both, Op::BitAnd, [a, b]) = only(terms)? else { return None };
    let (a, b) = if a.as_integer().is_some() { (b, a) } else { (a, b) };
    let run = match b.as_integer() {
        Some(mask) => match if mask.bit(0) { (mask + 1u8).trailing_zeros() } else { mask.trailing_zeros() } {
            Some(run) => run,
            None => return Some(both.equals(&if mask.is_negative() { a.clone() } else { zero() })),
        },
        None => 1,
    };
    let unit = Term::integer(BigInt::from(1) << run);
    let high = |term: &Term| term.binary(Op::FloorDivide, &unit);
    let low = |term: &Term| minus(term, &times(&unit, &high(term)));
    let kept = Term::ite(&at_most(&shifted(&unit, -1), &low(b)), &low(a), &zero());
    Some(both.equals(&plus(&times(&unit, &high(a).binary(Op::BitAnd, &high(b))), &kept)))
}

fn same_polynomial(left: &Term, right: &Term, opaque: &[Term]) -> Option<()> {
    let expanded = |term| Polynomial::of(term, opaque, &mut { FUEL });
    (left.sort() == Sort::Int && right.sort() == Sort::Int && expanded(left)? == expanded(right)?).then_some(())
}

/// `[a, b]` that multiply out to the same polynomial: `a = b`
pub fn expansion(terms: &[Term]) -> Option<Term> {
    let [left, right] = terms else { return None };
    same_polynomial(left, right, &[]).map(|()| left.equals(right))
}

/// The terms `[a·b, p, opaque…]` as `(a, b, p)`, if the first two multiply out to the same polynomial.
fn product_parts(terms: &[Term]) -> Option<(&Term, &Term, &Term)> {
    let [product, expanded, opaque @ ..] = terms else { return None };
    let (Op::Multiply, [a, b]) = (product.op(), product.args()) else { return None };
    same_polynomial(product, expanded, opaque).map(|()| (a, b, expanded))
}

/// `[a·b, p, opaque…]` where `p` is `a·b` multiplied out: `a ≥ 0 ∧ b ≥ 0 → p ≥ 0`
pub fn product_sign(terms: &[Term]) -> Option<Term> {
    let (a, b, product) = product_parts(terms)?;
    Some(Term::or([below(a, &zero()), below(b, &zero()), at_most(&zero(), product)]))
}

/// `[a·b, p, opaque…]` where `p` is `a·b` multiplied out: `a = 0 → p = 0`
pub fn product_zero(terms: &[Term]) -> Option<Term> {
    let (a, _, product) = product_parts(terms)?;
    Some(Term::or([below(a, &zero()), below(&zero(), a), product.equals(&zero())]))
}

/// `[∀x. φ, b]`: `(∀m. (∀x. b ≤ x < m ∨ m < x ≤ b → φ(x)) → φ(m)) → ∀x. φ`, by induction on the distance from `b`
pub fn induction(terms: &[Term]) -> Option<Term> {
    let [claim, start] = terms else { return None };
    let (Op::Forall(binder), [body]) = (claim.op(), claim.args()) else { return None };
    (binder.sort == Sort::Int && start.sort() == Sort::Int).then(|| {
        let [x, m] = [0, 1].map(|index| bound(index, Sort::Int));
        let is_nearer = Term::or([x.between(start, &m), Term::and([below(&m, &x), at_most(&x, start)])]);
        let hypothesis = quantified(Op::Forall, "x", Sort::Int, &is_nearer.implies(body));
        quantified(Op::Forall, "m", Sort::Int, &hypothesis.implies(body)).implies(claim)
    })
}
