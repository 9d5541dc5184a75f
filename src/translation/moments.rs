//! The state at an earlier statement, which a body keeps in variables of its own.

use super::Translated;
use super::body::Lowering;
use super::formula::Scope;
use crate::logic::{Role, Shared, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::{Expr, ExprKind, LocalId, Moment, Stmt, TargetId};
use crate::syntax::Span;
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// For each moment that JML looks back at, the locals that it reads there.
pub(super) type Remembered = FxHashMap<TargetId, Vec<LocalId>>;

fn locals_in(expr: &Expr, moment: Moment) -> Vec<LocalId> {
    let mut locals = Vec::new();
    expr.walk(&mut |part| match part.kind {
        ExprKind::Local(id) if id.0 < moment.locals => locals.push(id),
        _ => {}
    });
    locals
}

pub(super) fn remembered(body: &[Stmt]) -> Remembered {
    let mut found = Remembered::default();
    let mut note = |expr: &Expr| {
        if let ExprKind::Earlier(moment, inner) = &expr.kind {
            found.entry(moment.target).or_default().extend(locals_in(inner, *moment));
        }
    };
    body.iter().for_each(|statement| statement.walk(&mut |_| {}, &mut note));
    found
}

impl Scope<'_> {
    /// The variable that keeps another's value from when the statement started. `when` tells several apart.
    pub(super) fn kept(&self, variable: &Symbol, target: TargetId, when: &str) -> Symbol {
        let name = format!("{}@{when}{}", variable.name, target.0);
        let info = SymbolInfo::function(&name, &self.method, Role::Local, Vec::new(), variable.sort);
        Shared::new(SymbolInfo { index: variable.index, domain: variable.domain.clone(), ..info })
    }

    pub(super) fn earlier(&self, moment: Moment, inner: &Expr) -> Translated<Term> {
        self.at_moment(moment, inner).term(inner)
    }

    /// The scope in which `inner` is read at that moment.
    pub(super) fn at_moment(&self, moment: Moment, inner: &Expr) -> Self {
        let kept = |variable: &Symbol| Term::variable(&self.kept(variable, moment.target, "before"));
        let values = locals_in(inner, moment).into_iter().map(|id| (id, kept(&self.variables[id.0 as usize])));
        let values = self.values.iter().cloned().chain(values).collect();
        Scope { heap: kept(&Symbol::heap()), values, ..self.clone() }
    }
}

impl Lowering<'_> {
    /// The heap and the locals that JML reads at the start of this statement, if it looks back there.
    pub(super) fn read_at(&self, target: TargetId) -> Vec<Symbol> {
        let Some(locals) = self.remembered.get(&target) else { return Vec::new() };
        [Symbol::heap()].into_iter().chain(locals.iter().unique().map(|id| self.local(*id))).collect()
    }

    pub(super) fn keep(&mut self, variables: &[Symbol], target: TargetId, when: &str, span: Span) {
        for variable in variables {
            self.emit(StatementKind::Assign(self.scope.kept(variable, target, when), Term::variable(variable)), span);
        }
    }

    pub(super) fn remember(&mut self, target: TargetId, span: Span) {
        self.keep(&self.read_at(target), target, "before", span);
    }
}
