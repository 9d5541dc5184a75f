//! Terms for `float` and `double`, whose values are the integer codes of [`crate::ieee`].

use super::{Op, Term};
use crate::ieee::{Format, Operation};
use num_bigint::BigInt;

impl Term {
    pub fn float(format: Format, code: i64) -> Term {
        Term::raw(Op::Float(format, Operation::Literal(code)), &[])
    }

    /// The value of an integer numeral, or the code of a floating-point one.
    pub fn as_code(&self) -> Option<BigInt> {
        match self.op() {
            Op::Float(_, Operation::Literal(code)) => Some((*code).into()),
            _ => self.as_integer().cloned(),
        }
    }

    /// It is the code of a value, and if of NaN, then the one that operations give.
    pub fn is_code(&self, format: Format) -> Term {
        self.between(&Term::integer(format.negative_infinity()), &Term::integer(format.nan() + 1))
    }
}

/// The result, if all the operands are numerals.
pub(super) fn folded(format: Format, operation: Operation, args: &[Term]) -> Option<Term> {
    let result = operation.apply(format, &args.iter().map(Term::as_code).collect::<Option<Vec<_>>>()?);
    Some(match operation {
        _ if operation.is_comparison() => Term::boolean(result != 0.into()),
        Operation::Truncate(_) | Operation::Exact => Term::integer(result),
        _ => Term::float(format, result.try_into().ok()?),
    })
}
