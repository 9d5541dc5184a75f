//! What code may read, write and call, as assertions in front of each access: `readable`, `writable`, `callable`,
//! `reads` on a method that is no function, and the dialect's checks for null and of shifts.

use super::body::Lowering;
use super::contract::CaseId;
use super::deeds::Region;
use super::symbols::terms;
use super::types::is_reference;
use super::{IntMode, Translated, Translator};
use crate::dialect::Convention;
use crate::logic::{Claim, Name, Op, Role, Shared, StatementKind, Substitution, SymbolInfo, Term};
use crate::program::{Callee, Expr, ExprKind, FieldId, IntKind, MethodId, Purity, Type};
use crate::syntax::Span;

/// What the method's cases allow, as of its entry.
#[derive(Default)]
pub(super) struct Permissions<'a> {
    /// The locations that it may read, and the heap on entry.
    reads: Option<(Term, Term)>,
    /// Each `callable` clause, with whether its case applies.
    callable: Vec<(Term, &'a [Callee])>,
}

impl Translator {
    /// Whether a `reads` clause is checked at each read, since the method has no value to compare.
    pub(super) fn traces_reads(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        (method.purity == Purity::Impure && !method.assigns_nothing) || self.result(id).is_none()
    }

    /// The case's written precondition, in the variables of `heir`.
    fn applies(&self, case: CaseId, heir: MethodId) -> Translated<Term> {
        Ok(super::contract::stated(&self.case_for(case, heir)?.requires).plain())
    }

    /// What all those of the cases that apply let `heir` read, if any has a `reads`.
    fn readable_by(&self, heir: MethodId, cases: &[CaseId], owner: &Name) -> Translated<Option<Term>> {
        let mut sets = Vec::new();
        for &id in cases {
            let written = &self.program[id.method].cases[id.index];
            if !written.accessible.is_empty() {
                let set = Term::union(self.scopes(id.method, written, owner)?.0.terms(&written.accessible)?);
                sets.push(Term::ite(
                    &self.applies(id, heir)?,
                    &self.renaming(id.method, heir).apply(&set),
                    &Term::all_locations(),
                ));
            }
        }
        Ok(sets.into_iter().reduce(|left, right| left.binary(Op::Intersection, &right)))
    }

    /// What a call may read: what its clauses say, or else what its code shows. `args` lack a new object.
    fn read_by_call(&self, id: MethodId, args: &[Term], runs_body: bool, owner: &Name) -> Translated<Term> {
        let mut cases = self.case_ids(id);
        let is_local = |case: &CaseId| {
            !self.is_inherited(*case) && !self.program[case.method].cases[case.index].accessible.is_empty()
        };
        if self.family(id).len() > 1 && cases.iter().any(is_local) {
            return Ok(Term::all_locations());
        }
        // The clause of a function says nothing of a body that runs in its place.
        cases.retain(|case| !runs_body || self.traces_reads(case.method));
        if let Some(set) = self.readable_by(id, &cases, owner)? {
            let parameters = self.signature(id).parameters;
            return Ok(parameters
                .iter()
                .zip(&args[args.len() - parameters.len()..])
                .collect::<Substitution>()
                .apply(&set));
        }
        let deeds = self.deeds(id);
        if deeds.callees.iter().any(|callee| self.is_users(*callee) && self.is_run_unseen(*callee)) {
            return Ok(Term::all_locations());
        }
        let is_getter =
            deeds.callees.len() == 1 && !self.own_deeds(id).reads_others && !self.program[id].is_constructor;
        Ok(Term::union(deeds.read.iter().map(|region| match *region {
            Region::Field(field) if self.program[field].is_final => Term::no_locations(),
            Region::Field(field) if self.program[field].is_static => {
                Term::null().binary(Op::Singleton, &self.field(field))
            }
            Region::Field(field) if is_getter => args[0].binary(Op::Singleton, &self.field(field)),
            Region::Field(field) => self.field(field).unary(Op::AllObjects),
            Region::Elements(kind) if !deeds.callees.iter().any(|callee| self.is_users(*callee)) => {
                let method = &self.program[id];
                let given = method.locals[..method.arity].iter().zip(&args[args.len() - method.arity..]);
                let is_read = |ty: &Type| matches!(ty, Type::Array(_)) && self.element_kind(ty) == kind;
                Term::union(given.filter(|(own, _)| is_read(&own.ty)).map(|(_, arg)| arg.unary(Op::AllElements(kind))))
            }
            Region::Elements(kind) => Term::all_arrays(kind),
        })))
    }

    fn is_listed(&self, id: MethodId, list: &[Callee]) -> bool {
        let method = &self.program[id];
        let parameters = || method.locals[..method.arity].iter().map(|local| &local.ty);
        list.iter().any(|(name, types)| {
            *name == method.name && types.as_ref().is_none_or(|types| types.iter().eq(parameters()))
        })
    }
}

impl Lowering<'_> {
    pub(super) fn remembered(&mut self, name: &str, index: usize, value: Term) -> Term {
        let info = SymbolInfo::function(name, &self.method.key, Role::Local, Vec::new(), value.sort());
        let variable = Shared::new(SymbolInfo { index: index as u32, ..info });
        self.emit(StatementKind::Assign(variable.clone(), value), self.method.span);
        Term::variable(&variable)
    }

    /// Evaluates the method's `reads` and `callable` clauses. A case that cannot be translated is open anyway.
    pub fn remember_permissions(&mut self) {
        let translator = self.translator;
        let mut cases = translator.case_ids(self.id);
        cases.retain(|case| {
            let written = &translator.program[case.method].cases[case.index];
            (!written.callable.is_empty() || !written.accessible.is_empty())
                && translator.case_for(*case, self.id).is_ok()
        });
        for (position, case) in cases.iter().enumerate() {
            for (list, _) in &translator.program[case.method].cases[case.index].callable {
                let applies = translator.applies(*case, self.id).unwrap_or_else(|_| Term::truth());
                let applies =
                    if applies.is_true() { applies } else { self.remembered("case@entry", position, applies) };
                self.permissions.callable.push((applies, list));
            }
        }
        cases.retain(|case| translator.traces_reads(case.method) || translator.needs_run(self.id, *case));
        match translator.readable_by(self.id, &cases, &self.scope.owner) {
            Ok(Some(set)) => {
                self.permissions.reads =
                    Some((self.remembered("reads@entry", 0, set), self.remembered("heap@reads", 0, Term::heap())))
            }
            Ok(None) => {}
            Err(gap) => self.emit(StatementKind::Unsupported(gap.what.into()), gap.span),
        }
    }

    /// `None` if the method may read anything.
    fn may_read(&self, object: &Term, field: &Term) -> Option<Term> {
        let (set, before) = self.permissions.reads.as_ref()?;
        let is_constructed =
            self.scope.this.iter().filter(|_| self.method.is_constructor).map(|this| object.equals(this));
        Some(Term::or(
            [set.has_location(object, field), before.created(object).not()].into_iter().chain(is_constructed),
        ))
    }

    pub fn permit_read(&mut self, target: &Expr, object: &Term, field: &Term) {
        if let ExprKind::Field(_, id) = target.kind {
            self.require_guards(id, false, object, target.span);
            if self.translator.program[id].is_final {
                return;
            }
        }
        if let Some(condition) = self.may_read(object, field) {
            self.assert(&condition, Claim::Accessible(self.method.name.clone()), target.span);
        }
    }

    /// An object's constructor, and a class's initialiser, need no permission for its fields.
    pub fn require_writable(&mut self, id: FieldId, object: &Term, span: Span) {
        let program = &self.translator.program;
        let is_initialising = match program[id].is_static {
            true => program[id.class].static_initialiser == Some(self.id),
            false => self.method.is_constructor && self.scope.this.as_ref() == Some(object),
        };
        if !is_initialising {
            self.require_guards(id, true, object, span);
        }
    }

    pub fn permit_write(&mut self, target: &Expr, object: &Term, value: &Term) {
        let ExprKind::Field(_, id) = target.kind else { return };
        let (translator, field) = (self.translator, &self.translator.program[id]);
        self.require_writable(id, object, target.span);
        if translator.has(Convention::CheckedNulls)
            && translator.is_users(self.id)
            && !field.nullable
            && is_reference(&field.ty)
        {
            self.assert(&value.not_null(), Claim::NonNull(field.name.clone()), target.span);
        }
    }

    pub fn permit_shift(&mut self, distance: &Term, kind: IntKind, span: Span) {
        let translator = self.translator;
        if translator.has(Convention::CheckedShifts)
            && translator.is_users(self.id)
            && translator.mode_of(self.id) == IntMode::Checked
            && kind != IntKind::Big
        {
            let bits = if kind == IntKind::Long { 64 } else { 32 };
            let claim = Claim::Library(format!("the distance of a shift is not between 0 and {}", bits - 1).into());
            self.assert(&distance.between(&Term::integer(0), &Term::integer(bits)), claim, span);
        }
    }

    fn require_guards(&mut self, id: FieldId, is_write: bool, object: &Term, span: Span) {
        let (translator, name) = (self.translator, &self.translator.program[id].name);
        for guard in
            translator.program[id.class].guards.iter().filter(|guard| guard.field == id && guard.is_write == is_write)
        {
            let scope = translator.class_scope(&guard.locals, Some(object), &self.scope.owner);
            match scope.clause(&guard.condition).and_then(|own| Ok((own, scope.well_defined(&guard.condition)?))) {
                Ok((condition, defined)) => {
                    self.out.extend(self.assertions(defined, span));
                    self.assert(
                        &condition,
                        if is_write { Claim::Writable } else { Claim::Readable }(name.clone()),
                        span,
                    )
                }
                Err(gap) => self.emit(StatementKind::Unsupported(gap.what.into()), gap.span),
            }
        }
    }

    /// `args` start with the receiver, if there is one.
    pub fn permit_call(&mut self, id: MethodId, args: &[Term], runs_body: bool, span: Span) -> Translated<()> {
        let (translator, callee) = (self.translator, &self.translator.program[id]);
        if translator.has(Convention::CheckedNulls) && translator.is_users(id) && translator.case_ids(id).is_empty() {
            let (parameters, site) = (terms(&translator.locals(id)[..callee.arity]), self.site(span));
            let pairs =
                callee.locals.iter().zip(&args[args.len() - parameters.len()..]).filter(|(local, _)| !local.nullable);
            let each = pairs.map(|(local, arg)| {
                translator.non_null_in_header(id, arg, &local.ty).labelled(Claim::NonNull(local.name.clone()), &site)
            });
            self.assert(
                &Term::and(each.filter(|part| !part.plain().is_true())),
                Claim::Precondition(callee.key.clone()),
                span,
            );
        }
        for (applies, list) in self.permissions.callable.clone() {
            if let Some(unlisted) = self.unlisted(id, list) {
                self.assert(&applies.not(), Claim::Callable(translator.program[unlisted].key.clone()), span);
            }
        }
        if self.permissions.reads.is_some() {
            let read = translator.read_by_call(id, args, runs_body, &self.scope.owner)?;
            let allowed =
                |o: &Term, f: &Term| read.has_location(o, f).implies(&self.may_read(o, f).unwrap_or_else(Term::truth));
            let condition = if read == Term::no_locations() { Term::truth() } else { Term::for_all_locations(allowed) };
            self.assert(&condition, Claim::Accessible(self.method.name.clone()), span);
        }
        Ok(())
    }

    /// A method that the call leads to and the clause does not name. The library's inner calls do not count, nor do
    /// those that the compiler makes for strings and for `super()`.
    fn unlisted(&self, id: MethodId, list: &[Callee]) -> Option<MethodId> {
        let (translator, callee) = (self.translator, &self.translator.program[id]);
        let is_generated =
            callee.is_private || translator.does_nothing(id) || translator.is_built_in(id, "String", "valueOf");
        let deeds = translator.deeds(id);
        let counts = |other: &&MethodId| {
            if translator.is_users(**other) { !translator.is_implicit(**other) } else { **other == id && !is_generated }
        };
        deeds.callees.iter().filter(counts).copied().find(|other| !translator.is_listed(*other, list))
    }
}
