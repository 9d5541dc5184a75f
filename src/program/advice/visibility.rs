//! Warns of the private members in a contract whose readers cannot see them, which OpenJML refuses.

use crate::dialect::Convention;
use crate::program::grouping::{Access, Grouping, Modifiers};
use crate::program::{ClassId, Clause, Expr, ExprKind, Program};
use crate::syntax::Diagnostic;
use itertools::Itertools;

fn is_hidden(modifiers: &Modifiers) -> bool {
    modifiers.access() == Access::Private && !modifiers.has("spec_public") && !modifiers.has("spec_protected")
}

/// The name of the member that the expression itself uses, if that is hidden.
fn hidden_member<'a>(expr: &Expr, program: &'a Program, grouping: &Grouping) -> Option<&'a str> {
    let members =
        |class: ClassId| grouping.source(class).filter(|_| !program.is_library(class)).map(|own| &own.members);
    match expr.kind {
        // The name of a record's component stands for its accessor.
        ExprKind::Field(_, id) => members(id.class)?
            .fields
            .get(id.index as usize)
            .filter(|own| is_hidden(&own.modifiers) && grouping[id.class].header.node.components.is_empty())
            .map(|_| &*program[id].name),
        ExprKind::Call { method, .. } => members(method.class)?
            .methods
            .get(method.index as usize)
            .filter(|own| is_hidden(&own.modifiers))
            .map(|_| &*program[method].name),
        _ => None,
    }
}

/// Once for each member of each contract. A `constraint` has a visibility of its own.
pub fn in_class(class: ClassId, program: &Program, grouping: &Grouping, out: &mut Vec<Diagnostic>) {
    let methods = program[class].methods.iter().filter(|_| grouping.dialect.has(Convention::Visibility));
    for method in methods.map(|id| &program[*id]).filter(|method| !method.is_private) {
        let cases = method.cases.iter().filter(|case| !case.is_local);
        let mut found = Vec::new();
        for clause in cases.flat_map(|case| case.requires.iter().chain(&case.ensures)) {
            let Clause::Concrete { expr, .. } = clause else { continue };
            let extent = method.extent;
            if expr.span.file == extent.file && (extent.start..extent.end).contains(&expr.span.start) {
                expr.walk(&mut |part| {
                    found.extend(hidden_member(part, program, grouping).map(|name| (name, part.span)))
                });
            }
        }
        out.extend(found.into_iter().unique_by(|(name, _)| *name).map(|(name, span)| {
            let message =
                format!("`{name}` is private, so OpenJML refuses it in this contract; declare it `spec_public`");
            Diagnostic::warning(span, message)
        }));
    }
}
