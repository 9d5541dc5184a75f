//! Expressions of Java and JML: the dispatch on their kind, and the smaller kinds.

use super::context::Role;
use super::conversions::promoted;
use super::tree::*;
use super::{Checker, run_time_types};
use crate::program::types::Nominal;
use ast::ExprKind as Syntax;
use num_bigint::BigInt;

impl Checker<'_> {
    /// May be a call of a void method.
    pub fn expr(&mut self, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        match &node.kind {
            Syntax::Name(_) | Syntax::Select(..) => self.variable(node),
            Syntax::Index(array, index) => self.element(array, index, span),
            Syntax::Slice(..) => self.slice(node),
            Syntax::Call(_) | Syntax::New(..) | Syntax::NewInner(_) | Syntax::Conditional(_) => self.standalone(node),
            Syntax::Unary(sign, operand) => self.unary(*sign, operand, span),
            Syntax::Step { target, by, prefix } => self.step(target, *by, *prefix, span),
            Syntax::Binary(first, rest) if run_time_types::compares_types(first, rest) => {
                self.type_comparison(first, &rest[0], span)
            }
            Syntax::Binary(first, rest) => self.binary(first, rest, span),
            Syntax::Assign(parts) => self.assign(&parts.0, parts.1, &parts.2, span),
            Syntax::Cast(ty, operand) => self.cast(ty, operand, span),
            Syntax::InstanceOf(parts) => self.instance_test(parts, span),
            Syntax::NewArray(ty, lengths) => self.new_array(ty, lengths, span),
            Syntax::ArrayInitializer(ty, elements) => self.array_literal(ty.as_deref(), None, elements, span),
            Syntax::Switch(switch) => self.switch_expression(switch, None, span),
            Syntax::Backslash(call) => {
                self.library_operator(call, span).unwrap_or_else(|| self.jml_operator(call, span))
            }
            Syntax::Quantified(node) if &*node.word.text == "\\let" => self.let_expression(node, span),
            Syntax::Quantified(quantified) => self.quantified(quantified, span),
            leaf => self.leaf(leaf, span),
        }
    }

    #[inline(never)]
    fn standalone(&mut self, node: &ast::Expr) -> Expr {
        let operand = self.operand(node);
        self.alone(operand)
    }

    #[inline(never)]
    fn leaf(&mut self, node: &Syntax, span: Span) -> Expr {
        match node {
            Syntax::Integer(literal) => self.integer_literal(literal, false, span),
            Syntax::Float(format, code) => typed(ExprKind::Float(*format, *code), Ty::Float(*format), span),
            Syntax::Character(unit) => typed(ExprKind::Integer((*unit).into()), Ty::Integer(IntKind::Char), span),
            Syntax::Boolean(value) => typed(ExprKind::Boolean(*value), Ty::Boolean, span),
            Syntax::Null => typed(ExprKind::Null, Ty::Null, span),
            Syntax::String(text) => typed(ExprKind::String(text.clone()), self.library_type("String"), span),
            Syntax::This => self.this("`this`", span),
            Syntax::TypeOperator(word, ty) => self.type_operator(word, ty, span),
            Syntax::Lambda(range) => self.unsupported("a lambda or a method reference", self.span(*range)),
            Syntax::Unsupported(what) => self.unsupported(*what, span),
            _ => self.error(span, "`super` must be followed by `.` and a member"),
        }
    }

    /// `what` is `this`, or the member that needs it.
    pub fn this(&mut self, what: &str, span: Span) -> Expr {
        match self.cx.no_this {
            Some(place) => self.error(span, format!("{what} cannot be used {place}, where there is no current object")),
            None => typed(ExprKind::This, self.declared.own_type(self.cx.class), span),
        }
    }

    pub fn value(&mut self, node: &ast::Expr) -> Expr {
        let mut expr = self.expr(node);
        if expr.ty == Ty::Void {
            self.refuse_void(&mut expr);
        }
        expr
    }

    #[cold]
    pub fn refuse_void(&mut self, expr: &mut Expr) {
        *expr = self.error(expr.span, "this method is `void`, so it gives no value");
    }

    /// An expression whose place wants a type.
    pub fn expect(&mut self, node: &ast::Expr, target: &Ty) -> Expr {
        let span = self.span(node.range);
        let expr = match &node.kind {
            Syntax::ArrayInitializer(None, elements) => {
                self.array_literal(None, Some(of_value(target.clone())), elements, span)
            }
            Syntax::Switch(switch) => self.switch_expression(switch, Some(&of_value(target.clone())), span),
            _ => {
                self.note_lambda_target(node, target);
                let operand = self.value_operand(node);
                return self.assigned(operand, target);
            }
        };
        self.convert(expr, target)
    }

    #[inline(never)]
    fn note_lambda_target(&mut self, node: &ast::Expr, target: &Ty) {
        let Syntax::Lambda(range) = node.kind else { return };
        let class = match target.nominal() {
            Some((Nominal::Loaded(class), _)) => Some(class),
            Some((Nominal::Unloaded(class), _)) if class.is_of_jdk() => None,
            _ => return,
        };
        self.uses.lambda_targets.push((class, self.span(range)));
    }

    pub fn condition(&mut self, node: &ast::Expr) -> Expr {
        if matches!(node.kind, Syntax::Call(_) | Syntax::Conditional(_)) {
            return self.expect(node, &Ty::Boolean);
        }
        let mut expr = self.value(node);
        if let Syntax::Assign(parts) = &node.kind {
            self.check_assignment_as_condition(parts.1, &mut expr);
        }
        self.convert(expr, &Ty::Boolean)
    }

    #[cold]
    fn check_assignment_as_condition(&mut self, operator: ast::Operator, expr: &mut Expr) {
        if operator.text == "=" && expr.ty != Ty::Boolean && !expr.ty.is_unsupported() {
            *expr = self.refuse_single_equals(self.span(operator.range));
        }
    }

    pub fn refuse_single_equals(&mut self, span: Span) -> Expr {
        self.report(Diagnostic::error(span, "`=` assigns; to compare, write `==`").with_fix(span, "=="))
    }

    /// An index or a length: an `int` in Java, and any integer in JML.
    pub fn index_value(&mut self, node: &ast::Expr) -> Expr {
        self.expect(node, &if self.cx.spec.is_some() { BIGINT } else { INT })
    }

    #[inline(never)]
    fn integer_literal(&mut self, literal: &ast::IntegerLiteral, is_negated: bool, span: Span) -> Expr {
        let (kind, bits) = if literal.is_long { (IntKind::Long, 64) } else { (IntKind::Int, 32) };
        let mut value = if is_negated { -&literal.value } else { literal.value.clone() };
        if !literal.is_decimal && value.bits() == bits {
            value -= BigInt::from(1) << bits;
        }
        let fits = i64::try_from(&value).is_ok_and(|small| literal.is_long || i32::try_from(small).is_ok());
        match (fits, self.cx.spec) {
            (true, _) => typed(ExprKind::Integer(value), Ty::Integer(kind), span),
            (false, Some(_)) => typed(ExprKind::Integer(value), BIGINT, span),
            (false, None) if value.bits() < 64 => {
                let error = Diagnostic::error(span, "this number is too large for an `int`; a `long` ends in `L`");
                self.report(error.with_fix(span, format!("{value}L")))
            }
            (false, None) => self.error(span, "this number is too large even for a `long`"),
        }
    }

    #[inline(never)]
    fn unary(&mut self, sign: char, operand: &ast::Expr, span: Span) -> Expr {
        match &operand.kind {
            Syntax::Integer(literal) if sign == '-' && literal.is_decimal => self.integer_literal(literal, true, span),
            _ => {
                let operand = self.value(operand);
                self.apply_sign(sign, operand, span)
            }
        }
    }

    #[inline(never)]
    fn apply_sign(&mut self, sign: char, operand: Expr, span: Span) -> Expr {
        let operand = self.unboxed(operand);
        let operand = match &operand.ty {
            _ if sign == '!' => self.convert(operand, &Ty::Boolean),
            Ty::Float(_) if sign != '~' => operand,
            Ty::Integer(_) | Ty::Any => self.convert(operand, &BIGINT),
            Ty::Opaque(_) => return unknown(cause(&operand), span),
            ty => return self.error(span, format!("`{sign}` does not apply to {}", self.show(ty))),
        };
        let (op, ty) = match (sign, &operand.ty) {
            ('-', Ty::Integer(kind)) if self.cx.spec.is_some() => {
                let ty = promoted(*kind, *kind);
                return self.wrapped(
                    typed(ExprKind::Unary(UnaryOp::Negate, Box::new(operand)), self.exact_type(ty.clone()), span),
                    ty,
                );
            }
            ('-', Ty::Float(format)) => (UnaryOp::Negate, Ty::Float(*format)),
            ('-', _) if self.cx.spec.is_some() => (UnaryOp::Negate, BIGINT),
            ('-', Ty::Integer(kind)) => (UnaryOp::Negate, promoted(*kind, *kind)),
            ('~', Ty::Integer(kind)) => (UnaryOp::Complement, promoted(*kind, *kind)),
            ('+', Ty::Integer(kind)) if *kind < IntKind::Int => return Expr { span, ..cast(operand, INT) },
            ('+', _) => return Expr { span, ..operand },
            _ => (UnaryOp::Not, Ty::Boolean),
        };
        typed(ExprKind::Unary(op, Box::new(operand)), ty, span)
    }

    #[inline(never)]
    fn cast(&mut self, ty: &ast::TypeName, operand: &ast::Expr, span: Span) -> Expr {
        let target = self.value_type(ty, 0);
        self.note_lambda_target(operand, &target);
        let operand = self.value(operand);
        let value = self.explicit_cast(operand, target, span);
        self.cast_to_non_null(value, &ty.modifiers)
    }

    #[inline(never)]
    fn element(&mut self, array: &ast::Expr, index: &ast::Expr, span: Span) -> Expr {
        let array = self.value(array);
        if array.ty.is_unsupported() && self.cx.spec.is_some() {
            return unknown(cause(&array), span);
        }
        let index = self.index_value(index);
        self.element_of(array, index, span)
    }

    #[inline(never)]
    pub fn element_of(&mut self, array: Expr, index: Expr, span: Span) -> Expr {
        let ty = match &array.ty {
            Ty::Array(element) => self.declared.widened((**element).clone()),
            Ty::Seq => Ty::Any,
            Ty::Opaque(_) => return unknown(cause(&array), span),
            other => return self.error(array.span, format!("this is {}, not an array", self.show(other))),
        };
        typed(ExprKind::Index(Box::new(array), Box::new(index)), ty, span)
    }

    #[inline(never)]
    fn instance_test(&mut self, parts: &(ast::Expr, ast::TypeName, Option<ast::Name>), span: Span) -> Expr {
        let operand = self.value(&parts.0);
        self.test_type(operand, &parts.1, parts.2.as_ref(), span)
    }

    #[inline(never)]
    fn test_type(&mut self, operand: Expr, ty: &ast::TypeName, binding: Option<&ast::Name>, span: Span) -> Expr {
        let ty = self.value_type(ty, 0);
        let operand = if operand.ty == Ty::Any { cast(operand, OBJECT) } else { operand };
        // A binding's scope is taken to be wider than Java's, which is harmless unless it hides something.
        let is_hard = binding
            .is_some_and(|name| self.may_be_taken(&name.text) || (self.cx.spec.is_some() && !self.cx.in_condition));
        let is_castable = self.is_castable(&operand.ty, &ty) && self.doubt_in_test(&operand.ty, &ty).is_none();
        let replaced = match spoiled([&operand], span) {
            Some(unknown) => Some(unknown),
            None if ty.is_unsupported() => Some(unknown(ty.cause(), span)),
            None if is_hard => Some(self.unsupported("this `instanceof` pattern", span)),
            None if !is_reference(&operand.ty) || !is_reference(&ty) => {
                Some(self.error(span, "`instanceof` applies only to objects and arrays"))
            }
            None if is_castable => None,
            None => Some(self.explicit_cast(operand.clone(), ty.clone(), span)),
        };
        if let Some(replaced) = replaced {
            binding.map(|name| self.declare(name, Ty::unknown(), Role::Pattern));
            return Expr { ty: Ty::Boolean, ..replaced };
        }
        let operand = self.uncast(operand);
        let test = |operand| typed(ExprKind::InstanceOf(Box::new(operand), ty.clone()), Ty::Boolean, span);
        let Some(name) = binding else { return test(operand) };
        if self.cx.spec.is_some() {
            let narrowed = cast(self.copy(&operand), ty.clone());
            self.abbreviate(name, ty.clone(), narrowed);
            return test(operand);
        }
        let mut stmts = Vec::new();
        let held = self.cx.hold("tested", operand, &mut stmts);
        let read = Box::new(self.cx.read(held, span));
        let (narrowed, null) = (cast(*read.clone(), ty.clone()), typed(ExprKind::Null, Ty::Null, span));
        let value = ExprKind::Conditional(Box::new(test(*read.clone())), Box::new(narrowed), Box::new(null));
        let (local, init) = (self.declare(name, ty.clone(), Role::Pattern), Some(typed(value, ty.clone(), span)));
        stmts.push(Stmt { kind: StmtKind::Declare { local, init, ghost: false }, span });
        typed(ExprKind::After(stmts, Box::new(test(*read))), Ty::Boolean, span)
    }

    #[inline(never)]
    fn new_array(&mut self, ty: &ast::TypeName, lengths: &[ast::Expr], span: Span) -> Expr {
        let ty = self.value_type(ty, 0);
        let ty = self.tested_type(ty, span);
        self.refuse_generic_array(&ty, span);
        let mut checked = Vec::new();
        for length in lengths {
            checked.push(self.index_value(length));
        }
        self.creation(ExprKind::NewArray(checked), ty, span)
    }

    /// An array knows the class of its elements at run time, and a type variable is not known then.
    fn refuse_generic_array(&mut self, ty: &Ty, span: Span) {
        match ty {
            Ty::Array(element) => self.refuse_generic_array(element, span),
            Ty::Variable(variable) => {
                let (name, erasure) = (variable.name(), self.declared.show_type(variable.erasure()));
                self.error(
                    span,
                    format!("an array of `{name}` cannot be created; write `({name}[]) new {erasure}[…]`"),
                );
            }
            _ => {}
        }
    }

    #[inline(never)]
    pub fn creation(&mut self, kind: ExprKind, ty: Ty, span: Span) -> Expr {
        self.within_limits(sealed(kind, ty, span))
    }

    #[inline(never)]
    fn array_literal(
        &mut self,
        written: Option<&ast::TypeName>,
        wanted: Option<Ty>,
        elements: &[ast::Expr],
        span: Span,
    ) -> Expr {
        let ty = match written.map(|ty| self.value_type(ty, 0)).or(wanted) {
            Some(ty @ (Ty::Array(_) | Ty::Opaque(_))) => ty,
            _ => return self.error(span, "`{…}` can only initialise an array variable; elsewhere write `new T[] {…}`"),
        };
        self.refuse_generic_array(&ty, span);
        let ty = self.tested_type(ty, span);
        let element = if let Ty::Array(element) = &ty { (**element).clone() } else { Ty::unknown() };
        let mut checked = Vec::new();
        for node in elements {
            checked.push(self.expect(node, &element));
        }
        self.creation(ExprKind::ArrayLiteral(checked), ty, span)
    }
}
