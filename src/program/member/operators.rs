//! Binary operators, assignments, `++` and `--`.

use super::context::Role;
use super::conversions::promoted;
use super::tree::*;
use super::{Checker, Spec};
use crate::ieee::Format;
use crate::program::BinaryOp::*;
use ast::Operator;

fn binary_op(text: &str) -> Option<BinaryOp> {
    Some(match text {
        "+" => Add,
        "-" => Subtract,
        "*" => Multiply,
        "/" => Divide,
        "%" => Remainder,
        "<<" => ShiftLeft,
        ">>" => ShiftRight,
        ">>>" => ShiftRightUnsigned,
        "&" => BitAnd,
        "|" => BitOr,
        "^" => BitXor,
        "<" => Less,
        "<=" => LessEqual,
        ">" => Greater,
        ">=" => GreaterEqual,
        "==" => Equal,
        "!=" => NotEqual,
        "&&" => And,
        "||" => Or,
        "==>" => Implies,
        "<==" => ImpliedBy,
        "<==>" => Equivalent,
        "<=!=>" => Inequivalent,
        _ => return None,
    })
}

fn is_ordering(text: &str) -> bool {
    matches!(text, "<" | "<=" | ">" | ">=")
}

/// `a[i..j]`, `a[*]`, `a[*].f` or `o.*`, also inside `\old`.
fn is_slice(node: &ast::Expr) -> bool {
    match &node.kind {
        ast::ExprKind::Backslash(call) => {
            matches!(&*call.name.text, "\\old" | "\\pre") && call.args.first().is_some_and(is_slice)
        }
        ast::ExprKind::Select(_, name) if &*name.text == "*" => true,
        _ => super::jml::has_wildcard(node),
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub fn binary(&mut self, first: &ast::Expr, rest: &[(Operator, ast::Expr)], span: Span) -> Expr {
        let mut operands = Vec::with_capacity(rest.len() + 1);
        for node in std::iter::once(first).chain(rest.iter().map(|(_, node)| node)) {
            operands.push(self.value(node));
        }
        if let [(Operator { text: "==" | "!=", .. }, second)] = rest
            && operands[0].ty == Ty::LocSet
            && is_slice(first)
            && is_slice(second)
        {
            return self.refuse_slices(span);
        }
        self.combine(operands, rest, span)
    }

    #[cold]
    fn refuse_slices(&mut self, span: Span) -> Expr {
        self.error(
            span,
            "this compares locations, not what they hold; compare each value, with `\\forall` for an array",
        )
    }

    #[inline(never)]
    fn combine(&mut self, operands: Vec<Expr>, operators: &[(Operator, ast::Expr)], span: Span) -> Expr {
        let is_chain = operators.len() > 1 && operators.iter().all(|(operator, _)| is_ordering(operator.text));
        let mut operands = operands.into_iter();
        let Some(mut left) = operands.next() else { return unknown("an error", span) };
        let mut links = operators.iter().map(|(operator, _)| *operator).zip(operands).peekable();
        if is_chain && self.cx.spec.is_none() {
            return self.error(span, "Java has no chained comparisons; join them with `&&`");
        } else if is_chain {
            let mut conjuncts = Vec::new();
            for (operator, right) in links {
                let next = self.copy(&right);
                conjuncts.push(self.operate(std::mem::replace(&mut left, next), operator, right, false));
            }
            return conjunction(conjuncts, span);
        }
        let mut is_own = false;
        while let Some((operator, right)) = links.next() {
            if operator.text == "+" && (self.is_string(&left.ty) || self.is_string(&right.ty)) {
                let mut pieces = vec![left, right];
                pieces
                    .extend(std::iter::from_fn(|| links.next_if(|(next, _)| next.text == "+")).map(|(_, piece)| piece));
                left = self.concatenation(pieces);
            } else {
                left = self.operate(left, operator, right, is_own);
                is_own = true;
            }
        }
        Expr { span, ..left }
    }

    /// With `is_own`, `left` is the same chain so far, and grows.
    pub fn operate(&mut self, left: Expr, operator: Operator, right: Expr, is_own: bool) -> Expr {
        let (span, text) = (left.span.to(right.span), operator.text);
        if self.cx.spec.is_none() && matches!(text, "==>" | "<==" | "<==>" | "<=!=>" | "<:") {
            return self.error(self.span(operator.range), format!("`{text}` is JML, and cannot be used in Java code"));
        }
        let Some(op) = binary_op(text) else { return self.subtype_test(left, right, span) };
        if matches!(op, And | Or | Implies | ImpliedBy | Equivalent | Inequivalent) {
            let (left, right) = (self.convert(left, &Ty::Boolean), self.convert(right, &Ty::Boolean));
            return extend(left, op, right, Ty::Boolean, is_own);
        }
        if let Some(unknown) = spoiled([&left, &right], span) {
            return unknown;
        }
        let (left, right) = self.unboxed_operands(left, op, right);
        if let Some(ty) = self.result_type(&left.ty, op, &right.ty) {
            let (left, right) = (self.uncast(left), self.uncast(right));
            let in_java =
                if let (Ty::Integer(a), Ty::Integer(b)) = (&left.ty, &right.ty) { promoted(*a, *b) } else { BIGINT };
            let can_overflow = matches!(op, Add | Subtract | Multiply | Divide | Remainder);
            return self.wrapped(extend(left, op, right, ty, is_own), if can_overflow { in_java } else { BIGINT });
        }
        let (operator, ty) = match (op, &left.ty, &right.ty) {
            (Add, Ty::Seq, Ty::Seq) => (Builtin::SeqConcat, Ty::Seq),
            (Add | BitOr, Ty::LocSet, Ty::LocSet) => (Builtin::SetUnion, Ty::LocSet),
            (Multiply | BitAnd, Ty::LocSet, Ty::LocSet) => (Builtin::SetIntersect, Ty::LocSet),
            (Subtract, Ty::LocSet, Ty::LocSet) => (Builtin::SetMinus, Ty::LocSet),
            (_, Ty::Any, other) | (_, other, Ty::Any) => {
                let common = match (op, other) {
                    (Equal | NotEqual, _) => Ty::Any,
                    (_, Ty::Boolean) => Ty::Boolean,
                    _ => BIGINT,
                };
                let (left, right) = (self.convert(left, &common), self.convert(right, &common));
                return self.operate(left, operator, right, false);
            }
            _ => return self.refuse_operands(&left.ty, operator, &right.ty, span),
        };
        // These nest, so a long chain of them must be refused like any other deep tree.
        let mut depth = 0;
        let mut innermost = &left;
        while let ExprKind::Builtin(_, args) = &innermost.kind
            && let Some(first) = args.first()
        {
            (depth, innermost) = (depth + 1, first);
        }
        if depth >= crate::syntax::MAX_NESTING {
            return self.error(span, "this has too many operations in a row; split it up");
        }
        builtin(operator, vec![left, right], ty, span)
    }

    pub fn result_type(&self, left: &Ty, op: BinaryOp, right: &Ty) -> Option<Ty> {
        Some(match (op, left, right) {
            (_, Ty::Float(_), _) | (_, _, Ty::Float(_)) => return super::floats::result_type(left, op, right),
            (Less | LessEqual | Greater | GreaterEqual | Equal | NotEqual, Ty::Integer(_), Ty::Integer(_)) => {
                Ty::Boolean
            }
            (Add | Subtract | Multiply | Divide | Remainder, Ty::Integer(a), Ty::Integer(b))
                if self.cx.spec.is_some() =>
            {
                self.exact_type(promoted(*a, *b))
            }
            (ShiftLeft | ShiftRight | ShiftRightUnsigned, Ty::Integer(a), Ty::Integer(_)) => promoted(*a, *a),
            (_, Ty::Integer(a), Ty::Integer(b)) => promoted(*a, *b),
            (BitAnd | BitOr | BitXor, Ty::Boolean, Ty::Boolean) => Ty::Boolean,
            (Equal | NotEqual, _, _) if left == right => Ty::Boolean,
            // JML may compare any two references, to say that they are not aliases.
            (Equal | NotEqual, _, _) if is_reference(left) && is_reference(right) => {
                let is_unsure = self.doubt_between(left, right).is_some();
                return (self.cx.spec.is_some() || is_unsure || self.is_castable(left, right)).then_some(Ty::Boolean);
            }
            _ => return None,
        })
    }

    fn refuse_operands(&mut self, left: &Ty, operator: Operator, right: &Ty, span: Span) -> Expr {
        let is_equality = matches!(operator.text, "==" | "!=");
        if is_equality && self.cx.spec.is_none() && [left.erasure(), right.erasure()].contains(&OBJECT) {
            return self.unsupported("boxing", span);
        }
        let (text, a, b) = (operator.text, self.show(left), self.show(right));
        let message = if is_equality {
            format!("{a} cannot be compared with {b}")
        } else {
            format!("`{text}` does not apply to {a} and {b}")
        };
        self.error(self.span(operator.range), message)
    }

    fn subtype_test(&mut self, left: Expr, right: Expr, span: Span) -> Expr {
        let (left, right) = (self.convert(left, &Ty::Tag), self.convert(right, &Ty::Tag));
        match right.kind {
            ExprKind::TypeLiteral(_) => builtin(Builtin::Subtype, vec![left, right], Ty::Boolean, span),
            ExprKind::Unsupported(what) => unknown(what, span),
            _ => self.unsupported("`<:` with anything but `\\type(…)` on its right", span),
        }
    }

    /// The error for a side effect in JML, if this is JML.
    fn refuse_side_effect(&mut self, target: &ast::Expr, operator: &str, at: Span) -> Option<Expr> {
        let is_local =
            matches!(&target.kind, ast::ExprKind::Name(name) if self.cx.scope.named(&name.text).next().is_some());
        Some(match self.cx.spec? {
            Spec::ModelBody if is_local => return None,
            Spec::ModelBody => self.unsupported("an assignment to anything but a local, in a model method,", at),
            _ if operator == "=" => self.refuse_single_equals(at),
            _ => self.error(at, format!("`{operator}` has a side effect, which a specification must not have")),
        })
    }

    #[inline(never)]
    pub fn assign(&mut self, target: &ast::Expr, operator: Operator, value: &ast::Expr, span: Span) -> Expr {
        if let Some(refused) = self.refuse_side_effect(target, operator.text, self.span(operator.range)) {
            return refused;
        }
        let target = self.target(target);
        let is_plain = operator.text == "=";
        let value = if is_plain { self.expect(value, &target.ty) } else { self.value(value) };
        self.finish_assignment(target, operator, value, span)
    }

    #[inline(never)]
    fn finish_assignment(&mut self, target: Expr, operator: Operator, value: Expr, span: Span) -> Expr {
        if let Some(unknown) = spoiled([&target, &value], span) {
            return unknown;
        }
        let Some(op) = binary_op(operator.text.trim_end_matches('=')) else {
            // `javac` boxes the constant by its own type, as the field's erasure does not show another.
            if self.is_generic_read(&target) && self.is_narrowed_into_box(&value) {
                return self.unsupported("a constant that is narrowed for a generic field", span);
            }
            let value = self.for_target(value, &target);
            return self.keeping_non_null(assignment(target, value, span));
        };
        let has_string = self.is_string(&target.ty) || (target.ty == OBJECT && self.is_string(&value.ty));
        if op == Add && has_string {
            return self.append(target, value, span);
        } else if op == Add && self.is_string(&value.ty) && self.is_castable(&value.ty, &target.ty) {
            return self.unsupported("`+=` on a variable that is neither a `String` nor an `Object`", span);
        }
        let widens = self.content_of(&target.ty).unwrap_or(target.ty.clone()) == Ty::Float(Format::Double);
        let value =
            if widens && value.ty == Ty::Float(Format::Single) { self.without_rounded_branch(value) } else { value };
        if self.content_of(&target.ty).is_some() {
            return self.update_box(target, op, value, false, span);
        }
        let value = self.unboxed(value);
        if self.result_type(&target.ty, op, &value.ty).is_none() {
            return self.refuse_operands(&target.ty, operator, &value.ty, span);
        }
        let ty = target.ty.clone();
        typed(ExprKind::Assign { target: Box::new(target), op: Some(op), value: Box::new(value) }, ty, span)
    }

    fn keeping_non_null(&self, assigned: Expr) -> Expr {
        let (ty, span) = (assigned.ty.clone(), assigned.span);
        let ExprKind::Assign { target, .. } = &assigned.kind else { return assigned };
        let ExprKind::Local(local) = target.kind else { return assigned };
        match self.non_null_assertion(local, span) {
            Some(check) => {
                typed(ExprKind::After(vec![effect(assigned), check], Box::new(self.cx.read(local, span))), ty, span)
            }
            None => assigned,
        }
    }

    /// Whether a final field may get its value here.
    pub fn is_initialised_here(&self, receiver: Option<&Expr>, id: FieldId) -> bool {
        let field = &self.declared[id];
        receiver.is_none_or(|object| matches!(object.kind, ExprKind::This))
            && self.cx.is_initialising
            && id.class == self.cx.class
            && field.is_static == self.cx.no_this.is_some()
            && !field.has_initialiser
    }

    #[inline(never)]
    pub fn step(&mut self, target: &ast::Expr, by: i8, prefix: bool, span: Span) -> Expr {
        let text = if by > 0 { "++" } else { "--" };
        if let Some(refused) = self.refuse_side_effect(target, text, span) {
            return refused;
        }
        let target = self.target(target);
        match target.ty.clone() {
            ty if self.content_of(&ty).is_some() => {
                self.update_box(target, Add, integer(by.into(), span), !prefix, span)
            }
            ty @ (Ty::Integer(_) | Ty::Float(_)) => {
                typed(ExprKind::Step { target: Box::new(target), by, prefix }, ty, span)
            }
            Ty::Opaque(_) => unknown(cause(&target), span),
            ty => self.error(span, format!("`{text}` does not apply to {}", self.show(&ty))),
        }
    }

    /// What an assignment writes: a local, a field or an array's element.
    #[inline(never)]
    fn target(&mut self, node: &ast::Expr) -> Expr {
        let target = self.place(node);
        self.check_writable(node, target)
    }

    #[inline(never)]
    fn check_writable(&mut self, node: &ast::Expr, target: Expr) -> Expr {
        let name = match &target.kind {
            ExprKind::Local(local) => {
                let name = &self.cx.locals[local.0 as usize].name;
                let is_final = self.cx.scope.named(name).any(|own| own.local == *local && own.role == Role::Final);
                is_final.then(|| name.clone())
            }
            ExprKind::Field(receiver, id) => {
                let field = &self.declared[*id];
                (field.is_final && !self.is_initialised_here(receiver.as_deref(), *id)).then(|| field.name.clone())
            }
            ExprKind::Index(..) => None,
            ExprKind::Unsupported(what) => return unknown(what.clone(), target.span),
            ExprKind::After(..) if matches!(node.kind, ast::ExprKind::Select(..)) => {
                return self.unsupported("assigning a static field through the value of an expression", target.span);
            }
            ExprKind::Length(_) => return self.error(target.span, "an array's length cannot be changed"),
            _ => return self.error(target.span, "only a variable, a field or an array's element can be assigned"),
        };
        match name {
            Some(name) => self.error(target.span, format!("`{name}` is final, so it cannot be assigned here")),
            None => target,
        }
    }
}

fn extend(mut left: Expr, op: BinaryOp, operand: Expr, ty: Ty, is_own: bool) -> Expr {
    let span = left.span.to(operand.span);
    match &mut left.kind {
        ExprKind::Binary(_, rest) if is_own => {
            rest.push(Operation { op, operand, ty: ty.clone() });
            Expr { ty, span, ..left }
        }
        _ => binary(left, op, operand, ty, span),
    }
}
