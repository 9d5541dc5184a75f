//! Constant expressions (JLS 15.29), with Java's wrapping arithmetic.

use super::members::{Initialiser, Members};
use super::*;
use num_traits::ToPrimitive;

pub const OPAQUE: &str = "this use of a constant whose value cannot be computed";

/// A class file holds no longer string.
const MAX_TEXT: usize = 65535;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Constant {
    Integer(i64),
    Boolean(bool),
    Text(Rc<[u16]>),
}

impl Constant {
    pub fn literal(self, ty: Type, span: Span) -> Expr {
        let kind = match self {
            Constant::Integer(value) => ExprKind::Integer(value.into()),
            Constant::Boolean(value) => ExprKind::Boolean(value),
            Constant::Text(text) => ExprKind::String(text),
        };
        typed(kind, ty, span)
    }

    /// Appends the value as `+` on strings does. Says whether the text is still short enough for a constant.
    pub fn append_to(&self, ty: &Type, text: &mut Vec<u16>) -> bool {
        match self {
            Constant::Integer(value) if *ty == Type::Integer(IntKind::Char) => text.push(*value as u16),
            Constant::Integer(value) => text.extend(value.to_string().encode_utf16()),
            Constant::Boolean(value) => text.extend(value.to_string().encode_utf16()),
            Constant::Text(own) => text.extend_from_slice(own),
        }
        text.len() <= MAX_TEXT
    }
}

/// The final fields that may turn out to be constants.
#[derive(Default)]
pub struct Pending {
    undecided: FxHashSet<FieldId>,
    /// Those that the initialiser being checked has read.
    needed: Vec<FieldId>,
    /// Those that may be constants whose value we cannot compute, as `(int) 2.5` is.
    opaque: FxHashSet<FieldId>,
}

impl Pending {
    pub fn note_read(&mut self, field: FieldId) {
        if self.undecided.contains(&field) {
            self.needed.push(field);
        }
    }
}

pub fn wrap(value: i64, ty: &Type) -> Option<i64> {
    Some(match ty {
        Type::Integer(IntKind::Byte) => (value as i8).into(),
        Type::Integer(IntKind::Short) => (value as i16).into(),
        Type::Integer(IntKind::Char) => (value as u16).into(),
        Type::Integer(IntKind::Int) => (value as i32).into(),
        Type::Integer(IntKind::Long) => value,
        _ => return None,
    })
}

impl<'a> Checker<'a> {
    /// An initialiser that reads an undecided field is tried again after it. A stack stands in for recursion, since
    /// such a chain may be as long as the file.
    pub(super) fn fold_constants(&mut self, classes: &[Members<'a>]) {
        let (mut sources, mut stack) = (FxHashMap::default(), Vec::new());
        for initialiser in classes.iter().flat_map(|class| &class.initialisers).rev() {
            if let Initialiser::Field(id, init) = initialiser
                && let Field { is_final: true, kind: FieldKind::Java, ty, .. } = &self.program[*id]
                && self.may_be_constant(ty)
            {
                sources.insert(*id, *init);
                stack.push(*id);
            }
        }
        self.constants.undecided = stack.iter().copied().collect();
        let mut tried = FxHashSet::default();
        let reported = self.diagnostics.len();
        while let Some(id) = stack.pop() {
            if !self.constants.undecided.contains(&id) {
                continue;
            }
            let (field, init) = (self.program.fields[id.0 as usize].clone(), sources[&id]);
            self.enter(field.class, init.at);
            let value = self.expect(init.node, &field.ty);
            let needed = std::mem::take(&mut self.constants.needed);
            if !needed.is_empty() && tried.insert(id) {
                stack.push(id);
                stack.extend(needed.into_iter().filter(|other| !tried.contains(other)));
                continue;
            }
            self.constants.undecided.remove(&id);
            let constant = self.constant(&value).map(|constant| constant.literal(field.ty.clone(), value.span));
            if self.may_be_opaque_constant([&value]) {
                self.constants.opaque.insert(id);
            }
            Rc::make_mut(&mut self.program.fields[id.0 as usize]).constant = constant;
        }
        // The initialisers are checked again where they run.
        self.diagnostics.truncate(reported);
    }

    pub(super) fn may_be_constant(&self, ty: &Type) -> bool {
        matches!(ty, Type::Boolean | Type::Integer(_)) || self.is_string(ty)
    }

    /// Whether all the parts may be constant expressions, one of them with a value that we cannot compute.
    pub(super) fn may_be_opaque_constant<'e>(&self, parts: impl IntoIterator<Item = &'e Expr>) -> bool {
        use ExprKind::*;
        let (mut is_opaque, mut varies) = (false, false);
        for part in parts {
            part.walk(&mut |expr| match &expr.kind {
                Integer(_) | Boolean(_) | String(_) | Unary(..) | Cast(_) | Conditional(..) | Binary(..) | This => {}
                Local(local) if self.cx.local_constants.contains_key(local) => {}
                Local(local) if self.cx.opaque_constants.contains(local) => is_opaque = true,
                Field(_, field) if self.constants.opaque.contains(field) => is_opaque = true,
                Unsupported(_) => is_opaque = true,
                _ => varies = true,
            });
        }
        is_opaque && !varies
    }

    /// Constant strings are already literals.
    pub(super) fn constant(&self, expr: &Expr) -> Option<Constant> {
        use Constant::*;
        Some(match &expr.kind {
            ExprKind::Integer(value) => Integer(value.to_i64()?),
            ExprKind::Boolean(value) => Boolean(*value),
            ExprKind::String(text) => Text(text.clone()),
            ExprKind::Local(local) => self.cx.local_constants.get(local)?.clone(),
            ExprKind::Unary(op, operand) => match (op, self.constant(operand)?) {
                (UnaryOp::Negate, Integer(value)) => Integer(wrap(value.wrapping_neg(), &expr.ty)?),
                (UnaryOp::Complement, Integer(value)) => Integer(!value),
                (UnaryOp::Not, Boolean(value)) => Boolean(!value),
                _ => return None,
            },
            ExprKind::Cast(operand) if self.may_be_constant(&expr.ty) => match self.constant(operand)? {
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
}

#[inline(never)]
pub fn apply(operation: &Operation, left: Constant, right: Constant) -> Option<Constant> {
    use BinaryOp::*;
    let is_long = operation.ty == Type::Integer(IntKind::Long);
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
