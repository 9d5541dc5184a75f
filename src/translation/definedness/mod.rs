//! That a specification is well defined: it would throw nothing if it were run from left to right.
//!
//! These are goals beside the others, and none is assumed unless it is shown. So a condition that is left out hides no
//! false claim.

mod obligations;

use super::Translated;
use super::body::Lowering;
use super::creation::is_creation;
use super::formula::Scope;
use super::symbols::terms;
use super::types::is_reference;
use crate::dialect::Convention;
use crate::logic::{Block, Claim, Fault, Op, StatementKind, Substitution, Symbol, Term};
use crate::program::{
    BinaryOp, BlockCase, BlockClause, Builtin, Clause, Expr, ExprKind, Intrinsic, LocalId, Loop, MethodId, Operation,
    PlaceholderId, Type, UnaryOp,
};
use crate::syntax::Span;

/// A formula, changed below its labels.
fn under_labels(formula: &Term, change: &impl Fn(&Term) -> Term) -> Term {
    match formula.op() {
        Op::Label(_) => under_labels(formula.arg(0), change).unary(formula.op().clone()),
        _ => change(formula),
    }
}

pub(super) fn guarded(guard: &Term, conditions: Vec<Term>) -> Vec<Term> {
    conditions.iter().map(|condition| under_labels(condition, &|own| guard.implies(own))).collect()
}

impl Scope<'_> {
    /// Each labelled as [`Claim::Defined`], then with what would go wrong.
    pub fn well_defined(&self, clause: &Expr) -> Translated<Vec<Term>> {
        if !self.translator.has(Convention::DefinedSpecifications) {
            return Ok(Vec::new());
        }
        let (mut all, site) = (Vec::<Term>::new(), self.translator.site(&self.owner, clause.span));
        for condition in self.conditions(clause)? {
            if !condition.plain().is_true() && all.iter().all(|other| other.plain() != condition.plain()) {
                all.push(condition.labelled(Claim::Defined, &site));
            }
        }
        Ok(all)
    }

    fn claim(&self, condition: Term, claim: Claim, span: Span) -> Term {
        condition.labelled(claim, &self.translator.site(&self.owner, span))
    }

    fn of_all<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Translated<Vec<Term>> {
        Ok(exprs.into_iter().map(|expr| self.conditions(expr)).collect::<Translated<Vec<_>>>()?.concat())
    }

    /// Whether its declaration says that it is not null.
    fn is_declared_non_null(&self, expr: &Expr) -> bool {
        let program = &self.translator.program;
        match &expr.kind {
            _ if !is_reference(&expr.ty) => true,
            ExprKind::Old(inner) | ExprKind::Earlier(_, inner) | ExprKind::Cast(inner) => {
                self.is_declared_non_null(inner)
            }
            ExprKind::Local(id) => !self.locals[id.0 as usize].nullable,
            ExprKind::Field(_, id) => !program[*id].nullable || program.is_enclosing(*id),
            ExprKind::Call { method, .. } => !program[*method].result_nullable,
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Element), args) => self.is_declared_non_null(&args[0]),
            ExprKind::This | ExprKind::String(_) | ExprKind::EnumConstant(..) => true,
            _ => false,
        }
    }

    fn dereferenced(&self, object: &Expr) -> Translated<Vec<Term>> {
        let mut conditions = self.conditions(object)?;
        if !self.is_declared_non_null(object) {
            let value = self.term(object)?;
            let is_created = is_creation(&value);
            conditions
                .extend((!is_created).then(|| self.claim(value.not_null(), Claim::Fault(Fault::Null), object.span)));
        }
        Ok(conditions)
    }

    fn conditions(&self, expr: &Expr) -> Translated<Vec<Term>> {
        let translator = self.translator;
        let within = |index: &Term, length: &Term| {
            self.claim(index.between(&Term::integer(0), length), Claim::Fault(Fault::Bounds), expr.span)
        };
        Ok(match &expr.kind {
            ExprKind::Field(Some(object), _) | ExprKind::Length(object) | ExprKind::Ordinal(object) => {
                self.dereferenced(object)?
            }
            ExprKind::Index(items, index) => {
                let value = self.term(items)?;
                let length = if items.ty == Type::Seq { value.unary(Op::SeqLength) } else { self.length_of(&value) };
                [self.dereferenced(items)?, self.conditions(index)?, vec![within(&self.term(index)?, &length)]].concat()
            }
            ExprKind::Unary(UnaryOp::Negate, operand) => {
                [self.conditions(operand)?, self.fits(|| self.term(expr), &expr.ty, expr.span)?].concat()
            }
            ExprKind::Cast(operand) => [self.conditions(operand)?, self.castable(operand, expr)?].concat(),
            ExprKind::Unary(_, operand) | ExprKind::InstanceOf(operand, _) => self.conditions(operand)?,
            ExprKind::Binary(first, rest) => self.of_chain(first, rest)?,
            ExprKind::Conditional(condition, then, otherwise) => {
                let guard = self.term(condition)?;
                [
                    self.conditions(condition)?,
                    guarded(&guard, self.conditions(then)?),
                    guarded(&guard.not(), self.conditions(otherwise)?),
                ]
                .concat()
            }
            ExprKind::Call { method, receiver, args, .. } => {
                let own = match receiver.as_ref().filter(|_| translator.is_built_in(*method, "String", "charAt")) {
                    Some(text) => {
                        within(&self.term(&args[0])?, &translator.chars(&self.term(text)?).unary(Op::SeqLength))
                    }
                    None => self.callable(*method, receiver.as_deref(), args, expr.span)?,
                };
                [
                    receiver.as_ref().map_or(Ok(Vec::new()), |object| self.dereferenced(object))?,
                    self.of_all(args)?,
                    vec![own],
                ]
                .concat()
            }
            ExprKind::New { constructor, args } => {
                [self.of_all(args)?, vec![self.callable(*constructor, None, args, expr.span)?]].concat()
            }
            ExprKind::NewArray(lengths) => {
                let is_natural = |length: &Expr| {
                    let holds = Term::integer(0).binary(Op::LessEqual, &self.term(length)?);
                    Ok(self.claim(holds, Claim::Fault(Fault::NegativeSize), length.span))
                };
                [self.of_all(lengths)?, lengths.iter().map(is_natural).collect::<Translated<_>>()?].concat()
            }
            ExprKind::After(_, value) => self.conditions(value)?,
            ExprKind::Old(inner) => self.on_entry().conditions(inner)?,
            ExprKind::Placeholder(id) => vec![translator.definedness_of(*id)],
            ExprKind::Earlier(moment, inner) => self.at_moment(*moment, inner).conditions(inner)?,
            ExprKind::Quantified { variables, range, body, .. } => {
                let guard = range.as_ref().map_or(Ok(Term::truth()), |range| self.term(range))?;
                let inner = [self.of_all(range.as_deref())?, guarded(&guard, self.conditions(body)?)].concat();
                let typed = Term::and(variables.iter().map(|id| self.ranges_over(*id)));
                self.for_each(variables, &typed, &inner)
            }
            ExprKind::SeqDef { variable, from, to, element } => {
                let index = Term::variable(&self.variables[variable.0 as usize]);
                let range = index.between(&self.term(from)?, &self.term(to)?);
                [self.of_all([&**from, to])?, self.for_each(&[*variable], &range, &self.conditions(element)?)].concat()
            }
            ExprKind::Builtin(
                Builtin::ArrayToSeq | Builtin::Chars | Builtin::TypeOf | Builtin::Intrinsic(Intrinsic::Unboxed),
                args,
            ) => self.dereferenced(&args[0])?,
            ExprKind::Builtin(Builtin::SeqSub, args) => {
                let [whole, from, to] = [0, 1, 2].map(|position| self.term(&args[position]));
                let ends = [Term::integer(0), from?, to?, whole?.unary(Op::SeqLength)];
                let is_part = Term::and(ends.windows(2).map(|pair| pair[0].binary(Op::LessEqual, &pair[1])));
                let claim = Claim::Library("the bounds of a part lie outside the sequence".into());
                [self.of_all(args)?, vec![self.claim(is_part, claim, expr.span)]].concat()
            }
            ExprKind::Builtin(Builtin::Modulo | Builtin::Quotient, args) => {
                [self.of_all(args)?, vec![self.divides(&args[1], expr.span)?]].concat()
            }
            ExprKind::Builtin(Builtin::Power, args) => {
                let is_natural = Term::integer(0).binary(Op::LessEqual, &self.term(&args[1])?);
                let claim = Claim::Library("the exponent is negative".into());
                [self.of_all(args)?, vec![self.claim(is_natural, claim, expr.span)]].concat()
            }
            // A frame may list a location that is not there, as long as the way to it is defined.
            ExprKind::FieldLocation(object, _) => self.of_all(object.as_deref())?,
            ExprKind::Builtin(_, args) | ExprKind::ArrayLiteral(args) => self.of_all(args)?,
            _ => Vec::new(),
        })
    }

    fn for_each(&self, variables: &[LocalId], range: &Term, conditions: &[Term]) -> Vec<Term> {
        let bind = |all: Term, id: &LocalId| all.quantified(Op::Forall, &self.variables[id.0 as usize]);
        let bound = |own: &Term| variables.iter().rfold(range.implies(own), bind);
        conditions.iter().filter(|own| !own.plain().is_true()).map(|own| under_labels(own, &bound)).collect()
    }

    fn divides(&self, divisor: &Expr, span: Span) -> Translated<Term> {
        Ok(self.claim(self.term(divisor)?.equals(&Term::integer(0)).not(), Claim::Fault(Fault::Division), span))
    }

    /// The written precondition, with that the arguments which may be null are not. The library has code in its place.
    fn callable(&self, id: MethodId, receiver: Option<&Expr>, args: &[Expr], span: Span) -> Translated<Term> {
        let (translator, method) = (self.translator, &self.translator.program[id]);
        let (mut inputs, mut objects) = (Vec::new(), Vec::new());
        for (position, input) in receiver.into_iter().chain(args).enumerate() {
            let (value, is_receiver) = (self.term(input)?, position == 0 && receiver.is_some());
            if is_reference(&input.ty) && (is_receiver || self.is_declared_non_null(input) || is_creation(&value)) {
                objects.push(value.clone());
            }
            inputs.push(value);
        }
        inputs.extend(translator.earlier_heap(id).map(|_| self.old_heap.clone()));

        // The heap is put in first, since the inputs may speak of another.
        let formal = |(position, value): (usize, &Term)| Symbol::stand_in(&format!("input{position}"), value.sort());
        let formals: Vec<Symbol> = inputs.iter().enumerate().map(formal).collect();
        let mut values: Substitution = formals.iter().zip(&inputs).collect();
        values.set(&Symbol::heap(), &self.heap);
        let variables = terms(&formals);
        let here = |formula: &Term| {
            let given = receiver.into_iter().chain(args).zip(&inputs);
            given.fold(values.apply(formula), |formula, (input, value)| {
                self.reading_creation(&formula, value, &input.ty)
            })
        };
        let known = variables.iter().zip(&inputs).filter(|(_, value)| objects.contains(value)).map(|(own, _)| own);

        if !translator.is_users(id) && method.cases.is_empty() {
            let holds = translator.throws_nothing(id, &variables, known.cloned().collect());
            let claim = Claim::Library(format!("`{}` throws an exception", method.name).into());
            return Ok(self.claim(here(&holds), claim, span));
        }
        let known: Vec<Term> = known.map(Term::not_null).collect();
        let parts = translator.may_return(id, &variables).labelled_conjuncts();
        let parts = parts.into_iter().filter(|part| !known.contains(&part.plain()));
        Ok(self.claim(here(&Term::and(parts)), Claim::Precondition(method.key.clone()), span))
    }

    /// Arithmetic has a bounded type only under `\safe_math`.
    fn fits(&self, value: impl FnOnce() -> Translated<Term>, ty: &Type, span: Span) -> Translated<Vec<Term>> {
        let Type::Integer(kind) = ty else { return Ok(Vec::new()) };
        let Some(range) = self.translator.mode.range(*kind) else { return Ok(Vec::new()) };
        Ok(vec![self.claim(value()?.within(range), Claim::Overflow, span)])
    }

    /// The casts that erasure inserts, and those of a `\seq`'s elements, are not the user's claims.
    fn castable(&self, operand: &Expr, cast: &Expr) -> Translated<Vec<Term>> {
        let is_written = operand.span != cast.span && is_reference(&operand.ty) && is_reference(&cast.ty);
        if !is_written || self.translator.program.is_subtype(&operand.ty, &cast.ty) {
            return Ok(Vec::new());
        }
        let value = self.term(operand)?;
        let condition = Term::or([value.is_null(), self.translator.instance_of(&value, &cast.ty)]);
        Ok(vec![self.claim(condition, Claim::Fault(Fault::Cast), cast.span)])
    }

    fn of_chain(&self, first: &Expr, rest: &[Operation]) -> Translated<Vec<Term>> {
        use BinaryOp::*;
        let mut conditions = self.conditions(first)?;
        for (position, Operation { op, operand, ty }) in rest.iter().enumerate() {
            let (own, span) = (self.conditions(operand)?, first.span.to(operand.span));
            let left = || self.chain(first, &rest[..position]);
            conditions.extend(match op {
                And | Implies if !own.is_empty() => guarded(&left()?, own),
                Or | ImpliedBy if !own.is_empty() => guarded(&left()?.not(), own),
                _ => own,
            });
            if matches!(op, Divide | Remainder) && matches!(ty, Type::Integer(_)) {
                conditions.push(self.divides(operand, span)?);
            }
            if matches!(op, Add | Subtract | Multiply | Divide) {
                conditions.extend(self.fits(|| self.chain(first, &rest[..=position]), ty, span)?);
            }
        }
        Ok(conditions)
    }

    /// A case of a block, as far as it speaks of the start.
    pub fn start_defined(&self, case: &BlockCase) -> Translated<Vec<Term>> {
        let (mut conditions, mut known) = (Vec::new(), Vec::new());
        let kinds = [BlockClause::Requires, BlockClause::Assignable, BlockClause::Decreases];
        for kind in kinds.into_iter().filter(|_| self.translator.has(Convention::DefinedSpecifications)) {
            for expr in case.of(kind.clone()) {
                conditions.extend(guarded(&Term::and(known.clone()), self.well_defined(expr)?));
                known.extend((kind == BlockClause::Requires).then(|| self.term(expr)).transpose()?);
            }
        }
        Ok(conditions)
    }

    /// For an obligation that has no partial proof, and so may look at the def.
    fn of_def(&self, id: PlaceholderId) -> Vec<Term> {
        let (translator, span) = (self.translator, self.translator.program[id].span);
        let may_fail = !translator.plain_def_conditions(id).is_true();
        Vec::from_iter(may_fail.then(|| self.claim(translator.definedness_of(id), Claim::Defined, span)))
    }

    /// Each clause, where those before it hold. Gives all the clauses too.
    fn in_order(&self, clauses: &[Clause], mut known: Vec<Term>) -> Translated<(Vec<Term>, Term)> {
        let mut conditions = Vec::new();
        for clause in clauses {
            known.push(match clause {
                Clause::Concrete { expr, locals } => {
                    let own = self.translator.class_scope(locals, self.this.as_ref(), &self.owner);
                    let scope = if locals.is_empty() { self } else { &own };
                    conditions.extend(guarded(&Term::and(known.clone()), scope.well_defined(expr)?));
                    scope.term(expr)?
                }
                Clause::Abstract(id) => {
                    let is_of_class = self.translator.program[*id].method.is_none();
                    let here = |term: Term| {
                        term.with_variables(|own| self.this.clone().filter(|_| is_of_class && *own != Symbol::heap()))
                    };
                    let own = self.of_def(*id).into_iter().map(here).collect();
                    conditions.extend(guarded(&Term::and(known.clone()), own));
                    here(self.translator.placeholder(*id))
                }
            });
        }
        Ok((conditions, Term::and(known)))
    }
}

impl Lowering<'_> {
    pub fn require_defined(&mut self, expr: &Expr) -> Translated<()> {
        let assertions = self.definedness([expr])?;
        self.out.extend(assertions);
        Ok(())
    }

    fn definedness<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Translated<Block> {
        let mut block = Vec::new();
        for expr in exprs.into_iter().filter(|_| self.translator.is_users(self.id)) {
            block.extend(self.assertions(self.scope.well_defined(expr)?, expr.span));
        }
        Ok(block)
    }

    pub fn assertions(&self, conditions: Vec<Term>, span: Span) -> Block {
        conditions.into_iter().map(|condition| StatementKind::Assert(condition).at(&self.site(span))).collect()
    }

    /// For before the loop, and for the end of each iteration.
    pub fn loop_definedness(&self, repeated: &Loop) -> Translated<Block> {
        self.definedness(repeated.spec.iter().flat_map(|spec| spec.invariants.iter().chain(&spec.decreases)))
    }
}
