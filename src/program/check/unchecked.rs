//! Warns of the methods that could break what their class promises, and that no obligation holds to it.

use super::*;
use ast::Keyword;

impl Checker<'_> {
    pub(super) fn warn_of_unchecked_methods(&mut self, class: ClassId) {
        if self.program.is_library(class) || self.facts(class).is_opaque {
            return;
        }
        let all = self.program[class].supertypes.iter().flat_map(|owner| &self.program[*owner].methods).copied();
        let runs_here = |id: &MethodId| {
            let method = &self.program[*id];
            let is_bound = !(method.is_helper || method.is_model) && method.body.is_some();
            let is_inherited =
                || !method.is_constructor && !method.is_static && self.program.implementation(class, *id) == Some(*id);
            is_bound && !self.program.is_library(method.class) && (method.class == class || is_inherited())
        };
        for id in all.filter(runs_here).collect::<Vec<_>>() {
            if let Some(message) = self.unchecked_promise(class, id).or_else(|| self.unchecked_invariant(class, id)) {
                self.warn(self.program[id].span, message);
            }
        }
    }

    /// The classes in which the method has a contract.
    fn specifiers(&self, id: MethodId) -> impl Iterator<Item = ClassId> {
        let declarations = self.program[id].overrides.iter().copied().chain([id]).map(|id| &self.program[id]);
        declarations.filter(|method| !method.cases.is_empty()).map(|method| method.class)
    }

    fn unchecked_promise(&self, class: ClassId, id: MethodId) -> Option<String> {
        let method = Some(&self.program[id]).filter(|method| !method.is_static)?;
        let keyword = if method.is_constructor { Keyword::Initially } else { Keyword::Constraint };
        let is_below = |class: ClassId, owner: &ClassId| self.program[class].supertypes.contains(owner);
        let (owner, clause) = self.promises.iter().find(|(owner, clause)| {
            let is_checked =
                self.specifiers(id).next().is_some() && self.specifiers(id).all(|other| is_below(other, owner));
            clause.node.keyword == keyword && is_below(class, owner) && !is_checked
        })?;
        let why = match is_below(method.class, owner) {
            true if self.specifiers(id).next().is_some() => "in the cases that it inherits".into(),
            true => "which has no contract".into(),
            false => format!("which `{}` inherits", self.program[class].name),
        };
        Some(format!("`{}` is not checked for `{}`, {why}", clause.node.word.text, method.key))
    }

    /// Any other callee is checked, or gets a warning of its own.
    fn may_break_invariant(&self, callee: MethodId) -> bool {
        let method = &self.program[callee];
        let is_private = self.methods[callee.0 as usize].access == Access::Private;
        method.purity == Purity::Impure && (method.is_helper || (is_private && method.cases.is_empty()))
    }

    /// A private method is left out, as only the class's own methods call it.
    fn unchecked_invariant(&self, class: ClassId, id: MethodId) -> Option<String> {
        let (method, own) = (&self.program[id], &self.program[class]);
        let is_at_stake =
            |owner: &&Class| !(owner.static_invariants.is_empty() && (method.is_static || owner.invariants.is_empty()));
        let owner = own.supertypes.iter().map(|owner| &self.program[*owner]).find(is_at_stake)?;
        // A constructor can also fail by writing too little.
        let mut writes = method.is_constructor && !owner.invariants.is_empty();
        for statement in method.body.iter().flatten() {
            statement.walk(&mut |_| {}, &mut |expr: &Expr| {
                writes |= match &expr.kind {
                    ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => {
                        !matches!(target.kind, ExprKind::Local(_))
                    }
                    ExprKind::Call { method, .. } => self.may_break_invariant(*method),
                    _ => false,
                };
            });
        }
        // The constructor that the source implies has the class's place.
        let is_entry = self.methods[id.0 as usize].access != Access::Private && method.span != own.span;
        let (name, class) = (&method.name, &owner.name);
        let is_specified_helper =
            |other: &MethodId| self.program[*other].is_helper && !self.program[*other].cases.is_empty();
        match () {
            _ if !(writes && is_entry) => None,
            _ if self.specifiers(id).next().is_none() => Some(format!(
                "`{name}` has no contract, so the invariant of `{class}` is not checked after it; `ensures true` is enough"
            )),
            _ => method.overrides.iter().any(is_specified_helper).then(|| {
                format!("`{name}` overrides a `helper`, so the invariant of `{class}` is not checked in the cases that it inherits")
            }),
        }
    }
}
