//! What a loop knows although no clause says it. It joins the written invariant, and is checked with it.
//!
//! Each part compares the present state with the one in which the loop was reached, so it holds there.

use super::body::Lowering;
use super::counters::Counter;
use super::deeds::{Deeds, walk_code};
use super::objects::Keeping;
use super::types::is_reference;
use super::{IntMode, Translated};
use crate::dialect::Convention;
use crate::logic::{self, Claim, Op, Role, Shared, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::{Expr, ExprKind, LocalId, Loop, MethodId, Purity, Stmt, StmtKind, Type};
use crate::syntax::Span;
use itertools::Itertools;

impl Lowering<'_> {
    /// `count` is the variable behind `\count`, if there is one.
    pub fn add_implied(
        &mut self,
        repeated: &Loop,
        count: Option<Term>,
        lowered: &mut logic::Loop,
        span: Span,
    ) -> Translated<()> {
        if !self.translator.has(Convention::ImpliedLoopInvariants) {
            return Ok(());
        }
        let mut counters = self.translator.counters(self.id, repeated);
        counters.retain(|counter| repeated.each.is_none_or(|(index, _)| index != counter.local));
        if let Some(Counter { local, by, limit: Some((limit, _)) }) = counters.iter().find(|own| own.limit.is_some())
            && lowered.variant.is_empty()
        {
            let (value, limit) = (Term::variable(&self.local(*local)), self.scope.term(limit)?);
            lowered.variant.push(if *by > 0 {
                limit.binary(Op::Subtract, &value)
            } else {
                value.binary(Op::Subtract, &limit)
            });
        }
        let deeds = self.translator.loop_deeds(repeated);
        let filled = self.filled_locals(repeated, &deeds);
        // The guess for a loop without a specification says nothing of null. One with constant bounds is unwound.
        let needs_more =
            !filled.is_empty() && repeated.each.is_none() && !counters.iter().any(|own| self.has_constant_bounds(own));
        let Some(written) = lowered.invariant.clone().or(needs_more.then(Term::truth)) else { return Ok(()) };
        let count = count.or(repeated.each.map(|(index, _)| Term::variable(&self.local(index))));
        let mut parts = Vec::new();
        for counter in &counters {
            parts.push(self.bounds(repeated, counter, count.as_ref(), span)?);
        }
        for local in filled {
            let variable = self.local(local);
            parts.push(
                self.at_start(repeated, &variable, span).not_null().implies(&Term::variable(&variable).not_null()),
            );
        }
        parts.push(self.kept_invariants(repeated, &deeds, span)?);
        lowered.invariant = Some(Term::and([written].into_iter().chain(parts)));
        Ok(())
    }

    fn has_constant_bounds(&self, counter: &Counter) -> bool {
        let (is_literal, mut starts_so) = (|own: &Expr| matches!(own.kind, ExprKind::Integer(_)), false);
        let mut visit = |inner: &Stmt| starts_so |= matches!(&inner.kind, StmtKind::Declare { local, init: Some(init), .. } if *local == counter.local && is_literal(init));
        self.method.body.iter().flatten().for_each(|statement| statement.walk(&mut visit, &mut |_| {}));
        starts_so && counter.limit.is_some_and(|(limit, _)| is_literal(limit))
    }

    /// The variable's value when the loop is reached.
    fn at_start(&mut self, repeated: &Loop, variable: &Symbol, span: Span) -> Term {
        let info = SymbolInfo::function(
            &format!("{}@loop", variable.name),
            &self.method.key,
            Role::Local,
            Vec::new(),
            variable.sort,
        );
        let saved = Shared::new(SymbolInfo { index: repeated.target.0, ..info });
        self.emit(StatementKind::Assign(saved.clone(), Term::variable(variable)), span);
        Term::variable(&saved)
    }

    fn bounds(&mut self, repeated: &Loop, counter: &Counter, count: Option<&Term>, span: Span) -> Translated<Term> {
        let variable = self.local(counter.local);
        let (value, start) = (Term::variable(&variable), self.at_start(repeated, &variable, span));
        let before = if counter.by > 0 { Op::LessEqual } else { Op::GreaterEqual };
        let mut parts = vec![match count {
            Some(count) => value.equals(&start.binary(Op::Add, &Term::integer(counter.by).binary(Op::Multiply, count))),
            None => start.binary(before.clone(), &value),
        }];
        if let Some((limit, is_strict)) = counter.limit {
            let beyond = if is_strict { counter.by - counter.by.signum() } else { counter.by };
            let last = self.scope.term(limit)?.binary(Op::Add, &Term::integer(beyond));
            parts.push(Term::or([value.equals(&start), value.binary(before, &last)]));
        }
        Ok(Term::and(parts))
    }

    /// Whether the value is not null, by its form or by a contract.
    fn is_object(&self, value: &Expr, deeds: &Deeds) -> bool {
        let translator = self.translator;
        match &value.kind {
            ExprKind::Call { method, .. } => {
                let is_promised =
                    || translator.has_default_contract(*method) || !translator.case_ids(*method).is_empty();
                !translator.program[*method].result_nullable && (!translator.is_users(*method) || is_promised())
            }
            ExprKind::Local(local) => {
                let is_parameter = (local.0 as usize) < self.method.arity;
                is_parameter && !self.method.locals[local.0 as usize].nullable && !deeds.assigned.contains(local)
            }
            ExprKind::Conditional(_, then, otherwise) => {
                self.is_object(then, deeds) && self.is_object(otherwise, deeds)
            }
            kind => {
                matches!(kind, ExprKind::String(_) | ExprKind::This | ExprKind::EnumConstant(..))
                    || translator.creates(value)
            }
        }
    }

    /// The locals to which the loop assigns only objects, so that they stay non-null.
    fn filled_locals(&self, repeated: &Loop, deeds: &Deeds) -> Vec<LocalId> {
        let (mut filled, in_method) = (Vec::new(), self.translator.own_deeds(self.id));
        walk_code(&repeated.body, &mut |expr| {
            if let ExprKind::Assign { target, op: None, value } = &expr.kind
                && let ExprKind::Local(local) = target.kind
                && is_reference(&target.ty)
            {
                filled.extend(self.is_object(value, &in_method).then_some(local));
            }
        });
        let times = |locals: &[LocalId], local: &LocalId| locals.iter().filter(|other| *other == local).count();
        filled.iter().unique().filter(|local| times(&filled, local) == times(&deeds.assigned, local)).copied().collect()
    }

    /// The invariants that the loop's callees give back, and the non-null fields of `this`.
    fn kept_invariants(&mut self, repeated: &Loop, deeds: &Deeds, span: Span) -> Translated<Term> {
        let (translator, program) = (self.translator, &self.translator.program);
        let all = translator.with_callees(deeds);
        let is_framed =
            repeated.spec.iter().flat_map(|spec| &spec.assignable).any(|frame| !super::deeds::is_nothing(frame));
        if all.written.is_empty() && all.callees.is_empty() && !all.allocates {
            return Ok(Term::truth());
        }
        let start = Term::variable(&Symbol::old_heap());
        let kept =
            |now: &Term| now.with_variables(|own| (*own == Symbol::heap()).then(|| start.clone())).plain().implies(now);
        let (site, mut parts) = (self.site(span), Vec::new());
        let is_impure = |id: &&MethodId| translator.is_users(**id) && program[**id].purity == Purity::Impure;
        let forgets_all = all.callees.iter().filter(is_impure).any(|id| translator.has_open_frame(*id));
        let changes_fields =
            forgets_all || all.written.iter().any(|region| matches!(region, super::deeds::Region::Field(_)));

        let mut objects = self.restored_objects(repeated, deeds);
        if forgets_all {
            let is_steady = |(local, _): &(u32, _)| !deeds.assigned.contains(&LocalId(*local));
            let parameters = (0..).zip(&self.method.locals[..self.method.arity]).filter(is_steady);
            objects
                .extend(parameters.map(|(local, own)| (Term::variable(&self.local(LocalId(local))), own.ty.clone())));
            objects.extend(self.scope.this.clone().map(|this| (this, Type::Class(self.method.class))));
        }
        parts.extend(objects.iter().unique().map(|(object, ty)| kept(&translator.invariant_in(object, ty, &site))));
        if forgets_all || deeds.callees.iter().filter(is_impure).any(|id| !translator.is_inside_job(*id)) {
            parts.extend(translator.static_invariants(&site).labelled_conjuncts().iter().map(kept));
        }
        if let Some(this) = self.scope.this.as_ref().filter(|_| changes_fields) {
            parts.extend(translator.non_null_parts(self.method.class, this, &site).map(|(_, part)| kept(&part)));
        }
        let may_break_own =
            deeds.writes_own || deeds.callees.iter().filter(is_impure).any(|id| translator.is_inside_job(*id));
        let exempt =
            self.scope.this.iter().filter(|_| may_break_own).map(|this| (this.clone(), Type::Class(self.method.class)));
        let keeping = Keeping {
            deeds: &all,
            exempt: exempt.collect(),
            of_all_classes: forgets_all
                || (changes_fields && (deeds.writes_others || is_framed || !all.callees.is_empty())),
        };
        parts.extend(translator.populations().iter().map(|population| translator.keeps(population, &keeping, &site)));

        let formula = Term::and(parts);
        if formula.plain().is_true() {
            return Ok(Term::truth());
        }
        let saved = self.at_start(repeated, &Symbol::heap(), span);
        let name = self.translator.program[self.method.class].name.clone();
        Ok(formula
            .with_variables(|own| (*own == Symbol::old_heap()).then(|| saved.clone()))
            .labelled(Claim::Invariant(name), &site))
    }

    /// The objects that each iteration may hand to a method which restores their invariants.
    fn restored_objects(&self, repeated: &Loop, deeds: &Deeds) -> Vec<(Term, Type)> {
        let (translator, mut objects) = (self.translator, Vec::new());
        let without_calls = Deeds { callees: Default::default(), ..deeds.clone() };
        let wraps = translator.mode_of(self.id) == IntMode::Java;
        let mut visit = |expr: &Expr| {
            if let ExprKind::Call { method, receiver, args, .. } = &expr.kind
                && translator.is_users(*method)
                && translator.program[*method].purity == Purity::Impure
                && !translator.is_inside_job(*method)
            {
                let inputs = receiver.as_deref().into_iter().chain(args);
                let steady = inputs
                    .filter(|input| is_reference(&input.ty) && translator.is_steady(input, &without_calls, wraps));
                objects.extend(steady.filter_map(|input| Some((self.scope.term(input).ok()?, input.ty.clone()))));
            }
        };
        walk_code(&repeated.body, &mut visit);
        repeated.guard.iter().chain(&repeated.update).for_each(|part| part.walk(&mut visit));
        objects
    }
}
