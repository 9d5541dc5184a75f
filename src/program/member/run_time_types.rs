//! `getClass()`, `\elemtype` and the bare name of a class, which are supported where they are compared.

use super::Checker;
use super::jml::is_word;
use super::names::Meaning;
use super::tree::*;
use ast::{ExprKind as Syntax, Operator};

fn get_class(node: &ast::Expr) -> Option<&ast::Call> {
    let Syntax::Call(call) = &node.kind else { return None };
    let is_of_super = call.receiver.as_ref().is_some_and(|receiver| matches!(receiver.kind, Syntax::Super));
    (&*call.name.text == "getClass" && call.args.is_empty() && !is_of_super).then_some(call)
}

/// The argument of `\elemtype(…)`.
fn array_type(node: &ast::Expr) -> Option<&ast::Expr> {
    match &node.kind {
        Syntax::Backslash(call) if &*call.name.text == "\\elemtype" && call.args.len() == 1 => call.args.first(),
        _ => None,
    }
}

/// The value and the array of `\typeof(value) <: \elemtype(\typeof(array))`.
fn stored_into<'n>(left: &'n ast::Expr, right: &'n ast::Expr) -> Option<[&'n ast::Expr; 2]> {
    let subject = |node: &'n ast::Expr| match &node.kind {
        Syntax::Backslash(call) if &*call.name.text == "\\typeof" && call.args.len() == 1 => call.args.first(),
        _ => None,
    };
    Some([subject(left)?, subject(array_type(right)?)?])
}

pub fn compares_types(left: &ast::Expr, rest: &[(Operator, ast::Expr)]) -> bool {
    let [(operator, right)] = rest else { return false };
    let is_literal = |node: &ast::Expr| matches!(&node.kind, Syntax::TypeOperator(word, _) if &*word.text == "\\type");
    let names_element = |a, b| array_type(a).is_some() && is_literal(b);
    let is_typeof = |node: &ast::Expr| is_word(node, "\\typeof");
    let is_name = |node: &ast::Expr| matches!(node.kind, Syntax::Name(_) | Syntax::Select(..));
    match operator.text {
        "==" | "!=" | "<:" if (is_typeof(left) && is_name(right)) || (is_name(left) && is_typeof(right)) => true,
        "==" | "!=" if get_class(left).is_some() => get_class(right).is_some(),
        "==" | "!=" => names_element(left, right) || names_element(right, left),
        "<:" => names_element(left, right) || stored_into(left, right).is_some(),
        _ => false,
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub fn type_comparison(&mut self, left: &ast::Expr, rest: &(Operator, ast::Expr), span: Span) -> Expr {
        if let Some([value, array]) = stored_into(left, &rest.1).filter(|_| self.cx.spec.is_some()) {
            self.uses.compares_classes = true;
            let args = vec![self.expect(array, &OBJECT), self.expect(value, &OBJECT)];
            return spoiled(&args, span).unwrap_or(builtin(Builtin::Admits, args, Ty::Boolean, span));
        }
        let (operator, left, right) = (rest.0, self.compared(left), self.compared(&rest.1));
        if self.cx.spec.is_some() || left.ty != OBJECT {
            return Expr { span, ..self.operate(left, operator, right, false) };
        }
        let is_same = self.library_call(("Objects", "haveSameClass"), &OBJECT, vec![left, right], span);
        match operator.text {
            "==" => is_same,
            _ => typed(ExprKind::Unary(UnaryOp::Not, Box::new(is_same)), Ty::Boolean, span),
        }
    }

    /// Element types are compared as the types of their arrays. In Java code an object stands for its class.
    fn compared(&mut self, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        if let Some(call) = get_class(node) {
            self.uses.compares_classes = true;
            let object = match &call.receiver {
                Some(receiver) => self.value(receiver),
                None => self.this("`getClass()`", span),
            };
            let object = vec![self.require(object, &OBJECT)];
            return match self.cx.spec {
                Some(_) => builtin(Builtin::TypeOf, object, Ty::Tag, span),
                None => self.library_call(("Objects", "requireNonNull"), &OBJECT, object, span),
            };
        }
        match (array_type(node), &node.kind) {
            (Some(array), _) => self.expect(array, &Ty::Tag),
            (None, Syntax::TypeOperator(word, ty)) => {
                self.type_operator(word, &ast::TypeName { dimensions: ty.dimensions + 1, ..(**ty).clone() }, span)
            }
            (None, Syntax::Name(_) | Syntax::Select(..)) if self.cx.spec.is_some() => match self.meaning(node) {
                Meaning::Class(class) => typed(ExprKind::TypeLiteral(Ty::class(class)), Ty::Tag, span),
                meaning => self.value_of(meaning, node),
            },
            _ => self.value(node),
        }
    }
}
