//! What rounding does to an exact result. `⟦a⟧` is the value of a finite `a`, as [`Exact`] gives it: an integer in
//! which `ONE` stands for 1. So sums, and products with a constant, are linear arithmetic.

use super::floats::{is_positive, is_zero, less, opposite, parts, within};
use super::{at_most, below, minus, only, plus, times, zero};
use crate::ieee::{Format, Operation::*, exact_one};
use crate::logic::{Op, Range, Term};
use num_bigint::BigInt;

/// A value that comes of rounding `numerator / denominator`.
pub struct Rounding {
    pub format: Format,
    pub code: Term,
    pub numerator: Term,
    pub denominator: Term,
    /// The operands are finite, and a divisor is no zero.
    is_defined: Term,
    /// No digit is lost for being below the least value.
    cannot_underflow: bool,
}

fn exact(code: &Term, format: Format) -> Term {
    code.unary(Op::Float(format, Exact))
}

fn is_finite(code: &Term, format: Format) -> Term {
    within(code, -format.infinity(), format.infinity() - 1)
}

fn power_of_two(exponent: u32) -> Term {
    Term::integer(BigInt::from(1) << exponent)
}

/// A claim about `|number|`.
fn of_size(number: &Term, claim: impl Fn(&Term) -> Term) -> Term {
    Term::ite(&is_positive(number), &claim(number), &claim(&number.unary(Op::Negate)))
}

/// `|number| ≤ limit`
fn is_small(number: &Term, limit: &Term) -> Term {
    Term::and([at_most(number, limit), at_most(&number.unary(Op::Negate), limit)])
}

impl Rounding {
    /// For `a + b`, `a * b`, `a / b` or a conversion. `⟦a⟧` stands for `a` as the rounding of its own value.
    pub fn of(term: &Term) -> Option<Rounding> {
        let (format, operation, args) = parts(term)?;
        let (one, unit) = (Term::integer(exact_one()), Term::integer(1));
        let of_operands = operation.operand_format(format);
        let value = |code: &Term| of_operands.map_or(times(code, &one), |format| exact(code, format));
        let (numerator, denominator) = match (operation, &args[..]) {
            (Add, [a, b]) => (plus(&value(a), &value(b)), unit),
            (Multiply, [a, b]) => (times(&value(a), &value(b)), one.clone()),
            (Divide, [a, b]) => (times(&value(a), &one), value(b)),
            (FromInteger | Convert | Exact, [a]) => (value(a), unit),
            _ => return None,
        };
        let are_finite = args.iter().filter_map(|arg| Some(is_finite(arg, of_operands?)));
        let divides = (operation == Divide).then(|| is_zero(&args[1]).not());
        Some(Rounding {
            format,
            code: if operation == Exact { args[0].clone() } else { term.clone() },
            numerator,
            denominator,
            is_defined: Term::and(are_finite.chain(divides)),
            cannot_underflow: matches!(operation, Add | FromInteger | Exact),
        })
    }
}

/// `[⟦a⟧, ⟦b⟧]`: if both are finite, `a < b ↔ ⟦a⟧ < ⟦b⟧`, and likewise with `a` and `b` exchanged.
pub fn float_exact(terms: &[Term]) -> Option<Term> {
    let [(format, Exact, a), (other, Exact, b)] = [parts(terms.first()?)?, parts(terms.get(1)?)?] else { return None };
    let ([a], [b], true) = (&a[..], &b[..], format == other && terms.len() == 2) else { return None };
    let agree = [(a, b), (b, a)].map(|(a, b)| less(a, b).equals(&below(&exact(a, format), &exact(b, format))));
    Some(Term::and([is_finite(a, format), is_finite(b, format)]).implies(&Term::and(agree)))
}

/// `[t]`: how far a finite result is from the exact result `e` of finite operands. `p` is the precision.
///
/// ```text
/// + * / and conversions   |⟦t⟧ - e| ≤ |e| / 2^p, and where it can underflow, the least positive value more
/// √a                      |⟦t⟧² - ⟦a⟧| ≤ ⟦a⟧ / 2^(p - 2)
/// ```
/// There is no error in `-a`, `a % b`, `⌊a⌋`, a `float` as a `double`, an integer up to `2^p` as a value, or a value
/// as an integer if that fits.
pub fn float_error(terms: &[Term]) -> Option<Term> {
    let (t, ..) = only(terms)?;
    let (format, operation, args) = parts(t).filter(|(_, operation, _)| !operation.is_comparison())?;
    let (one, precision) = (Term::integer(exact_one()), format.precision());
    let (result, value) = (exact(t, format), |code: &Term| exact(code, format));
    if let (Truncate(bits), [a]) = (operation, &args[..]) {
        let whole = value(a).binary(Op::Divide, &one);
        let fits = whole.within(if bits == 64 { Range::LONG } else { Range::INT });
        return Some(Term::and([is_finite(a, format), fits]).implies(&t.equals(&whole)));
    }
    let claim = match (operation, &args[..]) {
        (Exact, _) => return None,
        (Negate, [a]) => result.equals(&value(a).unary(Op::Negate)),
        (Floor, [a]) => result.equals(&times(&value(a).binary(Op::FloorDivide, &one), &one)),
        (Remainder, [a, b]) => is_finite(b, format).implies(&result.equals(&value(a).binary(Op::Remainder, &value(b)))),
        (Convert, [a]) if format == Format::Double => result.equals(&exact(a, Format::Single)),
        (SquareRoot, [a]) => {
            let square = times(&value(a), &one);
            is_small(&times(&minus(&times(&result, &result), &square), &power_of_two(precision - 2)), &square)
        }
        _ => {
            let Rounding { numerator, denominator, is_defined, cannot_underflow, .. } = Rounding::of(t)?;
            let least = if cannot_underflow { zero() } else { value(&Term::integer(1)) };
            let scaled = |number: &Term| times(number, &power_of_two(precision));
            let error = scaled(&minus(&times(&result, &denominator), &numerator));
            let is_near = of_size(&numerator, |numerator| {
                of_size(&denominator, |denominator| {
                    is_small(&error, &plus(numerator, &scaled(&times(&least, denominator))))
                })
            });
            let is_kept = (operation == FromInteger)
                .then(|| is_small(&args[0], &power_of_two(precision)).implies(&result.equals(&numerator)));
            is_defined.implies(&Term::and([is_near].into_iter().chain(is_kept)))
        }
    };
    // Where no premise says so, a finite result has finite operands.
    Some(is_finite(t, format).implies(&claim))
}

/// `[a + b]`: with finite operands it is exact if the exact sum `e` is no larger than either, or if they are integers and
/// `|e| ≤ 2^p`.
///
/// In the first case `e` is a multiple of the last digit of the smaller operand, and needs no more digits than that.
pub fn float_sum(terms: &[Term]) -> Option<Term> {
    let (t, ..) = only(terms)?;
    let (format, Add, args) = parts(t)? else { return None };
    let (Rounding { numerator: sum, is_defined, .. }, one) = (Rounding::of(t)?, Term::integer(exact_one()));
    let cancels = Term::and(args.iter().map(|arg| of_size(&exact(arg, format), |size| is_small(&sum, size))));
    let is_whole = |arg: &Term| {
        let value = exact(arg, format);
        value.equals(&times(&value.binary(Op::FloorDivide, &one), &one))
    };
    let is_short = is_small(&sum, &times(&one, &power_of_two(format.precision())));
    let is_exact = Term::or([cancels, Term::and(args.iter().map(is_whole).chain([is_short]))]);
    Some(Term::and([is_defined, is_exact]).implies(&Term::and([is_finite(t, format), exact(t, format).equals(&sum)])))
}

/// `[t, u, k]`, where `t` and `u` are the [`Rounding`]s of `e` and `f`, and `k` is 1, -1 or 2:
/// `e ≤ k·f → t ≤ k·u`, and `e ≥ k·f → t ≥ k·u`.
///
/// Rounding keeps order, and does not look at the sign. Nor does it look at the exponent, so it commutes with doubling
/// if both results are finite, and `u` has not underflowed.
pub fn float_nearest(terms: &[Term]) -> Option<Term> {
    let [t, u, factor] = terms else { return None };
    let (t, u) = (Rounding::of(t)?, Rounding::of(u)?);
    let format = Some(t.format).filter(|format| *format == u.format)?;
    let compared = |u: &Term| (Term::truth(), less(u, &t.code).not(), less(&t.code, u).not());
    let (is_in_range, is_at_most, is_at_least) = match i8::try_from(factor.as_integer()?).ok()? {
        1 => compared(&u.code),
        -1 => compared(&opposite(&u.code)),
        2 => {
            let least_normal = 1i64 << (format.precision() - 1);
            let is_tiny = (!u.cannot_underflow).then(|| within(&u.code, -1 - least_normal, least_normal));
            let are_finite = [is_finite(&t.code, format), is_finite(&u.code, format)];
            let (own, doubled) = (exact(&t.code, format), times(factor, &exact(&u.code, format)));
            let is_in_range = Term::and(are_finite.into_iter().chain(is_tiny.map(|is_tiny| is_tiny.not())));
            (is_in_range, at_most(&own, &doubled), at_most(&doubled, &own))
        }
        _ => return None,
    };
    let (left, right) = (times(&t.numerator, &u.denominator), times(&times(factor, &u.numerator), &t.denominator));
    let follows =
        |e: &Term, f: &Term| Term::and([at_most(e, f).implies(&is_at_most), at_most(f, e).implies(&is_at_least)]);
    let have_one_sign = is_positive(&t.denominator).equals(&is_positive(&u.denominator));
    let claim = Term::ite(&have_one_sign, &follows(&left, &right), &follows(&right, &left));
    Some(Term::and([t.is_defined.clone(), u.is_defined.clone(), is_in_range]).implies(&claim))
}
