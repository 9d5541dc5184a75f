//! Checks: what is asked of code although no clause asks for it.
//!
//! A call of a method without a contract runs that method's body, wherever it stands. So the check of `main`, with the
//! obligations of the contracts that it uses, speaks of every statement that a run reaches, and does not rest on the
//! other methods' checks. Those find a fault where it is made, and may assume what a well-behaved caller provides.

use super::calls::Edges;
use super::contract::{Case, CaseId, Contract};
use super::duties::{Duties, Duty, DutyKind};
use super::facts::Known;
use super::justification::Need;
use super::obligation::{Obligation, admissible, initial};
use super::symbols::terms;
use super::{Translated, Translator, View};
use crate::dialect::Convention;
use crate::logic::{Call, Claim, Code, Modal, Sequent, Side, Site, Sort, StatementKind, Substitution};
use crate::logic::{Op, Symbol, Term, Termination};
use crate::program::{ClassId, ClassKind, Dispatch, Expr, ExprKind, FieldKind, MethodId, Purity, SpecCase, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Check {
    /// A method without a contract throws nothing undeclared, meets its callees' preconditions and keeps the invariants.
    Method(MethodId),
    /// A private method without a contract keeps to its modifiers, and to `initially` and `constraint`. All else is checked
    /// where it is called.
    Private(MethodId),
    /// No fault leaves a body that only a broad `throws` would allow in this case.
    Faults { body: MethodId, case: CaseId, receivers: Rc<[ClassId]> },
    /// The JVM meets the precondition of a `main` that has a contract.
    Launch(MethodId),
    /// The class may be initialised at any moment.
    Initialiser(ClassId),
    /// The constants of an enum have its invariant.
    Constants(ClassId),
    /// A class whose code is not supported.
    Unread(ClassId),
}

impl Translator {
    pub(super) fn checks(&self) -> Known<'_, Duties> {
        self.facts.checks.get_or_init(|| {
            let mut checks = Vec::new();
            for class in self.user_classes() {
                checks.extend_from_slice(&self.checks_by_class.get(&class, || self.class_checks(class).into()));
            }
            for duty in self.duties().all() {
                if let DutyKind::Contract { body, case, ref receivers } = duty.kind
                    && self.leaves_faults_to_throws(case)
                {
                    let (id, title) = (duty.id.replacen('#', "#check", 1).into(), "run-time faults".into());
                    let kind = DutyKind::Check(Check::Faults { body, case, receivers: receivers.clone() });
                    checks.push(Duty { id, title, kind, ..duty.clone() });
                }
            }
            checks.retain(|check| !self.is_skipped(check));
            Duties::new(checks)
        })
    }

    fn class_checks(&self, id: ClassId) -> Vec<Duty> {
        let class = &self.program[id];
        let mut checks: Vec<Duty> = class.methods.iter().filter_map(|method| self.method_check(*method)).collect();
        let whole = |member: &str, title: &str, check: Check| {
            self.class_duty(id, member, "check", title, DutyKind::Check(check))
        };
        if class.static_initialiser.is_some() {
            checks.push(whole("<clinit>", "class initialisation", Check::Initialiser(id)));
        }
        if self.has_checked_constants(id) {
            checks.push(whole("<constants>", "the constants' invariants", Check::Constants(id)));
        }
        if checks.is_empty() && class.unsupported.is_some() {
            checks.push(whole("<class>", "the whole class", Check::Unread(id)));
        }
        checks
    }

    fn has_checked_constants(&self, id: ClassId) -> bool {
        !self.program[id].enum_constants.is_empty() && self.has_invariant(id)
    }

    fn method_check(&self, id: MethodId) -> Option<Duty> {
        let method = &self.program[id];
        let cases = self.case_ids(id);
        let has_requires = |case: &CaseId| !self.program[case.method].cases[case.index].requires.is_empty();
        let is_bound = || self.has_checked_constants(method.class) || method.implied_case.is_some();
        let (title, check) = match () {
            _ if method.body.is_none() || method.is_model || (self.is_implicit(id) && !method.is_constructor) => {
                return None;
            }
            // It only stores its arguments, and runs for no object but the constants.
            _ if method.is_constructor && self.program[method.class].kind == ClassKind::Enum && is_bound() => {
                return None;
            }
            _ if self.is_main(id) && !cases.is_empty() && cases.iter().all(has_requires) => {
                ("launch", Check::Launch(id))
            }
            _ if !cases.is_empty() => return None,
            _ if self.is_implicit(id) => ("implicit constructor", Check::Method(id)),
            _ if !method.is_private || self.has(Convention::PrivateChecks) || self.has_default_contract(id) => {
                ("no contract", Check::Method(id))
            }
            _ if method.purity != Purity::Impure && self.may_write(id, Edges::Contracts) => {
                ("purity", Check::Private(id))
            }
            _ if method.purity == Purity::Strict && self.deeds(id).allocates => ("purity", Check::Private(id)),
            _ if method.implied_case.is_some() || self.says_non_null(id) => ("no contract", Check::Private(id)),
            _ => return None,
        };
        Some(self.duty(id, "check", title.into(), DutyKind::Check(check)))
    }

    /// Whether the source does not spell the method out. It then has its class's place.
    pub(super) fn is_implicit(&self, id: MethodId) -> bool {
        self.program[id].span == self.program[self.program[id].class].span
    }

    pub(super) fn is_main(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        let words = Type::Array(Rc::new(Type::Class(self.program.library_class("String"))));
        let takes_words = method.arity <= 1 && method.locals[..method.arity].iter().all(|local| local.ty == words);
        &*method.name == "main" && method.is_static && !method.is_private && takes_words
    }

    /// Whether the check starts where the JVM does. A recursive `main` must serve its own calls too, and the frame of
    /// a pure one is measured from its entry.
    pub(super) fn starts_at_launch(&self, check: &Check) -> bool {
        match *check {
            Check::Method(id) => {
                self.is_main(id) && self.program[id].purity == Purity::Impure && !self.has_default_contract(id)
            }
            Check::Launch(_) => true,
            _ => false,
        }
    }

    /// What a duty's own assumptions rest on.
    pub(super) fn premises(&self, duty: &Duty) -> Vec<Need> {
        if let DutyKind::MethodAccessible(case) = duty.kind {
            return self.shown_by_runs(case).1;
        }
        if !matches!(&duty.kind, DutyKind::Check(check) if self.starts_at_launch(check)) {
            return Vec::new();
        }
        let initialisers =
            self.checks().all().iter().filter(|duty| matches!(duty.kind, DutyKind::Check(Check::Initialiser(_))));
        initialisers.map(|duty| Need::Duty(duty.id.clone())).collect()
    }

    pub(super) fn check_of(&self, id: MethodId) -> Need {
        let key = &self.program[id].key;
        match self.checks().named(&format!("{key}#check")) {
            Some(check) if check.kind == DutyKind::Check(Check::Method(id)) => Need::Duty(check.id.clone()),
            _ => Need::Missing(format!("the recursion through `{key}`").into()),
        }
    }

    pub(super) fn view_of(&self, duty: &Duty) -> View {
        match duty.kind {
            _ if self.view_of_obligations() != View::Written => self.view_of_obligations(),
            DutyKind::Check(Check::Faults { .. }) => View::Faults,
            DutyKind::Check(Check::Method(id)) if self.has_broad_throws(id) => View::Faults,
            DutyKind::Check(_) => View::Checks,
            _ => View::Written,
        }
    }

    pub(super) fn check_obligation(&self, duty: &Duty, check: &Check) -> Translated<Obligation> {
        match check {
            Check::Method(id) if self.has_default_contract(*id) => {
                self.run(duty, *id, &self.with_defined_constraints(duty, *id, &*self.default_case(*id)?)?, None, &[])
            }
            Check::Method(id) if self.starts_at_launch(check) => {
                let (class, case) = (self.program[*id].class, self.default_case(*id)?);
                let case = self.with_defined_constraints(duty, *id, &case)?;
                let case = Case { requires: self.before_launch(class, &case.requires)?, ..case };
                self.run(duty, *id, &case, None, &self.initialising_code(class))
            }
            Check::Method(id) => {
                let case = self.with_defined_constraints(duty, *id, &self.with_neighbours(duty, *id)?)?;
                self.run(duty, *id, &case, None, &[])
            }
            Check::Private(id) => {
                let case = self.with_neighbours(duty, *id)?;
                let is_promised = |part: &Term| part.peeled().0.iter().any(|label| label.claim == Claim::Signals);
                let thrown = Term::and(case.thrown.labelled_conjuncts().into_iter().filter(is_promised));
                self.run(duty, *id, &Case { invariants: Term::truth(), thrown, ..case }, None, &[])
            }
            Check::Faults { body, case: id, receivers } => {
                let site = self.site(&self.owner(format!("case {}", duty.id)), duty.span);
                let thrown = self.is_no_stray_fault(id.method, &self.program[id.method].cases[id.index], &site);
                let (returned, invariants, diverges) = (Term::truth(), Term::truth(), Term::truth());
                let case = Case { returned, invariants, diverges, thrown, ..(*self.case_for(*id, *body)?).clone() };
                self.run(duty, *body, &case, Some(receivers), &[])
            }
            Check::Launch(id) => self.launch(duty, *id),
            Check::Initialiser(class) => self.initialiser_check(duty, *class),
            Check::Constants(class) => self.constants_check(duty, *class),
            Check::Unread(class) => self.require_supported(*class).and(super::unsupported("this class", duty.span)),
        }
    }

    /// `static invariants ⟹ ⋀ the invariant of a constant`
    fn constants_check(&self, duty: &Duty, class: ClassId) -> Translated<Obligation> {
        self.require_supported(class)?;
        let (heap, site) =
            (initial(&Symbol::heap()), self.site(&self.owner(format!("obligation {}", duty.id)), duty.span));
        let constants = (0..self.program[class].enum_constants.len() as u32).map(|own| self.enum_constant(class, own));
        let exit = StatementKind::EndMethod { method: "".into(), result: None };
        let modal = Modal {
            termination: Termination::Box,
            variables: [Symbol::heap()].into(),
            values: vec![heap.clone()],
            code: Code::default().after(&[exit.at(&site)]),
            returned: Term::and(constants.map(|constant| self.shown_invariant(class, &constant, &site))),
            thrown: Term::truth(),
        };
        let statics = self.static_invariants(&site).with_variables(|_| Some(heap.clone()));
        let sequent = Sequent::default().assuming(&Term::and([heap.unary(Op::WellFormed), statics]));
        let sequent = sequent.added(Side::Right, &[modal.into_term()]);
        Ok(Obligation {
            id: duty.id.clone(),
            method: "".into(),
            sequent,
            measure: Vec::new(),
            frame: Term::all_locations(),
        })
    }

    /// What a method without a contract is held to. It need not end, unless its callers rely on that.
    pub(super) fn default_case(&self, id: MethodId) -> Translated<Rc<Case>> {
        self.default_cases.get(&id, || {
            let method = &self.program[id];
            let mut blank = method.implied_case.clone().unwrap_or_else(|| SpecCase::blank(method.span));
            blank.assignable.extend(self.default_frame(id));
            let owner = self.owner(format!("case {}", method.key));
            let mut case = self.case(id, &blank, &owner)?;
            if self.is_recursive_in_line(id) || !self.is_known_by_default(id) {
                case.diverges = Term::truth();
            }
            let site = self.site(&owner, method.span);
            if self.has_broad_throws(id) {
                case.thrown = Term::and([case.thrown, self.is_no_stray_fault(id, &blank, &site)]);
            }
            // No caller sees what leaves `main`, so it must name even what it throws on purpose.
            if self.has(Convention::UncheckedExceptions) && self.is_main(id) {
                let is_named = self.instance_of_any(&Term::variable(&Symbol::exception()), method.throws.clone());
                let claim = if method.throws.is_empty() { Claim::NoException } else { Claim::SignalsOnly };
                case.thrown = Term::and([is_named.labelled(claim, &site), case.thrown]);
            }
            if self.is_known_by_default(id) {
                return Ok(Rc::new(case));
            } else if self.has_default_contract(id) {
                case.frame = if self.may_change_old_objects(id) { case.frame } else { Term::no_locations() };
                return Ok(Rc::new(case));
            }
            // Callers run the body, and see for themselves whether the result is null.
            let is_promised = |part: &Term| part.peeled().0.iter().any(|label| label.claim == Claim::Postcondition);
            if !self.has(Convention::CheckedNulls) {
                case.returned = Term::and(case.returned.labelled_conjuncts().into_iter().filter(is_promised));
            }
            if let Some(this) =
                self.receiver(id).filter(|_| self.has_unknown_invariant(method.class) && !method.is_helper)
            {
                let own = self.shown_invariant(method.class, &Term::variable(&this), &site);
                case.invariants = Term::and([self.static_invariants(&site), own]);
            }
            Ok(Rc::new(case))
        })
    }

    /// `requires`, with the static invariant of `main`'s class replaced by the state before its initialisation.
    fn before_launch(&self, class: ClassId, requires: &Term) -> Translated<Term> {
        self.require_no_early_invariant(class)?;
        let own = self.static_invariant(class, &Term::heap());
        let others = requires.labelled_conjuncts().into_iter().filter(|part| part.plain() != own);
        Ok(Term::and(others.chain([self.at_launch(class)])))
    }

    /// `⟹ [initialise; main(args)] true`, by the contract of `main`.
    fn launch(&self, duty: &Duty, id: MethodId) -> Translated<Obligation> {
        let (method, parameters) = (&self.program[id], self.inputs(id));
        self.require_supported(method.class)?;
        let site = self.site(&self.owner(format!("obligation {}", duty.id)), method.span);
        let variables: Vec<Symbol> = [Symbol::heap()].into_iter().chain(parameters.iter().cloned()).collect();
        let values: Vec<Term> = variables.iter().map(initial).collect();
        let args = terms(&parameters);
        let words = args.iter().zip(&method.locals).map(|(arg, local)| self.non_null(arg, &local.ty, &Term::heap()));
        let known = self.before_launch(
            method.class,
            &Term::and(words.chain([self.static_invariants(&site), self.linked_invariants(id, &site)])),
        )?;
        let on_entry: Substitution = variables.iter().zip(&values).collect();
        let known = Term::and([admissible(&values[0], &parameters, &values[1..]), on_entry.apply(&known)]);
        let call = Call { method: method.key.clone(), args, result: None, exact: true, by_contract: true };
        let rest = [StatementKind::Call(call), StatementKind::EndMethod { method: "".into(), result: None }];
        let modal = Modal {
            termination: Termination::Box,
            variables: variables.into(),
            values,
            code: Code::default().after(&rest.map(|kind| kind.at(&site))).after(&self.initialising_code(method.class)),
            returned: Term::truth(),
            thrown: Term::truth(),
        };
        let sequent = Sequent::default().assuming(&known).added(Side::Right, &[modal.into_term()]);
        let (id, method) = (duty.id.clone(), method.key.clone());
        Ok(Obligation { id, method, sequent, measure: Vec::new(), frame: Term::all_locations() })
    }

    /// The default case, in which the objects in parameters and fields have their invariants too. A method that
    /// itself writes to other objects must leave these true. Nothing provides them for a `main`.
    fn with_neighbours(&self, duty: &Duty, id: MethodId) -> Translated<Case> {
        let (method, mut case) = (&self.program[id], (*self.default_case(id)?).clone());
        if method.is_helper || &*method.name == "main" || self.has(Convention::OtherInvariants) {
            return Ok(case);
        }
        let site = self.site(&self.owner(format!("case {}", duty.id)), method.span);
        let parameters =
            terms(&self.locals(id)[..method.arity]).into_iter().zip(method.locals.iter().map(|local| &local.ty));
        let this = self.receiver(id).filter(|_| !method.is_constructor).as_ref().map(Term::variable);
        let fields = self.program[method.class].supertypes.iter().flat_map(|part| &self.program[*part].fields);
        let fields = fields.filter(|field| self.program[**field].kind == FieldKind::Java).filter_map(|field| {
            let object = if self.program[*field].is_static { Term::null() } else { this.clone()? };
            Some((Term::heap().select(&object, &self.field(*field)), &self.program[*field].ty))
        });
        let neighbours: Vec<(Term, &Type)> = parameters.chain(fields).collect();
        let all = |invariant: &dyn Fn(ClassId, &Term) -> Term| {
            Term::and(neighbours.iter().map(|(value, ty)| self.of_each_object(value, ty, &site, invariant)))
        };
        case.requires = Term::and([case.requires, all(&|class, object| self.invariant(class, &Term::heap(), object))]);
        let written = self.classes_written_from_outside(id);
        let is_at_stake = |class: ClassId| {
            let has_written =
                |member: &ClassId| self.program[*member].supertypes.iter().any(|part| written.contains(part));
            self.members(class).iter().any(has_written)
        };
        let kept = all(&|class, object| match is_at_stake(class) {
            true => self.shown_invariant(class, object, &site).plain(),
            false => Term::truth(),
        });
        Ok(Case { invariants: Term::and([case.invariants.clone(), kept]), ..case })
    }

    /// The invariant of the value, or of each element if it is an array of objects, unless that is null.
    pub(super) fn of_each_object(
        &self,
        value: &Term,
        ty: &Type,
        site: &Site,
        invariant: &dyn Fn(ClassId, &Term) -> Term,
    ) -> Term {
        let Type::Class(class) = *super::types::element(ty) else { return Term::truth() };
        if self.program.is_library(class) || !self.has_invariant(class) {
            return Term::truth();
        }
        let of = |object: &Term| object.not_null().implies(&invariant(class, object));
        let formula = match ty {
            Type::Array(_) => value.not_null().implies(&Term::bind(Op::Forall, "i", Sort::Int, |index| {
                let element = Term::heap().select(value, &self.element_field(ty, index));
                index.between(&Term::integer(0), &self.length(value)).implies(&of(&element))
            })),
            _ => of(value),
        };
        formula.labelled(Claim::Invariant(self.program[class].name.clone()), site)
    }

    /// The classes of the fields that the method, or a private one that it runs, assigns in an object other than `this`.
    fn classes_written_from_outside(&self, id: MethodId) -> Vec<ClassId> {
        let mut classes = Vec::new();
        let inlined = self.inlined_from(id).into_iter().filter(|other| self.program[*other].is_private);
        for statement in inlined.chain([id]).flat_map(|method| self.program[method].body.iter().flatten()) {
            statement.walk(&mut |_| {}, &mut |expr: &Expr| {
                if let ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } = &expr.kind
                    && let ExprKind::Field(Some(object), field) = &target.kind
                    && !matches!(object.kind, ExprKind::This)
                {
                    classes.push(self.program[*field].class);
                }
            });
        }
        classes
    }

    /// Code cannot answer for what an unknown subclass adds to an invariant.
    fn shown_invariant(&self, class: ClassId, object: &Term, site: &Site) -> Term {
        let formula = match self.is_phantom(class) {
            true => Term::apply(&self.declared_part(class), &[Term::heap(), object.clone()]),
            false => self.invariant(class, &Term::heap(), object),
        };
        formula.labelled(Claim::Invariant(self.program[class].name.clone()), site)
    }

    /// Whether calls use what the method's own check shows.
    pub(super) fn has_default_contract(&self, id: MethodId) -> bool {
        self.is_recursive_in_line(id) || self.is_known_by_default(id)
    }

    /// Running the body in its callers' proofs would not end.
    pub(super) fn is_recursive_in_line(&self, id: MethodId) -> bool {
        self.is_recursive_in_line.get(&id, || {
            self.is_users(id) && self.is_inlined(id) && !self.is_implicit(id) && self.inlined_from(id).contains(&id)
        })
    }

    pub(super) fn default_contract(&self, id: MethodId) -> Translated<Rc<Contract>> {
        let (method, case) = (&self.program[id], self.default_case(id)?);
        let cases = vec![self.for_callers(id, &case)];
        let constructs = method.is_constructor.then(|| self.tag(method.class));
        let signature = self.signature(id);
        let is_query = self.is_known_by_default(id) && method.purity != Purity::Impure && signature.result.is_some();
        let value = is_query.then(|| self.query(id, &Term::heap(), &terms(&signature.parameters)));
        Ok(Rc::new(Contract { signature, cases, constructs, value }))
    }

    fn is_inlined(&self, id: MethodId) -> bool {
        self.program[id].body.is_some() && !self.program[id].is_model && self.case_ids(id).is_empty()
    }

    /// The bodies that a proof of this one may run, in one or more steps.
    pub(super) fn inlined_from(&self, id: MethodId) -> IndexSet<MethodId, FxBuildHasher> {
        let mut found: IndexSet<MethodId, FxBuildHasher> = self.inlined_callees(id).iter().copied().collect();
        let mut next = 0;
        while let Some(&method) = found.get_index(next) {
            found.extend(self.inlined_callees(method).iter());
            next += 1;
        }
        found
    }

    fn inlined_callees(&self, id: MethodId) -> Rc<[MethodId]> {
        self.inlined_callees.get(&id, || {
            let mut callees = Vec::new();
            let mut visit = |expr: &Expr| match &expr.kind {
                ExprKind::Call { method, receiver: Some(receiver), dispatch: Dispatch::Virtual, .. } => {
                    let class = if let Type::Class(class) = receiver.ty { class } else { self.program[*method].class };
                    callees.extend(self.targets(class, *method).iter().map(|(target, _)| *target));
                }
                ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => callees.push(*method),
                _ => {}
            };
            self.program[id].body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut visit));
            callees.into_iter().filter(|callee| self.is_inlined(*callee)).collect()
        })
    }

    /// A guess at the frame of a default contract, which the method's check then tests.
    fn may_change_old_objects(&self, id: MethodId) -> bool {
        let reached = self.reachable(id, Edges::Code);
        let effects = self.effects(&reached);
        let has_frame =
            |case: CaseId| self.case_for(case, case.method).is_ok_and(|case| case.frame != Term::no_locations());
        effects.writes_objects
            || effects.writes_statics()
            || reached.iter().flat_map(|other| self.case_ids(*other)).any(has_frame)
    }
}
