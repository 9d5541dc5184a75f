//! Erasure (JLS 4.6), with the casts that `javac` inserts.
//!
//! A method or field that is declared with a type variable gives a value of the variable's erasure, whatever its static
//! type. Where the code around it needs more, the JVM casts it, and that cast can fail: a raw type or an unchecked cast
//! may have put any object there. In the tree before erasure, such a *generic read* has the type that is needed of it.
//! That is its static type, unless the place where it stands has said otherwise with [`Checker::coerce`].

use super::Checker;
use super::tree::*;
use crate::program::rebuild::Rebuild;
use crate::program::resolution::Declarations;
use crate::program::{self, Type};

pub struct Erasure<'d>(pub &'d Declarations);

pub fn is_variable_or_array_of_one(ty: &Ty) -> bool {
    match ty {
        Ty::Array(element) => is_variable_or_array_of_one(element),
        _ => matches!(ty, Ty::Variable(_)),
    }
}

impl Declarations {
    /// The declared type of what a generic read reads.
    fn generic_read(&self, expr: &Expr) -> Option<&Ty> {
        let declared = match &expr.kind {
            _ if !expr.ty.is_object() => return None,
            ExprKind::Call { method, .. } => &self[*method].result,
            ExprKind::Field(_, field) => &self[*field].ty,
            ExprKind::Assign { target, .. } => return self.generic_read(target),
            _ => return None,
        };
        is_variable_or_array_of_one(declared).then_some(declared)
    }
}

impl Rebuild<Ty, Type> for Erasure<'_> {
    fn ty(&self, ty: &Ty) -> Type {
        ty.erased()
    }

    fn expr(&self, expr: &Expr) -> program::Expr {
        match self.0.generic_read(expr) {
            Some(declared) => self.checked_read(expr, declared),
            None => self.parts(expr),
        }
    }

    fn target(&self, target: &Expr) -> program::Expr {
        let ty = self.0.generic_read(target).unwrap_or(&target.ty).erased();
        program::Expr { ty, ..self.parts(target) }
    }
}

impl Erasure<'_> {
    #[inline(never)]
    fn checked_read(&self, expr: &Expr, declared: &Ty) -> program::Expr {
        let read = self.target(expr);
        let kind = match () {
            _ if declared.is_unsupported() => program::ExprKind::Unsupported(declared.cause()),
            _ if expr.ty.has_unsure_erasure() => program::ExprKind::Unsupported(UNSURE_ERASURE.into()),
            _ if self.0.is_erased_subtype(declared, &expr.ty) => return read,
            _ if matches!(expr.kind, ExprKind::Call { method, .. } if self.0.is_container(method.class)) => {
                program::ExprKind::Builtin(Builtin::Intrinsic(program::Intrinsic::Element), vec![read])
            }
            _ => program::ExprKind::Cast(Box::new(read)),
        };
        program::Expr { kind, ty: expr.ty.erased(), span: expr.span }
    }
}

pub const UNSURE_ERASURE: &str = "a value whose inferred type has several unrelated supertypes";

/// In these places `javac` leaves out the cast, so the JVM lets in an object that lacks the type.
pub const UNCHECKED_BOUND: &str = "a value that fits here only by a second bound of its type";

impl Checker<'_> {
    pub fn erase(&self, expr: &Expr) -> program::Expr {
        expr.walk(&mut |part| self.gain_at(part));
        Erasure(self.declared).expr(expr)
    }

    pub fn take_locals(&mut self) -> Vec<program::Local> {
        self.cx.locals.iter().for_each(|local| self.gain_by_declaration(&local.ty));
        Erasure(self.declared).locals(&std::mem::take(&mut self.cx.locals))
    }

    pub fn is_generic_read(&self, expr: &Expr) -> bool {
        self.declared.generic_read(expr).is_some()
    }

    /// Whether it is a generic read that gets a cast.
    pub fn is_cast_read(&self, expr: &Expr) -> bool {
        self.declared.generic_read(expr).is_some_and(|declared| !self.declared.is_erased_subtype(declared, &expr.ty))
    }

    /// Converts a reference implicitly. Its static type may be lost.
    pub fn coerce(&self, expr: Expr, target: &Ty) -> Expr {
        self.gain(&expr.ty, target);
        self.erased_to(expr, target)
    }

    /// Likewise for an argument. The parameter's type may have variables that were captured from the argument's own.
    pub fn coerce_argument(&self, expr: Expr, formal: &Ty) -> Expr {
        self.gain(&expr.ty, &self.declared.upward(formal));
        self.erased_to(expr, formal)
    }

    /// For a place that needs a value of the erasure of `needed`, and no more.
    fn erased_to(&self, mut expr: Expr, needed: &Ty) -> Expr {
        let is_read = self.is_generic_read(&expr);
        match &mut expr.kind {
            ExprKind::After(_, value) if self.is_generic_read(value) => value.ty = needed.clone(),
            _ if is_read => {}
            _ => return self.at_least(expr, needed),
        }
        Expr { ty: needed.clone(), ..expr }
    }

    /// With a cast where the erasure of its type does not show what the type does, as for `T extends A & B`.
    pub fn at_least(&self, expr: Expr, needed: &Ty) -> Expr {
        if self.needs_cast(&expr, needed) { cast(expr, needed.clone()) } else { expr }
    }

    /// An object of which a member of `owner` is used. The library may declare a member higher up than the JDK does.
    pub fn having_member(&self, object: Expr, sites: &[Ty], owner: ClassId) -> Expr {
        match self.site_of(sites, owner) {
            Some(site @ Ty::Class(class, _)) if self.declared.is_library(*class) => self.at_least(object, site),
            _ => self.at_least(object, &Ty::class(owner)),
        }
    }

    pub fn needs_cast(&self, expr: &Expr, needed: &Ty) -> bool {
        is_reference(&expr.ty) && !self.declared.is_erased_subtype(&expr.ty, needed)
    }

    /// For a place that takes any object.
    pub fn uncast(&self, expr: Expr) -> Expr {
        if is_reference(&expr.ty) { self.erased_to(expr, &OBJECT) } else { expr }
    }

    /// The value of an assignment needs only the declared type of the target.
    pub fn for_target(&self, value: Expr, target: &Expr) -> Expr {
        match self.declared.generic_read(target) {
            Some(declared) if is_reference(&value.ty) => self.erased_to(value, &declared.erasure()),
            _ => value,
        }
    }
}
