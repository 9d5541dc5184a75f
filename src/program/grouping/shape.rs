//! All that `resolution` reads of the sources, as text to compare. It leaves out bodies, invariants, and all of a
//! contract but whether it assigns nothing.

use super::{ClassSource, Grouping, Initialiser, Modifiers};
use crate::syntax::ast::Range;
use std::fmt::Write;

impl Grouping<'_> {
    /// Two programs of one shape have the same declarations.
    pub fn shape(&self) -> String {
        let mut shape = format!("{:?}", self.files);
        self.classes.iter().for_each(|class| add_class(class, &mut shape));
        shape
    }
}

/// No token holds a line break, so each declaration gets a line.
fn add_line(mark: char, modifiers: &Modifiers, tokens: &str, shape: &mut String) {
    shape.extend(['\n', mark, if modifiers.in_jml { '@' } else { ' ' }]);
    for modifier in &modifiers.all {
        shape.push_str(&modifier.node.name.text);
        shape.push(if modifier.node.in_jml { '@' } else { ' ' });
    }
    shape.push(':');
    shape.push_str(tokens);
}

fn add_class(class: &ClassSource, shape: &mut String) {
    add_line('c', &class.modifiers, class.header.at.text(class.header.node.range), shape);
    let _ = write!(shape, "{} {}", class.file, class.outer.map_or(0, |outer| outer.0));
    for field in &class.members.fields {
        // The declaration is written out once, for its first field.
        let is_first = std::ptr::eq(field.declarator, &field.variables.node.declarators[0]);
        let tokens = if is_first { field.variables.at.text(field.variables.node.range) } else { "" };
        add_line('f', &field.modifiers, tokens, shape);
    }
    for method in &class.members.methods {
        let (at, node) = (method.declaration.at, method.declaration.node);
        // The constructor of an enum gives its fields their constant values.
        let is_read = class.header.node.keyword == crate::syntax::ast::ClassKeyword::Enum && node.result.is_none();
        let end = node
            .body
            .as_ref()
            .filter(|body| !is_read && body.range != node.range)
            .map_or(node.range.end, |body| body.range.start + 1);
        let _ = write!(shape, "{}", is_read && method.clauses.is_empty());
        add_line('m', &method.modifiers, at.text(Range { end, ..node.range }), shape);
        shape.extend(method.assigns_nothing().then_some('n'));
        method.stated.iter().for_each(|(header, _)| shape.push_str(header.at.text(header.node.range)));
    }
    for initialiser in &class.members.initialisers {
        if let Initialiser::Block { modifiers, .. } = initialiser {
            add_line('i', modifiers, "", shape);
        }
    }
    for (fields, clause) in &class.members.data_groups {
        let _ = write!(shape, "\n{fields:?} {}", clause.at.text(clause.node.range));
    }
}
