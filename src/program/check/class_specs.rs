//! The clauses of a class: invariants, `represents`, `accessible` and data groups.

use super::members::Members;
use super::variables::Variable;
use super::*;
use ast::Keyword;

impl<'a> Checker<'a> {
    fn enter_class_clause(&mut self, class: ClassId, at: Locator<'a>, is_static: bool) {
        self.enter(class, at);
        self.cx.spec = Some(Spec::Class);
        self.cx.no_this = is_static.then_some("in a static clause");
    }

    pub(super) fn declare_data_groups(&mut self, members: &Members<'a>) {
        for (field, clause) in &members.data_groups {
            self.enter_class_clause(members.class, clause.at, false);
            for node in &clause.node.exprs {
                match self.place(node) {
                    Expr { kind: ExprKind::Field(_, group), .. } => self.data_groups.push((group, *field)),
                    Expr { kind: ExprKind::Unsupported(_), .. } => {}
                    other => drop(self.error(other.span, "`in` takes the name of a model field")),
                }
            }
        }
    }

    pub(super) fn class_specification(&mut self, members: &Members<'a>) {
        let class = members.class;
        if self.facts(class).is_opaque {
            return;
        }
        let (defs, others): (Vec<_>, Vec<_>) =
            members.clauses.iter().partition(|(clause, _)| clause.node.keyword == Keyword::Def);
        for &(clause, is_static) in others {
            self.enter_class_clause(class, clause.at, is_static);
            self.class_clause(clause.node, is_static);
        }
        for &(def, _) in defs {
            self.enter_class_clause(class, def.at, false);
            if let Some(&id) =
                def.node.name.as_ref().and_then(|name| self.placeholders.get(&(class, name.text.clone())))
            {
                self.define(id, def);
            }
        }
    }

    fn class_clause(&mut self, clause: &ast::Clause, is_static: bool) {
        let (class, word) = (self.cx.class, self.span(clause.word.range));
        match clause.keyword {
            Keyword::Invariant => {
                let invariant =
                    Clause::Concrete { expr: self.sole_condition(clause), locals: std::mem::take(&mut self.cx.locals) };
                let own = self.class_mut(class);
                if is_static { &mut own.static_invariants } else { &mut own.invariants }.push(invariant);
            }
            Keyword::InvariantAbs => {
                let placeholder = self.declare_placeholder(clause, PlaceholderKind::Invariant);
                self.class_mut(class).invariants.extend(placeholder.map(Clause::Abstract));
                if is_static {
                    self.class_mut(class).unsupported = Some(self.note_unsupported("a static `invariant_abs`", word));
                }
            }
            Keyword::Represents => self.represents(clause),
            Keyword::Initially | Keyword::Constraint if !is_static => drop(self.promised(clause)),
            Keyword::Accessible => {
                let field = match clause.name.as_ref().filter(|name| &*name.text != "\\inv") {
                    Some(name) => match self.model_field(name) {
                        None => return,
                        field => field,
                    },
                    None => None,
                };
                let (locations, measured_by) = (self.store_refs(&clause.exprs), self.measures(&clause.measured_by));
                let (locals, span) = (std::mem::take(&mut self.cx.locals), self.span(clause.range));
                self.class_mut(class).accessible.push(Accessible { field, locations, measured_by, locals, span });
            }
            _ => {
                self.class_mut(class).unsupported =
                    Some(self.note_unsupported(format!("JML's `{}`", clause.word.text), word))
            }
        }
    }

    /// `None` after an error, and for a field of an unsupported type, which nothing supported can read.
    fn model_field(&mut self, name: &ast::Name) -> Option<FieldId> {
        match self.member_variable(self.cx.class, &name.text, false) {
            Some(Variable::Field(id)) if self.program[id].kind == FieldKind::Model => {
                self.cx.no_this = self.program[id].is_static.then_some("for a static model field (see `instance`)");
                return Some(id).filter(|id| !is_unknown(&self.program[*id].ty));
            }
            Some(_) => self.error(self.span(name.range), format!("`{}` is not a model field", name.text)),
            None => self.refuse_name(name),
        };
        None
    }

    fn represents(&mut self, clause: &ast::Clause) {
        let Some(field) = clause.name.as_ref().and_then(|name| self.model_field(name)) else { return };
        let (class, ty) = (self.cx.class, self.program[field].ty.clone());
        let expr = match &clause.exprs[..] {
            _ if clause.such_that => self.sole_condition(clause),
            nodes if ty == Type::LocSet => self.store_refs(nodes),
            [value] => self.expect(value, &ty),
            _ => self.error(self.span(clause.range), "`represents` takes one value"),
        };
        if self.program[field].is_static && self.program[field].class != class {
            let message = format!("`{}` is static, so only its own class can represent it", self.program[field].name);
            self.error(self.span(clause.word.range), message);
        } else if self.program[class].represents.iter().any(|other| other.field == field) {
            let message = format!("this class already has a `represents` for `{}`", self.program[field].name);
            self.error(self.span(clause.word.range), message);
        }
        let represents =
            Represents { field, such_that: clause.such_that, expr, locals: std::mem::take(&mut self.cx.locals) };
        self.class_mut(class).represents.push(represents);
    }
}
