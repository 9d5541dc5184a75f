//! `readable`, `writable` and `callable`.

use crate::program::member::Checker;
use crate::program::member::tree::*;
use crate::program::resolution::{Constancy, Variable};
use crate::program::{Class, FieldKind, Guard, SpecCase};

impl Checker<'_> {
    /// `readable f if P`, or `writable f if P`.
    pub fn guard(&mut self, clause: &ast::Clause, class: &mut Class) {
        let Some(name) = &clause.name else { return };
        let field = match self.declared.member_variable(self.cx.class, &name.text, true, false) {
            Some(Variable::Field(id)) if id.class == self.cx.class => id,
            Some(_) => {
                return drop(self.error(
                    self.span(name.range),
                    format!("`{}` must stand in the class that declares `{}`", clause.word.text, name.text),
                ));
            }
            None => return drop(self.refuse_name(name)),
        };
        self.cx.no_this = self.declared[field].is_static.then_some("for a static field");
        let condition = self.contained(Ty::Boolean, |this| this.sole_condition(clause));
        let (is_write, condition) = (clause.keyword == ast::Keyword::Writable, self.erase(&condition));
        let why = match (&self.declared[field].constancy, self.declared[field].kind) {
            (_, FieldKind::Model) => Some("no code reads or assigns a model field"),
            _ if is_write => None,
            (_, FieldKind::Ghost) => Some("no code reads a ghost field"),
            (Constancy::Is(_) | Constancy::PerConstant(_), _) => {
                Some("a constant's value stands in place of each read")
            }
            _ => None,
        };
        if let Some(why) = why {
            self.findings.unchecked(self.span(clause.word.range), &clause.word.text, why);
        }
        class.guards.push(Guard { field, is_write, condition, locals: self.take_locals() });
    }

    pub fn callable(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        let mut list = Vec::new();
        for (name, parameters) in &clause.callees {
            match &*name.text {
                "\\everything" | "\\not_specified" => return,
                "\\nothing" => {}
                word if word.starts_with('\\') => {
                    drop(self.error(self.span(name.range), "`callable` lists methods, or is `\\nothing`"))
                }
                _ => {
                    let types = parameters
                        .as_ref()
                        .map(|types| types.iter().map(|ty| self.value_type(ty, 0).erased()).collect());
                    list.push((name.text.clone(), types));
                }
            }
        }
        case.callable.push((list, self.span(clause.range)));
    }
}
