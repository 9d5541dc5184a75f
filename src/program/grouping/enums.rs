//! Enums whose constants pass literals to a constructor that only stores them. Their fields are a table of constants.

use super::{ClassSource, Initialiser, Modifiers};
use crate::syntax::ast::{Expr, ExprKind, Method, Stmt, StmtKind};

/// A longer table would be too deep an expression.
const MOST_CONSTANTS: usize = 200;

fn is_literal(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Integer(_)
        | ExprKind::Float(..)
        | ExprKind::Character(_)
        | ExprKind::Boolean(_)
        | ExprKind::String(_) => true,
        ExprKind::Unary(_, operand) => is_literal(operand),
        ExprKind::Binary(first, rest) => is_literal(first) && rest.iter().all(|(_, operand)| is_literal(operand)),
        _ => false,
    }
}

/// The field's name and the parameter's position, for `this.field = parameter;`.
fn stored<'s>(stmt: &'s Stmt, constructor: &Method) -> Option<(&'s str, usize)> {
    let position = |name: &str| constructor.parameters.iter().position(|own| &*own.name.text == name);
    let StmtKind::Expr(Expr { kind: ExprKind::Assign(parts), .. }) = &stmt.kind else { return None };
    let field = match &parts.0.kind {
        ExprKind::Select(owner, name) if matches!(owner.kind, ExprKind::This) => name,
        ExprKind::Name(name) if position(&name.text).is_none() => name,
        _ => return None,
    };
    let (ExprKind::Name(value), "=") = (&parts.2.kind, parts.1.text) else { return None };
    Some((&field.text, position(&value.text)?))
}

impl ClassSource<'_> {
    /// For an enum, the position of each instance field with that of its argument. `None` if it is not of that kind.
    pub fn enum_fields(&self) -> Option<Vec<(usize, usize)>> {
        let (header, members) = (self.header.node, &self.members);
        let is_of_object = |modifiers: &Modifiers| !modifiers.in_jml && !modifiers.has_keyword("static");
        let has_block =
            |own: &Initialiser| matches!(own, Initialiser::Block { modifiers, .. } if is_of_object(modifiers));
        let constructors: Vec<_> = members
            .methods
            .iter()
            .filter(|own| own.declaration.node.result.is_none() && is_of_object(&own.modifiers))
            .collect();
        let (stores, arity): (Vec<_>, _) = match &constructors[..] {
            _ if header.has_constant_bodies || members.initialisers.iter().any(has_block) => return None,
            [] => (Vec::new(), 0),
            [only] if only.clauses.is_empty() && (1..=MOST_CONSTANTS).contains(&header.constants.len()) => {
                let node = only.declaration.node;
                let is_plain = |own: &crate::syntax::ast::Parameter| {
                    own.ty.dimensions == 0 && (own.ty.is_primitive || own.ty.abridged() == "String")
                };
                node.parameters.iter().all(is_plain).then_some(())?;
                (
                    node.body.as_ref()?.stmts.iter().map(|stmt| stored(stmt, node)).collect::<Option<_>>()?,
                    node.parameters.len(),
                )
            }
            _ => return None,
        };
        header.arguments.iter().all(|given| given.len() == arity && given.iter().all(is_literal)).then_some(())?;
        let fields = members.fields.iter().enumerate().filter(|(_, field)| is_of_object(&field.modifiers));
        let fields = fields.map(|(position, field)| {
            let (_, argument) = stores.iter().find(|(name, _)| *name == &*field.declarator.name.text)?;
            let ty = &field.variables.node.ty;
            let is_plain = ty.dimensions == 0 && (ty.is_primitive || ty.abridged() == "String");
            (field.modifiers.has_keyword("final") && field.declarator.init.is_none() && is_plain)
                .then_some((position, *argument))
        });
        fields.collect::<Option<Vec<_>>>().filter(|fields| fields.len() == stores.len())
    }
}
