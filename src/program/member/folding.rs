//! The two parts of the declarations that need expressions: the values of constant variables, and data groups. Errors
//! in them are reported when their member is checked.

use super::Checker;
use super::tree::*;
use crate::program::FieldKind;
use crate::program::grouping::Grouping;
use crate::program::resolution::{Constancy, Declarations, Mapped};
use rustc_hash::FxHashSet;

/// An initialiser that reads an undecided field is tried again after it. A stack stands in for recursion, since such a
/// chain may be as long as the file.
pub fn fold_constants(declared: &mut Declarations, sources: &Grouping) {
    let string = Ty::class(declared.library["String"]);
    let fields = sources.classes.iter().flat_map(|class| declared.field_ids(class.id));
    let may_be_constant = |id: &FieldId| {
        let field = &declared[*id];
        let has_constants = matches!(field.ty, Ty::Boolean | Ty::Integer(_) | Ty::Float(_)) || field.ty == string;
        field.is_final && field.has_initialiser && field.kind != FieldKind::Model && has_constants
    };
    let mut stack: Vec<FieldId> = fields.filter(may_be_constant).collect();
    stack.reverse();
    stack.iter().for_each(|id| declared.set_constancy(*id, Constancy::Undecided));
    let mut tried = FxHashSet::default();
    while let Some(id) = stack.pop() {
        if declared[id].constancy != Constancy::Undecided {
            continue;
        }
        let (constancy, needed) = evaluate(declared, sources, id);
        if !needed.is_empty() && tried.insert(id) {
            stack.push(id);
            stack.extend(needed.into_iter().filter(|other| !tried.contains(other)));
        } else {
            declared.set_constancy(id, constancy);
        }
    }
}

/// With the undecided fields that the initialiser reads.
fn evaluate(declared: &Declarations, sources: &Grouping, id: FieldId) -> (Constancy, Vec<FieldId>) {
    let field = &sources[id.class].members.fields[id.index as usize];
    let Some(init) = &field.declarator.init else { return (Constancy::Varies, Vec::new()) };
    let mut checker = Checker::new(declared, sources, id.class, 0);
    checker.cx.at = field.variables.at;
    let value = checker.initial_value(id, init);
    let constancy = match checker.constant(&value) {
        // JML lets an integer pass for one of a narrower type.
        Some(constant) if value.ty != BIGINT || declared[id].ty == BIGINT => Constancy::Is(constant),
        _ if has_constant_form(init) && checker.may_be_opaque_constant([&value]) => Constancy::Opaque,
        _ => Constancy::Varies,
    };
    (constancy, checker.undecided)
}

/// JLS 15.29, whatever the names mean. What is unsupported no longer shows this once it is checked.
fn has_constant_form(node: &ast::Expr) -> bool {
    use ast::ExprKind::*;
    match &node.kind {
        Integer(_) | Float(..) | Character(_) | Boolean(_) | String(_) | Name(_) | Unsupported(_) => true,
        Select(inner, _) | Unary(_, inner) | Cast(_, inner) => has_constant_form(inner),
        Binary(first, rest) => has_constant_form(first) && rest.iter().all(|(_, own)| has_constant_form(own)),
        Conditional(parts) => parts.iter().all(has_constant_form),
        _ => false,
    }
}

pub fn data_groups(declared: &Declarations, sources: &Grouping) -> Vec<(FieldId, FieldId, Mapped)> {
    let classes = sources.classes.iter().filter(|class| !class.members.data_groups.is_empty());
    classes.flat_map(|class| Checker::new(declared, sources, class.id, 0).data_groups(class)).collect()
}
