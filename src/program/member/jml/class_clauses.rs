//! The clauses of a class: invariants, `represents`, `accessible` and data groups.

use crate::program::grouping::{ClassClause, ClassSource};
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::resolution::{Mapped, Variable};
use crate::program::{Accessible, Class, Clause, FieldKind, FreeInvariant, PlaceholderKind, Represents};
use crate::syntax::Locator;
use ast::Keyword;

impl<'a> Checker<'a> {
    fn enter_class_clause(&mut self, at: Locator<'a>, is_static: bool) {
        self.enter(self.cx.class, at);
        self.cx.spec = Some(Spec::Class);
        self.cx.no_this = is_static.then_some("in a static clause");
    }

    /// Each model field that the class's `in` clauses name, with a field that it covers.
    pub fn data_groups(&mut self, source: &ClassSource<'a>) -> Vec<(FieldId, FieldId, Mapped)> {
        let mut pairs = Vec::new();
        for (positions, clause) in &source.members.data_groups {
            self.enter_class_clause(clause.at, false);
            let fields = || self.declared.field_ids(source.id).take(positions.end).skip(positions.start);
            let (fields, groups): (Vec<_>, _) = match &clause.node.exprs[..] {
                [part, groups @ ..] if clause.node.keyword == Keyword::Maps => {
                    (Vec::from_iter(self.mapped(part)), groups)
                }
                groups => (fields().map(|own| (own, Mapped::Itself)).collect(), groups),
            };
            for node in groups {
                match self.place(node) {
                    Expr { kind: ExprKind::Field(_, group), .. } => {
                        pairs.extend(fields.iter().map(|(own, part)| (group, *own, *part)))
                    }
                    Expr { kind: ExprKind::Unsupported(_), .. } => {}
                    other => drop(self.error(other.span, "`in` takes the name of a model field")),
                }
            }
        }
        pairs
    }

    /// The field of this object, and the part of its value, that a `maps` clause names.
    fn mapped(&mut self, node: &ast::Expr) -> Option<(FieldId, Mapped)> {
        let own = |object: &Expr| match &object.kind {
            ExprKind::Field(Some(receiver), id) if matches!(receiver.kind, ExprKind::This) => Some(*id),
            _ => None,
        };
        let (errors, is_whole) = (self.findings.error_count(), |name: &ast::Name| &*name.text == "*");
        let found = match &node.kind {
            ast::ExprKind::Slice(array, None, None) => own(&self.value(array))
                .filter(|id| matches!(self.declared[*id].ty, Ty::Array(_)))
                .map(|id| (id, Mapped::Elements)),
            ast::ExprKind::Select(object, name) if is_whole(name) => own(&self.value(object))
                .filter(|id| is_reference(&self.declared[*id].ty))
                .map(|id| (id, Mapped::Fields)),
            ast::ExprKind::Select(..) if !super::has_wildcard(node) => match self.place(node).kind {
                ExprKind::Field(Some(object), part) => own(&object).map(|id| (id, Mapped::Field(part))),
                _ => None,
            },
            _ => None,
        };
        if found.is_none() && errors == self.findings.error_count() {
            self.findings.unsupported("`maps` of anything but `f[*]`, `f.*` or `f.g`", self.span(node.range));
        }
        found
    }

    /// An error that no single expression contains makes the class unsupported.
    pub fn class_specification(&mut self, source: &ClassSource<'a>, class: &mut Class) {
        self.data_groups(source);
        let is_def = |own: &&ClassClause| own.clause.node.keyword == Keyword::Def;
        for own in source.members.clauses.iter().filter(|own| !is_def(own)) {
            self.enter_class_clause(own.clause.at, own.is_static);
            self.class_clause(own.clause.node, own.is_static, class);
        }
        for def in source.members.clauses.iter().filter(is_def) {
            self.enter_class_clause(def.clause.at, false);
            if let Some(position) = self.placeholder_of(def.clause.node, 0..self.placeholders.len()) {
                self.define(position, def.clause);
            }
        }
        class.unsupported = self.findings.contain_since(0).or(class.unsupported.take());
    }

    fn class_clause(&mut self, clause: &ast::Clause, is_static: bool, class: &mut Class) {
        let word = self.span(clause.word.range);
        match clause.keyword {
            Keyword::Invariant => {
                let condition = self.contained(Ty::Boolean, |this| this.sole_condition(clause));
                let invariant = Clause::Concrete { expr: self.erase(&condition), locals: self.take_locals() };
                if is_static { &mut class.static_invariants } else { &mut class.invariants }.push(invariant);
            }
            Keyword::InvariantAbs => {
                class.invariants.extend(self.declare_placeholder(clause, PlaceholderKind::Invariant));
                if is_static {
                    class.unsupported = Some(self.findings.unsupported("a static `invariant_abs`", word));
                }
            }
            Keyword::InvariantFree | Keyword::Axiom => {
                class.free_invariants.push(self.free_invariant(clause, is_static))
            }
            Keyword::Readable | Keyword::Writable => self.guard(clause, class),
            Keyword::Represents => self.represents(clause, class),
            Keyword::Initially if !is_static => drop(self.promised(clause)),
            Keyword::Constraint => drop(self.promised(clause)),
            Keyword::Accessible => class.accessible.extend(self.accessible(clause)),
            _ => class.unsupported = Some(self.findings.unsupported(format!("JML's `{}`", clause.word.text), word)),
        }
    }

    /// An axiom that does not speak of `this` is static.
    fn free_invariant(&mut self, clause: &ast::Clause, mut is_static: bool) -> FreeInvariant {
        self.cx.in_free_invariant = true;
        let condition = self.contained(Ty::Boolean, |this| this.sole_condition(clause));
        let (is_axiom, mut has_this) = (clause.keyword == Keyword::Axiom, false);
        condition.walk(&mut |part| has_this |= matches!(part.kind, ExprKind::This));
        is_static |= is_axiom && !has_this;
        let (expr, span) = (self.erase(&condition), self.span(clause.range));
        FreeInvariant { is_static, is_axiom, expr, locals: self.take_locals(), span }
    }

    fn accessible(&mut self, clause: &ast::Clause) -> Option<Accessible> {
        let field = match clause.name.as_ref().filter(|name| &*name.text != "\\inv") {
            Some(name) => Some(self.model_field(name)?),
            None => None,
        };
        let errors = self.findings.error_count();
        let (locations, measures) = (self.store_refs(&clause.exprs), self.measures(&clause.measured_by));
        let (locations, measured_by) = (self.erase(&locations), measures.iter().map(|own| self.erase(own)).collect());
        let accessible =
            Accessible { field, locations, measured_by, locals: self.take_locals(), span: self.span(clause.range) };
        Some(accessible).filter(|_| self.findings.error_count() == errors)
    }

    /// `None` after an error, and for a field of an unsupported type, which nothing supported can read.
    fn model_field(&mut self, name: &ast::Name) -> Option<FieldId> {
        match self.declared.member_variable(self.cx.class, &name.text, true, false) {
            Some(Variable::Field(id)) if self.declared[id].kind == FieldKind::Model => {
                self.cx.no_this = self.declared[id].is_static.then_some("for a static model field (see `instance`)");
                return Some(id).filter(|id| !self.declared[*id].ty.is_unsupported());
            }
            Some(_) => self.error(self.span(name.range), format!("`{}` is not a model field", name.text)),
            None => self.refuse_name(name),
        };
        None
    }

    fn represents(&mut self, clause: &ast::Clause, class: &mut Class) {
        let Some(field) = clause.name.as_ref().and_then(|name| self.model_field(name)) else { return };
        let (signature, word) = (&self.declared[field], self.span(clause.word.range));
        if signature.is_static && field.class != self.cx.class {
            return drop(
                self.error(word, format!("`{}` is static, so only its own class can represent it", signature.name)),
            );
        } else if class.represents.iter().any(|other| other.field == field) {
            return drop(self.error(word, format!("this class already has a `represents` for `{}`", signature.name)));
        }
        let ty = if clause.such_that { Ty::Boolean } else { signature.ty.erasure() };
        let value = self.contained(ty.clone(), |this| match &clause.exprs[..] {
            _ if clause.such_that => this.sole_condition(clause),
            nodes if ty == Ty::LocSet => this.store_refs(nodes),
            [value] => this.expect(value, &signature.ty),
            _ => this.error(this.span(clause.range), "`represents` takes one value"),
        });
        if clause.such_that {
            // Like a quantifier, it may choose any object of the class.
            self.gain(&OBJECT, &signature.ty);
        }
        let (such_that, expr) = (clause.such_that, self.erase(&value));
        class.represents.push(Represents { field, such_that, expr, locals: self.take_locals() });
    }
}
