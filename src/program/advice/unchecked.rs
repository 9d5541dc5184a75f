//! Warns where a class's `initially`, `constraint` or invariant is not part of what is proved.

use crate::program::grouping::{ClassSource, Grouping};
use crate::program::member::class_promises;
use crate::program::resolution::Declarations;
use crate::program::{ClassId, ClassKind, MethodId, Program};
use crate::syntax::Diagnostic;
use crate::syntax::ast::Keyword;

pub fn in_enum(class: &ClassSource, declarations: &Declarations, grouping: &Grouping, out: &mut Vec<Diagnostic>) {
    let header = &declarations[class.id];
    if header.kind != ClassKind::Enum {
        return;
    }
    let clauses = class_promises(declarations, grouping, class.id).map(|(_, own)| own.clause);
    for clause in clauses.filter(|own| own.node.keyword == Keyword::Initially) {
        let message = format!("`initially` is not checked for the enum `{}`; an `invariant` is", header.name);
        out.push(Diagnostic::warning(clause.at.span(clause.node.word.range), message));
    }
}

pub fn in_class(
    class: ClassId,
    program: &Program,
    declarations: &Declarations,
    grouping: &Grouping,
    out: &mut Vec<Diagnostic>,
) {
    let owners = &program[class].supertypes;
    // Only a class with a supertype of its own can inherit a case.
    if owners.len() <= 2 || declarations[class].opacity.is_some() {
        return;
    }
    let runs_here = |id: &MethodId| {
        let method = &program[*id];
        let is_bound = !(method.is_helper || method.is_model || method.is_static || method.is_constructor);
        is_bound
            && method.body.is_some()
            && !program.is_library(id.class)
            && program.implementation(class, *id) == Some(*id)
    };
    for id in owners.iter().flat_map(|owner| &program[*owner].methods).copied() {
        let constraints = class_promises(declarations, grouping, class);
        let mut constraints = constraints.filter(|(_, own)| own.clause.node.keyword == Keyword::Constraint);
        let why = constraints.find_map(|(owner, _)| unchecked_constraint(program, class, id, owner));
        let message = why.map(|why| format!("`constraint` is not checked for `{}`, {why}", program[id].key));
        let message = message.or_else(|| unchecked_invariant(program, class, id));
        out.extend(message.filter(|_| runs_here(&id)).map(|own| Diagnostic::warning(program[id].span, own)));
    }
}

/// Why the `constraint` of `owner` is not part of what is proved of the method.
fn unchecked_constraint(program: &Program, class: ClassId, id: MethodId, owner: ClassId) -> Option<String> {
    let is_below = |own: &MethodId| program[own.class].supertypes.contains(&owner);
    let mut specified = program[id].overrides.iter().filter(|other| !program[**other].cases.is_empty());
    match is_below(&id) {
        true => (!specified.all(is_below)).then(|| "in the cases that it inherits".into()),
        false => Some(format!("which `{}` inherits", program[class].name)),
    }
}

fn unchecked_invariant(program: &Program, class: ClassId, id: MethodId) -> Option<String> {
    let is_specified_helper = |other: &MethodId| program[*other].is_helper && !program[*other].cases.is_empty();
    let mut owners = program[class].supertypes.iter().map(|owner| &program[*owner]);
    let owner = owners.find(|owner| !owner.invariants.is_empty() || !owner.static_invariants.is_empty())?;
    let (name, class) = (&program[id].name, &owner.name);
    program[id].overrides.iter().any(is_specified_helper).then(|| {
        format!(
            "`{name}` overrides a `helper`, so the invariant of `{class}` is not checked in the cases that it inherits"
        )
    })
}
