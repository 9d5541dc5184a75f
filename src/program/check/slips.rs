//! Warns of what is legal, and has no effect or not the one that its author will expect.

use super::constants::{Constant, apply};
use super::*;

impl Checker<'_> {
    /// For a clause about an end that its case does not allow.
    pub(super) fn warn_of_idle_clause(&mut self, clause: &ast::Clause, behavior: Behavior) {
        use ast::Keyword::{Ensures, EnsuresAbs, Signals};
        let says_never = matches!(&clause.exprs[..], [ast::Expr { kind: ast::ExprKind::Boolean(false), .. }]);
        let why = match (clause.keyword, behavior) {
            _ if says_never => return,
            (Ensures | EnsuresAbs, Behavior::Exceptional) => {
                "an `exceptional_behavior` never ends normally; write `signals (Exception e) …`"
            }
            (Signals, Behavior::Normal) => "a `normal_behavior` never throws; add `also exceptional_behavior`",
            _ => return,
        };
        self.warn(self.span(clause.word.range), format!("this `{}` says nothing, since {why}", clause.word.text));
    }

    /// For modifiers that stand before something other than a method.
    pub(super) fn warn_of_method_modifiers(&mut self, modifiers: &Modifiers) {
        for (word, span) in ast::METHOD_MODIFIERS.iter().filter_map(|word| Some((word, modifiers.find(word)?))) {
            self.warn(span, format!("`{word}` is ignored here: it must stand before a method"));
        }
    }

    /// Such a modifier was often meant for the declaration before it.
    pub(super) fn warn_of_idle_nullable(&mut self, modifiers: &Modifiers, ty: &Type) {
        if let (Some(span), Type::Integer(_) | Type::Boolean | Type::Void) = (modifiers.find("nullable"), ty) {
            let message =
                format!("`nullable` belongs to the declaration after it, and {} is never null", self.show(ty));
            self.warn(span, message);
        }
    }

    /// A constant field has Java's value in every integer mode, so no obligation would notice.
    pub(super) fn warn_of_wrapping(&mut self, initialiser: &Expr) {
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
            self.warn(span, "this overflows, and the constant gets the wrapped value in every integer mode");
        }
    }
}
