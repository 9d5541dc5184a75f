//! `recommends P else E`: a precondition, and a further case that throws `E` where it fails.

use super::contracts::concrete;
use crate::program::member::Checker;
use crate::program::member::tree::*;
use crate::program::{Behavior, Clause, SpecCase};

impl Checker<'_> {
    /// The further case, if `clause` has an `else` and is the last precondition of `case` so far.
    pub(super) fn otherwise(&mut self, clause: &ast::Clause, case: &SpecCase) -> Option<SpecCase> {
        let exception = clause.exception.as_ref().filter(|_| clause.keyword == ast::Keyword::Requires)?;
        let (Clause::Concrete { expr, .. }, earlier) = case.requires.split_last()? else { return None };
        let span = self.span(clause.range);
        let mut other = SpecCase { behavior: Behavior::Exceptional, olds: case.olds.clone(), ..SpecCase::blank(span) };
        let kind = crate::program::ExprKind::Unary(UnaryOp::Not, Box::new(expr.clone()));
        other.requires.extend(earlier.iter().cloned().chain([concrete(crate::program::Expr { kind, ..expr.clone() })]));
        other.assignable.push(concrete(self.erase(&typed(
            ExprKind::Builtin(Builtin::Nothing, Vec::new()),
            Ty::LocSet,
            span,
        ))));
        other.unsupported = case.unsupported.clone();
        match self.exception_class(exception) {
            Ok(class) => other.signals_only.push((vec![class], span)),
            Err(unsupported) => other.unsupported = Some(unsupported),
        }
        Some(other)
    }
}
