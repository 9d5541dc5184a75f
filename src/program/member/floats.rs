//! `float` and `double`: the types of their operators, and their constant expressions.

use super::Checker;
use super::tree::*;
use crate::ieee::{Format, Operation};
use crate::program::resolution::Constant;
use num_bigint::BigInt;

pub fn is_numeric(ty: &Ty) -> bool {
    matches!(ty, Ty::Integer(_) | Ty::Float(_))
}

fn format_of(ty: &Ty) -> Option<Format> {
    if let Ty::Float(format) = ty { Some(*format) } else { None }
}

/// For two numbers, at least one of which is a `float` or a `double`.
pub fn result_type(left: &Ty, op: BinaryOp, right: &Ty) -> Option<Ty> {
    use BinaryOp::*;
    let format = format_of(left).max(format_of(right)).filter(|_| is_numeric(left) && is_numeric(right))?;
    match op {
        Add | Subtract | Multiply | Divide | Remainder => Some(Ty::Float(format)),
        Less | LessEqual | Greater | GreaterEqual | Equal | NotEqual => Some(Ty::Boolean),
        _ => None,
    }
}

/// The code of a number as a value of the format.
fn code(constant: &Constant, format: Format) -> Option<BigInt> {
    match *constant {
        Constant::Integer(value) => Some(Operation::FromInteger.apply(format, &[value.into()])),
        Constant::Float(own, code) => Some(format.code(own.value(code)).into()),
        _ => None,
    }
}

/// A cast from or to a floating-point type.
pub fn cast_constant(constant: &Constant, to: &Ty) -> Option<Constant> {
    match (constant, to) {
        (_, Ty::Float(format)) => Some(Constant::Float(*format, code(constant, *format)?.try_into().ok()?)),
        (Constant::Float(format, code), _) => {
            let bits = if *to == Ty::Integer(IntKind::Long) { 64 } else { 32 };
            let whole = Operation::Truncate(bits).apply(*format, &[(*code).into()]);
            super::constants::wrap(whole.try_into().ok()?, to).map(Constant::Integer)
        }
        _ => None,
    }
}

/// `None` unless one of the operands is a `float` or a `double`.
pub fn apply(op: BinaryOp, left: &Constant, right: &Constant) -> Option<Constant> {
    let own = |constant: &Constant| if let Constant::Float(format, _) = constant { Some(*format) } else { None };
    let format = own(left).max(own(right))?;
    let mut operands = [code(left, format)?, code(right, format)?];
    if matches!(op, BinaryOp::Greater | BinaryOp::GreaterEqual) {
        operands.reverse();
    }
    let operation = match op {
        BinaryOp::Add => Operation::Add,
        BinaryOp::Subtract => Operation::Subtract,
        BinaryOp::Multiply => Operation::Multiply,
        BinaryOp::Divide => Operation::Divide,
        BinaryOp::Remainder => Operation::Remainder,
        BinaryOp::Less | BinaryOp::Greater => Operation::Less,
        BinaryOp::LessEqual | BinaryOp::GreaterEqual => Operation::LessEqual,
        BinaryOp::Equal | BinaryOp::NotEqual => Operation::Equal,
        _ => return None,
    };
    let result = i64::try_from(operation.apply(format, &operands)).ok()?;
    Some(match operation.is_comparison() {
        true => Constant::Boolean((result != 0) != (op == BinaryOp::NotEqual)),
        false => Constant::Float(format, result),
    })
}

/// The value as `+` on strings writes it, if it is so short that all JDKs agree on that.
pub fn text(format: Format, code: i64) -> Option<String> {
    let (value, text) = (format.value(code).abs(), format.show(code).trim_end_matches('f').to_string());
    ((value == 0.0 || (1e-3..1e6).contains(&value)) && text.len() <= 7).then_some(text)
}

impl Checker<'_> {
    /// For a value that may be converted once more. In `double d = c ? i : 1f`, Java rounds `i` to a `float` first,
    /// while `javac` converts each branch straight to the type that its place wants.
    #[inline(never)]
    pub fn without_rounded_branch(&mut self, value: Expr) -> Expr {
        let is_rounded = |branch: &Expr| {
            // A cast that is written has a place of its own.
            let ExprKind::Cast(whole) = &branch.kind else { return false };
            let is_wide = whole.ty == Ty::Integer(IntKind::Long);
            whole.span == branch.span
                && (is_wide || (whole.ty == INT && value.ty == Ty::Float(Format::Single)))
                && !matches!(self.constant(whole), Some(Constant::Integer(own)) if own.unsigned_abs() <= 1 << 24)
        };
        match (&value.kind, &value.ty) {
            (ExprKind::Conditional(_, then, otherwise), Ty::Float(_))
                if self.cx.spec.is_none() && (is_rounded(then) || is_rounded(otherwise)) =>
            {
                let what = "a further conversion of a `?` that rounds an integer branch";
                Expr { ty: value.ty.clone(), ..self.unsupported(what, value.span) }
            }
            _ => value,
        }
    }
}
