//! Java expressions as statements that do their effects and checks in Java's order, and a term for the value.

use super::body::Lowering;
use super::formula::int_kind;
use super::integers::{complement, operate, promoted};
use super::types::{element, is_reference};
use super::{IntMode, Translated, unsupported};
use crate::dialect::Convention;
use crate::logic::{Block, Call, Claim, Fault, Op, Role, Statement, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::Builtin;
use crate::program::Intrinsic::{Boxed, Element, Kept, Sorted, Typed, Unboxed};
use crate::program::{
    Arithmetic, BinaryOp, Dispatch, Expr, ExprKind, FieldKind, IntKind, MethodId, Operation, Stmt, StmtKind, Type,
    UnaryOp,
};
use crate::syntax::Span;
use StatementKind as S;

/// A value with more nodes than this is kept in a temporary, so that terms stay shallow.
const LARGEST: u32 = 120;

/// Whether a statement does no more than evaluate an expression.
pub(super) fn only_evaluates(statement: &Stmt) -> bool {
    matches!(statement.kind, StmtKind::Expr(_))
}

/// Whether running the statements can change the value of the term.
fn disturbs(statements: &[crate::logic::Shared<Statement>], term: &Term) -> bool {
    let mut written = Vec::new();
    for statement in statements {
        statement.walk(&mut |inner: &Statement| {
            written.extend(inner.assigned().into_iter().cloned());
            if matches!(inner.kind, S::Store { .. } | S::Call(_) | S::Allocate { .. }) {
                written.push(Symbol::heap());
            }
        });
    }
    let mut is_read = false;
    if !written.is_empty() {
        term.with_variables(|variable| {
            is_read |= written.contains(variable);
            None
        });
    }
    is_read
}

/// The same checks, made only if `guard` holds. `None` if the block does more than check.
fn checks_if(guard: &Term, block: &Block) -> Option<Block> {
    let weaken = |statement: &crate::logic::Shared<Statement>| {
        let kind = match &statement.kind {
            S::Check(condition, fault) => S::Check(guard.implies(condition), *fault),
            S::Typed(fact) => S::Typed(guard.implies(fact)),
            S::Assert(claim) if matches!(claim.op(), Op::Label(_)) => {
                S::Assert(guard.implies(claim.arg(0)).unary(claim.op().clone()))
            }
            _ => return None,
        };
        Some(kind.at(&statement.site))
    };
    block.iter().map(weaken).collect()
}

/// What an assignment writes to. `parts` are the object, or the array and the index.
struct Location<'e> {
    target: &'e Expr,
    parts: Vec<Term>,
}

impl Lowering<'_> {
    pub fn typed_temporary(&mut self, name: &str, ty: &Type) -> Symbol {
        self.temporary(name, self.translator.variable("", "", ty))
    }

    fn spill(&mut self, value: &Term, at: usize, span: Span) -> Term {
        let temporary = self.temporary("t", SymbolInfo::function("", "", Role::Temporary, Vec::new(), value.sort()));
        let statement = S::Assign(temporary.clone(), value.clone()).at(&self.site(span));
        self.out.insert(at, statement);
        Term::variable(&temporary)
    }

    /// Runs `step`, and saves those of `held` that it would change.
    fn holding<T>(
        &mut self,
        held: &mut [Term],
        span: Span,
        step: impl FnOnce(&mut Self) -> Translated<T>,
    ) -> Translated<T> {
        let mark = self.out.len();
        let outcome = step(self)?;
        for value in held {
            if disturbs(&self.out[mark..], value) {
                *value = self.spill(value, mark, span);
            }
        }
        Ok(outcome)
    }

    /// Evaluates from left to right.
    pub fn values<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Translated<Vec<Term>> {
        let mut values = Vec::new();
        for expr in exprs {
            let value = self.holding(&mut values, expr.span, |this| this.value(expr))?;
            values.push(value);
        }
        Ok(values)
    }

    /// `variable = value`. A call whose result is that value writes to the variable itself.
    pub fn assign(&mut self, variable: &Symbol, value: Term, span: Span) {
        if let Some(last) = self.out.last()
            && let S::Call(call @ Call { result: Some(result), .. }) = &last.kind
            && result.role == Role::Temporary
            && value == Term::variable(result)
        {
            let direct = S::Call(Call { result: Some(variable.clone()), ..call.clone() }).at(&last.site);
            self.out.pop();
            return self.out.push(direct);
        }
        self.emit(S::Assign(variable.clone(), value), span);
    }

    pub fn check(&mut self, condition: Term, fault: Fault, span: Span) {
        if !condition.is_true() {
            self.emit(S::Check(condition, fault), span);
        }
    }

    /// A null check, unless the expression cannot be null.
    pub fn check_receiver(&mut self, value: &Term, expr: &Expr, span: Span) {
        use ExprKind::*;
        if !matches!(expr.kind, This | String(_) | EnumConstant(..) | New { .. } | NewArray(_) | ArrayLiteral(_)) {
            self.check(value.not_null(), Fault::Null, span);
        }
    }

    /// Evaluates for the effects alone.
    pub fn effect(&mut self, expr: &Expr) -> Translated<()> {
        match expr.kind {
            ExprKind::Assign { .. } | ExprKind::Step { .. } => self.assignment(expr, false).map(drop),
            _ => self.value(expr).map(drop),
        }
    }

    /// The term is the value right after the statements emitted so far.
    pub fn value(&mut self, expr: &Expr) -> Translated<Term> {
        let (translator, span) = (self.translator, expr.span);
        if self.method.is_model && !matches!(expr.kind, ExprKind::Call { dispatch: Dispatch::Lemma, .. }) {
            self.require_defined(expr)?;
            return self.scope.term(expr);
        } else if self.in_ghost_code && !translator.creates(expr) {
            return self.scope.term(expr);
        }
        let value = match &expr.kind {
            ExprKind::Field(_, id) if translator.program[*id].kind != FieldKind::Java => {
                return unsupported("a ghost or model field in Java code", span);
            }
            ExprKind::Field(..) | ExprKind::Index(..) => {
                let location = self.locate(expr)?;
                self.check_location(&location);
                let value = self.read(&location);
                if matches!(expr.kind, ExprKind::Field(_, id) if translator.program.is_enclosing(id)) {
                    self.emit(S::Typed(value.not_null()), span);
                }
                value
            }
            ExprKind::Length(operand) | ExprKind::Ordinal(operand) => {
                let value = self.value(operand)?;
                self.check_receiver(&value, operand, operand.span);
                let is_length = matches!(expr.kind, ExprKind::Length(_));
                if is_length { translator.length(&value) } else { translator.ordinal(&value, &operand.ty) }
            }
            ExprKind::Unary(UnaryOp::Not, operand) => self.value(operand)?.not(),
            ExprKind::Unary(UnaryOp::Complement, operand) => complement(&self.value(operand)?),
            ExprKind::Unary(UnaryOp::Negate, operand) if matches!(operand.ty, Type::Float(_)) => {
                super::floats::negated(&self.value(operand)?, &operand.ty)
            }
            ExprKind::Builtin(
                Builtin::Intrinsic(intrinsic @ (Unboxed | Boxed(_) | Element | Kept | Sorted | Typed)),
                args,
            ) => self.intrinsic(*intrinsic, &args[0], expr)?,
            ExprKind::Unary(UnaryOp::Negate, operand) => {
                let exact = self.value(operand)?.unary(Op::Negate);
                let value = self.fit(exact, promoted(int_kind(&operand.ty)), span);
                self.settle(value, &expr.ty, span)
            }
            ExprKind::Binary(first, rest) => {
                let value = self.chain(first, rest)?;
                self.settle(value, &expr.ty, span)
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                let guard = self.value(condition)?;
                self.choose(guard, condition.span, &expr.ty, |this| this.value(then), |this| this.value(otherwise))?
            }
            ExprKind::Assign { .. } | ExprKind::Step { .. } => self.assignment(expr, true)?,
            ExprKind::Cast(operand) => {
                let value = self.value(operand)?;
                self.cast(value, &operand.ty, &expr.ty, span)
            }
            ExprKind::InstanceOf(operand, ty) => translator.instance_of(&self.value(operand)?, ty),
            ExprKind::Call { method, receiver, args, dispatch } => {
                let is_inlined = match dispatch {
                    Dispatch::Direct if self.runs_body_of(*method) => true,
                    Dispatch::Direct | Dispatch::Virtual => self.skips_invariant(*method, receiver.as_deref()),
                    _ => false,
                };
                let dispatch = if is_inlined { &Dispatch::Super } else { dispatch };
                let values = self.values(receiver.as_deref().into_iter().chain(args))?;
                if let Some(receiver) = receiver {
                    self.check_receiver(&values[0], receiver, receiver.span);
                }
                self.before_call(*method, &values, *dispatch, span)?;
                let receiver = receiver.as_ref().map(|receiver| &receiver.ty);
                self.call(*method, receiver, values, *dispatch, expr)
            }
            ExprKind::New { constructor, args } => {
                let args = self.values(args)?;
                self.permit_call(*constructor, &args, false, span)?;
                if self.runs_body_of(*constructor) {
                    let claim = Claim::Precondition(translator.program[*constructor].key.clone());
                    self.assert(&translator.stated_precondition(*constructor, &args)?, claim, span);
                }
                self.construct(*constructor, args, expr)
            }
            ExprKind::NewArray(lengths) => self.new_array(lengths, expr)?,
            ExprKind::ArrayLiteral(elements) => self.array_literal(elements, expr)?,
            ExprKind::After(statements, value) => {
                self.embedded(statements);
                self.value(value)?
            }
            _ => self.scope.term(expr)?,
        };
        Ok(self.small(value, span))
    }

    fn small(&mut self, value: Term, span: Span) -> Term {
        if value.size() > LARGEST { self.spill(&value, self.out.len(), span) } else { value }
    }

    pub fn cast(&mut self, value: Term, from: &Type, to: &Type, span: Span) -> Term {
        if let Some(converted) = self.translator.mode.convert_float(&value, from, to) {
            return converted;
        }
        if let (Type::Integer(from), Type::Integer(to)) = (from, to) {
            let translator = self.translator;
            let converted = translator.mode.convert(&value, *from, *to);
            let is_checked = translator.has(Convention::CheckedCasts)
                && translator.is_users(self.id)
                && translator.mode_of(self.id) == IntMode::Checked;
            if let Some(range) =
                translator.mode.range(*to).filter(|_| is_checked && converted != value && value.as_integer().is_none())
            {
                self.assert(&value.within(range), Claim::Overflow, span);
                return value;
            }
            return converted;
        }
        if is_reference(to) && !self.translator.program.is_subtype(from, to) {
            self.check(Term::or([value.is_null(), self.translator.instance_of(&value, to)]), Fault::Cast, span);
        }
        value
    }

    /// The exact result of an operation, as a value of its type.
    fn fit(&mut self, exact: Term, kind: IntKind, span: Span) -> Term {
        match (self.translator.mode_of(self.id), self.translator.mode.range(kind)) {
            _ if self.method.arithmetic == Some(Arithmetic::Big) => {}
            (IntMode::Java, Some(range)) => return exact.unary(Op::Wrap(range)),
            (IntMode::Checked, Some(range)) => self.assert(&exact.within(range), Claim::Overflow, span),
            _ => {}
        }
        exact
    }

    /// Under `code_bigint_math` only a value that leaves the arithmetic must fit its type.
    fn settle(&mut self, value: Term, ty: &Type, span: Span) -> Term {
        if let (Some(Arithmetic::Big), Type::Integer(kind)) = (self.method.arithmetic, ty)
            && let Some(range) = self.translator.mode.range(promoted(*kind))
        {
            self.assert(&value.within(range), Claim::Overflow, span);
        }
        value
    }

    fn operand(&mut self, expr: &Expr) -> Translated<Term> {
        match &expr.kind {
            ExprKind::Binary(first, rest) if self.method.arithmetic == Some(Arithmetic::Big) => self.chain(first, rest),
            _ => self.value(expr),
        }
    }

    /// The value, and its type if it is a number.
    fn operate(&mut self, op: BinaryOp, left: (&Term, &Type), right: (&Term, &Type), span: Span) -> (Term, Type) {
        use BinaryOp::*;
        if let Some((value, ty)) = self.translator.mode.operate_floats(op, left, right) {
            return (value, ty);
        }
        let is_shift = matches!(op, ShiftLeft | ShiftRight | ShiftRightUnsigned);
        let kind = promoted(if is_shift { int_kind(left.1) } else { int_kind(left.1).max(int_kind(right.1)) });
        if matches!(op, Divide | Remainder) {
            self.check(right.0.equals(&Term::integer(0)).not(), Fault::Division, span);
        }
        if is_shift {
            self.permit_shift(right.0, kind, span);
        }
        let exact = operate(op, left.0, right.0, kind);
        let value = match op {
            // A quotient overflows only for a divisor of -1.
            Divide if right.0.as_integer().is_some() && *right.0 != Term::integer(-1) => exact,
            Add | Subtract | Multiply | Divide => self.fit(exact, kind, span),
            ShiftLeft => self.translator.mode.convert(&exact, IntKind::Big, kind),
            _ => exact,
        };
        (value, Type::Integer(kind))
    }

    fn chain(&mut self, first: &Expr, rest: &[Operation]) -> Translated<Term> {
        let (mut value, mut ty) = (self.operand(first)?, &first.ty);
        for Operation { op, operand, ty: next } in rest {
            let span = first.span.to(operand.span);
            let left = Span { end: operand.span.start, ..span };
            let right = |this: &mut Self| this.operand(operand);
            value = match op {
                BinaryOp::And => self.choose(value, left, next, right, |_| Ok(Term::falsity()))?,
                BinaryOp::Or => self.choose(value, left, next, |_| Ok(Term::truth()), right)?,
                _ => {
                    let right = self.holding(std::slice::from_mut(&mut value), span, right)?;
                    self.operate(*op, (&value, ty), (&right, &operand.ty), span).0
                }
            };
            (value, ty) = (self.small(value, span), next);
        }
        Ok(value)
    }

    /// `guard ? then : otherwise`. It stays one term unless a branch has an effect.
    fn choose(
        &mut self,
        guard: Term,
        span: Span,
        ty: &Type,
        then: impl FnOnce(&mut Self) -> Translated<Term>,
        otherwise: impl FnOnce(&mut Self) -> Translated<Term>,
    ) -> Translated<Term> {
        let ((mut first, then), (mut second, otherwise)) = (self.apart(then), self.apart(otherwise));
        let (then, otherwise) = (then?, otherwise?);
        if let (Some(first), Some(second)) = (checks_if(&guard, &first), checks_if(&guard.not(), &second)) {
            self.out.extend(first.into_iter().chain(second));
            return Ok(Term::ite(&guard, &then, &otherwise));
        }
        let (result, site) = (self.typed_temporary("t", ty), self.site(span));
        first.push(S::Assign(result.clone(), then).at(&site));
        second.push(S::Assign(result.clone(), otherwise).at(&site));
        self.out.push(S::If(guard, first, second).at(&site));
        Ok(Term::variable(&result))
    }

    fn locate<'e>(&mut self, target: &'e Expr) -> Translated<Location<'e>> {
        let parts = match &target.kind {
            ExprKind::Local(_) => Vec::new(),
            ExprKind::Field(None, _) => vec![Term::null()],
            ExprKind::Field(Some(receiver), _) => vec![self.value(receiver)?],
            ExprKind::Index(array, index) => self.values([&**array, index])?,
            ExprKind::Unsupported(what) => return unsupported(what, target.span),
            _ => return unsupported("an assignment to this kind of expression", target.span),
        };
        Ok(Location { target, parts })
    }

    fn check_location(&mut self, Location { target, parts }: &Location) {
        if let ExprKind::Field(Some(receiver), _) | ExprKind::Index(receiver, _) = &target.kind {
            self.check_receiver(&parts[0], receiver, receiver.span);
        }
        if let [array, index] = &parts[..] {
            self.check(index.between(&Term::integer(0), &self.translator.length(array)), Fault::Bounds, target.span);
        }
    }

    /// The object and the field, unless it is a local.
    fn address(&self, Location { target, parts }: &Location) -> Option<(Term, Term)> {
        match &target.kind {
            ExprKind::Field(_, id) => Some((parts[0].clone(), self.translator.field(*id))),
            ExprKind::Index(array, _) => Some((parts[0].clone(), self.translator.element_field(&array.ty, &parts[1]))),
            _ => None,
        }
    }

    fn read(&mut self, location: &Location) -> Term {
        let Location { target, .. } = location;
        let value = match (self.address(location), &target.kind) {
            (Some((object, field)), _) => {
                self.permit_read(target, &object, &field);
                Term::heap().select(&object, &field)
            }
            (None, ExprKind::Local(id)) => Term::variable(&self.local(*id)),
            _ => unreachable!("`locate` accepts nothing else"),
        };
        // All arrays of references share their fields, so the heap does not know the element's type.
        if matches!(target.kind, ExprKind::Index(..)) && is_reference(&target.ty) {
            let typed = Term::or([value.is_null(), self.translator.instance_of(&value, &target.ty)]);
            self.emit(S::Typed(typed), target.span);
        }
        value
    }

    fn write(&mut self, location: &Location, value: Term, span: Span) {
        match (self.address(location), &location.target.kind) {
            (Some((object, field)), kind) => {
                if let ExprKind::Index(array, _) = kind
                    && is_reference(element(&array.ty))
                {
                    self.check_array_store(&object, &array.ty, &value, span);
                }
                self.permit_write(location.target, &object, &value);
                self.emit(S::Store { object, field, value }, span);
            }
            (None, ExprKind::Local(id)) => {
                self.keep_in_range(*id, &value, span);
                self.assign(&self.local(*id), value, span)
            }
            _ => unreachable!("`locate` accepts nothing else"),
        }
    }

    /// `=`, `op=`, `++` and `--`. The term means something only if `is_used`.
    fn assignment(&mut self, expr: &Expr, is_used: bool) -> Translated<Term> {
        let span = expr.span;
        let one = |by: i8| Expr { kind: ExprKind::Integer(by.abs().into()), ty: Type::Integer(IntKind::Int), span };
        let step;
        let (target, op, operand, is_postfix) = match &expr.kind {
            ExprKind::Assign { target, op, value } => (target, *op, &**value, false),
            ExprKind::Step { target, by, prefix } => {
                step = one(*by);
                (target, Some(if *by > 0 { BinaryOp::Add } else { BinaryOp::Subtract }), &step, !prefix)
            }
            _ => return self.value(expr),
        };
        let mut location = self.locate(target)?;
        let (value, mut result) = if let Some(op) = op {
            self.check_location(&location);
            let old = self.read(&location);
            location.parts.push(old);
            let right = self.holding(&mut location.parts, span, |this| this.value(operand))?;
            let old = location.parts.remove(location.parts.len() - 1);
            let (value, ty) = self.operate(op, (&old, &target.ty), (&right, &operand.ty), span);
            let value = match (&ty, &target.ty) {
                (Type::Integer(from), Type::Integer(to)) => {
                    let value = self.settle(value, &ty, span);
                    self.translator.mode.convert(&value, *from, *to)
                }
                _ => self.cast(value, &ty, &target.ty, span),
            };
            (value.clone(), if is_postfix { old } else { value })
        } else {
            // A plain assignment evaluates its right side before it checks its left.
            let value = self.holding(&mut location.parts, span, |this| this.value(operand))?;
            self.check_location(&location);
            (value.clone(), value)
        };
        if is_used && !is_postfix && matches!(target.kind, ExprKind::Local(_)) {
            self.write(&location, value, span);
            return Ok(self.read(&location));
        }
        let held = if is_used { std::slice::from_mut(&mut result) } else { &mut [] };
        self.holding(held, span, |this| {
            this.write(&location, value, span);
            Ok(())
        })?;
        Ok(result)
    }

    /// What is shown or known at a call, besides what its rule says.
    fn before_call(&mut self, id: MethodId, args: &[Term], dispatch: Dispatch, span: Span) -> Translated<()> {
        let (translator, callee) = (self.translator, &self.translator.program[id]);
        if dispatch != Dispatch::Lemma {
            self.permit_call(id, args, dispatch == Dispatch::Super, span)?;
        } else if translator.is_partial(id)
            || (translator.has(Convention::UncheckedExceptions) && !translator.deeds(id).thrown.is_empty())
        {
            return unsupported("a lemma that lacks a measure, or may throw,", span);
        }
        // An implicit method only passes a call on, and has the callee's cases among its own.
        let passes_on = translator.is_implicit(self.id) && !self.method.is_constructor;
        if dispatch == Dispatch::Super && callee.body.is_some() && !passes_on {
            self.assert(&translator.stated_precondition(id, args)?, Claim::Precondition(callee.key.clone()), span);
        }
        // No run goes on with a string that is too long. A specification may speak of calls that no run makes, so the
        // code behind it does not get to know that.
        if let Some(int) = translator.mode.range(IntKind::Int)
            && translator.joins_strings(id)
            && !translator.run_by_specifications().contains(&self.id)
        {
            let length = Term::new(Op::Add, &args.iter().map(|arg| translator.text_length(arg)).collect::<Vec<_>>());
            self.emit(S::Typed(length.binary(Op::LessEqual, &Term::integer(int.greatest()))), span);
        }
        Ok(())
    }

    fn call(
        &mut self,
        id: MethodId,
        receiver: Option<&Type>,
        args: Vec<Term>,
        dispatch: Dispatch,
        expr: &Expr,
    ) -> Term {
        let (translator, method) = (self.translator, &self.translator.program[id]);
        let returns = method.result != Type::Void && !method.is_constructor;
        let result = returns.then(|| self.typed_temporary(&method.name, &method.result));
        let value = result.as_ref().map_or(Term::truth(), Term::variable);
        if translator.does_nothing(id) {
            return value;
        }
        match (dispatch, translator.passes_bridge(id, &args)) {
            (Dispatch::Virtual, passes) if !passes.is_true() => self.cross_bridge(id, passes, expr.span),
            // The Java code does not make this call, so it must not throw.
            (Dispatch::Lemma, passes) if !passes.is_true() => self.assert(&passes, Claim::Assertion, expr.span),
            _ => {}
        }
        let site = self.site(expr.span);
        let call = |target: MethodId, exact: bool| {
            let method = &translator.program[target];
            let by_contract = dispatch != Dispatch::Super || method.body.is_none();
            S::Call(Call { method: method.key.clone(), args: args.clone(), result: result.clone(), exact, by_contract })
                .at(&site)
        };
        if dispatch != Dispatch::Virtual {
            self.out.push(call(id, dispatch != Dispatch::Lemma));
            return value;
        }
        let class = if let Some(Type::Class(class)) = receiver { *class } else { method.class };
        let targets = translator.targets(class, id);
        let cases = translator.case_ids(id);
        let is_per_body = cases.is_empty() || !cases.iter().all(|case| translator.is_inherited(*case));
        let statement = match targets.split_last() {
            Some(((last, _), others)) if is_per_body || (others.is_empty() && *last == id) => {
                others.iter().rfold(call(*last, true), |rest, (target, classes)| {
                    S::If(translator.has_class(&args[0], classes), vec![call(*target, true)], vec![rest]).at(&site)
                })
            }
            _ => call(id, false),
        };
        self.out.push(statement);
        value
    }

    fn construct(&mut self, constructor: MethodId, args: Vec<Term>, expr: &Expr) -> Term {
        let method = &self.translator.program[constructor];
        let target = self.typed_temporary(&format!("new{}", method.name), &expr.ty);
        let kind = if self.translator.does_nothing(constructor) {
            S::Allocate { target: target.clone(), tag: self.translator.tag(method.class), length: None }
        } else {
            S::Call(Call {
                method: method.key.clone(),
                args,
                result: Some(target.clone()),
                exact: true,
                by_contract: !self.runs_body_of(constructor),
            })
        };
        self.emit(kind, expr.span);
        Term::variable(&target)
    }
}
