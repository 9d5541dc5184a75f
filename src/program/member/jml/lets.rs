//! `\let`, whose variables are replaced by their values.

use crate::program::member::context::Role;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};

/// In nodes. A value may hold earlier ones, so without a limit the tree could grow too deep.
const MAX_VALUE_SIZE: usize = 100;

impl Checker<'_> {
    #[inline(never)]
    pub fn let_expression(&mut self, node: &ast::Quantified, span: Span) -> Expr {
        let has_values = node.values.len() == node.variables.len();
        let body = match &node.parts[..] {
            _ if self.cx.spec.is_none() => return self.error(span, "`\\let` is JML, and cannot be used in Java code"),
            [body] if has_values => body,
            _ => return self.error(span, "`\\let` is written `(\\let int x = value; body)`"),
        };
        let mark = self.cx.scope.mark();
        for (variable, value) in node.variables.iter().zip(&node.values) {
            let ty = self.value_type(&variable.ty, 0);
            let value = self.expect(value, &ty);
            self.abbreviate(&variable.name, ty, value);
        }
        let body = self.value(body);
        self.cx.scope.leave(mark);
        Expr { span, ..body }
    }

    #[inline(never)]
    pub fn abbreviate(&mut self, name: &ast::Name, ty: Ty, value: Expr) {
        let value = if value.ty == ty || value.ty == BIGINT { value } else { cast(value, ty.clone()) };
        let local = self.declare(name, ty, Role::Logical);
        self.abbreviate_by(local, value);
    }

    pub(super) fn abbreviate_by(&mut self, local: LocalId, mut value: Expr) {
        let mut size = 0;
        value.walk(&mut |_| size += 1);
        if size > MAX_VALUE_SIZE {
            value = self.unsupported("so large a value in a `\\let` or an `old`", value.span);
        }
        self.cx.abbreviations.insert(local, value);
    }

    /// An expression that will be evaluated on entry.
    pub fn value_in_old(&mut self, node: &ast::Expr) -> Expr {
        self.in_old(|this| this.value(node))
    }

    pub fn in_old(&mut self, check: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let outside = std::mem::replace(&mut self.cx.outside_old, self.cx.locals.len());
        let value = check(self);
        self.cx.outside_old = outside;
        value
    }

    pub fn abbreviated(&mut self, local: LocalId, span: Span) -> Expr {
        use crate::program::ExprKind::*;
        let value = self.cx.abbreviations[&local].clone();
        let (mut depends_on_state, mut has_old_local) = (false, false);
        let arity = self.arity() as u32;
        value.walk(&mut |part| {
            has_old_local |= matches!(part.kind, Local(id) if (arity..self.cx.old_locals).contains(&id.0));
            depends_on_state |= match part.kind {
                Integer(_) | Float(..) | Boolean(_) | Null | This | Result | Unary(..) | Binary(..)
                | Conditional(..) => false,
                Cast(_) | Length(_) => false,
                Local(_) => self.cx.spec == Some(Spec::Statement),
                _ => true,
            }
        });
        if (local.0 as usize) < self.cx.outside_old
            && depends_on_state
            && (has_old_local || !matches!(value.kind, Old(_)))
        {
            return self.unsupported("a variable of a `\\let` inside `\\old`, where its value would differ,", span);
        }
        // An exact value has the variable's type where that decides whether arithmetic on it wraps.
        let ty = self.operand_type(self.cx.locals[local.0 as usize].ty.clone());
        let value = Expr { span, ..self.copy(&value) };
        if value.ty == BIGINT && ty != BIGINT && matches!(ty, Ty::Integer(_)) { cast(value, ty) } else { value }
    }
}
