//! Expressions whose type depends on where they stand (JLS 15.2): a generic call, a diamond, and a conditional of
//! references. Each is checked as far as it can be without that, and is completed once its place is known.

use super::Checker;
use super::erasure::{UNCHECKED_BOUND, UNSURE_ERASURE};
use super::overloads::Applicable;
use super::tree::*;
use crate::program::jdk;
use crate::program::types::{Failure, Solution, too_hard};
use ast::ExprKind as Syntax;

const UNCHECKED_RESULT: &str = "a generic result after an unchecked conversion";

pub enum Operand<'a> {
    Standalone(Expr),
    Generic(Box<Invocation<'a>>),
    Conditional(Box<(Expr, Operand<'a>, Operand<'a>)>, Span),
}

/// Where a value goes.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Assigned,
    /// To a method that is known to apply.
    Passed,
}

/// A call whose method is chosen, and whose type arguments may still be open.
pub struct Invocation<'a> {
    pub method: Applicable<'a>,
    pub args: Vec<Operand<'a>>,
    pub form: Form,
    pub span: Span,
}

pub enum Form {
    Instance(Expr, Dispatch),
    /// With the object through which it is reached, if it is.
    Static(Option<Expr>),
    /// With the enclosing object, for an inner class.
    New(Option<Expr>),
    /// `this(…)` or `super(…)`, on `this` and likewise.
    Constructor(Expr, Option<Expr>),
}

impl<'a> Operand<'a> {
    /// Itself, or all that a conditional may give.
    pub fn leaves<'o>(&'o self, visit: &mut impl FnMut(&'o Operand<'a>)) {
        match self {
            Operand::Conditional(parts, _) => [&parts.1, &parts.2].into_iter().for_each(|own| own.leaves(visit)),
            _ => visit(self),
        }
    }

    pub fn standalone(&self) -> Option<&Expr> {
        if let Operand::Standalone(expr) = self { Some(expr) } else { None }
    }
}

/// Whether the branches of a conditional are a `boolean` and a number, which is boxing, or an error in a primitive's place.
fn are_mixed(then: &Operand, otherwise: &Operand) -> bool {
    let types = then.standalone().zip(otherwise.standalone()).map(|(a, b)| (&a.ty, &b.ty));
    matches!(types, Some((Ty::Boolean, Ty::Integer(_)) | (Ty::Integer(_), Ty::Boolean)))
}

fn has_generic_call(operand: &Operand) -> bool {
    match operand {
        Operand::Standalone(_) => false,
        Operand::Generic(_) => true,
        Operand::Conditional(parts, _) => has_generic_call(&parts.1) || has_generic_call(&parts.2),
    }
}

/// Whether `javac` may see a type variable as the type of this value, and so not take it for a number.
fn may_be_of_variable(node: &ast::Expr, value: &Expr) -> bool {
    let mut found = matches!(value.ty, Ty::Variable(_) | Ty::Intersection(_))
        || matches!(&node.kind, Syntax::Call(call) if !call.type_arguments.is_empty());
    value.walk(&mut |own: &Expr| {
        found |= own.ty.mentions(&|part: &Ty| match part {
            Ty::Variable(variable) => variable.is_captured(),
            _ => matches!(part, Ty::Wildcard(..)),
        });
    });
    found
}

impl<'a> Checker<'a> {
    /// May be a call of a void method.
    pub fn operand(&mut self, node: &ast::Expr) -> Operand<'a> {
        let span = self.span(node.range);
        match &node.kind {
            Syntax::Call(call) => self.call(call, span),
            Syntax::New(ty, args) => self.new_object(ty, args, span),
            Syntax::NewInner(parts) => self.new_inner_object(parts, span),
            Syntax::Conditional(parts) => self.conditional(parts, span),
            Syntax::Switch(switch) => Operand::Standalone(self.switch_operand(switch, span)),
            _ => Operand::Standalone(self.expr(node)),
        }
    }

    pub fn value_operand(&mut self, node: &ast::Expr) -> Operand<'a> {
        let mut operand = self.operand(node);
        if let Operand::Standalone(expr @ Expr { ty: Ty::Void, .. }) = &mut operand {
            self.refuse_void(expr);
        }
        operand
    }

    pub fn arguments(&mut self, nodes: &[ast::Expr]) -> Vec<Operand<'a>> {
        let mut operands = Vec::with_capacity(nodes.len());
        for node in nodes {
            let operand = self.value_operand(node);
            operands.push(self.with_mixed_alone(operand));
        }
        operands
    }

    /// A conditional of a `boolean` and a number has a type of its own, so an overload is not chosen by its branches.
    #[inline(never)]
    fn with_mixed_alone(&mut self, operand: Operand<'a>) -> Operand<'a> {
        match operand {
            Operand::Conditional(ref parts, _) if are_mixed(&parts.1, &parts.2) && self.box_of(&INT).is_some() => {
                Operand::Standalone(self.alone(operand))
            }
            Operand::Conditional(parts, span) => {
                let (then, otherwise) = (self.with_mixed_alone(parts.1), self.with_mixed_alone(parts.2));
                Operand::Conditional(Box::new((parts.0, then, otherwise)), span)
            }
            _ => operand,
        }
    }

    #[inline(never)]
    fn conditional(&mut self, parts: &[ast::Expr; 3], span: Span) -> Operand<'a> {
        let outside = self.cx.scope.mark();
        let condition = self.condition(&parts[0]);
        let mark = self.cx.scope.mark();
        let then = self.value_operand(&parts[1]);
        self.cx.scope.leave(mark);
        let otherwise = self.value_operand(&parts[2]);
        self.cx.scope.leave(outside);
        if self.cx.spec.is_none() && self.may_unbox(parts, &then, &otherwise) {
            return Operand::Standalone(self.unsupported("a `?` that may or may not unbox its branches", span));
        }
        self.classify(Box::new((condition, then, otherwise)), span)
    }

    /// Whether a box meets another type of number, where two plain types do not tell if they are promoted (JLS 15.25).
    #[inline(never)]
    fn may_unbox(&self, nodes: &[ast::Expr; 3], then: &Operand<'a>, otherwise: &Operand<'a>) -> bool {
        let mut types: Vec<Ty> = Vec::new();
        for branch in [then, otherwise] {
            branch.leaves(&mut |leaf| types.extend(leaf.standalone().map(|value| value.ty.clone())));
        }
        let is_box = |ty: &Ty| self.content_of(ty).is_some();
        let is_unsure = |node: &ast::Expr, branch: &Operand<'a>| {
            branch.standalone().is_none_or(|value| is_box(&value.ty) && may_be_of_variable(node, value))
        };
        // Among boxes and `null`, they likewise do not tell whether the whole has a type of its own.
        let is_open = |node: &ast::Expr, branch: &Operand<'a>| {
            let matters = |value: &Expr| self.is_cast_read(value) || types.contains(&Ty::Null);
            branch.standalone().is_some_and(matters) && is_unsure(node, branch)
        };
        let are_boxes = types.iter().all(|own| *own == Ty::Null || is_box(own));
        let differ = types.iter().any(|own| is_box(own) && types.iter().any(|other| self.unboxes_branches(own, other)));
        // A conditional of a `Boolean` and a number counts as a number here, though its type is no box.
        let is_mixed = |node: &ast::Expr, branch: &Operand<'a>| {
            let is_object = |value: &Expr| is_reference(&value.ty) && value.ty != Ty::Null && !is_box(&value.ty);
            matches!(node.kind, Syntax::Conditional(_)) && branch.standalone().is_some_and(is_object)
        };
        let is_read =
            |branch: &Operand<'a>| branch.standalone().is_some_and(|own| is_box(&own.ty) && self.is_cast_read(own));
        (is_mixed(&nodes[1], then) && is_read(otherwise))
            || (is_mixed(&nodes[2], otherwise) && is_read(then))
            || (differ && (is_unsure(&nodes[1], then) || is_unsure(&nodes[2], otherwise)))
            || (are_boxes && (is_open(&nodes[1], then) || is_open(&nodes[2], otherwise)))
    }

    #[inline(never)]
    fn classify(&mut self, parts: Box<(Expr, Operand<'a>, Operand<'a>)>, span: Span) -> Operand<'a> {
        let is_of_references = |branch: &Operand| branch.standalone().is_none_or(|expr| is_reference(&expr.ty));
        let are_references = is_of_references(&parts.1) && is_of_references(&parts.2);
        let are_references = match (parts.1.standalone(), parts.2.standalone()) {
            // For `javac`, one of boxes and `null` has its own type, so it can be unboxed, and casts a generic value.
            (Some(then), Some(otherwise))
                if [then, otherwise].iter().all(|own| own.ty == Ty::Null || self.content_of(&own.ty).is_some())
                    && (then.ty != Ty::Null || otherwise.ty != Ty::Null) =>
            {
                false
            }
            // Beside a primitive, a generic value that is no box is cast only as its place needs.
            (Some(then), Some(otherwise))
                if [(then, otherwise), (otherwise, then)].iter().any(|(number, read)| {
                    self.box_of(&number.ty).is_some()
                        && self.is_generic_read(read)
                        && self.content_of(&read.ty).is_none()
                }) =>
            {
                self.cx.spec.is_none()
            }
            (Some(then), Some(otherwise)) => are_references && !self.unboxes_branches(&then.ty, &otherwise.ty),
            // Whether the other branch is unboxed depends on where the whole stands.
            (Some(own), None) | (None, Some(own)) if self.box_of(&own.ty).is_some() && self.cx.spec.is_none() => {
                return Operand::Standalone(self.unsupported("a `?` between a primitive and a generic value", span));
            }
            _ => are_references,
        };
        let needs_place = are_references || (self.cx.spec.is_none() && are_mixed(&parts.1, &parts.2));
        let whole = Operand::Conditional(parts, span);
        if needs_place { whole } else { Operand::Standalone(self.alone(whole)) }
    }

    /// Where nothing says which type it should have.
    #[inline(never)]
    pub fn alone(&mut self, operand: Operand<'a>) -> Expr {
        match operand {
            Operand::Standalone(expr) => expr,
            Operand::Generic(call) => match call.method.inference.clone().resolve() {
                Ok(solution) => self.invocation(*call, &solution),
                Err(failure) => self.refuse_inference(failure, call.span),
            },
            Operand::Conditional(parts, span) => {
                let (then, otherwise) = (self.alone(parts.1), self.alone(parts.2));
                self.choose(parts.0, then, otherwise, span)
            }
        }
    }

    pub fn all_alone(&mut self, operands: Vec<Operand<'a>>) -> Vec<Expr> {
        operands.into_iter().map(|operand| self.alone(operand)).collect()
    }

    /// As the value of an assignment.
    pub fn assigned(&mut self, operand: Operand<'a>, target: &Ty) -> Expr {
        self.complete(operand, target, Place::Assigned)
    }

    fn fitted(&mut self, value: Expr, target: &Ty, place: Place) -> Expr {
        match place == Place::Passed && is_reference(&value.ty) && is_reference(target) {
            true => self.coerce_argument(value, target),
            false => self.convert(value, target),
        }
    }

    #[inline(never)]
    fn complete(&mut self, operand: Operand<'a>, target: &Ty, place: Place) -> Expr {
        // With a generic call in it, a conditional converts each branch by itself, and promotes none.
        let is_apart = self.cx.spec.is_none() && super::boxing::is_primitive(target) && has_generic_call(&operand);
        match operand {
            Operand::Conditional(parts, span) if is_reference(target) && !are_mixed(&parts.1, &parts.2) => {
                let (then, otherwise) = (self.complete(parts.1, target, place), self.complete(parts.2, target, place));
                let joined = self.declared.least_upper_bound(&[then.ty.erasure(), otherwise.ty.erasure()]);
                let fits = !joined.is_unsupported() && self.declared.is_erased_subtype(&joined, target);
                let ty = if fits { joined } else { target.clone() };
                typed(ExprKind::Conditional(Box::new(parts.0), Box::new(then), Box::new(otherwise)), ty, span)
            }
            Operand::Conditional(parts, span) if is_apart || (!target.is_object() && are_mixed(&parts.1, &parts.2)) => {
                let (then, otherwise) = (self.complete(parts.1, target, place), self.complete(parts.2, target, place));
                sealed(
                    ExprKind::Conditional(Box::new(parts.0), Box::new(then), Box::new(otherwise)),
                    target.clone(),
                    span,
                )
            }
            Operand::Generic(call) if is_reference(target) => self.generic_call(*call, target, place),
            Operand::Generic(call) if super::boxing::is_primitive(target) => {
                let value = match self.solution_for_primitive(&call.method, target) {
                    Ok(solution) => self.invocation(*call, &solution),
                    Err(Failure::No) => self.alone(Operand::Generic(call)),
                    Err(failure) => self.refuse_inference(failure, call.span),
                };
                self.fitted(value, target, place)
            }
            _ => {
                let value = self.alone(operand);
                self.fitted(value, target, place)
            }
        }
    }

    #[inline(never)]
    fn generic_call(&mut self, call: Invocation<'a>, target: &Ty, place: Place) -> Expr {
        let mut inference = call.method.inference.clone();
        let value = match inference.fit_result(&call.method.result, target).and_then(|()| inference.resolve()) {
            Ok(solution) => self.invocation(call, &solution),
            // The error then names the type that the arguments give it.
            Err(Failure::No) if place == Place::Assigned => {
                let value = self.alone(Operand::Generic(Box::new(call)));
                return self.convert(value, target);
            }
            Err(_) if self.is_erased_alike(&call) => {
                let value = self.invocation(call, &Solution::default());
                return if is_reference(&value.ty) { self.coerce(value, target) } else { self.convert(value, target) };
            }
            // It did fit, with other captures of its wildcards.
            Err(Failure::No) => self.refuse_inference(too_hard(), call.span),
            Err(failure) => self.refuse_inference(failure, call.span),
        };
        self.fitted(value, target, place)
    }

    /// Whether its result may still become any box.
    pub fn has_open_result(&self, method: &Applicable<'a>) -> bool {
        let may_be_box = |bound: &Ty| self.content_of(bound).is_some() || bound.is_unsupported();
        let is_free = matches!(method.result, Ty::Inferred(_)) && self.cx.spec.is_none();
        is_free && !method.inference.bounds_of(&method.result).any(may_be_box)
    }

    /// Where a primitive is wanted of a result that no bound makes a box, it is that primitive's box (JLS 18.5.2.1).
    pub fn solution_for_primitive(&self, method: &Applicable<'a>, target: &Ty) -> Result<Solution, Failure> {
        let mut inference = method.inference.clone();
        if self.has_open_result(method) {
            let class = self.box_of(target).ok_or(Failure::Doubt("boxing".into()))?;
            inference.fit_result(&method.result, &Ty::class(class))?;
        }
        inference.resolve()
    }

    /// Whether the call's code is the same whatever its type arguments are, since no argument can need a cast.
    fn is_erased_alike(&self, call: &Invocation) -> bool {
        let is_plain = |expr: &Expr| {
            !self.is_generic_read(expr) && !matches!(expr.ty, Ty::Variable(_) | Ty::Intersection(_) | Ty::Array(_))
        };
        call.method.gathered.is_none() && call.args.iter().all(|arg| arg.standalone().is_some_and(is_plain))
    }

    #[cold]
    fn refuse_inference(&mut self, failure: Failure, span: Span) -> Expr {
        match failure {
            Failure::Doubt(what) => self.unsupported(what, span),
            Failure::No => self.error(span, "no type arguments fit this call"),
        }
    }

    /// Completes the call now, unless its result depends on what is still to be inferred.
    pub fn deferred(&mut self, mut call: Invocation<'a>) -> Operand<'a> {
        let declared = self.declared[call.method.id].result.erasure();
        let is_plain = call.method.result == declared || call.method.result == Ty::Void;
        let is_written = matches!(call.form, Form::New(_)) && call.method.result.is_proper();
        if call.method.inference.is_unchecked && !is_plain && !is_written && call.args.iter().any(has_generic_call) {
            // `javac` may overlook that the result of a generic call is converted unchecked.
            return Operand::Standalone(self.unsupported(UNCHECKED_RESULT, call.span));
        } else if call.method.inference.is_unchecked && !matches!(call.form, Form::New(_)) {
            // After an unchecked conversion the result is erased. Compilers differ on whether before or after inference.
            let span = call.span;
            let value = self.alone(Operand::Generic(Box::new(call)));
            return Operand::Standalone(match value.ty.erasure() == declared || value.ty.is_unsupported() {
                true => Expr { ty: value.ty.erasure(), ..value },
                false => self.unsupported(UNCHECKED_RESULT, span),
            });
        } else if call.method.inference.is_unchecked && !call.method.result.is_proper() {
            call.method.result = call.method.result.erasure();
        }
        if !call.method.result.is_proper() {
            return Operand::Generic(Box::new(call));
        }
        Operand::Standalone(match call.method.inference.clone().resolve() {
            Ok(solution) => self.invocation(call, &solution),
            Err(_) if self.is_erased_alike(&call) => self.invocation(call, &Solution::default()),
            Err(failure) => self.refuse_inference(failure, call.span),
        })
    }

    /// A variable that the solution leaves open is taken to be erased.
    #[inline(never)]
    fn invocation(&mut self, call: Invocation<'a>, solution: &Solution) -> Expr {
        let Invocation { method: Applicable { id, formals, gathered, result, .. }, args, form, span } = call;
        let solved = |ty: &Ty| Some(solution.apply(ty)).filter(Ty::is_proper).unwrap_or_else(|| ty.erasure());
        let mut values = Vec::with_capacity(args.len());
        for (arg, formal) in args.into_iter().zip(&formals) {
            values.push(self.complete(arg, &solved(formal), Place::Passed));
        }
        let parameters = &self.declared[id].parameters;
        if let Some(array) = gathered.as_ref().map(solved) {
            let elements = values.split_off(parameters.len() - 1);
            values.push(match array.has_unsure_erasure() {
                true => self.unsupported(UNSURE_ERASURE, span),
                false => self.creation(ExprKind::ArrayLiteral(elements), array, span),
            });
        }
        if let Some(unknown) = spoiled(&values, span) {
            return unknown;
        }
        let name = &self.declared[id].name;
        // Where the library's `Arrays` takes strings, the JDK's takes objects.
        let string = self.library_type("String");
        let is_for_strings = self.declared.jdk_name(id.class) == Some("Arrays")
            && parameters.first().is_some_and(|own| own.ty == Ty::array(string));
        if self.declared.is_library(id.class)
            && (jdk::takes_any_object(name) || is_for_strings)
            && values.iter().any(|own| self.is_cast_read(own))
        {
            return self.unsupported(format!("a generic value as an argument of `{name}`"), span);
        }
        if values.iter().zip(parameters).any(|(value, own)| self.needs_cast(value, &own.ty)) {
            return self.unsupported(UNCHECKED_BOUND, span);
        }
        let result = self.declared.widened(solved(&result));
        match form {
            Form::Instance(object, dispatch) => self.invoke(id, Some(object), values, dispatch, result, span),
            Form::Static(object) => {
                let call = self.invoke(id, None, values, Dispatch::Direct, result, span);
                self.after_evaluating(object, call)
            }
            Form::New(enclosing) => {
                let args = enclosing.into_iter().chain(values).collect();
                self.creation(ExprKind::New { constructor: id, args }, result, span)
            }
            Form::Constructor(this, enclosing) => {
                let args = enclosing.into_iter().chain(values).collect();
                self.invoke(id, Some(this), args, Dispatch::Super, result, span)
            }
        }
    }
}
