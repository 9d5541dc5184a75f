//! Which values fit which types: assignment, casts, promotion, and the join of two branches.

use super::Checker;
use super::boxing::is_primitive;
use super::constants::{self, wrap};
use super::erasure::UNSURE_ERASURE;
use super::floats::is_numeric;
use super::tree::*;
use crate::program::ClassId;
use crate::program::resolution::Constant;
use crate::program::types::{Failure, Inference, Part, Unseen};

/// Binary numeric promotion.
pub fn promoted(a: IntKind, b: IntKind) -> Ty {
    Ty::Integer(a.max(b).max(IntKind::Int))
}

/// `byte`, `short` or `char`.
pub fn is_narrow(ty: &Ty) -> bool {
    matches!(ty, Ty::Integer(kind) if *kind < IntKind::Int)
}

fn is_switch(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::After(stmts, _) if stmts.iter().any(|own| matches!(own.kind, StmtKind::Switch { .. })))
}

/// Whether a `\seq` can hold it.
fn is_element(ty: &Ty) -> bool {
    matches!(ty, Ty::Boolean | Ty::Integer(_)) || is_reference(ty)
}

/// Whether `Integer`, or another box, may be one.
fn may_hold_box(ty: &Ty) -> bool {
    match ty {
        Ty::Variable(variable) => variable.lower_bound().is_some_and(may_hold_box),
        _ => *ty == OBJECT || matches!(ty, Ty::Inferred(_)) || (matches!(ty, Ty::Opaque(_)) && ty.is_object()),
    }
}

impl Checker<'_> {
    pub fn is_string(&self, ty: &Ty) -> bool {
        matches!(ty, Ty::Class(..) | Ty::Variable(_)) && ty.erasure() == self.library_type("String")
    }

    /// What JML lets pass besides: any integer for any other, and values into and out of a `\seq`.
    pub fn fits_in_jml(&self, ty: &Ty, target: &Ty) -> bool {
        match (ty, target) {
            (Ty::Integer(IntKind::Big), Ty::Integer(_)) => true,
            (Ty::Any, other) | (other, Ty::Any) => is_element(other),
            _ => false,
        }
    }

    /// A conversion that Java or JML may allow, and that is not supported.
    pub fn unsupported_conversion(&self, ty: &Ty, target: &Ty) -> Option<String> {
        match (ty, target) {
            (Ty::Float(_), Ty::Any) | (Ty::Any, Ty::Float(_)) => Some("floating point inside a `\\seq`".into()),
            (Ty::Float(_), Ty::Integer(IntKind::Big)) => Some("floating point where JML counts or sums".into()),
            (Ty::Any, _) | (_, Ty::Any) => Some("a `\\seq` or a `\\locset` inside a `\\seq`".into()),
            _ if is_primitive(ty) && may_hold_box(target) => Some("boxing".into()),
            _ => None,
        }
    }

    /// As an assignment does.
    #[inline(never)]
    pub fn convert(&mut self, expr: Expr, target: &Ty) -> Expr {
        if *target == Ty::Seq && self.is_string(&expr.ty) {
            let span = expr.span;
            return builtin(Builtin::Chars, vec![expr], Ty::Seq, span);
        }
        let expr = self.repacked(expr, target);
        match self.refusal(&expr, target) {
            Some(replacement) => Expr { ty: of_value(target.clone()), ..replacement },
            None if is_reference(&expr.ty) && is_reference(target) => self.coerce(expr, target),
            None => match (&expr.ty, target) {
                // The element may not be in the range of a narrower type.
                (Ty::Any, Ty::Integer(_)) => cast(expr, BIGINT),
                (own, Ty::Float(_)) if own != target => cast(self.without_rounded_branch(expr), target.clone()),
                (Ty::Any, Ty::Any) => expr,
                (Ty::Any, _) | (_, Ty::Any) => cast(expr, target.clone()),
                // Arithmetic that does not wrap may give another value than Java's, which must be in range all the same.
                _ if self.is_narrowed(&expr, target) && !matches!(expr.kind, ExprKind::Integer(_)) => {
                    cast(expr, target.clone())
                }
                _ => expr,
            },
        }
    }

    /// Checks it as an assignment does, for a place that needs its own type all the same.
    pub fn require(&mut self, expr: Expr, target: &Ty) -> Expr {
        match self.refusal(&expr, target) {
            Some(replacement) => Expr { ty: target.clone(), ..replacement },
            None => {
                self.gain(&expr.ty, target);
                self.at_least(expr, target)
            }
        }
    }

    /// What stands for the value, if it cannot be assigned.
    fn refusal(&mut self, expr: &Expr, target: &Ty) -> Option<Expr> {
        let (span, ty) = (expr.span, &expr.ty);
        if ty.is_unsupported() {
            return Some(unknown(cause(expr), span));
        } else if target.is_unsupported() {
            return Some(unknown(target.cause(), span));
        }
        // Whether type arguments fit decides no meaning, so the erasures are enough where that is in doubt, and in JML.
        let erasures_fit = || self.declared.is_erased_subtype(ty, target);
        let what = match Inference::new(self.declared).assignable(ty, target) {
            Ok(()) => return None,
            Err(Failure::Doubt(_)) if erasures_fit() => return None,
            Err(Failure::Doubt(what)) => Some(what),
            Err(Failure::No) if self.cx.spec.is_some() && erasures_fit() => return None,
            Err(Failure::No) if *ty == BIGINT && matches!(target, Ty::Float(_)) => return None,
            Err(Failure::No) if self.is_small_constant(expr, target) || self.fits_in_jml(ty, target) => return None,
            Err(Failure::No) if self.may_be_small_constant(expr, target) => Some(constants::OPAQUE.into()),
            Err(Failure::No) => self.unsupported_conversion(ty, target),
        };
        Some(what.map(|what| self.unsupported(what, span)).unwrap_or_else(|| {
            let (wanted, found) = (self.show(target), self.show(ty));
            let helps =
                self.is_castable(ty, target) && (ty.erasure() != target.erasure() || matches!(target, Ty::Variable(_)));
            let hint = if helps { "; a cast would convert it" } else { "" };
            self.error(span, format!("expected {wanted} here, but this is {found}{hint}"))
        }))
    }

    fn is_narrowed(&self, expr: &Expr, target: &Ty) -> bool {
        is_narrow(target) && self.declared.is_subtype(&expr.ty, target).is_err() && self.is_small_constant(expr, target)
    }

    pub fn is_small_constant(&self, expr: &Expr, target: &Ty) -> bool {
        matches!((&expr.ty, target), (Ty::Integer(from), Ty::Integer(_)) if *from <= IntKind::Int)
            && matches!(self.constant(expr), Some(Constant::Integer(value)) if wrap(value, target) == Some(value))
    }

    fn may_be_small_constant(&self, expr: &Expr, target: &Ty) -> bool {
        let content = self.content_of(target).filter(is_narrow);
        matches!((&expr.ty, content.as_ref().unwrap_or(target)), (Ty::Integer(from), Ty::Integer(_)) if *from <= IntKind::Int)
            && self.may_be_opaque_constant([expr])
    }

    /// By the erasures, which is all that a cast tests.
    pub fn is_castable(&self, from: &Ty, to: &Ty) -> bool {
        let declared = self.declared;
        let is_open =
            |interface: ClassId, other: ClassId| declared[interface].is_interface() && !declared[other].is_final;
        match (&from.erasure(), &to.erasure()) {
            (a, b) if is_numeric(a) && is_numeric(b) => *b != BIGINT || matches!(a, Ty::Integer(_)),
            (Ty::Any, other) | (other, Ty::Any) if is_element(other) => true,
            (Ty::Array(a), Ty::Array(b)) => a == b || (is_reference(a) && is_reference(b) && self.is_castable(a, b)),
            (a, b) if declared.is_subtype(a, b).is_ok() || declared.is_subtype(b, a).is_ok() => true,
            (Ty::Class(a, _), Ty::Class(b, _)) => is_open(*a, *b) || is_open(*b, *a),
            _ => false,
        }
    }

    /// What leaves it in doubt whether one of the types is a subtype of the other.
    pub fn doubt_between(&self, a: &Ty, b: &Ty) -> Option<String> {
        [(a, b), (b, a)].into_iter().find_map(|(a, b)| match self.declared.is_subtype(&a.erasure(), &b.erasure()) {
            Err(Failure::Doubt(what)) => Some(what),
            _ => None,
        })
    }

    /// What leaves the outcome of a cast or a type test in doubt. A class whose supertype is not loaded may have more of
    /// the library's types than it shows. Only for exceptions are there stand-ins that have them.
    pub fn doubt_in_test(&self, from: &Ty, to: &Ty) -> Option<String> {
        let declared = self.declared;
        self.doubt_between(from, to).or_else(|| match (from.erasure(), to.erasure()) {
            (from, to) if declared.is_erased_subtype(&from, &to) => None,
            (Ty::Array(from), Ty::Array(to)) => self.doubt_in_test(&from, &to),
            (_, Ty::Array(to)) => self.doubt_in_test(&OBJECT, &to),
            (_, Ty::Class(wanted, _)) if self.mistakable_heir(wanted).is_some() => {
                self.mistakable_heir(wanted).map(|heir| {
                    format!(
                        "a test for `{}`, which `{}` may or may not be by a supertype whose name is in doubt,",
                        declared[wanted].key, declared[heir].key
                    )
                })
            }
            (from, Ty::Class(wanted, _)) if !declared[wanted].is_final && !declared.is_throwable(wanted) => {
                let name = declared.jdk_name(wanted).filter(|_| !declared.is_holder(wanted))?;
                let may_add = |unseen: &Unseen| {
                    let is_above =
                        unseen.is_superclass() || (unseen.part != Part::Remainder && declared[wanted].is_interface());
                    is_above && unseen.supertypes.may_include(name)
                };
                let heir = declared.ids().find(|own| {
                    declared.unseen_parts(*own).any(may_add)
                        && !declared.extends(*own, wanted)
                        && declared.is_subtype(&Ty::class(*own), &from) != Err(Failure::No)
                })?;
                Some(format!(
                    "a test for `{name}`, which `{}` may be by a supertype that is not loaded,",
                    declared[heir].key
                ))
            }
            _ => None,
        })
    }

    /// A class with an unseen supertype that may be a namesake of the one that it seems to be, if that decides
    /// whether it is a `wanted`.
    fn mistakable_heir(&self, wanted: ClassId) -> Option<ClassId> {
        let declared = self.declared;
        let is_of_program = |unseen: &Unseen| {
            matches!(unseen.part, Part::Superclass { is_of_jdk: false, .. } | Part::Interface { is_of_jdk: false })
        };
        let is_decisive = |seeming: &ClassId| {
            let mut namesakes = declared.ids().filter(|id| declared[*id].name == declared[*seeming].name);
            namesakes.any(|id| declared.extends(id, wanted) != declared.extends(*seeming, wanted))
        };
        let mut doubtful = declared.ids().filter(|id| declared[*id].unseen.iter().any(is_of_program));
        doubtful.find(|id| declared[*id].supertypes[1..].iter().any(is_decisive))
    }

    /// A type for which any object may be tested: by `\type`, by a quantifier, or by a store into a new array.
    pub fn tested_type(&mut self, ty: Ty, span: Span) -> Ty {
        let doubt = self.doubt_in_test(&OBJECT, &ty).filter(|_| is_reference(&ty));
        doubt.map_or(ty, |what| self.unsupported(what, span).ty)
    }

    #[inline(never)]
    pub fn explicit_cast(&mut self, operand: Expr, target: Ty, span: Span) -> Expr {
        let operand = self.repacked_for_cast(operand, &target);
        let (from, to) = (&operand.ty.erasure(), &target.erasure());
        let unsupported = || self.unsupported_conversion(from, to).or(self.unsupported_conversion(to, from));
        let replaced = if let Some(unknown) = spoiled([&operand], span) {
            unknown
        } else if is_switch(&operand) && is_reference(&target) && self.needs_cast(&operand, &target) {
            // `javac` moves the cast into each arm.
            self.unsupported("a cast of a `switch` expression", span)
        } else if target.is_unsupported() || (self.is_castable(from, to) && self.doubt_in_test(from, to).is_none()) {
            return sealed(ExprKind::Cast(Box::new(self.uncast(operand))), target, span);
        } else if let Some(what) = unsupported().or(self.doubt_in_test(from, to)) {
            self.unsupported(what, span)
        } else {
            self.error(span, format!("{} cannot be cast to {}", self.show(&operand.ty), self.show(&target)))
        };
        Expr { ty: target, ..replaced }
    }

    /// The type of a value that has one of these types.
    pub fn join(&self, types: &[Ty]) -> Option<Ty> {
        if types.iter().all(is_reference) {
            // `javac` takes the first type to which all can be assigned, even by an unchecked conversion.
            let takes_all =
                |own: &&Ty| types.iter().all(|ty| Inference::new(self.declared).assignable(ty, own).is_ok());
            let is_unchecked = |own: &&Ty| types.iter().any(|ty| self.declared.is_subtype(ty, own).is_err());
            let first = types.iter().find(takes_all).filter(is_unchecked).cloned();
            return Some(of_value(first.unwrap_or_else(|| self.declared.least_upper_bound(types))));
        }
        types[1..].iter().try_fold(types[0].clone(), |a, b| match (&a, b) {
            _ if self.declared.is_subtype(&a, b).is_ok() => Some(b.clone()),
            _ if self.declared.is_subtype(b, &a).is_ok() => Some(a),
            (Ty::Float(_), Ty::Integer(_)) => Some(a),
            (Ty::Integer(_), Ty::Float(_)) => Some(b.clone()),
            (Ty::Integer(a), Ty::Integer(b)) => Some(promoted(*a, *b)),
            (Ty::Any, other) | (other, Ty::Any) if is_element(other) => Some(Ty::Any),
            _ => None,
        })
    }

    /// A conditional that gets its type from its branches.
    #[inline(never)]
    pub fn choose(&mut self, condition: Expr, then: Expr, otherwise: Expr, span: Span) -> Expr {
        let (then, otherwise) = self.repacked_branches(then, otherwise);
        if let Some(unknown) = spoiled([&then, &otherwise], span) {
            return unknown;
        }
        let narrows = |constant: &Expr, other: &Expr| {
            constant.ty == INT && is_narrow(&other.ty) && self.is_small_constant(constant, &other.ty)
        };
        let may_narrow = |constant: &Expr, other: &Expr| {
            constant.ty == INT && is_narrow(&other.ty) && self.may_be_small_constant(constant, &other.ty)
        };
        let ty = match self.join(&[then.ty.clone(), otherwise.ty.clone()]) {
            _ if may_narrow(&then, &otherwise) || may_narrow(&otherwise, &then) => {
                return self.unsupported(constants::OPAQUE, span);
            }
            _ if narrows(&then, &otherwise) => otherwise.ty.clone(),
            _ if narrows(&otherwise, &then) => then.ty.clone(),
            Some(ty) if ty.is_unsupported() => return self.unsupported("a `?` whose branches have these types", span),
            // `javac` casts a branch to one of the supertypes.
            Some(ty)
                if ty.has_unsure_erasure() && [&then, &otherwise].iter().any(|own| self.has_second_bound(&own.ty)) =>
            {
                return self.unsupported(UNSURE_ERASURE, span);
            }
            Some(ty) => ty,
            None if self.cx.spec.is_none() => return self.unsupported("boxing", span),
            None => {
                let (a, b) = (self.show(&then.ty), self.show(&otherwise.ty));
                return self.error(span, format!("the branches of this `?` have different types: {a} and {b}"));
            }
        };
        let [then, otherwise] = [then, otherwise].map(|branch| match is_reference(&ty) {
            true => self.coerce(branch, &ty),
            false => {
                // `javac` drops a `?` whose condition it knows, and the parentheses around it.
                let branch = self.without_rounded_branch(branch);
                self.convert(branch, &ty)
            }
        });
        typed(ExprKind::Conditional(Box::new(condition), Box::new(then), Box::new(otherwise)), ty, span)
    }
}
