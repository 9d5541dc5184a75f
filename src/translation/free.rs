//! The `…_free` clauses and axioms, which are assumed and never shown.
//!
//! The proof of a body starts with an `assume` for each such clause that concerns it, be it `assume true` for one that
//! only its callers use. Whoever uses the contract leans on that proof, so every verdict lists what it takes on trust.

use super::body::Lowering;
use super::contract::{Case, CaseId};
use super::duties::{Duty, DutyKind};
use super::formula::Scope;
use super::{Check, Translated, Translator};
use crate::logic::{Block, Loop, Op, StatementKind, Substitution, Symbol, Term};
use crate::program::{
    BlockClause, ClassId, Expr, ExprKind, Free, FreeInvariant, FreeKind, MethodId, Stmt, StmtKind, TargetId, Type,
};
use crate::syntax::Span;
use StatementKind as S;
use std::rc::Rc;

fn is_frame(clause: &Free) -> bool {
    matches!(clause.kind, FreeKind::Assignable | FreeKind::StrictlyNothing)
}

impl Translator {
    /// Those that hold around a run of the method.
    fn free_invariants_of(&self, id: MethodId) -> impl Iterator<Item = &FreeInvariant> {
        let method = &self.program[id];
        let all = self.program[method.class].supertypes.iter().flat_map(|part| &self.program[*part].free_invariants);
        all.filter(|own| (own.is_static || !method.is_static) && (own.is_axiom || !method.is_helper))
    }

    fn free_invariant(&self, clause: &FreeInvariant, this: Option<&Term>, heap: &Term) -> Translated<Term> {
        Scope { heap: heap.clone(), ..self.class_scope(&clause.locals, this, &"".into()) }.term(&clause.expr)
    }

    /// A case's free clauses, in the variables of `heir`.
    fn free_terms(&self, id: CaseId, heir: MethodId) -> Translated<Vec<(&Free, Term)>> {
        let case = &self.program[id.method].cases[id.index];
        if case.free.is_empty() {
            return Ok(Vec::new());
        }
        let (entry, end) = self.scopes(id.method, case, &"".into())?;
        let (written, own) = (self.signature(id.method), self.signature(heir));
        let values: Vec<Term> = own.variables().map(Term::variable).collect();
        let values: Substitution = written.variables().zip(&values).collect();
        let term = |clause: &Free| if clause.kind == FreeKind::Ensures { &end } else { &entry }.term(&clause.expr);
        case.free.iter().map(|clause| Ok((clause, values.apply(&term(clause)?)))).collect()
    }

    /// A case as its callers see it.
    pub(super) fn promised_case(&self, id: CaseId, heir: MethodId) -> Translated<Rc<Case>> {
        let (proved, free) = (self.case_for(id, heir)?, self.free_terms(id, heir)?);
        let this = self.receiver(heir).as_ref().map(Term::variable);
        let invariants =
            self.free_invariants_of(id.method).map(|own| self.free_invariant(own, this.as_ref(), &Term::heap()));
        let invariants = invariants.collect::<Translated<Vec<_>>>()?;
        if free.is_empty() && invariants.is_empty() {
            return Ok(proved);
        }
        let mut case = (*proved).clone();
        let terms =
            |test: fn(&Free) -> bool| free.iter().filter(move |(own, _)| test(own)).map(|(_, term)| term.clone());
        case.returned = Term::and([case.returned].into_iter().chain(terms(|own| own.kind == FreeKind::Ensures)));
        case.invariants = Term::and([case.invariants].into_iter().chain(invariants));
        if terms(is_frame).next().is_some() {
            let frame = Term::union(terms(is_frame));
            case.strictly_nothing |= frame == Term::no_locations()
                && !self.program[heir].is_constructor
                && terms(|own| own.kind == FreeKind::StrictlyNothing).next().is_some();
            case.frame = case.frame.binary(Op::Intersection, &frame);
        }
        Ok(Rc::new(case))
    }

    /// The statements that the proof of a duty about this body starts with.
    pub(super) fn free_assumptions(&self, duty: &Duty, id: MethodId) -> Translated<Block> {
        let mut assumed: Vec<(Term, Span)> = Vec::new();
        let (method, this) = (&self.program[id], self.receiver(id).as_ref().map(Term::variable));
        let case = match duty.kind {
            DutyKind::Contract { case, .. } | DutyKind::Check(Check::Faults { case, .. }) => Some(case),
            _ => None,
        };
        for clause in self.free_invariants_of(id) {
            let holds = clause.is_static || !method.is_constructor;
            let formula =
                if holds { self.free_invariant(clause, this.as_ref(), &Term::heap())? } else { Term::truth() };
            assumed.push((formula, clause.span));
        }
        if let Some(case) = case {
            let promised = self.free_invariants_of(case.method).filter(|_| case.method != id);
            assumed.extend(promised.map(|clause| (Term::truth(), clause.span)));
            for (clause, term) in self.free_terms(case, id)? {
                assumed.push((if clause.kind == FreeKind::Requires { term } else { Term::truth() }, clause.span));
            }
        }
        let owner = self.owner(format!("free {}", duty.id));
        Ok(assumed.into_iter().map(|(formula, span)| S::Assume(formula).at(&self.site(&owner, span))).collect())
    }

    /// Where the class and its methods have such clauses.
    pub(super) fn free_clauses(&self, class: ClassId) -> Vec<Span> {
        let mut spans: Vec<Span> = self.program[class].free_invariants.iter().map(|clause| clause.span).collect();
        for method in self.code_of(class).map(|id| &self.program[id]) {
            spans.extend(method.cases.iter().flat_map(|case| &case.free).map(|clause| clause.span));
            let mut note = |statement: &Stmt| match &statement.kind {
                StmtKind::Loop(repeated) => {
                    spans.extend(repeated.spec.iter().flat_map(|spec| &spec.free).map(|own| own.span))
                }
                StmtKind::Specified(block) => {
                    let free = block
                        .cases
                        .iter()
                        .flat_map(|case| case.of(BlockClause::RequiresFree).chain(case.of(BlockClause::EnsuresFree)));
                    spans.extend(free.map(|expr| expr.span))
                }
                _ => {}
            };
            method.body.iter().flatten().for_each(|statement| statement.walk(&mut note, &mut |_| {}));
        }
        spans
    }
}

impl Scope<'_> {
    /// `\invariant_free_for(object)`, or for a type its static form.
    pub(super) fn free_invariant_for(&self, subject: &Expr, object: &Term) -> Translated<Term> {
        let (translator, mut parts) = (self.translator, Vec::new());
        let named = if let ExprKind::TypeLiteral(ty) = &subject.kind { Some(ty) } else { None };
        for class in translator.user_classes() {
            let ty = Type::Class(class);
            for clause in translator.program[class].free_invariants.iter().filter(|clause| !clause.is_axiom) {
                let applies = match named {
                    Some(named) => Term::boolean(clause.is_static && *named == ty),
                    None if clause.is_static => Term::falsity(),
                    None if translator.program.is_subtype(&subject.ty, &ty) => Term::truth(),
                    None => translator.instance_of(object, &ty),
                };
                if !applies.is_false() {
                    // The clause's own variables are bound before the object, which may mention others, is put in.
                    let this = Symbol::stand_in("this", crate::logic::Sort::Ref);
                    let formula = translator.free_invariant(clause, Some(&Term::variable(&this)), &self.heap)?;
                    parts.push(applies.implies(&formula.with_variables(|own| (*own == this).then(|| object.clone()))));
                }
            }
        }
        Ok(Term::and(parts))
    }
}

impl Lowering<'_> {
    /// A free invariant is assumed at the start of each iteration, and a free frame at its end.
    pub(super) fn free_loop_clauses(&mut self, free: &[Free], target: TargetId, lowered: &mut Loop) -> Translated<()> {
        let (frames, invariants): (Vec<&Free>, Vec<&Free>) = free.iter().partition(|clause| is_frame(clause));
        for clause in invariants.iter().rev() {
            lowered.body.insert(0, S::Assume(self.scope.term(&clause.expr)?).at(&self.site(clause.span)));
        }
        let Some(first) = frames.first() else { return Ok(()) };
        let written = frames.iter().map(|clause| self.scope.term(&clause.expr)).collect::<Translated<Vec<_>>>()?;
        let frame =
            lowered.frame.take().unwrap_or_else(Term::all_locations).binary(Op::Intersection, &Term::union(written));
        let frame = self.translator.without_final_fields(&frame);
        let variables = super::blocks::variables_in([&Term::heap(), &frame]);
        self.keep(&variables, target, "first", first.span);
        let (head, ()) = self.apart(|this| this.keep(&[Symbol::heap()], target, "round", first.span));
        lowered.body.splice(..0, head);
        let at =
            |term: &Term, when| term.with_variables(|own| Some(Term::variable(&self.scope.kept(own, target, when))));
        let (origin, start) = (at(&Term::heap(), "first"), at(&Term::heap(), "round"));
        let is_kept = Term::frame(&at(&frame, "first"), &origin, &start, &Term::heap());
        lowered.body.extend(frames.iter().map(|clause| S::Assume(is_kept.clone()).at(&self.site(clause.span))));
        lowered.frame = Some(frame);
        Ok(())
    }
}
