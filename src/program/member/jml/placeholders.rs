//! Placeholders and their defs: in contracts, in classes and on loops.

use crate::program::findings::Vocabulary;
use crate::program::grouping::{MethodSource, Written};
use crate::program::member::context::Role;
use crate::program::member::loops::is_strictly_nothing;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::{Clause, Def, Placeholder, PlaceholderId, PlaceholderKind};
use crate::syntax::Locator;
use ast::Keyword;
use std::ops::Range;

/// Whether the method has placeholders, no defs and an empty body, as a generator writes it before there is code.
pub fn is_stub(source: &MethodSource) -> bool {
    let has = |keywords: &[Keyword]| source.clauses.iter().any(|clause| keywords.contains(&clause.node.keyword));
    source.declaration.node.body.as_ref().is_some_and(|body| body.stmts.is_empty())
        && has(&[Keyword::RequiresAbs, Keyword::EnsuresAbs, Keyword::AssignableAbs])
        && !has(&[Keyword::Def])
}

fn value_type(kind: PlaceholderKind) -> Ty {
    match kind {
        PlaceholderKind::Decreases => BIGINT,
        _ if kind.is_frame() => Ty::LocSet,
        _ => Ty::Boolean,
    }
}

impl<'a> Checker<'a> {
    pub fn declare_placeholder(&mut self, clause: &ast::Clause, kind: PlaceholderKind) -> Option<Clause> {
        self.new_placeholder(clause, kind, Vec::new()).map(Clause::Abstract)
    }

    fn new_placeholder(
        &mut self,
        clause: &ast::Clause,
        kind: PlaceholderKind,
        visible: Vec<LocalId>,
    ) -> Option<PlaceholderId> {
        let (written, class, method) = (clause.name.as_ref()?, self.cx.class, self.cx.method);
        let (name, span, clause) = (written.text.clone(), self.span(written.range), self.span(clause.range));
        self.placeholders.push(Placeholder { class, name, kind, method, visible, def: None, span, clause });
        Some(PlaceholderId { class, method, index: self.placeholders.len() as u32 - 1 })
    }

    /// The loop gets its counter whether or not a def reads it, so that no def changes the code.
    pub fn declare_on_loop(&mut self, clause: &ast::Clause, kind: PlaceholderKind) -> Option<Expr> {
        let word = self.span(clause.word.range);
        if self.cx.method.is_none() {
            self.error(word, "a loop in an initialiser cannot have a placeholder; move it into a method");
            return None;
        }
        let bindings = self.cx.scope.bindings.iter().filter(|binding| binding.role != Role::LocalClass);
        let is_supported = |local: &LocalId| !self.cx.locals[local.0 as usize].ty.is_unsupported();
        let mut visible: Vec<LocalId> = bindings.map(|binding| binding.local).filter(is_supported).collect();
        visible.extend(self.loop_counter(word));
        let id = self.new_placeholder(clause, kind, visible)?;
        Some(typed(ExprKind::Placeholder(id), value_type(kind), self.span(clause.name.as_ref()?.range)))
    }

    /// The position of the def's placeholder, if it is among these.
    pub fn placeholder_of(&self, def: &ast::Clause, mut among: Range<usize>) -> Option<usize> {
        among.find(|position| def.name.as_ref().is_some_and(|name| name.text == self.placeholders[*position].name))
    }

    #[inline(never)]
    pub fn define(&mut self, position: usize, Written { at, node: clause }: Written<'a, ast::Clause>) {
        let kind = self.placeholders[position].kind;
        let spec = match kind {
            PlaceholderKind::Requires => Spec::Precondition,
            PlaceholderKind::Ensures => Spec::Postcondition,
            PlaceholderKind::Invariant => Spec::Class,
            _ => Spec::Frame,
        };
        self.enter_clause(at, spec);
        if kind == PlaceholderKind::Requires {
            self.admit_new_object();
        }
        let Some(def) = self.def(kind, clause) else { return };
        let locals = if kind == PlaceholderKind::Invariant { self.take_locals() } else { Vec::new() };
        self.give_def(position, Def { locals, ..def }, clause);
    }

    /// For a def before a loop whose placeholders start at `first`.
    #[inline(never)]
    pub fn define_on_loop(&mut self, clause: &ast::Clause, first: usize) {
        let Some(position) = self.placeholder_of(clause, first..self.placeholders.len()) else {
            return self.refuse_stray_def(self.cx.at, clause);
        };
        let of_body = self.cx.locals.clone();
        // The placeholder has no argument for the state at a label.
        let moments = std::mem::take(&mut self.cx.moments);
        let def = self.def(self.placeholders[position].kind, clause);
        self.cx.moments = moments;
        let locals = self.take_locals();
        self.cx.abbreviations.retain(|local, _| (local.0 as usize) < of_body.len());
        self.cx.locals = of_body;
        if let Some(def) = def {
            self.give_def(position, Def { locals, ..def }, clause);
        }
    }

    /// Without its variables.
    fn def(&mut self, kind: PlaceholderKind, clause: &ast::Clause) -> Option<Def> {
        let text = self.span(clause.exprs.first()?.range.to(clause.exprs.last()?.range));
        let expr = self.contained(value_type(kind), |this| match (kind, &clause.exprs[..]) {
            (PlaceholderKind::Decreases, nodes) => match <[Expr; 1]>::try_from(this.measures(nodes)) {
                Ok([only]) => only,
                Err(_) => {
                    this.error(text, "this def is one integer; for a list, declare a `decreases_abs` for each part")
                }
            },
            _ if !kind.is_frame() => this.sole_condition(clause),
            _ if is_strictly_nothing(clause) => {
                this.error(text, "a def is a set of locations, which `\\strictly_nothing` is not; write `\\nothing`")
            }
            (_, nodes) => this.store_refs(nodes),
        });
        Some(Def { expr: self.erase(&expr).into(), locals: Vec::new(), text, clause: self.span(clause.range) })
    }

    fn give_def(&mut self, position: usize, def: Def, clause: &ast::Clause) {
        if self.placeholders[position].def.replace(def).is_some() {
            let message = format!("`{}` already has a def", self.placeholders[position].name);
            self.error(self.span(clause.name.as_ref().map_or(clause.range, |name| name.range)), message);
        }
    }

    pub(super) fn refuse_stray_def(&mut self, at: Locator<'a>, def: &ast::Clause) {
        let Some(name) = &def.name else { return };
        self.cx.at = at;
        if let Some(own) = self.placeholders.iter().find(|own| own.name == name.text) {
            let home = if own.kind.is_of_loop() { "before the loop" } else { "in the case" };
            self.error(self.span(name.range), format!("the def of `{}` must stand {home} that declares it", name.text));
        } else {
            let message = format!("no placeholder named `{}` is declared for this def", name.text);
            let open = self.placeholders.iter().filter(|own| own.def.is_none()).map(|own| own.name.clone());
            self.not_found(name, message, Vocabulary::Words(open.collect()));
        }
    }
}
