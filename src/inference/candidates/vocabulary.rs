//! What the code and the specifications around a hole talk about, in the hole's own variables.

use super::linear::Linear;
use crate::inference::code::{self, Effects, Event};
use crate::inference::holes::{Hole, Kind};
use crate::inference::runs::ordering;
use crate::inference::version::{Version, has_part, is_variable, parts, replaced};
use crate::logic::{Contains, Modal, Op, Role, Shared, Sort, Statement, Symbol, Term};
use crate::translation::Obligation;
use itertools::Itertools;
use num_traits::ToPrimitive;

/// Of each kind of term.
const MOST: usize = 120;

pub struct Store {
    /// The location, as a read of it.
    pub cell: Term,
    pub value: Term,
    pub path: Term,
}

#[derive(Default)]
pub struct Vocabulary {
    /// Conjuncts of what is to be shown, and of what is assumed.
    pub claims: Vec<Term>,
    pub assumptions: Vec<Term>,
    /// These and the stores may mention variables that are not in scope.
    pub conditions: Vec<Term>,
    pub regions: Vec<Term>,
    pub stores: Vec<Store>,
    pub assignments: Vec<(Term, Term)>,
    /// What the hole's loop, or its method, may change.
    pub effects: Effects,
    /// The integer variables and fields that count something, those that the hole's own loop changes first.
    pub counters: Vec<Term>,
    pub constants: Vec<i128>,
}

/// The programs in an obligation.
pub fn modals(obligation: &Obligation) -> Vec<Modal> {
    let all =
        obligation.sequent.right.iter().flat_map(|claim| parts(claim, |part| matches!(part.op(), Op::Modality(_))));
    all.filter_map(|modality| Modal::of(&modality)).collect()
}

impl Vocabulary {
    pub fn of(version: &Version, hole: &Hole, obligations: &[Obligation]) -> Vocabulary {
        let mut words = Vocabulary::default();
        let (own, others): (Vec<_>, Vec<_>) =
            obligations.iter().partition(|obligation| obligation.method == hole.method);
        let is_local = hole.kind == Kind::Loop && !own.is_empty();
        let mut assigned = Vec::new();
        for obligation in own.into_iter().chain(others.into_iter().filter(|_| !is_local)) {
            let Some(modal) = modals(obligation).into_iter().next() else { continue };
            let statements: Vec<Shared<Statement>> = modal.code.iter().cloned().collect();
            assigned.extend(code::assigned(&statements));
            words.read(version, hole, obligation, &modal, &statements);
        }
        words.effects = match &hole.repeated {
            Some(repeated) => Effects::of(version, std::slice::from_ref(repeated), &hole.scope.variables),
            None if hole.kind == Kind::Ensures => Effects::allowed(version, &hole.method),
            None => Effects { variables: Vec::new(), locations: vec![Term::all_locations()] },
        };
        if hole.kind != Kind::Loop {
            let is_open = |variable: &&Symbol| hole.kind != Kind::Ensures || &*variable.name == "\\result";
            words.effects.variables.extend(hole.scope.variables.iter().filter(is_open).cloned());
        }
        for list in [&mut words.claims, &mut words.assumptions, &mut words.conditions, &mut words.regions] {
            *list = list.iter().filter(|term| term.size() < 150).unique().take(MOST).cloned().collect();
        }
        let is_counted = |variable: &&Symbol| assigned.iter().filter(|other| other == variable).count() > 1;
        let variables = hole.scope.variables.iter().rev();
        let variables = variables.filter(|v| is_counted(v) || words.effects.variables.contains(v));
        let fields = words.stores.iter().map(|store| store.cell.clone()).filter(|cell| cell.arg(2).args().is_empty());
        let counters = variables.map(Term::variable).chain(fields).filter(|term| term.sort() == Sort::Int);
        let counters = counters.filter(|term| hole.scope.covers(term)).unique();
        words.counters = counters.sorted_by_key(|term| !words.effects.touch(term)).take(8).collect();
        let numerals = words.terms().flat_map(|term| parts(term, |part| part.as_integer().is_some()));
        let numbers = numerals.filter_map(|numeral| numeral.as_integer()?.to_i64());
        words.constants =
            numbers.filter(|n| n.unsigned_abs() < i32::MAX as u64).map(i128::from).unique().take(24).collect();
        words
    }

    fn read(
        &mut self,
        version: &Version,
        hole: &Hole,
        obligation: &Obligation,
        modal: &Modal,
        code: &[Shared<Statement>],
    ) {
        let scope = &hole.scope;
        let is_own = obligation.method == hole.method;
        // In a contract, and across the methods of a class, like names are taken to mean like things.
        let namesake = |symbol: &Symbol| {
            let is_like =
                |own: &&Symbol| own.name == symbol.name && own.sort == symbol.sort && own.domain == symbol.domain;
            hole.parameters.iter().find(is_like).filter(|_| hole.kind != Kind::Loop || is_own)
        };
        let adopted = |term: &Term| {
            tidied(term).rewrite(|part, _| match part.op() {
                Op::Apply(constant) if constant.role == Role::Constant => namesake(constant).map(|own| scope.old(own)),
                Op::Variable(variable) if hole.kind != Kind::Loop && variable.sort != Sort::Heap => {
                    namesake(variable).map(Term::variable)
                }
                _ => None,
            })
        };
        // A class's invariant is a claim as a whole, and so is each of its parts.
        let conjuncts = |formula: &Term| {
            let both = [version.unfolded(formula), formula.plain()].map(|formula| adopted(&formula));
            let is_plain = |part: &Term| part.symbol().is_none_or(|symbol| symbol.role != Role::Placeholder);
            let all =
                both.iter().flat_map(Term::conjuncts).filter(|conjunct| !has_part(conjunct, |part| !is_plain(part)));
            all.cloned().collect::<Vec<_>>()
        };
        let (mut returned, mut claims) = (Vec::new(), conjuncts(&modal.returned));
        for event in code::events(version, code, &scope.variables) {
            match event {
                Event::Condition(condition) => self.conditions.push(adopted(&unwrapped(&condition))),
                Event::Region(path) => self.regions.push(adopted(&unwrapped(&path))),
                Event::Claim(claim) => claims.extend(conjuncts(&claim)),
                Event::Check(condition) => claims.extend(conjuncts(&unwrapped(&condition))),
                Event::Assumption(fact) => self.assumptions.extend(conjuncts(&fact)),
                Event::Return(value) => returned.push(adopted(&unwrapped(&value))),
                Event::Assignment(variable, value) if variable.sort != Sort::Heap => {
                    self.assignments.push((adopted(&Term::variable(&variable)), adopted(&unwrapped(&value))))
                }
                Event::Store { object, field, value, path } => {
                    let [cell, value, path] =
                        [Term::heap().select(&object, &field), value, path].map(|term| adopted(&unwrapped(&term)));
                    self.assignments.push((cell.clone(), value.clone()));
                    self.stores.push(Store { cell, value, path });
                }
                _ => {}
            }
        }
        for value in self.assignments.iter().map(|(_, value)| value).chain(&returned) {
            self.conditions.extend((value.sort() == Sort::Bool && !value.args().is_empty()).then(|| value.clone()));
            self.conditions
                .extend(parts(value, |part| *part.op() == Op::Ite).iter().map(|choice| choice.arg(0).clone()));
        }
        let result = hole.parameters.iter().find(|parameter| &*parameter.name == "\\result").map(Term::variable);
        if let Some(result) = result.filter(|_| is_own) {
            self.assignments.extend(returned.iter().map(|value| (result.clone(), value.clone())));
        }
        for claim in claims {
            self.claims.extend(for_each_result(hole, &claim, &returned));
        }
        for assumption in obligation.sequent.left.iter().flat_map(conjuncts) {
            self.assumptions.push(scope.in_present(&assumption));
        }
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let assigned = self.assignments.iter().flat_map(|(target, value)| [target, value]);
        self.conditions.iter().chain(&self.claims).chain(assigned).chain(&self.assumptions)
    }

    /// The values that a variable is given, which do not depend on it.
    pub fn starts(&self, variable: &Term) -> impl Iterator<Item = &Term> {
        let own = self.assignments.iter().filter(move |(target, _)| target == variable).map(|(_, value)| value);
        own.filter(|value| !self.effects.touch(value))
    }

    /// The amounts by which a variable is stepped.
    pub fn strides(&self, variable: &Term) -> Vec<i128> {
        let own = self.assignments.iter().filter(|(target, _)| target == variable);
        let steps = own.map(|(_, value)| Linear::of(value).plus(-1, &Linear::of(variable)));
        steps.filter(|step| step.parts.is_empty()).map(|step| step.constant).collect()
    }
}

/// The claim with each value in the place of `\result` that a loop may be building it in.
fn for_each_result(hole: &Hole, claim: &Term, returned: &[Term]) -> Vec<Term> {
    let is_result = |part: &Term| is_variable(part) && part.symbol().is_some_and(|symbol| &*symbol.name == "\\result");
    let Some(result) = parts(claim, is_result).pop().filter(|result| !hole.scope.covers(result)) else {
        return vec![claim.clone()];
    };
    let domain = result.symbol().map(|symbol| &symbol.domain);
    let changed = code::assigned(hole.repeated.as_slice());
    let is_like = |variable: &&Symbol| match variable.sort {
        Sort::Ref => Some(&variable.domain) == domain && !hole.scope.olds.is_empty() && returned.is_empty(),
        _ => changed.contains(variable),
    };
    let values = returned.iter().cloned().chain(hole.scope.variables.iter().rev().filter(is_like).map(Term::variable));
    let values = values
        .filter(|value| value.sort() == result.sort() && hole.scope.covers(value) && *value.op() != Op::Null)
        .unique()
        .take(6);
    let claims = values.map(|value| replaced(claim, &result, &value));
    claims.flat_map(|claim| claim.conjuncts().to_vec()).chain([claim.clone()]).collect()
}

/// Without triggers, and without the ranges of the types of bound variables.
fn tidied(term: &Term) -> Term {
    let is_end = |term: &Term| term.as_integer().is_some() && is_limit(term);
    let is_bound = |term: &Term| matches!(term.op(), Op::Bound(..));
    term.rewrite(|part, binders| match ordering(part) {
        _ if binders == 0 && !part.contains(Contains::Binder) => Some(part.clone()),
        Some((a, b, _)) if is_end(a) && is_bound(b) || is_bound(a) && is_end(b) => Some(Term::truth()),
        _ => (*part.op() == Op::Trigger).then(|| tidied(part.arg(0))),
    })
}

/// As if the code's arithmetic did not wrap.
fn unwrapped(term: &Term) -> Term {
    term.rewrite(|part, _| matches!(part.op(), Op::Wrap(range) if range.bits >= 32).then(|| unwrapped(part.arg(0))))
}

/// Whether it speaks of the range of an `int` or a `long`.
pub fn is_limit(formula: &Term) -> bool {
    has_part(formula, |part| part.as_integer().is_some_and(|limit| limit.bits() >= 31))
}

/// The formulas that a formula is made of with connectives.
pub fn atoms(formula: &Term) -> Vec<Term> {
    match (formula.op(), formula.args()) {
        (Op::True | Op::False, _) => Vec::new(),
        (Op::Not | Op::And | Op::Or | Op::Implies | Op::Ite, parts) => parts.iter().flat_map(atoms).collect(),
        (Op::Equal, parts) if parts[0].sort() == Sort::Bool => parts.iter().flat_map(atoms).collect(),
        _ => vec![formula.clone()],
    }
}
