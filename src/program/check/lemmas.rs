//! `set lemma(…);`, which uses the contract of a pure method that the Java code never calls.

use super::conversions::cast;
use super::*;

impl Checker<'_> {
    pub(super) fn use_lemma(&mut self, node: &ast::Expr) -> StmtKind {
        let call = self.expr(node);
        let span = call.span;
        let (method, receiver, values) = match call.kind {
            ExprKind::Call { method, receiver, args, .. }
                if !self.program[method].is_model
                    && !self.program.is_library(self.program[method].class)
                    && receiver.as_ref().is_none_or(|object| matches!(object.kind, ExprKind::This)) =>
            {
                (method, receiver, args)
            }
            ExprKind::Unsupported(what) => return StmtKind::Unsupported(what),
            _ => return self.unsupported_statement("this call in `set`", span),
        };
        self.lemma_calls.push((method, span));
        let (mut stmts, mut args) = (Vec::new(), Vec::new());
        for (position, value) in values.into_iter().enumerate() {
            let (Local { name, ty, .. }, span) = (self.program[method].locals[position].clone(), value.span);
            // The lemma is proved only for values of its parameter's type.
            if value.ty == BIGINT {
                let narrowed = cast(self.copy(&value), ty.clone());
                let is_in_range = binary(narrowed, BinaryOp::Equal, self.copy(&value), Type::Boolean, span);
                stmts.push(Stmt { kind: StmtKind::Assert(is_in_range), span });
            }
            let local = self.cx.new_local(&name, ty, span);
            stmts.push(Stmt { kind: StmtKind::Declare { local, init: Some(value), ghost: true }, span });
            args.push(self.cx.read(local, span));
        }
        stmts.push(effect(typed(ExprKind::Call { method, receiver, args, dispatch: Dispatch::Lemma }, call.ty, span)));
        StmtKind::Block(stmts)
    }

    /// A lemma that threw or ran for ever would cut off a path that the Java code does take.
    pub(super) fn check_lemmas(&mut self) {
        for (id, span) in std::mem::take(&mut self.lemma_calls) {
            let declarations = std::iter::once(&id).chain(&self.program[id].overrides).map(|id| &self.program[*id]);
            let mut cases = declarations.flat_map(|own| own.cases.iter().map(move |case| (own, case))).peekable();
            let returns = |(method, case): (&Method, &SpecCase)| {
                let names_none = method.throws.is_empty() && case.signals.is_empty() && case.signals_only.is_empty();
                case.diverges.is_empty()
                    && (case.behavior == Behavior::Normal || (case.behavior == Behavior::Unstated && names_none))
            };
            if cases.peek().is_none() || !cases.all(returns) {
                let name = &self.program[id].name;
                self.error(
                    span,
                    format!("`set` can call `{name}` only if it has a contract by which it always returns"),
                );
            }
        }
    }
}
