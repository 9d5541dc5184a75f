//! What a clause may name at its place.

use super::version::{Version, has_part};
use crate::logic::{Op, Role, Shared, Sort, Symbol, SymbolInfo, Term};
use crate::program::{ClassId, LocalId, Method, Stmt, StmtKind};
use crate::syntax::Span;

#[derive(Clone)]
pub struct Scope {
    pub class: ClassId,
    /// With `this`, `\result` and the hidden index of a for-each loop, where there are such.
    pub variables: Vec<Symbol>,
    /// The variables that hold a value on entry, each with the heap or the parameter whose value that is.
    pub olds: Vec<(Symbol, Symbol)>,
}

impl Scope {
    /// That of a precondition.
    pub fn on_entry(version: &Version, key: &str) -> Option<Scope> {
        let method = version.method(key)?;
        let variables = match version.environment.contract(key) {
            Some(contract) => contract.ok()?.signature.parameters.clone(),
            None => version.environment.body(key)?.parameters[method.is_constructor.into()..].to_vec(),
        };
        Some(Scope { class: method.class, variables, olds: Vec::new() })
    }

    /// That of the specification of the loop at `span`.
    pub fn at_loop(version: &Version, key: &str, span: Span) -> Option<Scope> {
        let (method, body) = (version.method(key)?, version.environment.body(key)?);
        let mut assigned: Vec<Symbol> = Vec::new();
        for statement in &body.statements {
            statement.walk(&mut |inner| assigned.extend(inner.assigned().into_iter().cloned()));
        }
        let mut locals = Vec::new();
        declared_before(method, method.body.as_ref()?, span, &mut locals);
        let symbol = |id: &LocalId| {
            let (earlier, name) = (&method.locals[..id.0 as usize], &method.locals[id.0 as usize].name);
            let index = earlier.iter().filter(|local| local.name == *name).count() as u32;
            assigned.iter().find(|symbol| symbol.role == Role::Local && symbol.name == *name && symbol.index == index)
        };
        let variables = body.parameters.iter().chain(locals.iter().filter_map(symbol)).cloned().collect();
        let heap = Symbol::heap();
        let changed = body.parameters.iter().filter(|parameter| assigned.contains(parameter));
        let olds = [&heap].into_iter().chain(changed).map(|variable| (saved(variable, key), variable.clone()));
        Some(Scope { class: method.class, variables, olds: olds.collect() })
    }

    pub fn parameters(&self) -> Vec<Symbol> {
        let olds = self.olds.iter().map(|(old, _)| old.clone());
        [Symbol::heap()].into_iter().chain(self.variables.iter().cloned()).chain(olds).collect()
    }

    pub fn has(&self, variable: &Symbol) -> bool {
        self.variables.contains(variable)
            || *variable == Symbol::heap()
            || self.olds.iter().any(|(old, _)| old == variable)
    }

    /// Whether it has all the variables of a term.
    pub fn covers(&self, term: &Term) -> bool {
        !has_part(term, |part| match part.op() {
            Op::Variable(variable) => !self.has(variable),
            Op::Apply(symbol) => symbol.role == Role::Constant,
            _ => false,
        })
    }

    /// The value on entry of the heap or of a parameter.
    pub fn old(&self, variable: &Symbol) -> Term {
        Term::variable(self.olds.iter().find(|(_, now)| now == variable).map_or(variable, |(old, _)| old))
    }

    /// The term as if it stood in `\old`, but with the variables' present values.
    pub fn in_old_heap(&self, term: &Term) -> Term {
        term.with_variables(|variable| (variable.sort == Sort::Heap).then(|| self.old(variable)))
    }

    /// The term with present values in the place of those on entry.
    pub fn in_present(&self, term: &Term) -> Term {
        term.with_variables(|variable| {
            self.olds.iter().find(|(old, _)| old == variable).map(|(_, now)| Term::variable(now))
        })
    }
}

fn saved(variable: &Symbol, method: &str) -> Symbol {
    let name = format!("{}@entry", variable.name);
    Shared::new(SymbolInfo::function(&name, method, Role::Local, Vec::new(), variable.sort))
}

/// Gathers the locals that are in scope at the loop at `span`, and says whether it is among the statements.
fn declared_before(method: &Method, statements: &[Stmt], span: Span, locals: &mut Vec<LocalId>) -> bool {
    let outside = locals.len();
    for statement in statements {
        let mut within = |statements: &[Stmt]| declared_before(method, statements, span, locals);
        let is_found = match &statement.kind {
            StmtKind::Loop(repeated) if statement.span == span => {
                locals.extend(repeated.each.map(|(index, _)| index));
                true
            }
            StmtKind::Loop(repeated) => within(std::slice::from_ref(&repeated.body)),
            StmtKind::Block(body) | StmtKind::Labelled(_, body) | StmtKind::Synchronized(_, body) => within(body),
            StmtKind::Specified(block) => within(&block.body),
            StmtKind::If(_, then, otherwise) => {
                [then].into_iter().chain(otherwise).any(|branch| within(std::slice::from_ref(branch)))
            }
            StmtKind::Switch { arms, .. } => arms.iter().any(|arm| within(&arm.body)),
            StmtKind::Try { body, catches, finally } => [body]
                .into_iter()
                .chain(catches.iter().map(|catch| &catch.body))
                .chain(finally)
                .any(|body| within(body)),
            StmtKind::Declare { local, .. } => {
                let is_named =
                    method.locals[local.0 as usize].name.starts_with(|c: char| c.is_alphabetic() || c == '_');
                locals.extend(is_named.then_some(*local));
                false
            }
            _ => false,
        };
        if is_found {
            return true;
        }
    }
    locals.truncate(outside);
    false
}
