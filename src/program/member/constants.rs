//! Constant expressions (JLS 15.29), with Java's wrapping arithmetic.

use super::tree::*;
use super::{Checker, floats};
use crate::program::findings::Remark;
use crate::program::resolution::{Constancy, Constant};
use num_traits::ToPrimitive;

pub const OPAQUE: &str = "this use of a constant whose value cannot be computed";

/// A class file holds no longer string.
const MAX_TEXT: usize = 65535;

impl Constant {
    pub fn literal(self, ty: Ty, span: Span) -> Expr {
        let kind = match self {
            Constant::Integer(value) => ExprKind::Integer(value.into()),
            Constant::Float(format, code) => ExprKind::Float(format, code),
            Constant::Boolean(value) => ExprKind::Boolean(value),
            Constant::Text(text) => ExprKind::String(text),
        };
        typed(kind, ty, span)
    }

    /// Appends the value as `+` on strings does. Says whether the text is still short enough for a constant.
    pub fn append_to(&self, ty: &Ty, text: &mut Vec<u16>) -> bool {
        match self {
            Constant::Integer(value) if *ty == Ty::Integer(IntKind::Char) => text.push(*value as u16),
            Constant::Integer(value) => text.extend(value.to_string().encode_utf16()),
            Constant::Float(format, code) => {
                text.extend(floats::text(*format, *code).unwrap_or_default().encode_utf16())
            }
            Constant::Boolean(value) => text.extend(value.to_string().encode_utf16()),
            Constant::Text(own) => text.extend_from_slice(own),
        }
        text.len() <= MAX_TEXT
    }
}

pub fn wrap(value: i64, ty: &Ty) -> Option<i64> {
    Some(match ty {
        Ty::Integer(IntKind::Byte) => (value as i8).into(),
        Ty::Integer(IntKind::Short) => (value as i16).into(),
        Ty::Integer(IntKind::Char) => (value as u16).into(),
        Ty::Integer(IntKind::Int) => (value as i32).into(),
        Ty::Integer(IntKind::Long) => value,
        _ => return None,
    })
}

impl Checker<'_> {
    pub fn may_be_constant(&self, ty: &Ty) -> bool {
        matches!(ty, Ty::Boolean | Ty::Integer(_) | Ty::Float(_)) || *ty == self.library_type("String")
    }

    /// Whether all the parts may be constant expressions, one of them with a value that we cannot compute.
    pub fn may_be_opaque_constant<'e>(&self, parts: impl IntoIterator<Item = &'e Expr>) -> bool {
        use crate::program::ExprKind::*;
        let (mut is_opaque, mut varies) = (false, false);
        for part in parts {
            part.walk(&mut |expr| match &expr.kind {
                Integer(_) | Float(..) | Boolean(_) | String(_) | Unary(..) | Cast(_) | Conditional(..)
                | Binary(..) | This => {}
                Local(local) if self.cx.local_constants.contains_key(local) => {}
                Local(local) if self.cx.opaque_constants.contains(local) => is_opaque = true,
                Field(_, field) if self.declared[*field].constancy == Constancy::Opaque => is_opaque = true,
                Unsupported(_) => is_opaque = true,
                _ => varies = true,
            });
        }
        is_opaque && !varies
    }

    /// Why the initialiser of an opaque constant is refused. It gets a warning unless a part of it has one.
    pub fn opaque_initialiser(&mut self, assignment: Option<&Stmt>, span: Span) -> Expr {
        let mut found = None;
        if let Some(assignment) = assignment {
            assignment.walk(&mut |_| {}, &mut |part| {
                if let (None, ExprKind::Unsupported(what)) = (&found, &part.kind) {
                    found = Some(unknown(what.clone(), part.span));
                }
            });
        }
        found.unwrap_or_else(|| self.unsupported(OPAQUE, span))
    }

    /// Constant strings are already literals.
    pub fn constant(&self, expr: &Expr) -> Option<Constant> {
        use Constant::*;
        Some(match &expr.kind {
            ExprKind::Integer(value) => Integer(value.to_i64()?),
            ExprKind::Float(format, code) => Float(*format, *code),
            ExprKind::Boolean(value) => Boolean(*value),
            ExprKind::String(text) => Text(text.clone()),
            ExprKind::Local(local) => self.cx.local_constants.get(local)?.clone(),
            ExprKind::Unary(op, operand) => match (op, self.constant(operand)?) {
                (UnaryOp::Negate, Integer(value)) => Integer(wrap(value.wrapping_neg(), &expr.ty)?),
                (UnaryOp::Negate, Float(format, code)) => Float(format, format.code(-format.value(code))),
                (UnaryOp::Complement, Integer(value)) => Integer(!value),
                (UnaryOp::Not, Boolean(value)) => Boolean(!value),
                _ => return None,
            },
            ExprKind::Cast(operand) if self.may_be_constant(&expr.ty) => match self.constant(operand)? {
                own if [&operand.ty, &expr.ty].iter().any(|ty| matches!(ty, Ty::Float(_))) => {
                    floats::cast_constant(&own, &expr.ty)?
                }
                Integer(value) => Integer(wrap(value, &expr.ty)?),
                other => other,
            },
            ExprKind::Conditional(condition, then, otherwise) if self.may_be_constant(&expr.ty) => {
                let (condition, then) = (self.constant(condition)?, self.constant(then)?);
                let otherwise = self.constant(otherwise)?;
                if condition == Boolean(true) { then } else { otherwise }
            }
            ExprKind::Binary(first, rest) => {
                let mut value = self.constant(first)?;
                for operation in rest {
                    value = apply(operation, value, self.constant(&operation.operand)?)?;
                }
                value
            }
            _ => return None,
        })
    }

    /// A constant field has Java's value in every integer mode, so no obligation would notice.
    pub fn note_wrapping(&mut self, initialiser: &Expr) {
        let wraps = |first: &Expr, rest: &[Operation]| {
            let mut left = self.constant(first)?;
            for operation in rest {
                let right = self.constant(&operation.operand)?;
                let value = apply(operation, left.clone(), right.clone())?;
                if let [Constant::Integer(a), Constant::Integer(b), Constant::Integer(wrapped)] =
                    [&left, &right, &value]
                {
                    let exact = match operation.op {
                        BinaryOp::Add => a.checked_add(*b),
                        BinaryOp::Subtract => a.checked_sub(*b),
                        BinaryOp::Multiply => a.checked_mul(*b),
                        _ => Some(*wrapped),
                    };
                    if exact != Some(*wrapped) {
                        return Some(first.span.to(operation.operand.span));
                    }
                }
                left = value;
            }
            None
        };
        let mut found = None;
        initialiser.walk(&mut |part| {
            if let (None, ExprKind::Binary(first, rest)) = (found, &part.kind) {
                found = wraps(first, rest);
            }
        });
        if let Some(span) = found {
            self.findings.remark(span, Remark::Wraps);
        }
    }
}

#[inline(never)]
fn apply(operation: &Operation, left: Constant, right: Constant) -> Option<Constant> {
    use BinaryOp::*;
    if let Some(result) = floats::apply(operation.op, &left, &right) {
        return Some(result);
    }
    let is_long = operation.ty == Ty::Integer(IntKind::Long);
    let distance = |by: i64| by as u32 & if is_long { 63 } else { 31 };
    let truth = match (operation.op, left, right) {
        (Equal, a, b) => a == b,
        (NotEqual, a, b) => a != b,
        (And | BitAnd, Constant::Boolean(a), Constant::Boolean(b)) => a && b,
        (Or | BitOr, Constant::Boolean(a), Constant::Boolean(b)) => a || b,
        (BitXor, Constant::Boolean(a), Constant::Boolean(b)) => a != b,
        (Less, Constant::Integer(a), Constant::Integer(b)) => a < b,
        (LessEqual, Constant::Integer(a), Constant::Integer(b)) => a <= b,
        (Greater, Constant::Integer(a), Constant::Integer(b)) => a > b,
        (GreaterEqual, Constant::Integer(a), Constant::Integer(b)) => a >= b,
        (op, Constant::Integer(a), Constant::Integer(b)) => {
            let value = match op {
                Add => a.wrapping_add(b),
                Subtract => a.wrapping_sub(b),
                Multiply => a.wrapping_mul(b),
                Divide if b != 0 => a.wrapping_div(b),
                Remainder if b != 0 => a.wrapping_rem(b),
                ShiftLeft => a << distance(b),
                ShiftRight => a >> distance(b),
                // `javac` 17 does not fold this one, so the field is set when its class is initialised.
                ShiftRightUnsigned if is_long && operation.operand.ty == operation.ty => return None,
                ShiftRightUnsigned if is_long => (a as u64 >> distance(b)) as i64,
                ShiftRightUnsigned => (a as u32 >> distance(b)).into(),
                BitAnd => a & b,
                BitOr => a | b,
                BitXor => a ^ b,
                _ => return None,
            };
            return wrap(value, &operation.ty).map(Constant::Integer);
        }
        _ => return None,
    };
    Some(Constant::Boolean(truth))
}
