//! Specification cases as formulas, with JML's defaults filled in.

use super::formula::Scope;
use super::symbols::terms;
use super::{Translated, Translator, View};
use crate::dialect::Convention;
use crate::logic::{Claim, Name, Op, Site, Substitution, Symbol, Term};
use crate::program::{Behavior, ClassId, Clause, MethodId, Purity, SpecCase};
use std::rc::Rc;

/// A case, by the method that it is written on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CaseId {
    pub method: MethodId,
    pub index: usize,
}

/// The variables that a contract speaks of, besides [`Symbol::heap`], [`Symbol::old_heap`] and [`Symbol::exception`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    /// With the receiver first, if there is one.
    pub parameters: Vec<Symbol>,
    /// For a constructor, `this`.
    pub result: Option<Symbol>,
}

/// In `returned` and `thrown`, `heap` is the heap at the end. Elsewhere it is the heap on entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Case {
    pub requires: Term,
    /// Where the method need not end.
    pub diverges: Term,
    pub measure: Vec<Term>,
    /// Holds after a normal end.
    pub returned: Term,
    /// Holds after an exception.
    pub thrown: Term,
    /// The invariants, which hold after either, save that a constructor that throws promises only the static ones, in
    /// `thrown`.
    pub invariants: Term,
    pub frame: Term,
    /// The heap stays as it is, with no new objects.
    pub strictly_nothing: bool,
    /// The `assignable` clause, or failing that the method's name.
    pub frame_site: Site,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Contract {
    pub signature: Signature,
    pub cases: Vec<Rc<Case>>,
    /// For a constructor, the tag of the new object.
    pub constructs: Option<Name>,
    /// For a pure method, the term that stands for its result in specifications.
    pub value: Option<Term>,
}

impl Case {
    /// Always returns, with this postcondition, and writes only to new objects.
    pub(super) fn total(returned: Term) -> Case {
        Case {
            requires: Term::truth(),
            diverges: Term::falsity(),
            measure: Vec::new(),
            returned,
            thrown: Term::falsity(),
            invariants: Term::truth(),
            frame: Term::no_locations(),
            strictly_nothing: false,
            frame_site: Site { owner: "".into(), index: 0 },
        }
    }

    pub fn substituted(&self, values: &Substitution) -> Case {
        Case {
            requires: values.apply(&self.requires),
            diverges: values.apply(&self.diverges),
            measure: self.measure.iter().map(|term| values.apply(term)).collect(),
            returned: values.apply(&self.returned),
            thrown: values.apply(&self.thrown),
            invariants: values.apply(&self.invariants),
            frame: values.apply(&self.frame),
            ..self.clone()
        }
    }
}

/// A precondition without the invariants.
pub(super) fn stated(requires: &Term) -> Term {
    let is_stated =
        |part: &Term| !matches!(part.peeled().0.first().map(|label| &label.claim), Some(Claim::Invariant(_)));
    Term::and(requires.labelled_conjuncts().into_iter().filter(is_stated))
}

impl Signature {
    pub(super) fn variables(&self) -> impl Iterator<Item = &Symbol> {
        self.parameters.iter().chain(&self.result)
    }
}

impl Translator {
    pub(super) fn signature(&self, id: MethodId) -> Signature {
        let mut parameters = self.inputs(id);
        let result = if self.program[id].is_constructor { Some(parameters.remove(0)) } else { self.result(id) };
        Signature { parameters, result }
    }

    /// The method's own cases, then those that it inherits.
    pub(super) fn case_ids(&self, id: MethodId) -> Vec<CaseId> {
        let declarations = [id].into_iter().chain(self.program[id].overrides.iter().copied());
        let cases = |method: MethodId| (0..self.program[method].cases.len()).map(move |index| CaseId { method, index });
        declarations.flat_map(cases).filter(|case| case.method == id || self.is_inherited(*case)).collect()
    }

    pub(super) fn is_inherited(&self, case: CaseId) -> bool {
        !self.program[case.method].cases[case.index].is_local
    }

    pub(super) fn contract_in(&self, id: MethodId, view: View) -> Option<Translated<Rc<Contract>>> {
        let is_default = view != View::Written && self.has_default_contract(id);
        let contract = if is_default { self.default_contract(id) } else { self.contract(id)? };
        Some(
            contract.map(|own| if view == View::Faults { Rc::new(self.with_deliberate_exceptions(&own)) } else { own }),
        )
    }

    /// What a call that runs the body must show all the same: some case's precondition, without the invariants. The
    /// body, being run, assumes none.
    pub(super) fn stated_precondition(&self, id: MethodId, args: &[Term]) -> Translated<Term> {
        let Some(contract) = self.contract(id).transpose()? else { return Ok(Term::truth()) };
        let parameters = &contract.signature.parameters;
        let values: Substitution = parameters.iter().zip(&args[args.len() - parameters.len()..]).collect();
        Ok(values.apply(&Term::or(contract.cases.iter().map(|case| stated(&case.requires)))))
    }

    /// A case that cannot be translated is left out, which only asks more of the caller.
    pub(super) fn contract(&self, id: MethodId) -> Option<Translated<Rc<Contract>>> {
        self.contracts.get(&id, || {
            let translated: Vec<_> = self.case_ids(id).into_iter().map(|case| self.promised_case(case, id)).collect();
            let cases: Vec<_> = (translated.iter().flatten()).map(|case| self.for_callers(id, case)).collect();
            if let (Err(gap), true) = (translated.first()?, cases.is_empty()) {
                return Some(Err(gap.clone()));
            }
            let (method, signature) = (&self.program[id], self.signature(id));
            let is_query = self.is_query(id) && !method.is_constructor && signature.result.is_some();
            let value = is_query.then(|| self.query(id, &Term::heap(), &terms(&signature.parameters)));
            let constructs = method.is_constructor.then(|| self.tag(method.class));
            Some(Ok(Rc::new(Contract { signature, cases, constructs, value })))
        })
    }

    /// With what Java promises of any call.
    pub(super) fn for_callers(&self, id: MethodId, case: &Case) -> Rc<Case> {
        let case = Case { frame: self.without_final_fields(&case.frame), ..case.clone() };
        Rc::new(self.with_new_objects_enclosed(id, case))
    }

    /// A case as callers may use it. One that is not inherited asks for a receiver on which its own body runs.
    pub(super) fn case_for(&self, id: CaseId, heir: MethodId) -> Translated<Rc<Case>> {
        let case = self.written_case(id, heir)?;
        let Some(this) = self.receiver(heir).filter(|_| !self.is_inherited(id) && self.family(id.method).len() > 1)
        else {
            return Ok(case);
        };
        let classes =
            self.runners(id.method).into_iter().find(|(body, _)| *body == id.method).map(|(_, classes)| classes);
        let runs = self.has_class(&Term::variable(&this), &classes.unwrap_or_default());
        let claim = Claim::Invariant(self.program[id.method.class].name.clone());
        Ok(Rc::new(Case {
            requires: Term::and([runs.labelled(claim, &case.frame_site), case.requires.clone()]),
            ..(*case).clone()
        }))
    }

    /// From the variables of a method to those of one that overrides it.
    pub(super) fn renaming(&self, id: MethodId, heir: MethodId) -> Substitution {
        let values: Vec<Term> = self.signature(heir).variables().map(Term::variable).collect();
        self.signature(id).variables().zip(&values).collect()
    }

    /// A case in the variables of `heir`, which is or overrides the method that it is written on.
    pub(super) fn written_case(&self, id: CaseId, heir: MethodId) -> Translated<Rc<Case>> {
        let case = self.cases.get(&id, || {
            let owner = self.owner(format!("case {}#{}", self.program[id.method].key, id.index));
            self.case(id.method, &self.program[id.method].cases[id.index], &owner).map(Rc::new)
        })?;
        if heir == id.method {
            return Ok(case);
        }
        if self.signature(id.method).parameters.len() != self.signature(heir).parameters.len() {
            return super::unsupported("a case of a method that differs in being `two_state`", self.program[heir].span);
        }
        Ok(Rc::new(case.substituted(&self.renaming(id.method, heir))))
    }

    /// The scopes of a case's clauses on entry and at the end.
    pub(super) fn scopes(&self, id: MethodId, case: &SpecCase, owner: &Name) -> Translated<(Scope<'_>, Scope<'_>)> {
        let method = &self.program[id];
        let mut entry = Scope::new(self, owner, &method.locals, self.locals(id));
        entry.this = self.receiver(id).as_ref().map(Term::variable);
        let mut end = Scope { old_heap: Term::variable(&Symbol::old_heap()), ..entry.clone() };
        end.result = self.result(id).as_ref().map(Term::variable);
        for (local, value) in &case.olds {
            let value = entry.term(value)?;
            end.values.push((*local, value.with_variables(|v| (*v == Symbol::heap()).then(|| end.old_heap.clone()))));
            entry.values.push((*local, value));
        }
        if let Some(earlier) = self.earlier_heap(id) {
            (entry.old_heap, end.old_heap) = (Term::variable(&earlier), Term::variable(&earlier));
        }
        if method.is_constructor {
            // No object exists yet. In a frame its fields then mean nothing, and being new it may be written anyway.
            entry.this = Some(Term::null());
        }
        Ok((entry, end))
    }

    pub(super) fn case(&self, id: MethodId, case: &SpecCase, owner: &Name) -> Translated<Case> {
        if let Some(gap) = &case.unsupported {
            return Err(gap.clone());
        }
        let method = &self.program[id];
        let (entry, end) = self.scopes(id, case, owner)?;
        let header = self.site(owner, method.span);
        let clause = |scope: &Scope, clause: &Clause| -> Translated<(Term, Site)> {
            Ok(match clause {
                Clause::Concrete { expr, .. } if expr.ty == crate::program::Type::LocSet => {
                    (scope.term(expr)?, self.site(owner, expr.span))
                }
                Clause::Concrete { expr, .. } if std::ptr::eq(scope, &entry) => {
                    (self.precondition(id, scope, expr)?, self.site(owner, expr.span))
                }
                Clause::Concrete { expr, .. } => (scope.clause(expr)?, self.site(owner, expr.span)),
                Clause::Abstract(id) => (self.placeholder(*id), self.site(owner, self.program[*id].span)),
            })
        };
        let all = |scope: &Scope, clauses: &[Clause]| {
            clauses.iter().map(|c| clause(scope, c)).collect::<Translated<Vec<_>>>()
        };

        let mut requires = Vec::new();
        for (local, symbol) in
            method.locals.iter().zip(&*entry.variables).take(method.arity).filter(|(l, _)| !l.nullable)
        {
            let non_null = self.non_null_in_header(id, &Term::variable(symbol), &local.ty);
            requires.push(non_null.labelled(Claim::NonNull(local.name.clone()), &self.site(owner, local.span)));
        }
        let (statics, own) = self.method_invariants(id, &header);
        requires.extend([statics.clone(), if method.is_constructor { Term::truth() } else { own.clone() }]);
        requires.extend(all(&entry, &case.requires)?.into_iter().map(|(formula, _)| formula));

        let mut returned = Vec::new();
        if let Some(result) = end.result.as_ref().filter(|_| !method.result_nullable) {
            let non_null = self.non_null_in_header(id, result, &method.result);
            returned.push(non_null.labelled(Claim::NonNull("\\result".into()), &header));
        }
        returned.extend(
            all(&end, &case.ensures)?.iter().map(|(formula, site)| formula.labelled(Claim::Postcondition, site)),
        );
        returned.extend(self.keeps_enclosing(id, &header));
        if case.behavior == Behavior::Exceptional {
            returned = vec![Term::falsity().labelled(Claim::MustThrow, &header)];
        }

        let frames = all(&entry, &case.assignable)?;
        let frame_site = frames.first().map_or(header.clone(), |(_, site)| site.clone());
        let is_pure = method.purity != Purity::Impure;
        let is_open = frames.is_empty() && !case.strictly_nothing && !is_pure && !self.has_constructors_frame(id);
        let frames = frames.into_iter().map(|(frame, _)| frame);
        let frame = if is_open { Term::all_locations() } else { self.joined_frames(id, frames) };
        let creates_nothing =
            || self.has(Convention::SilentQueries) && is_pure && self.is_users(id) && !self.deeds(id).allocates;
        let is_strict =
            (case.strictly_nothing || method.purity == Purity::Strict || creates_nothing()) && !method.is_constructor;
        let mut thrown = self.thrown(id, case, &end, &header)?;
        if method.is_constructor && !thrown.plain().is_false() {
            thrown = Term::and([thrown, statics.clone()]);
        }
        let is_partial = case.diverges.is_empty() && self.is_partial(id);
        let own = Case {
            requires: Term::and(requires),
            diverges: if is_partial { Term::truth() } else { Term::or(entry.terms(&case.diverges)?) },
            measure: entry.terms(&case.measured_by)?,
            returned: Term::and(returned),
            thrown,
            invariants: Term::and([statics, own]),
            strictly_nothing: is_strict && frame == Term::no_locations(),
            frame,
            frame_site,
        };
        Ok(self.with_other_objects(id, case, own, &header))
    }

    /// What several `assignable` clauses of one case in this method allow.
    pub(super) fn joined_frames(&self, id: MethodId, frames: impl IntoIterator<Item = Term>) -> Term {
        if !self.has(Convention::IntersectedFrames) || !self.is_users(id) {
            return Term::union(frames);
        }
        frames
            .into_iter()
            .reduce(|left, right| left.binary(Op::Intersection, &right))
            .unwrap_or_else(Term::no_locations)
    }

    /// The static invariants of all classes, and the invariant of `this`.
    fn method_invariants(&self, id: MethodId, site: &Site) -> (Term, Term) {
        let method = &self.program[id];
        if method.is_helper || self.program.is_library(method.class) {
            return (Term::truth(), Term::truth());
        }
        let named =
            |formula: Term, class: ClassId| formula.labelled(Claim::Invariant(self.program[class].name.clone()), site);
        // A constructor answers only for what its own class and the supertypes declare.
        let own = self.receiver(id).map(|this| match [Term::heap(), Term::variable(&this)] {
            args if method.is_constructor => Term::apply(&self.exact_invariant(method.class), &args),
            [heap, this] => self.invariant(method.class, &heap, &this),
        });
        (self.static_invariants(site), own.map_or(Term::truth(), |own| named(own, method.class)))
    }

    pub(super) fn static_invariants(&self, site: &Site) -> Term {
        Term::and(self.classes_with_static_invariants().iter().map(|&class| {
            self.static_invariant(class, &Term::heap())
                .labelled(Claim::Invariant(self.program[class].name.clone()), site)
        }))
    }

    fn thrown(&self, id: MethodId, case: &SpecCase, end: &Scope, header: &Site) -> Translated<Term> {
        let exception = Term::variable(&Symbol::exception());
        let is_among = |classes: Vec<ClassId>| self.instance_of_any(&exception, classes);
        let mut defaults = self.program[id].throws.clone();
        let allows_unchecked = self.has(Convention::UncheckedExceptions) && self.is_users(id);
        match case.behavior {
            Behavior::Normal => return Ok(Term::falsity().labelled(Claim::NoException, header)),
            Behavior::Exceptional if allows_unchecked => defaults.push(self.program.library_class("RuntimeException")),
            Behavior::Exceptional => {
                defaults.extend(["RuntimeException", "Error"].map(|name| self.program.library_class(name)))
            }
            Behavior::Unstated => {}
        }
        defaults.extend(case.signals.iter().map(|signals| signals.exception));
        let mut parts = Vec::new();
        for (classes, span) in &case.signals_only {
            parts.push(is_among(classes.clone()).labelled(Claim::SignalsOnly, &self.site(&end.owner, *span)));
        }
        if parts.is_empty() && allows_unchecked && case.behavior == Behavior::Unstated {
            parts.push(self.unnamed_exceptions(id, case, header));
        } else if parts.is_empty() {
            let claim = if defaults.is_empty() { Claim::NoException } else { Claim::SignalsOnly };
            parts.push(is_among(defaults).labelled(claim, header));
        }
        for signals in &case.signals {
            let mut scope = Scope { result: None, ..end.clone() };
            scope.values.extend(signals.local.map(|local| (local, exception.clone())));
            let formula = is_among(vec![signals.exception]).implies(&scope.clause(&signals.condition)?);
            parts.push(formula.labelled(Claim::Signals, &self.site(&end.owner, signals.condition.span)));
        }
        Ok(Term::and(parts))
    }
}
