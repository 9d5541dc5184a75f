//! Where the conditions of a contract or a class are asked: at a method's end, or in an obligation of their own.

use super::guarded;
use crate::dialect::Convention;
use crate::logic::{Claim, Name, Sequent, Side, StatementKind, Substitution, Symbol, Term};
use crate::program::{ClassId, Clause, MethodId, PlaceholderId, Represents, SpecCase};
use crate::translation::contract::{Case, CaseId, stated};
use crate::translation::duties::{Duty, DutyKind};
use crate::translation::obligation::{Obligation, admissible, initial};
use crate::translation::{Translated, Translator};
use itertools::Itertools;

/// What is assumed of some variables, and what is to be shown.
struct Question {
    inputs: Vec<Symbol>,
    known: Term,
    conditions: Vec<Term>,
}

impl Translator {
    /// What makes a def well defined. One that is missing or not supported leaves its goals open anyway.
    pub(in crate::translation) fn def_conditions(&self, id: PlaceholderId, owner: &Name) -> Term {
        let def = self.program[id].def.as_ref().filter(|_| self.has(Convention::DefinedSpecifications));
        let conditions = def.and_then(|def| self.def_scope(id, owner).ok()??.conditions(&def.expr).ok());
        Term::and(conditions.into_iter().flatten().filter(|own| !own.plain().is_true()))
    }

    pub(in crate::translation) fn plain_def_conditions(&self, id: PlaceholderId) -> Term {
        self.def_conditions(id, &self.owner("conditions of a def".into())).plain()
    }

    /// The case, which also asks that its postconditions be well defined.
    pub(in crate::translation) fn with_defined_ends(
        &self,
        duty: &Duty,
        id: CaseId,
        heir: MethodId,
        case: &Case,
    ) -> Translated<Case> {
        self.with_ends_of(duty, (id.method, &self.program[id.method].cases[id.index]), heir, case)
    }

    /// Likewise, for what `constraint` and `initially` ask of a method without a contract.
    pub(in crate::translation) fn with_defined_constraints(
        &self,
        duty: &Duty,
        id: MethodId,
        case: &Case,
    ) -> Translated<Case> {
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
            _ => crate::translation::unsupported("this obligation", duty.span),
        }
    }

    /// One for the class's invariants, and one for each precondition, if they might not be well defined.
    pub(in crate::translation) fn definedness_duties(&self, class: ClassId) -> Vec<Duty> {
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
    pub(in crate::translation) fn may_be_undefined(&self, id: MethodId) -> bool {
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

    pub(in crate::translation) fn definedness_obligation(&self, duty: &Duty) -> Translated<Obligation> {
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
