//! That a specification is well defined: it would throw nothing if it were run from left to right.
//!
//! These are goals beside the others, and none is assumed unless it is shown. So a condition that is left out hides no
//! false claim.

use super::body::Lowering;
use super::contract::{Case, CaseId, stated};
use super::creation::is_creation;
use super::duties::{Duty, DutyKind};
use super::formula::Scope;
use super::obligation::{Obligation, admissible, initial};
use super::symbols::terms;
use super::types::is_reference;
use super::{Translated, Translator};
use crate::dialect::Convention;
use crate::logic::{Block, Claim, Fault, Name, Op, Sequent, Side, StatementKind, Substitution, Symbol, Term};
use crate::program::{
    BinaryOp, BlockCase, BlockClause, Builtin, ClassId, Clause, Expr, ExprKind, Intrinsic, LocalId, Loop, MethodId,
    Operation, PlaceholderId, Represents, SpecCase, Type, UnaryOp,
};
use crate::syntax::Span;
use itertools::Itertools;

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
        let known = variables.iter().zip(&inputs).filter(|(_, value)| objects.contains(value)).map(|(own, _)| own);

        if !translator.is_users(id) && method.cases.is_empty() {
            let holds = translator.throws_nothing(id, &variables, known.cloned().collect());
            let claim = Claim::Library(format!("`{}` throws an exception", method.name).into());
            return Ok(self.claim(values.apply(&holds), claim, span));
        }
        let known: Vec<Term> = known.map(Term::not_null).collect();
        let parts = translator.may_return(id, &variables).labelled_conjuncts();
        let parts = parts.into_iter().filter(|part| !known.contains(&part.plain()));
        Ok(self.claim(values.apply(&Term::and(parts)), Claim::Precondition(method.key.clone()), span))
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

/// What is assumed of some variables, and what is to be shown.
struct Question {
    inputs: Vec<Symbol>,
    known: Term,
    conditions: Vec<Term>,
}

impl Translator {
    /// What makes a def well defined. One that is missing or not supported leaves its goals open anyway.
    pub(super) fn def_conditions(&self, id: PlaceholderId, owner: &Name) -> Term {
        let def = self.program[id].def.as_ref().filter(|_| self.has(Convention::DefinedSpecifications));
        let conditions = def.and_then(|def| self.def_scope(id, owner).ok()??.conditions(&def.expr).ok());
        Term::and(conditions.into_iter().flatten().filter(|own| !own.plain().is_true()))
    }

    pub(super) fn plain_def_conditions(&self, id: PlaceholderId) -> Term {
        self.def_conditions(id, &self.owner("conditions of a def".into())).plain()
    }

    /// The case, which also asks that its postconditions be well defined.
    pub(super) fn with_defined_ends(&self, duty: &Duty, id: CaseId, heir: MethodId, case: &Case) -> Translated<Case> {
        self.with_ends_of(duty, (id.method, &self.program[id.method].cases[id.index]), heir, case)
    }

    /// Likewise, for what `constraint` and `initially` ask of a method without a contract.
    pub(super) fn with_defined_constraints(&self, duty: &Duty, id: MethodId, case: &Case) -> Translated<Case> {
        match &self.program[id].implied_case {
            Some(written) => self.with_ends_of(duty, (id, written), id, case),
            None => Ok(case.clone()),
        }
    }

    fn with_ends_of(
        &self,
        duty: &Duty,
        (method, written): (MethodId, &SpecCase),
        heir: MethodId,
        case: &Case,
    ) -> Translated<Case> {
        if !self.has(Convention::DefinedSpecifications) {
            return Ok(case.clone());
        }
        let (_, end) = self.scopes(method, written, &self.owner(format!("definedness {}", duty.id)))?;
        let (mut returned, mut thrown) = (Vec::new(), Vec::new());
        for clause in &written.ensures {
            returned.extend(match clause {
                Clause::Concrete { expr, .. } => end.well_defined(expr)?,
                Clause::Abstract(id) => {
                    vec![end.claim(self.definedness_of(*id), Claim::Defined, self.program[*id].span)]
                }
            });
        }
        let exception = Term::variable(&Symbol::exception());
        for signals in &written.signals {
            let mut scope = end.clone();
            scope.values.extend(signals.local.map(|local| (local, exception.clone())));
            thrown.extend(guarded(
                &self.instance_of_any(&exception, [signals.exception]),
                scope.well_defined(&signals.condition)?,
            ));
        }
        let renaming = self.renaming(method, heir);
        let with = |outcome: &Term, conditions: Vec<Term>| match outcome.plain().is_false() {
            true => outcome.clone(),
            false => Term::and([outcome.clone(), renaming.apply(&Term::and(conditions))]),
        };
        Ok(Case { returned: with(&case.returned, returned), thrown: with(&case.thrown, thrown), ..case.clone() })
    }

    fn of_precondition(&self, id: CaseId, owner: &Name) -> Translated<Question> {
        let written = &self.program[id.method].cases[id.index];
        let (entry, _) = self.scopes(id.method, written, owner)?;
        let (mut conditions, all) = entry.in_order(&written.requires, Vec::new())?;
        for (_, value) in &written.olds {
            let is_earlier = |clause: &&Clause| match clause {
                Clause::Concrete { expr, .. } => expr.span < value.span,
                Clause::Abstract(id) => self.program[*id].span < value.span,
            };
            let earlier = &written.requires[..written.requires.iter().take_while(is_earlier).count()];
            conditions.extend(guarded(&entry.in_order(earlier, Vec::new())?.1, entry.well_defined(value)?));
        }
        for frame in &written.assignable {
            let own = match frame {
                Clause::Concrete { expr, .. } => entry.well_defined(expr)?,
                Clause::Abstract(id) => entry.of_def(*id),
            };
            conditions.extend(guarded(&all, own));
        }
        for value in written.measured_by.iter().chain(&written.diverges).chain(&written.accessible) {
            conditions.extend(guarded(&all, entry.well_defined(value)?));
        }
        let known = self.case(id.method, &SpecCase::blank(written.span), owner)?.requires;
        let known = Term::and([known, self.input_ranges(id.method)]);
        Ok(Question { inputs: self.signature(id.method).parameters, known, conditions })
    }

    /// The static invariants, then those of an object, then the `represents` and `accessible` clauses.
    fn of_invariants(&self, id: ClassId, owner: &Name) -> Translated<Question> {
        let (class, this) = (&self.program[id], self.this(id, ""));
        let object = Term::variable(&this);
        let mut known = Vec::new();
        for part in &class.supertypes[1..] {
            known.push(self.declared_invariant(*part, Some(&object), owner)?);
        }
        let site = self.site(owner, class.span);
        for (holder, is_static) in [(&object, false), (&Term::null(), true)] {
            let value = |field: crate::program::FieldId| {
                (Term::heap().select(holder, &self.field(field)), &self.program[field].ty)
            };
            known.extend(
                self.non_null_fields(id, is_static).map(value).map(|(value, ty)| self.declared_non_null(&value, ty)),
            );
            known.extend(
                self.parts(id, is_static)
                    .iter()
                    .copied()
                    .map(value)
                    .map(|(value, ty)| self.invariant_in(&value, ty, &site)),
            );
        }
        known.extend(self.table_lengths(id));
        let scope = self.class_scope(&[], Some(&object), owner);
        let (mut conditions, statics) = scope.in_order(&class.static_invariants, Vec::new())?;
        let (own, all) = scope.in_order(&class.invariants, vec![statics])?;
        conditions.extend(own);
        for Represents { expr, locals, .. } in &class.represents {
            conditions.extend(guarded(&all, self.class_scope(locals, Some(&object), owner).well_defined(expr)?));
        }
        for clause in &class.accessible {
            let scope = self.class_scope(&clause.locals, Some(&object), owner);
            for expr in [&clause.locations].into_iter().chain(&clause.measured_by) {
                conditions.extend(guarded(&all, scope.well_defined(expr)?));
            }
        }
        Ok(Question { inputs: vec![this], known: Term::and(known), conditions })
    }

    /// That the method's cases are as its `behaviors` clauses say.
    fn of_behaviors(&self, id: MethodId, owner: &Name) -> Translated<Question> {
        let (method, mut conditions) = (&self.program[id], Vec::new());
        let cases = self.case_ids(id).into_iter().map(|case| Ok(stated(&self.case_for(case, id)?.requires).plain()));
        let cases = cases.collect::<Translated<Vec<Term>>>()?;
        let mut claim = |formula: Term, problem: &str| {
            conditions.push(formula.labelled(Claim::Library(problem.into()), &self.site(owner, method.span)))
        };
        if method.directives.is_complete {
            claim(Term::or(cases.iter().cloned()), "no case applies, despite `behaviors complete`");
        }
        if method.directives.is_disjoint {
            let overlaps = cases.iter().array_combinations().map(|[a, b]| Term::and([a.clone(), b.clone()]));
            claim(Term::or(overlaps).not(), "two cases apply, despite `behaviors disjoint`");
        }
        let known = Term::and([self.case(id, &SpecCase::blank(method.span), owner)?.requires, self.input_ranges(id)]);
        Ok(Question { inputs: self.signature(id).parameters, known, conditions })
    }

    fn question(&self, duty: &Duty) -> Translated<Question> {
        let owner = self.owner(format!("definedness {}", duty.id));
        match duty.kind {
            DutyKind::DefinedPrecondition(case) => self.of_precondition(case, &owner),
            DutyKind::DefinedInvariants(class) => self.of_invariants(class, &owner),
            DutyKind::Behaviors(id) => self.of_behaviors(id, &owner),
            _ => super::unsupported("this obligation", duty.span),
        }
    }

    /// One for the class's invariants, and one for each precondition, if they might not be well defined.
    pub(super) fn definedness_duties(&self, class: ClassId) -> Vec<Duty> {
        if !self.has(Convention::DefinedSpecifications) {
            return Vec::new();
        }
        let kind = DutyKind::DefinedInvariants(class);
        let mut duties = vec![self.class_duty(class, "\\inv", "defined", "well-defined invariants", kind)];
        for &method in self.program[class].methods.iter().filter(|id| !self.program[**id].directives.is_skipped) {
            for (index, _) in
                self.program[method].cases.iter().enumerate().filter(|(_, case)| case.unsupported.is_none())
            {
                let kind = DutyKind::DefinedPrecondition(CaseId { method, index });
                duties.push(self.duty(method, &format!("defined{index}"), "well-defined precondition".into(), kind));
            }
        }
        duties.retain(|duty| {
            self.question(duty).is_ok_and(|question| question.conditions.iter().any(|own| !own.plain().is_true()))
        });
        duties
    }

    /// Whether the body of a model method may do what would throw in Java.
    pub(super) fn may_be_undefined(&self, id: MethodId) -> bool {
        let is_checked = self.has(Convention::DefinedSpecifications) && self.program[id].is_model;
        let mut found = false;
        for statement in is_checked.then(|| self.body(id)).flatten().iter().flat_map(|body| &body.statements) {
            statement.walk(&mut |inner| {
                found |= matches!(&inner.kind, StatementKind::Assert(formula)
                    if formula.peeled().0.first().is_some_and(|label| label.claim == Claim::Defined))
            });
        }
        found
    }

    pub(super) fn definedness_obligation(&self, duty: &Duty) -> Translated<Obligation> {
        let Question { inputs, known, conditions } = self.question(duty)?;
        let variables: Vec<Symbol> = [Symbol::heap()].into_iter().chain(inputs).collect();
        let values: Vec<Term> = variables.iter().map(initial).collect();
        let on_entry: Substitution = variables.iter().zip(&values).collect();
        let sequent = Sequent::default()
            .assuming(&admissible(&values[0], &variables[1..], &values[1..]))
            .assuming(&on_entry.apply(&known))
            .added(Side::Right, &[on_entry.apply(&Term::and(conditions))]);
        Ok(Obligation {
            id: duty.id.clone(),
            method: "".into(),
            sequent,
            measure: Vec::new(),
            frame: Term::no_locations(),
        })
    }
}
