//! `set lemma(…);`, which uses the contract of a pure method that the Java code never calls.

use crate::program::Purity;
use crate::program::member::Checker;
use crate::program::member::tree::*;

impl Checker<'_> {
    /// A call that is a statement of a model method can serve only as a lemma. One with a result does nothing.
    pub fn call_in_model(&mut self, node: &ast::Expr) -> StmtKind {
        let call = self.action(node);
        if call.ty == Ty::Void { self.as_lemma(call) } else { StmtKind::Expr(call) }
    }

    pub fn use_lemma(&mut self, node: &ast::Expr) -> StmtKind {
        let call = self.action(node);
        self.as_lemma(call)
    }

    fn as_lemma(&mut self, call: Expr) -> StmtKind {
        let span = call.span;
        let (method, receiver, values) = match call.kind {
            ExprKind::Call { method, receiver, args, .. }
                if (!self.declared[method].is_model || call.ty == Ty::Void)
                    && self.declared[method].purity != Purity::Impure
                    && !self.declared.is_library(method.class)
                    && receiver.as_ref().is_none_or(|object| matches!(object.kind, ExprKind::This)) =>
            {
                (method, receiver, args)
            }
            ExprKind::Unsupported(what) => return StmtKind::Unsupported(what),
            _ => return self.unsupported_statement("this call in `set`", span),
        };
        self.uses.lemma_calls.push((method, span));
        let (mut stmts, mut args) = (Vec::new(), Vec::new());
        for (position, value) in values.into_iter().enumerate() {
            let (parameter, span) = (&self.declared[method].parameters[position], value.span);
            let (name, ty) = (&parameter.name, parameter.ty.erasure());
            // The lemma is proved only for values of its parameter's type.
            if value.ty == BIGINT {
                let narrowed = cast(self.copy(&value), ty.clone());
                let is_in_range = binary(narrowed, BinaryOp::Equal, self.copy(&value), Ty::Boolean, span);
                stmts.push(Stmt { kind: StmtKind::Assert(is_in_range), span });
            }
            let local = self.cx.new_local(name, ty, span);
            stmts.push(Stmt { kind: StmtKind::Declare { local, init: Some(value), ghost: true }, span });
            args.push(self.cx.read(local, span));
        }
        stmts.push(effect(typed(ExprKind::Call { method, receiver, args, dispatch: Dispatch::Lemma }, call.ty, span)));
        StmtKind::Block(stmts)
    }
}
