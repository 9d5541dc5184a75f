//! The placeholders of loops. Each is a function of all that a def could read there, so that no def shows in the body.

use super::Translator;
use super::formula::Scope;
use crate::logic::{Name, Role, Shared, Symbol, SymbolInfo, Term};
use crate::program::{Def, Expr, ExprKind, LocalId, MethodId, Placeholder};

impl Translator {
    /// The variable in which a body keeps the value that another had on entry.
    pub(super) fn at_entry(&self, id: MethodId, variable: &Symbol) -> Symbol {
        let name = format!("{}@entry", variable.name);
        Shared::new(SymbolInfo::function(&name, &self.program[id].key, Role::Local, Vec::new(), variable.sort))
    }

    /// The parameters that the body assigns, each with its variable for the value on entry.
    fn reassigned_parameters(&self, id: MethodId) -> Vec<(LocalId, Symbol)> {
        let (method, locals) = (&self.program[id], self.locals(id));
        let mut assigned = Vec::new();
        let mut note = |expr: &Expr| {
            if let ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } = &expr.kind
                && let ExprKind::Local(local) = target.kind
            {
                assigned.push(local);
            }
        };
        method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut note));
        let parameters = (0..method.arity as u32).map(LocalId).filter(|local| assigned.contains(local));
        parameters.map(|local| (local, self.at_entry(id, &locals[local.0 as usize]))).collect()
    }

    /// The heap, the heap on entry, `this`, the variables in scope, the counter, and the old values of parameters.
    pub(super) fn loop_parameters(&self, id: MethodId, placeholder: &Placeholder) -> Vec<Symbol> {
        let locals = self.locals(id);
        ([Symbol::heap(), self.at_entry(id, &Symbol::heap())].into_iter().chain(self.receiver(id)))
            .chain(placeholder.visible.iter().map(|local| locals[local.0 as usize].clone()))
            .chain(self.reassigned_parameters(id).into_iter().map(|(_, saved)| saved))
            .collect()
    }

    pub(super) fn loop_def_scope<'a>(&'a self, id: MethodId, def: &'a Def, owner: &Name) -> Scope<'a> {
        let (method, this) = (&self.program[id], self.receiver(id).as_ref().map(Term::variable));
        let saved = self.reassigned_parameters(id);
        Scope {
            constructed: this.clone().filter(|_| method.is_constructor),
            this,
            old_heap: Term::variable(&self.at_entry(id, &Symbol::heap())),
            old_values: saved.iter().map(|(local, saved)| (*local, Term::variable(saved))).collect(),
            ..Scope::new(self, owner, &def.locals, self.variables(&def.locals, &method.key))
        }
    }
}
