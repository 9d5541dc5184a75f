//! Store-refs: `o.f`, `o.*`, `a[i..j]` and their kin, as expressions of type `\locset`.

use crate::program::Quantifier;
use crate::program::findings::Remark;
use crate::program::member::names::Meaning;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::resolution::Mapped;
use ast::ExprKind as Syntax;

/// The indices that `a[*].f` and `a[*][*]` range over, with their bounds.
#[derive(Default)]
struct Wildcards {
    variables: Vec<LocalId>,
    bounds: Vec<Expr>,
}

pub fn is_word(node: &ast::Expr, word: &str) -> bool {
    matches!(&node.kind, Syntax::Backslash(call) if &*call.name.text == word)
}

pub fn has_wildcard(node: &ast::Expr) -> bool {
    match &node.kind {
        Syntax::Slice(..) => true,
        Syntax::Select(owner, _) | Syntax::Index(owner, _) => has_wildcard(owner),
        _ => false,
    }
}

/// `System.out.outputText` and its kin, which OpenJML's frames list for printing. Here that changes no state.
fn is_printed_text(node: &ast::Expr) -> bool {
    let Syntax::Select(stream, field) = &node.kind else { return false };
    let Syntax::Select(class, name) = &stream.kind else { return false };
    matches!(&class.kind, Syntax::Name(class) if &*class.text == "System")
        && matches!((&*name.text, &*field.text), ("out" | "err", "outputText" | "eol"))
}

fn set(operator: Builtin, args: Vec<Expr>, span: Span) -> Expr {
    builtin(operator, args, Ty::LocSet, span)
}

fn union(mut sets: Vec<Expr>, span: Span) -> Expr {
    sets.retain(|one| !matches!(one.kind, ExprKind::Builtin(Builtin::Nothing, _)));
    match sets.len() {
        0 => set(Builtin::Nothing, sets, span),
        1 => Expr { span, ..sets.remove(0) },
        _ => set(Builtin::SetUnion, sets, span),
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub fn location_list(&mut self, nodes: &[ast::Expr], span: Span) -> Expr {
        let mut sets = Vec::new();
        for node in nodes {
            sets.push(self.locations(node));
        }
        union(sets, span)
    }

    /// A clause's list, with the list's own span.
    pub fn store_refs(&mut self, nodes: &[ast::Expr]) -> Expr {
        let range = nodes.first().zip(nodes.last()).map(|(first, last)| first.range.to(last.range));
        self.location_list(nodes, self.span(range.unwrap_or_default()))
    }

    /// A field of type `\locset` stands for its value.
    #[inline(never)]
    pub fn locations(&mut self, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        if is_printed_text(node) {
            return union(Vec::new(), span);
        } else if let Syntax::Conditional(parts) = &node.kind {
            let condition = self.condition(&parts[0]);
            let then = self.locations(&parts[1]);
            let otherwise = self.locations(&parts[2]);
            return self.choose(condition, then, otherwise, span);
        }
        let mut wildcards = Wildcards::default();
        let expr = self.store_ref(node, &mut wildcards);
        self.over(wildcards, expr, span)
    }

    #[inline(never)]
    pub fn singleton(&mut self, node: &ast::Expr) -> Expr {
        let place = self.place(node);
        match place.kind {
            ExprKind::Field(receiver, field) => typed(ExprKind::FieldLocation(receiver, field), Ty::LocSet, place.span),
            _ => self.location_of(place),
        }
    }

    /// `a[i..j]`, `a[*]` or `o.*` where any expression may stand.
    #[inline(never)]
    pub fn slice(&mut self, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        if self.cx.spec.is_none() {
            return self.error(span, "`..` and `*` select parts only in JML, not in Java code");
        }
        let mut wildcards = Wildcards::default();
        let expr = self.store_ref(node, &mut wildcards);
        if expr.ty == Ty::Seq && wildcards.variables.is_empty() { expr } else { self.over(wildcards, expr, span) }
    }

    #[inline(never)]
    fn over(&mut self, wildcards: Wildcards, expr: Expr, span: Span) -> Expr {
        let body = self.location_of(expr);
        if wildcards.variables.is_empty() {
            return body;
        }
        let (variables, range) = (wildcards.variables, Some(Box::new(conjunction(wildcards.bounds, span))));
        typed(
            ExprKind::Quantified { quantifier: Quantifier::Union, variables, range, body: Box::new(body) },
            Ty::LocSet,
            span,
        )
    }

    fn location_of(&mut self, place: Expr) -> Expr {
        let span = place.span;
        let replaced = match place.kind {
            _ if place.ty == Ty::LocSet => return place,
            ExprKind::Field(receiver, field) => {
                return self.field_locations(receiver.map(|object| *object), &[field], span);
            }
            ExprKind::Index(array, index) if array.ty != Ty::Seq => {
                return set(Builtin::ElementRange, vec![*array, self.copy(&index), *index], span);
            }
            ExprKind::Local(local) => {
                let Local { name, ty, .. } = &self.cx.locals[local.0 as usize];
                if self.cx.spec == Some(Spec::Frame) && is_reference(ty) {
                    let remark = Remark::ParameterInFrame { name: name.clone(), is_array: matches!(ty, Ty::Array(_)) };
                    self.findings.remark(span, remark);
                }
                return union(Vec::new(), span);
            }
            ExprKind::Unsupported(what) => unknown(what, span),
            ExprKind::This => {
                self.report(Diagnostic::misspelt(span, "`this` is not a location".into(), Some("this.*")))
            }
            _ => self.error(span, "expected a location here, such as `x`, `o.f`, `o.*`, `a[i]` or `a[*]`"),
        };
        Expr { ty: Ty::LocSet, ..replaced }
    }

    /// A model field also stands for the fields that are declared `in` it, and for what `maps` adds. It is the last of
    /// `path`, which has those that are mapped into each other.
    fn field_locations(&mut self, receiver: Option<Expr>, path: &[FieldId], span: Span) -> Expr {
        let (mut fields, mut parts) = (path[path.len() - 1..].to_vec(), Vec::new());
        let mut next = 0;
        while let Some(&group) = fields.get(next) {
            for &(_, member, part) in self.declared.data_groups.iter().filter(|(own, ..)| *own == group) {
                if part != Mapped::Itself {
                    parts.extend(
                        receiver.as_ref().map(|object| self.mapped_locations(object, member, part, path, span)),
                    );
                } else if !fields.contains(&member) && (receiver.is_some() || self.declared[member].is_static) {
                    fields.push(member);
                }
            }
            next += 1;
        }
        let location = |field: FieldId| {
            let object =
                receiver.as_ref().filter(|_| !self.declared[field].is_static).map(|object| Box::new(self.copy(object)));
            typed(ExprKind::FieldLocation(object, field), Ty::LocSet, span)
        };
        union(fields.into_iter().map(location).chain(parts).collect(), span)
    }

    fn mapped_locations(&mut self, object: &Expr, field: FieldId, part: Mapped, path: &[FieldId], span: Span) -> Expr {
        let value =
            sealed(ExprKind::Field(Some(Box::new(self.copy(object))), field), self.declared[field].ty.erasure(), span);
        match part {
            Mapped::Field(inner) if path.contains(&inner) || path.len() > 4 => Expr {
                ty: Ty::LocSet,
                ..self.unsupported("a data group that is mapped into itself, or so deeply,", span)
            },
            Mapped::Field(inner) => self.field_locations(Some(value), &[path, &[inner]].concat(), span),
            Mapped::Elements => set(Builtin::AllElements, vec![value], span),
            _ => set(Builtin::AllFields, vec![value], span),
        }
    }

    /// A place, a `\locset`, or a part of a `\seq`.
    fn store_ref(&mut self, node: &ast::Expr, wildcards: &mut Wildcards) -> Expr {
        let span = self.span(node.range);
        match &node.kind {
            Syntax::Select(owner, name) if &*name.text == "*" => self.all_fields(owner, wildcards, span),
            Syntax::Slice(array, first, last) => {
                let array = self.each(array, wildcards);
                let first = first.as_ref().map(|bound| self.index_value(bound));
                let last = last.as_ref().map(|bound| self.index_value(bound));
                self.range_of(array, first, last, span)
            }
            _ if has_wildcard(node) => self.each(node, wildcards),
            _ => self.place(node),
        }
    }

    #[inline(never)]
    fn all_fields(&mut self, owner: &ast::Expr, wildcards: &mut Wildcards, span: Span) -> Expr {
        let meaning =
            if has_wildcard(owner) { Meaning::Value(self.each(owner, wildcards)) } else { self.meaning(owner) };
        self.fields_of(meaning, owner, span)
    }

    #[inline(never)]
    fn fields_of(&mut self, meaning: Meaning, owner: &ast::Expr, span: Span) -> Expr {
        let object = match meaning {
            Meaning::Class(class) => {
                let fields = self.declared.field_ids(class).filter(|field| self.declared[*field].is_static);
                return union(
                    fields.map(|id| typed(ExprKind::FieldLocation(None, id), Ty::LocSet, span)).collect(),
                    span,
                );
            }
            Meaning::Super(this, _) => this,
            _ => self.value_of(meaning, owner),
        };
        set(Builtin::AllFields, vec![self.convert(object, &OBJECT)], span)
    }

    #[inline(never)]
    fn range_of(&mut self, array: Expr, first: Option<Expr>, last: Option<Expr>, span: Span) -> Expr {
        match array.ty {
            Ty::Array(_) if first.is_none() && last.is_none() => set(Builtin::AllElements, vec![array], span),
            Ty::Array(_) => {
                let last = last.unwrap_or_else(|| self.last_index(&array, span));
                set(Builtin::ElementRange, vec![array, first.unwrap_or(integer(0, span)), last], span)
            }
            Ty::Seq => {
                let to = last.unwrap_or_else(|| builtin(Builtin::SeqLength, vec![self.copy(&array)], BIGINT, span));
                builtin(Builtin::SeqSub, vec![array, first.unwrap_or(integer(0, span)), to], Ty::Seq, span)
            }
            _ => self.element_of(array, integer(0, span), span),
        }
    }

    fn last_index(&mut self, array: &Expr, span: Span) -> Expr {
        let length = typed(ExprKind::Length(Box::new(self.copy(array))), INT, span);
        binary(length, BinaryOp::Subtract, integer(1, span), BIGINT, span)
    }

    /// The value of a path, with a new variable for each wildcard on the way.
    fn each(&mut self, node: &ast::Expr, wildcards: &mut Wildcards) -> Expr {
        let span = self.span(node.range);
        match &node.kind {
            Syntax::Select(owner, name) if has_wildcard(owner) => {
                let object = self.each(owner, wildcards);
                self.member_of(object, name, span)
            }
            Syntax::Index(array, index) if has_wildcard(array) => {
                let (array, index) = (self.each(array, wildcards), self.index_value(index));
                self.element_of(array, index, span)
            }
            Syntax::Slice(array, first, last) => {
                let array = self.each(array, wildcards);
                self.any_element(array, first.as_deref(), last.as_deref(), wildcards, span)
            }
            _ => self.value(node),
        }
    }

    #[inline(never)]
    fn any_element(
        &mut self,
        array: Expr,
        first: Option<&ast::Expr>,
        last: Option<&ast::Expr>,
        wildcards: &mut Wildcards,
        span: Span,
    ) -> Expr {
        let (first, last) = (first.map(|bound| self.index_value(bound)), last.map(|bound| self.index_value(bound)));
        if !matches!(array.ty, Ty::Array(_)) {
            return self.range_of(array, first, last, span);
        }
        let variable = self.cx.new_local("i", BIGINT, span);
        let index = self.cx.read(variable, span);
        let at_most = |low, high| binary(low, BinaryOp::LessEqual, high, Ty::Boolean, span);
        wildcards.variables.push(variable);
        wildcards.bounds.push(at_most(first.unwrap_or(integer(0, span)), index.clone()));
        wildcards.bounds.push(at_most(index.clone(), last.unwrap_or_else(|| self.last_index(&array, span))));
        self.element_of(array, index, span)
    }
}
