//! Dynamic dispatch as a body, so that a call whose target is not known can be inlined by hand.

use super::symbols::terms;
use super::{Body, Translator};
use crate::logic::{Call, Name, Shared, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::{Dispatch, Expr, ExprKind, MethodId};
use StatementKind as S;
use std::rc::Rc;

const PREFIX: &str = "dispatch ";

pub(super) fn dispatcher(method: &str) -> Name {
    format!("{PREFIX}{method}").into()
}

pub(super) fn is_dispatcher(key: &str) -> bool {
    key.starts_with(PREFIX)
}

impl Translator {
    /// There is none for a lemma: its call looks the same, and runs no code.
    pub(super) fn dispatching_body(&self, key: &str) -> Option<Rc<Body>> {
        let id = *self.methods().get(key.strip_prefix(PREFIX)?)?;
        let method = &self.program[id];
        if method.is_static || method.is_constructor || !self.is_users(id) || self.is_lemma(id) {
            return None;
        }
        let own = |variable: &Symbol| {
            let info = SymbolInfo::function(&variable.name, key, variable.role, Vec::new(), variable.sort);
            Shared::new(SymbolInfo { domain: variable.domain.clone(), ..info })
        };
        let parameters: Vec<Symbol> = self.inputs(id).iter().map(own).collect();
        let (args, result) = (terms(&parameters), self.result(id).as_ref().map(own));
        let site = self.site(&self.owner(format!("body {key}")), method.span);
        let call = |target: MethodId| {
            let (method, args, result) = (self.program[target].key.clone(), args.clone(), result.clone());
            S::Call(Call { method, args, result, exact: true, by_contract: true }).at(&site)
        };
        let targets = self.targets(method.class, id);
        let ((last, _), others) = targets.split_last()?;
        let choice = others.iter().rfold(call(*last), |rest, (target, classes)| {
            S::If(self.has_class(&args[0], classes), vec![call(*target)], vec![rest]).at(&site)
        });
        let statements = vec![choice, S::Return(result.as_ref().map(Term::variable)).at(&site)];
        Some(Rc::new(Body { parameters, statements, constructs: None }))
    }

    fn is_lemma(&self, id: MethodId) -> bool {
        let mut is_lemma = false;
        self.walk_all(&mut |expr: &Expr| {
            is_lemma |= matches!(expr.kind, ExprKind::Call { method, dispatch: Dispatch::Lemma, .. } if method == id)
        });
        is_lemma
    }
}
