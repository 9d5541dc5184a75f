//! Floating point. Values are the codes of [`crate::ieee`], so `≤` here puts `-0.0` just below `0.0`.
//!
//! Each operation rounds an exact result, and rounding keeps order. All that follows rests on that, and on the values
//! that need no rounding. `|a|` is the code of the absolute value, and a *number* is any value but NaN.

use super::{at_most, below, minus, only, zero};
use crate::ieee::{Format, Operation, Operation::*};
use crate::logic::{Op, Range, Sort, Term};
use itertools::Itertools;
use num_bigint::BigInt;

/// The least and the greatest value of an operand. Only an integer may lack one.
pub type Interval = [Option<BigInt>; 2];

/// The operands, with each literal as its code.
pub(super) fn parts(term: &Term) -> Option<(Format, Operation, Vec<Term>)> {
    let Op::Float(format, operation) = term.op() else { return None };
    Some((
        *format,
        *operation,
        term.args().iter().map(|arg| arg.as_code().map_or(arg.clone(), Term::integer)).collect(),
    ))
}

pub(super) fn within(value: &Term, least: impl Into<BigInt>, greatest: impl Into<BigInt>) -> Term {
    Term::and([at_most(&Term::integer(least), value), at_most(value, &Term::integer(greatest))])
}

fn is_number(value: &Term, format: Format) -> Term {
    within(value, format.negative_infinity(), format.infinity())
}

pub(super) fn is_zero(value: &Term) -> Term {
    within(value, -1, 0)
}

pub(super) fn is_positive(value: &Term) -> Term {
    at_most(&zero(), value)
}

pub(super) fn opposite(value: &Term) -> Term {
    minus(&Term::integer(-1), value)
}

/// A claim about `|value|`.
fn of_magnitude(value: &Term, claim: impl Fn(&Term) -> Term) -> Term {
    Term::ite(&is_positive(value), &claim(value), &claim(&opposite(value)))
}

/// `|a| ≤ |b|`
fn no_larger(a: &Term, b: &Term) -> Term {
    of_magnitude(a, |a| of_magnitude(b, |b| at_most(a, b)))
}

/// IEEE's `<` on numbers, for which the zeros are equal.
pub(super) fn less(a: &Term, b: &Term) -> Term {
    Term::and([below(a, b), Term::or([below(a, &Term::integer(-1)), below(&zero(), b)])])
}

/// `[t]`: what a literal, a comparison, `-a` and `a - b` are. Any other result is in its type's range, and is NaN if an
/// operand is, or 0 if it is an integer.
pub fn float_definition(terms: &[Term]) -> Option<Term> {
    let (term, ..) = only(terms)?;
    let (format, operation, args) = parts(term)?;
    let are_numbers = Term::and(args.iter().filter_map(|arg| Some(is_number(arg, operation.operand_format(format)?))));
    let is_nan = || term.equals(&Term::integer(format.nan()));
    Some(match (operation, &args[..]) {
        (Literal(code), _) => term.equals(&Term::integer(code)),
        (Less, [a, b]) => term.equals(&Term::and([are_numbers, less(a, b)])),
        (LessEqual, [a, b]) => term.equals(&Term::and([are_numbers, less(b, a).not()])),
        (Equal, [a, b]) => {
            term.equals(&Term::and([are_numbers, Term::or([a.equals(b), Term::and([is_zero(a), is_zero(b)])])]))
        }
        (Negate, [a]) => Term::ite(&are_numbers, &term.equals(&opposite(a)), &is_nan()),
        (Subtract, _) => {
            term.equals(&term.arg(0).binary(Op::Float(format, Add), &term.arg(1).unary(Op::Float(format, Negate))))
        }
        (Exact, _) => return None,
        (FromInteger, _) => is_number(term, format),
        (Truncate(bits), _) => {
            let range = if bits == 64 { Range::LONG } else { Range::INT };
            Term::and([term.within(range), Term::or([are_numbers, term.equals(&zero())])])
        }
        _ => Term::and([term.is_code(format), Term::or([are_numbers, is_nan()])]),
    })
}

/// The least and the greatest result for operands in these intervals, if the results at the corners tell. They do
/// where the operation is monotone in each operand and gives no NaN. A NaN inside would show at a corner, since it
/// takes a zero or an infinity, or for a root a negative operand.
pub fn float_extremes(format: Format, operation: Operation, intervals: &[Interval]) -> Option<[BigInt; 2]> {
    let at = |corner: Vec<BigInt>| operation.apply(format, &corner);
    if let (FromInteger, [[least, greatest]]) = (operation, intervals) {
        let end =
            |limit: &Option<BigInt>, otherwise: i64| limit.clone().map_or(otherwise.into(), |limit| at(vec![limit]));
        return Some([end(least, format.negative_infinity()), end(greatest, format.infinity())]);
    }
    let closed = intervals.iter().map(|[least, greatest]| Some([least.clone()?, greatest.clone()?]));
    let closed: Vec<[BigInt; 2]> =
        closed.collect::<Option<_>>().filter(|all: &Vec<_>| all.len() == operation.arity())?;
    let operands = operation.operand_format(format).filter(|_| !operation.is_comparison() && operation != Exact)?;
    let is_monotone = |[least, greatest]: &[BigInt; 2]| {
        let has_one_sign = *least >= 0.into() || *greatest < 0.into();
        *least >= operands.negative_infinity().into()
            && *greatest <= operands.infinity().into()
            && (has_one_sign || !matches!(operation, Multiply | Divide))
            && operation != Remainder
    };
    let is_point = closed.iter().all(|[least, greatest]| least == greatest);
    let is_sound = is_point || closed.iter().all(is_monotone);
    let (least, greatest) = closed.into_iter().multi_cartesian_product().map(at).minmax().into_option()?;
    let has_nan = greatest == format.nan().into() && !matches!(operation, Truncate(_));
    (is_sound && (is_point || !has_nan)).then_some([least, greatest])
}

/// `[f(a, b), l, h, m, k]`, and likewise for one operand: `l ≤ a ≤ h ∧ m ≤ b ≤ k →` the result lies between its
/// [`float_extremes`]. A limit that is no numeral is none.
pub fn float_bounds(terms: &[Term]) -> Option<Term> {
    let (term, limits) = terms.split_first()?;
    let (format, operation, args) =
        parts(term).filter(|(.., args)| !args.is_empty() && limits.len() == 2 * args.len())?;
    let intervals: Vec<Interval> =
        limits.chunks(2).map(|ends| [0, 1].map(|end| ends[end].as_integer().cloned())).collect();
    let [least, greatest] = float_extremes(format, operation, &intervals)?;
    let is_inside = args.iter().zip(intervals).flat_map(|(arg, [least, greatest])| {
        [
            least.map(|least| at_most(&Term::integer(least), arg)),
            greatest.map(|most| at_most(arg, &Term::integer(most))),
        ]
    });
    Some(Term::and(is_inside.flatten()).implies(&within(term, least, greatest)))
}

/// `[t]`: how a result that is a number compares with its operands. For `+` and `*`, also with `a` and `b` exchanged.
///
/// ```text
/// a + b   b ≥ 0 → t ≥ a    b < 0 → t ≤ a    b is a zero, and a is none → t = a
///         t has the sign of the exact sum, and is a zero only if that is
/// a * b   |b| ≤ 1 → |t| ≤ |a|    |b| ≥ 1 → |t| ≥ |a|    t ≥ 0 just if the signs agree
///         |b| < 1, and a is finite and above the least normal value → |t| < |a|
/// a / b   |b| ≥ 1 → |t| ≤ |a|    |b| ≤ 1 → |t| ≥ |a|    t ≥ 0 just if the signs agree
///         |a| ≤ |b| → |t| ≤ 1    |a| ≥ |b| → |t| ≥ 1
/// a % b   |t| ≤ |a|    |t| < |b|    t has the sign of a    |a| < |b| → t = a
/// √a      a ≥ 1 → t ≤ a    a ≤ 1 → t ≥ a
/// ⌊a⌋     t ≤ a
/// ```
/// `a % b` is a number just if `a` is finite and `b` is a number but no zero, and `√a` just if `-0.0 ≤ a ≤ ∞`.
pub fn float_order(terms: &[Term]) -> Option<Term> {
    let (t, ..) = only(terms)?;
    let (format, operation, args) = parts(t)?;
    let (one, infinity) = (Term::integer(format.code(1.0)), format.infinity());
    let smaller = |a: &Term, b: &Term| no_larger(b, a).not();
    let has_sign = |a: &Term, b: &Term| is_positive(t).equals(&is_positive(a).equals(&is_positive(b)));
    let sum = |a: &Term, b: &Term| {
        let is_kept = Term::and([is_zero(b), is_zero(a).not()]).implies(&t.equals(a));
        Term::and([Term::ite(&is_positive(b), &at_most(a, t), &at_most(t, a)), is_kept])
    };
    let product = |a: &Term, b: &Term| {
        let least_normal = 1i64 << (format.precision() - 1);
        let is_ordinary = of_magnitude(a, |a| within(a, least_normal + 1, infinity - 1));
        Term::and([
            no_larger(b, &one).implies(&no_larger(t, a)),
            no_larger(&one, b).implies(&no_larger(a, t)),
            Term::and([smaller(b, &one), is_ordinary]).implies(&smaller(t, a)),
        ])
    };
    let (facts, is_defined) = match (operation, &args[..]) {
        (Add, [a, b]) => {
            let (above, under) = (less(&opposite(b), a), less(a, &opposite(b)));
            let sign = [above.equals(&below(&zero(), t)), under.equals(&below(t, &Term::integer(-1)))];
            (Term::and([sum(a, b), sum(b, a)].into_iter().chain(sign)), None)
        }
        (Multiply, [a, b]) => (Term::and([product(a, b), product(b, a), has_sign(a, b)]), None),
        (Divide, [a, b]) => {
            let facts = [
                no_larger(&one, b).implies(&no_larger(t, a)),
                no_larger(b, &one).implies(&no_larger(a, t)),
                no_larger(a, b).implies(&no_larger(t, &one)),
                no_larger(b, a).implies(&no_larger(&one, t)),
                has_sign(a, b),
            ];
            (Term::and(facts), None)
        }
        (Remainder, [a, b]) => {
            let is_signed = is_positive(t).equals(&is_positive(a));
            let facts = [no_larger(t, a), smaller(t, b), is_signed, smaller(a, b).implies(&t.equals(a))];
            let is_defined = [within(a, -infinity, infinity - 1), is_number(b, format), is_zero(b).not()];
            (Term::and(facts), Some(Term::and(is_defined)))
        }
        (SquareRoot, [a]) => {
            (Term::ite(&at_most(&one, a), &at_most(t, a), &at_most(a, t)), Some(within(a, -1, infinity)))
        }
        (Floor, [a]) => (at_most(t, a), None),
        _ => return None,
    };
    let is_number = is_number(t, format);
    Some(Term::and([is_number.implies(&facts)].into_iter().chain(is_defined.map(|own| is_number.equals(&own)))))
}

/// `[t, u]`, which are `f(a, b)` and `f(c, d)` or have one operand each. If both results are numbers:
///
/// ```text
/// +    a ≤ c ∧ b ≤ d → t ≤ u                  and likewise with c and d exchanged
/// *    |a| ≤ |c| ∧ |b| ≤ |d| → |t| ≤ |u|      and likewise with c and d exchanged
/// /    |a| ≤ |c| ∧ |b| ≥ |d| → |t| ≤ |u|
/// √, ⌊⌋ and the conversions    a ≤ c → t ≤ u, and a < c → t < u where nothing is rounded
/// ```
/// If `t` is `a` as an integer, and `u` the integer `i` as a value that is exact and fits `t`'s type:
/// `a ≥ u → t ≥ i`, `a ≤ u → t ≤ i`, and `a < u ∧ i > 0 → t < i`.
pub fn float_monotone(terms: &[Term]) -> Option<Term> {
    let [t, u] = terms else { return None };
    (t.sort() == Sort::Int && u.sort() == Sort::Int).then_some(())?;
    let ((format, operation, these), (other_format, other, those)) = (parts(t)?, parts(u)?);
    let exact = 1i64 << format.precision();
    let is_exact = |integer: &Term| within(integer, -exact, exact);
    let (a, c) = (these.first().filter(|_| format == other_format)?, those.first()?);
    if let (Truncate(bits), FromInteger) = (operation, other) {
        let fits = c.within(if bits == 64 { Range::LONG } else { Range::INT });
        let claims = [
            at_most(u, a).implies(&at_most(c, t)),
            at_most(a, u).implies(&at_most(t, c)),
            Term::and([below(a, u), below(&zero(), c)]).implies(&below(t, c)),
        ];
        return Some(Term::and([is_number(a, format), is_exact(c), fits]).implies(&Term::and(claims)));
    }
    let follows = |premises: [Term; 2], claim: Term| Term::and(premises).implies(&claim);
    let (keeps, keeps_strictly) = (at_most(a, c).implies(&at_most(t, u)), below(a, c).implies(&below(t, u)));
    let claim = match (operation, &these[1..], &those[1..]) {
        _ if operation != other => return None,
        (Add, [b], [d]) => {
            Term::and([(c, d), (d, c)].map(|(c, d)| follows([at_most(a, c), at_most(b, d)], at_most(t, u))))
        }
        (Multiply, [b], [d]) => {
            Term::and([(c, d), (d, c)].map(|(c, d)| follows([no_larger(a, c), no_larger(b, d)], no_larger(t, u))))
        }
        (Divide, [b], [d]) => follows([no_larger(a, c), no_larger(d, b)], no_larger(t, u)),
        (Truncate(_), ..) => return Some(follows([is_number(a, format), is_number(c, format)], keeps)),
        (FromInteger, ..) => Term::and([keeps, follows([is_exact(a), is_exact(c)], keeps_strictly)]),
        (Convert, ..) if format == Format::Double => Term::and([keeps, keeps_strictly]),
        (SquareRoot | Floor | Convert, ..) => keeps,
        _ => return None,
    };
    Some(follows([is_number(t, format), is_number(u, format)], claim))
}
