//! `accessible` clauses: the obligation that each one makes, and the axiom that it gives in return.

use super::contract::CaseId;
use super::definitions::for_all;
use super::facts::Table;
use super::justification::in_an_implementation;
use super::obligation::{admissible, initial};
use super::symbols::{applied, terms};
use super::{Axiom, Duty, DutyKind, Need, Obligation, Origin, Translated, Translator, unsupported};
use crate::dialect::Convention;
use crate::logic::{Claim, Name, Op, Role, Sequent, Side, Sort, Substitution, Symbol, Term};
use crate::program::{ClassId, FieldId, MethodId};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// A clause over `parameters`, the first of which is the heap.
struct Dependency {
    parameters: Vec<Symbol>,
    value: Term,
    premise: Term,
    locations: Term,
    measure: Vec<Term>,
    /// `Equal`; or `Implies` for an invariant, which only has to stay true.
    relation: Op,
}

/// What a clause speaks of: a function, or a class's model field or invariant.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Subject {
    Query(MethodId),
    Member(ClassId, Option<FieldId>),
}

fn later_heap() -> Symbol {
    Symbol::simple("later", Role::Local, Sort::Heap)
}

fn in_heap(term: &Term, heap: &Term) -> Term {
    term.with_variables(|variable| (*variable == Symbol::heap()).then(|| heap.clone()))
}

/// If a later heap agrees with the first on `locations`, then `value` is related in the two.
pub(super) fn dependency(value: &Term, parameters: &[Symbol], premise: &Term, locations: &Term, relation: Op) -> Term {
    let (heap, later) = (Term::heap(), Term::variable(&later_heap()));
    let agree = Term::and([
        later.unary(Op::WellFormed),
        Term::no_allocation(&later, &heap),
        Term::frame(&Term::all_locations().binary(Op::Difference, locations), &heap, &heap, &later),
    ]);
    let is_constant = *locations == Term::no_locations() && premise.is_true();
    let premise = if is_constant { Term::truth() } else { Term::and([premise.clone(), agree]) };
    in_any_two_heaps(value, parameters, &premise, relation)
}

pub(super) fn in_any_two_heaps(value: &Term, parameters: &[Symbol], premise: &Term, relation: Op) -> Term {
    let variables: Vec<Symbol> = parameters.iter().cloned().chain([later_heap()]).collect();
    let values = [value.clone(), in_heap(value, &Term::variable(&later_heap()))];
    for_all(&variables, &values, &premise.implies(&Term::new(relation, &values)))
}

impl Translator {
    fn class_dependency(&self, class: ClassId, index: usize, owner: &Name) -> Translated<Dependency> {
        let clause = &self.program[class].accessible[index];
        let is_static = clause.field.is_some_and(|field| self.program[field].is_static);
        let parameters: Vec<Symbol> =
            [Symbol::heap()].into_iter().chain((!is_static).then(|| self.this(class, ""))).collect();
        let this = parameters.get(1).map(Term::variable);
        let scope = self.class_scope(&clause.locals, this.as_ref(), owner);
        let invariant = this.map_or(Term::truth(), |this| self.invariant(class, &Term::heap(), &this));
        let (value, relation) = match clause.field {
            Some(field) => (applied(&self.model_field(field, None), &parameters), Op::Equal),
            None => (invariant.clone(), Op::Implies),
        };
        let (locations, measure) = (scope.term(&clause.locations)?, scope.terms(&clause.measured_by)?);
        Ok(Dependency { parameters, value, premise: invariant, locations, measure, relation })
    }

    fn method_dependency(&self, id: CaseId, owner: &Name) -> Translated<Dependency> {
        let written = &self.program[id.method].cases[id.index];
        let (case, parameters) = (self.case_for(id, id.method)?, self.query_parameters(id.method));
        Ok(Dependency {
            value: self.query(id.method, &Term::heap(), &terms(&parameters[1..])),
            parameters,
            premise: case.requires.plain(),
            locations: Term::union(self.scopes(id.method, written, owner)?.0.terms(&written.accessible)?),
            measure: case.measure.clone(),
            relation: Op::Equal,
        })
    }

    fn dependency_of(&self, duty: &Duty) -> Option<Translated<Dependency>> {
        match duty.kind {
            DutyKind::Accessible(class, index) => Some(self.class_dependency(class, index, &duty.id)),
            DutyKind::MethodAccessible(case) => Some(self.method_dependency(case, &duty.id)),
            _ => None,
        }
    }

    /// The value stays when all other locations change at will.
    pub(super) fn accessible_obligation(&self, duty: &Duty) -> Translated<Obligation> {
        let clause = self.dependency_of(duty).unwrap_or_else(|| unsupported("this obligation", duty.span))?;
        let values: Vec<Term> = clause.parameters.iter().map(initial).collect();
        let on_entry: Substitution = clause.parameters.iter().zip(&values).collect();
        let other = initial(&later_heap());
        let changed = Term::heap().anon(&Term::all_locations().binary(Op::Difference, &clause.locations), &other);
        let after = in_heap(&clause.value, &changed);
        let claim = if clause.relation == Op::Equal { clause.value.equals(&after) } else { after };
        let claim = self.is_to_show(duty, values.get(1)).implies(&claim);
        let site = self.site(&self.owner(format!("obligation {}", duty.id)), duty.span);
        let sequent = Sequent::default()
            .assuming(&admissible(&values[0], &clause.parameters[1..], &values[1..]))
            .assuming(&other.unary(Op::WellFormed))
            .assuming(&on_entry.apply(&Term::and([clause.premise.clone(), self.enclosed_in_both(duty, &changed)])))
            .added(Side::Right, &[on_entry.apply(&claim).labelled(Claim::Accessible(duty.method.clone()), &site)]);
        let measure = clause.measure.iter().map(|part| on_entry.apply(part)).collect();
        Ok(Obligation { id: duty.id.clone(), method: "".into(), sequent, measure, frame: Term::no_locations() })
    }

    /// A model field without a `represents` clause can be any function, and is taken to be one that keeps to its
    /// `accessible` clauses, as a constant does. So there is something to show only for the other classes, and of a
    /// method only for those whose reads no other proof checks.
    fn is_to_show(&self, duty: &Duty, this: Option<&Term>) -> Term {
        if matches!(duty.kind, DutyKind::MethodAccessible(case) if self.is_uninterpreted(self.query_root(case.method)))
        {
            return Term::falsity();
        } else if let Some((this, unseen)) = this.zip(self.unseen_receivers(duty)) {
            return self.has_class(this, &unseen).not();
        }
        if let DutyKind::MethodAccessible(case) = duty.kind {
            return match (self.shown_by_runs(case).0, this) {
                (classes, _) if classes.is_empty() => Term::truth(),
                (classes, Some(this)) if !self.program[case.method].is_static => self.has_class(this, &classes).not(),
                _ => Term::falsity(),
            };
        }
        let DutyKind::Accessible(class, index) = duty.kind else { return Term::truth() };
        let Some(field) = self.program[class].accessible[index].field else { return Term::truth() };
        let Some(this) = this else { return Term::boolean(self.represents(field, field.class).is_some()) };
        let is_known = |own: &ClassId| self.represents(field, *own).is_some() || self.require_supported(*own).is_err();
        let (known, others): (Vec<ClassId>, Vec<ClassId>) = self.members(class).iter().partition(|own| is_known(own));
        if others.is_empty() { Term::truth() } else { self.has_class(this, &known) }
    }

    /// The classes that are not there, and that the dialect takes to keep to a method's `reads`, if there are any.
    pub(super) fn unseen_receivers(&self, duty: &Duty) -> Option<Vec<ClassId>> {
        let DutyKind::MethodAccessible(CaseId { method, .. }) = duty.kind else { return None };
        let unseen = self.runners(method).into_iter().filter(|(body, _)| self.program[*body].is_abstract);
        let classes: Vec<ClassId> =
            unseen.flat_map(|(_, classes)| classes).filter(|own| self.is_phantom(*own)).collect();
        (self.has(Convention::StoredModelFields) && !self.program[method].is_static && !classes.is_empty())
            .then_some(classes)
    }

    /// Whether the clause is taken on trust: of a function that is only declared, or for a class that a run may have.
    pub(super) fn is_promised_unseen(&self, duty: &Duty) -> bool {
        matches!(duty.kind, DutyKind::MethodAccessible(case) if self.is_uninterpreted(self.query_root(case.method)))
            || self.unseen_receivers(duty).is_some_and(|classes| !classes.iter().all(|class| self.is_imagined(*class)))
    }

    /// A class's clause on the field, as a promise of an implementation that is not there.
    pub(super) fn promised_dependency(&self, field: FieldId, class: ClassId) -> Option<Name> {
        self.clauses_on(&Origin::ModelField(field, class)).next().map(|(duty, _)| in_an_implementation(duty))
    }

    /// The ids of the clauses' duties, each after its number in the order of the source.
    pub(super) fn accessible_clauses(&self) -> Table<'_, Subject, Vec<(usize, Name)>> {
        self.facts.accessible_clauses.get_or_init(|| {
            let mut table = FxHashMap::<_, Vec<_>>::default();
            let mut numbers = 0..;
            for duty in self.duties().all() {
                let subject = match duty.kind {
                    DutyKind::MethodAccessible(case) => Subject::Query(self.query_root(case.method)),
                    DutyKind::Accessible(class, index) => {
                        Subject::Member(class, self.program[class].accessible[index].field)
                    }
                    _ => continue,
                };
                table.entry(subject).or_default().extend(numbers.next().map(|number| (number, duty.id.clone())));
            }
            table
        })
    }

    /// The `accessible` clauses that speak of a symbol, each with the run-time class that the symbol is for.
    pub(super) fn clauses_on(&self, origin: &Origin) -> impl Iterator<Item = (&Duty, Option<ClassId>)> {
        let inherited = |exact: ClassId, field: Option<FieldId>| {
            (self.program[exact].supertypes.iter().map(|part| Subject::Member(*part, field)).collect(), Some(exact))
        };
        let (subjects, exact): (Vec<Subject>, _) = match *origin {
            Origin::Query(root) => (vec![Subject::Query(root)], None),
            Origin::Invariant(exact) => inherited(exact, None),
            Origin::ModelField(field, exact) => inherited(exact, Some(field)),
            Origin::AnyInvariant(class) => (inherited(class, None).0, None),
            Origin::AnyModelField(field) => (vec![Subject::Member(field.class, Some(field))], None),
            _ => (Vec::new(), None),
        };
        let clauses = subjects.iter().filter_map(|subject| self.accessible_clauses().get(subject)).flatten();
        clauses.sorted().filter_map(move |(_, id)| Some((self.duties().named(id)?, exact)))
    }

    /// The `\measured_by` of an invariant or a model field, over the given parameters.
    pub(super) fn accessible_measure(&self, origin: &Origin, parameters: &[Symbol]) -> Option<Vec<Term>> {
        let mut clauses = self.clauses_on(origin).filter_map(|(duty, _)| self.dependency_of(duty)?.ok());
        let clause = clauses.find(|clause| !clause.measure.is_empty())?;
        let values: Substitution = clause.parameters.iter().zip(&terms(parameters)).collect();
        Some(clause.measure.iter().map(|part| values.apply(part)).collect())
    }

    /// In the proof of one such clause, the clause itself holds below its measure, and of the others only the
    /// earlier ones are known.
    pub(super) fn accessible_axioms(&self, symbol: &Symbol, origin: &Origin, obligation: &Obligation) -> Vec<Axiom> {
        let rank = |id: &Name| self.accessible_ranks().get(id);
        let is_known = |duty: &Duty| match (self.methods().get(&obligation.method), &duty.kind) {
            (Some(_), DutyKind::MethodAccessible(case)) => {
                !self.shown_by_runs(*case).1.iter().any(|need| *need.name() == obligation.id)
            }
            (Some(_), _) => true,
            (None, _) => rank(&obligation.id).is_none_or(|own| rank(&duty.id) <= Some(own)),
        };
        let axiom = |(duty, exact): (&Duty, Option<ClassId>)| {
            let clause = self.dependency_of(duty)?.ok().filter(|_| is_known(duty))?;
            let (is_measured, inputs) = (duty.id == obligation.id, terms(&clause.parameters[1..]));
            let premise = Term::and([
                admissible(&Term::heap(), &clause.parameters[1..], &inputs),
                exact.zip(inputs.first()).map_or(Term::truth(), |(class, this)| self.has_class(this, &[class])),
                if let Origin::Query(root) = origin { self.passes_bridge(*root, &inputs) } else { Term::truth() },
                clause.premise,
                self.enclosed_in_both(duty, &Term::variable(&later_heap())),
                if is_measured { Term::decreases(&clause.measure, &obligation.measure) } else { Term::truth() },
            ]);
            let formula = dependency(
                &applied(symbol, &clause.parameters),
                &clause.parameters,
                &premise,
                &clause.locations,
                clause.relation,
            );
            // Of a class that is not there, the clause is a promise that nothing can check.
            let classes = match (exact, &duty.kind) {
                (None, DutyKind::Accessible(class, _)) => self.members(*class).to_vec(),
                _ => Vec::from_iter(exact),
            };
            let is_unseen = classes.iter().any(|class| self.is_phantom(*class));
            let trust = (is_unseen || self.is_promised_unseen(duty)).then(|| Need::Trust(in_an_implementation(duty)));
            let proof = (exact.is_none() || !is_unseen).then(|| Need::Duty(duty.id.clone()));
            Some(Axiom {
                name: duty.id.clone(),
                formula,
                leans_on: trust.into_iter().chain(proof).collect(),
                is_measured,
            })
        };
        self.clauses_on(origin).filter_map(axiom).collect()
    }
}
