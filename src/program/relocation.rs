//! Moves a checked member to where its text stands after an edit.

use super::rebuild::Rebuild;
use super::*;
use crate::syntax::{Diagnostic, FileId, Fix, Span};
use std::rc::Rc;

/// By how many bytes a member's text has moved.
#[derive(Clone, Debug)]
pub enum Relocation {
    Whole(i32),
    /// Each piece with the place where it was.
    Pieces(Vec<(Span, i32)>),
}

pub trait Relocate {
    fn moved(&self, by: &Relocation) -> Self;
}

impl Rebuild<Type, Type> for Relocation {
    fn ty(&self, ty: &Type) -> Type {
        ty.clone()
    }

    /// A span lies within one piece. One in the built-in library lies in none, and stays.
    fn span(&self, span: Span) -> Span {
        let holds = |piece: &Span| piece.file == span.file && piece.start <= span.start && span.end <= piece.end;
        let distance = match self {
            _ if span.file == FileId::LIBRARY => 0,
            Relocation::Whole(distance) => *distance,
            Relocation::Pieces(pieces) => pieces.iter().find(|(piece, _)| holds(piece)).map_or(0, |piece| piece.1),
        };
        Span { start: span.start.wrapping_add_signed(distance), end: span.end.wrapping_add_signed(distance), ..span }
    }
}

impl Relocate for Span {
    fn moved(&self, by: &Relocation) -> Span {
        by.span(*self)
    }
}

impl Relocate for Expr {
    fn moved(&self, by: &Relocation) -> Expr {
        by.expr(self)
    }
}

impl Relocate for Stmt {
    fn moved(&self, by: &Relocation) -> Stmt {
        by.stmt(self)
    }
}

impl<T: Relocate> Relocate for Vec<T> {
    fn moved(&self, by: &Relocation) -> Self {
        self.iter().map(|item| item.moved(by)).collect()
    }
}

impl<T: Relocate> Relocate for Rc<T> {
    fn moved(&self, by: &Relocation) -> Self {
        Rc::new((**self).moved(by))
    }
}

impl<T: Relocate> Relocate for Option<T> {
    fn moved(&self, by: &Relocation) -> Self {
        self.as_ref().map(|item| item.moved(by))
    }
}

/// The first of a pair has no place.
impl<K: Clone, T: Relocate> Relocate for (K, T) {
    fn moved(&self, by: &Relocation) -> Self {
        (self.0.clone(), self.1.moved(by))
    }
}

impl Relocate for Clause {
    fn moved(&self, by: &Relocation) -> Clause {
        match self {
            Clause::Concrete { expr, locals } => Clause::Concrete { expr: expr.moved(by), locals: locals.moved(by) },
            Clause::Abstract(id) => Clause::Abstract(*id),
        }
    }
}

/// Every field is named, before the `;` if it holds a span, so that a new one cannot be forgotten.
macro_rules! relocate {
    ($($name:ident { $($moved:ident),* ; $($kept:ident),* })*) => {$(
        impl Relocate for $name {
            fn moved(&self, by: &Relocation) -> Self {
                $name { $($moved: self.$moved.moved(by),)* $($kept: self.$kept.clone(),)* }
            }
        }
    )*};
}
pub(super) use relocate;

relocate! {
    Class {
        declared_fields, invariants, static_invariants, free_invariants, placeholders, represents, accessible, guards, unsupported, span, provenance;
        name, key, full_name, kind, superclass, supertypes, fields, enclosing, methods, enum_constants, static_initialiser
    }
    Method {
        locals, cases, implied_case, placeholders, body, span, extent, provenance;
        class, name, key, is_constructor, is_static, is_private, is_helper, is_model, is_abstract, purity, arithmetic, directives, arity,
        result, result_nullable, throws, overrides, has_assertions, assigns_nothing, is_two_state
    }
    SpecCase {
        olds, requires, ensures, signals, signals_only, assignable, accessible, callable, diverges, measured_by, free, unsupported,
        span;
        behavior, strictly_nothing, is_local
    }
    Field { constant, span; class, name, ty, kind, is_static, is_final, nullable }
    Local { span; name, ty, nullable }
    Free { expr, span; kind }
    FreeInvariant { expr, locals, span; is_static, is_axiom }
    Signals { condition; exception, local }
    Placeholder { def, span, clause; class, name, kind, method, visible }
    Def { expr, locals, text, clause; }
    Guard { condition, locals; field, is_write }
    Represents { expr, locals; field, such_that }
    Accessible { locations, measured_by, locals, span; field }
    Unsupported { span; what }
    Diagnostic { span, fix; severity, message }
    Fix { span; text }
}
