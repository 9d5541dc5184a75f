//! Which values fit which types: assignment, casts, promotion, and the join of two branches.

use super::constants::{Constant, wrap};
use super::*;

pub const INTERSECTION: &str = "a value whose alternatives share several unrelated types";

pub fn widens(from: IntKind, to: IntKind) -> bool {
    from == to || (from < to && to != IntKind::Char)
}

/// Binary numeric promotion.
pub fn promoted(a: IntKind, b: IntKind) -> Type {
    Type::Integer(a.max(b).max(IntKind::Int))
}

pub fn cast(expr: Expr, ty: Type) -> Expr {
    let span = expr.span;
    typed(ExprKind::Cast(Box::new(expr)), ty, span)
}

fn is_primitive(ty: &Type) -> bool {
    matches!(ty, Type::Boolean | Type::Integer(_))
}

/// Whether a `\seq` can hold it.
fn is_element(ty: &Type) -> bool {
    is_primitive(ty) || is_reference(ty)
}

impl Checker<'_> {
    pub(super) fn is_string(&self, ty: &Type) -> bool {
        *ty == self.library_type("String")
    }

    pub(super) fn has_unseen_superclass(&self, ty: &Type) -> bool {
        matches!(ty, Type::Class(class) if self.facts(*class).has_unseen_superclass)
    }

    /// Subtyping and widening. Each branch of a conditional may fit on its own.
    pub(super) fn fits(&self, expr: &Expr, target: &Type) -> bool {
        match &expr.kind {
            _ if self.type_fits(&expr.ty, target) => true,
            ExprKind::Conditional(_, then, otherwise) if is_reference(&expr.ty) => {
                self.fits(then, target) && self.fits(otherwise, target)
            }
            _ => false,
        }
    }

    pub(super) fn type_fits(&self, ty: &Type, target: &Type) -> bool {
        match (ty, target) {
            (Type::Integer(from), Type::Integer(to)) => widens(*from, *to),
            _ => self.program.is_subtype(ty, target),
        }
    }

    /// What JML lets pass besides: any integer for any other, and values into and out of a `\seq`.
    pub(super) fn fits_in_jml(&self, ty: &Type, target: &Type) -> bool {
        match (ty, target) {
            (Type::Integer(IntKind::Big), Type::Integer(_)) => true,
            (Type::Any, other) | (other, Type::Any) => is_element(other),
            _ => false,
        }
    }

    /// A conversion that Java may allow and that is not supported.
    pub(super) fn unsupported_conversion(&self, ty: &Type, target: &Type) -> Option<String> {
        match (ty, target) {
            (Type::Any, _) | (_, Type::Any) => Some("a `\\seq` or a `\\locset` inside a `\\seq`".into()),
            _ if is_primitive(ty) && *target == OBJECT => Some("boxing".into()),
            (_, Type::Class(_)) if self.has_unseen_superclass(ty) => {
                Some(format!("the superclass of {}", self.show(ty)))
            }
            _ => None,
        }
    }

    /// As an assignment does.
    #[inline(never)]
    pub(super) fn convert(&mut self, expr: Expr, target: &Type) -> Expr {
        let span = expr.span;
        let replaced = if is_unknown(&expr.ty) {
            unknown(cause(&expr), span)
        } else if is_unknown(target) {
            unknown(type_cause(target), span)
        } else if self.type_fits(&expr.ty, target) {
            return expr;
        } else if self.is_small_constant(&expr, target) {
            // Arithmetic that does not wrap may give another value than Java's, which must be in range all the same.
            return if matches!(expr.kind, ExprKind::Integer(_)) { expr } else { cast(expr, target.clone()) };
        } else if self.may_be_small_constant(&expr, target) {
            self.unsupported(constants::OPAQUE, span)
        } else if self.fits(&expr, target) {
            return Expr { ty: target.clone(), ..expr };
        } else if self.fits_in_jml(&expr.ty, target) {
            return match (&expr.ty, target) {
                // The element may not be in the range of a narrower type.
                (Type::Any, Type::Integer(_)) => cast(expr, BIGINT),
                (Type::Any, _) | (_, Type::Any) => cast(expr, target.clone()),
                _ => expr,
            };
        } else if let Some(what) = self.unsupported_conversion(&expr.ty, target) {
            self.unsupported(what, span)
        } else {
            let (wanted, found) = (self.show(target), self.show(&expr.ty));
            let hint = if self.is_castable(&expr.ty, target) { "; a cast would convert it" } else { "" };
            self.error(span, format!("expected {wanted} here, but this is {found}{hint}"))
        };
        Expr { ty: target.clone(), ..replaced }
    }

    pub(super) fn is_small_constant(&self, expr: &Expr, target: &Type) -> bool {
        matches!((&expr.ty, target), (Type::Integer(from), Type::Integer(_)) if *from <= IntKind::Int)
            && matches!(self.constant(expr), Some(Constant::Integer(value)) if wrap(value, target) == Some(value))
    }

    fn may_be_small_constant(&self, expr: &Expr, target: &Type) -> bool {
        matches!((&expr.ty, target), (Type::Integer(from), Type::Integer(_)) if *from <= IntKind::Int)
            && self.may_be_opaque_constant([expr])
    }

    pub(super) fn is_castable(&self, from: &Type, to: &Type) -> bool {
        let is_open = |interface: ClassId, other: ClassId| {
            self.program[interface].kind == ClassKind::Interface && !self.facts(other).is_final
        };
        match (from, to) {
            (Type::Integer(_), Type::Integer(_)) => true,
            (Type::Any, other) | (other, Type::Any) if is_element(other) => true,
            _ if self.program.is_subtype(from, to) || self.program.is_subtype(to, from) => true,
            (Type::Class(a), Type::Class(b)) => is_open(*a, *b) || is_open(*b, *a),
            (Type::Array(a), Type::Array(b)) => is_reference(a) && is_reference(b) && self.is_castable(a, b),
            _ => false,
        }
    }

    #[inline(never)]
    pub(super) fn explicit_cast(&mut self, operand: Expr, target: Type, span: Span) -> Expr {
        let both_ways =
            || self.unsupported_conversion(&operand.ty, &target).or(self.unsupported_conversion(&target, &operand.ty));
        let replaced = if let Some(unknown) = spoiled([&operand], span) {
            unknown
        } else if is_unknown(&target) || self.is_castable(&operand.ty, &target) {
            return sealed(ExprKind::Cast(Box::new(operand)), target, span);
        } else if let Some(what) = both_ways() {
            self.unsupported(what, span)
        } else {
            self.error(span, format!("{} cannot be cast to {}", self.show(&operand.ty), self.show(&target)))
        };
        Expr { ty: target, ..replaced }
    }

    /// The type of a value that has one of two types. Of several common supertypes, a class is preferred.
    pub(super) fn join(&self, a: &Type, b: &Type) -> Option<Type> {
        match (a, b) {
            _ if self.type_fits(a, b) => Some(b.clone()),
            _ if self.type_fits(b, a) => Some(a.clone()),
            (Type::Integer(a), Type::Integer(b)) => Some(promoted(*a, *b)),
            (Type::Class(a), Type::Class(b)) => {
                let common = self.program[*a].supertypes.iter().filter(|one| self.program[*b].supertypes.contains(one));
                let depth = |class: &&ClassId| {
                    let is_class = self.program[**class].superclass.is_some();
                    (is_class, self.program[**class].supertypes.len())
                };
                common.max_by_key(depth).map(|class| Type::Class(*class))
            }
            (Type::Array(a), Type::Array(b)) if is_reference(a) && is_reference(b) => self.join(a, b).map(array_of),
            _ if is_reference(a) && is_reference(b) => Some(OBJECT),
            (Type::Any, other) | (other, Type::Any) if is_element(other) => Some(Type::Any),
            _ => None,
        }
    }

    /// Whether the types have a common supertype that `joined` lacks. Java then gives their value an intersection type.
    pub(super) fn loses_supertype(&self, types: &[Type], joined: &Type) -> bool {
        let types = types.iter().filter(|ty| **ty != Type::Null);
        match (joined, types.clone().next()) {
            (Type::Class(joined), Some(_)) if types.clone().all(|ty| self.adds_unseen_interface(ty, *joined)) => true,
            (Type::Array(joined), _) => {
                let element = |ty: &Type| if let Type::Array(element) = ty { (**element).clone() } else { ty.clone() };
                self.loses_supertype(&types.map(element).collect::<Vec<_>>(), joined)
            }
            (Type::Class(_), Some(Type::Class(first))) => {
                self.program[*first].supertypes.iter().map(|class| Type::Class(*class)).any(|common| {
                    !self.type_fits(joined, &common) && types.clone().all(|ty| self.type_fits(ty, &common))
                })
            }
            _ => false,
        }
    }

    /// Whether `ty` may have an interface that is not loaded, and that `above` lacks.
    fn adds_unseen_interface(&self, ty: &Type, above: ClassId) -> bool {
        let Type::Class(class) = ty else { return matches!(ty, Type::Array(_)) };
        let mut between =
            self.program[*class].supertypes.iter().filter(|one| !self.program[above].supertypes.contains(one));
        between.any(|one| {
            let (own, facts) = (&self.program[*one], self.facts(*one));
            let is_serializable = own.kind == ClassKind::Enum || matches!(&*own.key, "String" | "Throwable");
            is_serializable || facts.has_unseen_interface || facts.has_unseen_superclass
        })
    }

    /// A value whose own type decides what names mean: a receiver, or the value of a `var`.
    #[inline(never)]
    pub(super) fn standalone(&mut self, expr: Expr) -> Expr {
        if self.is_intersection(&expr) { self.unsupported(INTERSECTION, expr.span) } else { expr }
    }

    /// Whether Java gives it a type that has more supertypes than ours.
    pub(super) fn is_intersection(&self, expr: &Expr) -> bool {
        let (mut waiting, mut types) = (vec![expr], Vec::new());
        while let Some(part) = waiting.pop() {
            match &part.kind {
                ExprKind::Conditional(_, then, otherwise) => waiting.extend([&**then, otherwise]),
                _ => types.push(part.ty.clone()),
            }
        }
        types.len() > 1 && self.loses_supertype(&types, &expr.ty)
    }

    #[inline(never)]
    pub(super) fn choose(&mut self, condition: Expr, then: Expr, otherwise: Expr, span: Span) -> Expr {
        if let Some(unknown) = spoiled([&then, &otherwise], span) {
            return unknown;
        }
        let narrows = |constant: &Expr, other: &Expr| {
            constant.ty == INT && other.ty < INT && self.is_small_constant(constant, &other.ty)
        };
        let may_narrow = |constant: &Expr, other: &Expr| {
            constant.ty == INT && other.ty < INT && self.may_be_small_constant(constant, &other.ty)
        };
        let ty = match self.join(&then.ty, &otherwise.ty) {
            _ if may_narrow(&then, &otherwise) || may_narrow(&otherwise, &then) => {
                return self.unsupported(constants::OPAQUE, span);
            }
            _ if narrows(&then, &otherwise) => otherwise.ty.clone(),
            _ if narrows(&otherwise, &then) => then.ty.clone(),
            Some(ty) => ty,
            None if is_reference(&then.ty) != is_reference(&otherwise.ty) && self.cx.spec.is_none() => {
                return self.unsupported("boxing", span);
            }
            None => {
                let (a, b) = (self.show(&then.ty), self.show(&otherwise.ty));
                return self.error(span, format!("the branches of this `?` have different types: {a} and {b}"));
            }
        };
        let (then, otherwise) = (self.convert(then, &ty), self.convert(otherwise, &ty));
        let chosen = typed(ExprKind::Conditional(Box::new(condition), Box::new(then), Box::new(otherwise)), ty, span);
        // An array passes its type on to its elements, wherever it stands.
        if matches!(chosen.ty, Type::Array(_)) { self.standalone(chosen) } else { chosen }
    }
}
