//! The typed tree before erasure, and the ways to build its nodes.
//!
//! What is erroneous or unsupported becomes an `Unsupported` expression of an opaque type. Such an expression fits
//! everywhere and makes whatever uses it unsupported too, so one cause gives one message.

pub use crate::program::types::{BIGINT, INT, OBJECT, Ty};
pub use crate::program::{BinaryOp, Builtin, ClassId, Dispatch, FieldId, IntKind, LocalId, MethodId, UnaryOp};
pub use crate::syntax::{Diagnostic, Span, ast};

use crate::program::types::Identity;
use crate::program::{self, Type};

pub type Expr = program::Expr<Ty>;
pub type ExprKind = program::ExprKind<Ty>;
pub type Operation = program::Operation<Ty>;
pub type Stmt = program::Stmt<Ty>;
pub type StmtKind = program::StmtKind<Ty>;
pub type Local = program::Local<Ty>;

pub fn typed(kind: ExprKind, ty: Ty, span: Span) -> Expr {
    Expr { kind, ty, span }
}

pub fn integer(value: i64, span: Span) -> Expr {
    typed(ExprKind::Integer(value.into()), INT, span)
}

pub fn builtin(builtin: Builtin, args: Vec<Expr>, ty: Ty, span: Span) -> Expr {
    typed(ExprKind::Builtin(builtin, args), ty, span)
}

pub fn binary(left: Expr, op: BinaryOp, operand: Expr, ty: Ty, span: Span) -> Expr {
    typed(ExprKind::Binary(Box::new(left), vec![Operation { op, operand, ty: ty.clone() }]), ty, span)
}

pub fn conjunction(conjuncts: Vec<Expr>, span: Span) -> Expr {
    let mut conjuncts = conjuncts.into_iter();
    let first = conjuncts.next().unwrap_or(typed(ExprKind::Boolean(true), Ty::Boolean, span));
    let rest: Vec<_> = conjuncts.map(|operand| Operation { op: BinaryOp::And, operand, ty: Ty::Boolean }).collect();
    if rest.is_empty() { first } else { typed(ExprKind::Binary(Box::new(first), rest), Ty::Boolean, span) }
}

pub fn cast(expr: Expr, ty: Ty) -> Expr {
    let span = expr.span;
    typed(ExprKind::Cast(Box::new(expr)), ty, span)
}

pub fn assignment(target: Expr, value: Expr, span: Span) -> Expr {
    let ty = target.ty.clone();
    typed(ExprKind::Assign { target: Box::new(target), op: None, value: Box::new(value) }, ty, span)
}

pub fn effect(expr: Expr) -> Stmt {
    Stmt { span: expr.span, kind: StmtKind::Expr(expr) }
}

pub fn unknown(what: impl Into<String>, span: Span) -> Expr {
    typed(ExprKind::Unsupported(what.into()), Ty::unknown(), span)
}

/// Whether its values are references that are supported.
pub fn is_reference(ty: &Ty) -> bool {
    ty.is_object() && !ty.is_unsupported()
}

/// As an expression or a local has it: a type that is unsupported is opaque as a whole.
pub fn of_value(ty: Ty) -> Ty {
    match ty {
        Ty::Array(_) | Ty::Variable(_) if ty.is_unsupported() => match ty.erased() {
            Type::Unsupported(name) => Ty::opaque(name, Identity::Doubtful),
            _ => Ty::unknown(),
        },
        _ => ty,
    }
}

/// Why an expression of an unsupported type is unsupported.
pub fn cause(expr: &Expr) -> String {
    match &expr.kind {
        ExprKind::Unsupported(what) => what.clone(),
        _ => expr.ty.cause(),
    }
}

/// The unsupported expression that stands for the whole, if one of the parts has an unsupported type.
#[inline(never)]
pub fn spoiled<'e>(parts: impl IntoIterator<Item = &'e Expr>, span: Span) -> Option<Expr> {
    parts.into_iter().find(|part| part.ty.is_unsupported()).map(|part| unknown(cause(part), span))
}

/// Keeps the rule that an expression of an unsupported type is itself unsupported.
pub fn sealed(kind: ExprKind, ty: Ty, span: Span) -> Expr {
    typed(if ty.is_unsupported() { ExprKind::Unsupported(ty.cause()) } else { kind }, of_value(ty), span)
}
