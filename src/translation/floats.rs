//! Java's operators on `float` and `double`. They mean the same in code and in JML, and in every integer mode.

use super::IntMode;
use crate::ieee::{Format, Operation};
use crate::logic::{Op, Term};
use crate::program::{BinaryOp, IntKind, Type};

pub(super) fn format_of(ty: &Type) -> Option<Format> {
    if let Type::Float(format) = ty { Some(*format) } else { None }
}

/// `-value`
pub(super) fn negated(value: &Term, ty: &Type) -> Term {
    value.unary(format_of(ty).map_or(Op::Negate, |format| Op::Float(format, Operation::Negate)))
}

impl IntMode {
    /// A conversion between numbers, if one of the types is `float` or `double`. A value beyond `int` or `long` gives
    /// the nearest that is not, in every mode. A narrower type is reached through `int`.
    pub(super) fn convert_float(self, value: &Term, from: &Type, to: &Type) -> Option<Term> {
        let apply = |format: &Format, operation| value.unary(Op::Float(*format, operation));
        Some(match (from, to) {
            (Type::Float(_), _) if from == to => value.clone(),
            (Type::Float(_), Type::Float(format)) => apply(format, Operation::Convert),
            (Type::Integer(_), Type::Float(format)) => apply(format, Operation::FromInteger),
            (Type::Float(format), Type::Integer(IntKind::Long)) => apply(format, Operation::Truncate(64)),
            (Type::Float(format), Type::Integer(kind)) => {
                self.convert(&apply(format, Operation::Truncate(32)), IntKind::Int, *kind)
            }
            _ => return None,
        })
    }

    /// If an operand is a `float` or a `double`: the result, and the type to which both operands are promoted.
    pub(super) fn operate_floats(
        self,
        op: BinaryOp,
        left: (&Term, &Type),
        right: (&Term, &Type),
    ) -> Option<(Term, Type)> {
        let format = format_of(left.1).max(format_of(right.1))?;
        let promoted = Type::Float(format);
        let (a, b) = (self.convert_float(left.0, left.1, &promoted)?, self.convert_float(right.0, right.1, &promoted)?);
        let apply = |operation, a: &Term, b: &Term| a.binary(Op::Float(format, operation), b);
        let result = match op {
            BinaryOp::Add => apply(Operation::Add, &a, &b),
            BinaryOp::Subtract => apply(Operation::Subtract, &a, &b),
            BinaryOp::Multiply => apply(Operation::Multiply, &a, &b),
            BinaryOp::Divide => apply(Operation::Divide, &a, &b),
            BinaryOp::Remainder => apply(Operation::Remainder, &a, &b),
            BinaryOp::Less => apply(Operation::Less, &a, &b),
            BinaryOp::LessEqual => apply(Operation::LessEqual, &a, &b),
            BinaryOp::Greater => apply(Operation::Less, &b, &a),
            BinaryOp::GreaterEqual => apply(Operation::LessEqual, &b, &a),
            BinaryOp::Equal => apply(Operation::Equal, &a, &b),
            BinaryOp::NotEqual => apply(Operation::Equal, &a, &b).not(),
            _ => return None,
        };
        Some((result, promoted))
    }
}
