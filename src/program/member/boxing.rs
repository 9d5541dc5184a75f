//! Boxing and unboxing (JLS 5.1.7, 5.1.8). Without the library's shelf of numbers there are no boxes.

use super::Checker;
use super::overloads::type_in_java;
use super::tree::*;
use crate::ieee::Format;
use crate::program::Intrinsic;
use crate::program::types::{Failure, Holds, Inference};

const BOXES: [(&str, Ty); 8] = [
    ("Integer", INT),
    ("Boolean", Ty::Boolean),
    ("Character", Ty::Integer(IntKind::Char)),
    ("Long", Ty::Integer(IntKind::Long)),
    ("Double", Ty::Float(Format::Double)),
    ("Float", Ty::Float(Format::Single)),
    ("Short", Ty::Integer(IntKind::Short)),
    ("Byte", Ty::Integer(IntKind::Byte)),
];

pub fn intrinsic(intrinsic: Intrinsic, args: Vec<Expr>, ty: Ty, span: Span) -> Expr {
    builtin(Builtin::Intrinsic(intrinsic), args, ty, span)
}

pub fn is_primitive(ty: &Ty) -> bool {
    matches!(ty, Ty::Boolean | Ty::Integer(_) | Ty::Float(_))
}

impl Checker<'_> {
    /// A `\bigint` counts as an `int`.
    pub fn box_of(&self, primitive: &Ty) -> Option<ClassId> {
        let (name, _) = BOXES.into_iter().find(|(_, own)| own == primitive || *primitive == BIGINT)?;
        self.declared.shelved(name).filter(|class| !self.declared.is_holder(*class))
    }

    /// The primitive type, if this is a box's.
    pub fn content_of(&self, ty: &Ty) -> Option<Ty> {
        let (Ty::Class(..) | Ty::Variable(_) | Ty::Intersection(_)) = ty else { return None };
        let Ty::Class(class, _) = ty.erasure() else { return None };
        let name = self.declared.jdk_name(class)?;
        BOXES.into_iter().find(|(own, _)| *own == name).map(|(_, primitive)| primitive)
    }

    /// Anything but a box stays as it is.
    pub fn unboxed(&self, expr: Expr) -> Expr {
        let Some(primitive) = self.content_of(&expr.ty) else { return expr };
        let span = expr.span;
        intrinsic(Intrinsic::Unboxed, vec![expr], primitive, span)
    }

    /// In a specification there is one box for each value, since it can make none.
    fn in_box(&mut self, value: Expr, class: ClassId) -> Expr {
        let (ty, span) = (Ty::class(class), value.span);
        match self.cx.spec {
            Some(_) => intrinsic(Intrinsic::Boxed(class), vec![value], ty, span),
            None => {
                let mut overloads = self.declared.declared_methods(class, "valueOf").iter().copied();
                match overloads.find(|own| is_primitive(&self.declared[*own].parameters[0].ty)) {
                    Some(method) => self.invoke(method, None, vec![value], Dispatch::Direct, ty, span),
                    None => self.unsupported("boxing", span),
                }
            }
        }
    }

    /// Anything but a primitive stays as it is.
    pub fn boxed(&mut self, expr: Expr) -> Expr {
        match (type_in_java(&expr), self.box_of(&expr.ty)) {
            (_, None) => expr,
            (Ty::Integer(IntKind::Big), _) => self.unsupported("boxing a `\\bigint`", expr.span),
            (ty, Some(class)) => self.in_box(expr, self.box_of(&ty).unwrap_or(class)),
        }
    }

    /// Boxed or unboxed, if an assignment to the target does that.
    #[inline(never)]
    pub fn repacked(&mut self, expr: Expr, target: &Ty) -> Expr {
        if is_primitive(target) {
            let fits = |own: Ty| self.declared.is_subtype(&own, target).is_ok();
            return if self.content_of(&expr.ty).is_some_and(fits) { self.unboxed(expr) } else { expr };
        }
        let Some(own) = self.box_of(&expr.ty).filter(|_| is_reference(target)) else { return expr };
        let is_narrowed = |content: &Ty| match content {
            Ty::Integer(_) if expr.ty == BIGINT => true,
            Ty::Integer(kind) => *kind < IntKind::Int && self.is_small_constant(&expr, content),
            _ => false,
        };
        match self.content_of(target).filter(is_narrowed).and_then(|content| Some((self.box_of(&content)?, content))) {
            Some((class, content)) => {
                let value = self.convert(expr, &content);
                self.in_box(value, class)
            }
            None if Inference::new(self.declared).assignable(&Ty::class(own), target) == Err(Failure::No) => expr,
            None => self.boxed(expr),
        }
    }

    /// Whether [`Checker::repacked`] has put it into the box of another type.
    pub fn is_narrowed_into_box(&self, expr: &Expr) -> bool {
        let ExprKind::Call { args, .. } = &expr.kind else { return false };
        let ([value], Some(content)) = (&args[..], self.content_of(&expr.ty)) else { return false };
        let is_converted = matches!(&value.kind, ExprKind::Cast(operand) if operand.span == value.span);
        value.span == expr.span && is_primitive(&value.ty) && (value.ty != content || is_converted)
    }

    /// Whether an argument fits by boxing or unboxing. `None` if neither comes into question.
    pub fn fits_repacked(&self, inference: &mut Inference, ty: &Ty, formal: &Ty) -> Option<Holds> {
        match formal.is_object() {
            true => Some(inference.assignable(&Ty::class(self.box_of(ty)?), formal)),
            false => Some(self.declared.is_subtype(&self.content_of(ty)?, formal)),
        }
    }

    /// For a cast between a primitive and a reference, the operand as one of the target's kind (JLS 5.5).
    pub fn repacked_for_cast(&mut self, operand: Expr, target: &Ty) -> Expr {
        let wanted = self.box_of(target).map(Ty::class).filter(|_| operand.ty.erasure() == OBJECT);
        match wanted {
            Some(wanted) => self.unboxed(cast(self.uncast(operand), wanted)),
            None => self.repacked(operand, target),
        }
    }

    /// Two references are compared as they are.
    pub fn unboxed_operands(&self, left: Expr, op: BinaryOp, right: Expr) -> (Expr, Expr) {
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        match is_equality && !is_primitive(&left.ty) && !is_primitive(&right.ty) {
            true => (left, right),
            false => (self.unboxed(left), self.unboxed(right)),
        }
    }

    /// Whether a conditional with branches of these types is one of numbers or booleans, though they are not alike.
    pub fn unboxes_branches(&self, then: &Ty, otherwise: &Ty) -> bool {
        let primitive = |ty: &Ty| self.content_of(ty).or_else(|| is_primitive(ty).then(|| ty.clone()));
        let pair = primitive(then).zip(primitive(otherwise)).filter(|_| then.erasure() != otherwise.erasure());
        pair.is_some_and(|(a, b)| (a == Ty::Boolean) == (b == Ty::Boolean))
    }

    /// JLS 15.25.
    pub fn repacked_branches(&mut self, then: Expr, otherwise: Expr) -> (Expr, Expr) {
        if self.unboxes_branches(&then.ty, &otherwise.ty) {
            (self.unboxed(then), self.unboxed(otherwise))
        } else if is_reference(&then.ty) || is_reference(&otherwise.ty) {
            (self.boxed(then), self.boxed(otherwise))
        } else {
            (then, otherwise)
        }
    }

    /// `target op= value`, `++` or `--` on a box, which puts another box in its place.
    pub fn update_box(&mut self, mut target: Expr, op: BinaryOp, value: Expr, is_postfix: bool, span: Span) -> Expr {
        let (mut stmts, ty) = (self.hold_parts(&mut target), target.ty.clone());
        let old = self.cx.hold("old", target.clone(), &mut stmts);
        let current = self.unboxed(self.cx.read(old, span));
        let (content, value) = (current.ty.clone(), self.unboxed(value));
        let (Some(result), Some(class)) = (self.result_type(&content, op, &value.ty), self.box_of(&content)) else {
            return self.error(span, format!("this does not apply to {} and {}", self.show(&ty), self.show(&value.ty)));
        };
        let updated = self.in_box(cast(binary(current, op, value, result, span), content), class);
        let mut outcome = assignment(target, updated, span);
        if is_postfix {
            stmts.push(effect(self.uncast(std::mem::replace(&mut outcome, self.cx.read(old, span)))));
        }
        typed(ExprKind::After(stmts, Box::new(outcome)), ty, span)
    }

    /// A collection only compares what it is asked for, so which box that comes in makes no difference.
    pub fn simplify_lookup(&self, id: MethodId, args: &mut [Expr]) {
        let (declared, method) = (self.declared, &self.declared[id]);
        let is_lookup =
            declared.is_container(id.class) && method.parameters.first().is_some_and(|own| own.ty == OBJECT);
        if let Some(first) = args.first_mut().filter(|_| is_lookup)
            && let ExprKind::Call { method, args, .. } = &mut first.kind
            && self.content_of(&Ty::class(method.class)).is_some()
            && &*declared[*method].name == "valueOf"
            && args.iter().all(|arg| is_primitive(&arg.ty))
        {
            first.kind = ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Boxed(method.class)), std::mem::take(args));
        }
    }
}
