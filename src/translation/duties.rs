//! The list of what is to be proved about a program.

use super::Translator;
use super::checks::Check;
use super::contract::CaseId;
use super::facts::{Comparable, Key, Known};
use crate::logic::Name;
use crate::program::{Behavior, ClassId, MethodId, Stmt, StmtKind};
use crate::syntax::Span;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A body, a case that it must fulfil, and the run-time classes for which it runs there.
type Fulfilment = (MethodId, CaseId, Rc<[ClassId]>);
pub(super) type Fulfilments = Rc<[Fulfilment]>;

/// An obligation or a check by name, before it is translated.
#[derive(Clone, Debug)]
pub struct Duty {
    pub id: Name,
    pub class: Name,
    pub method: Name,
    pub title: Name,
    pub span: Span,
    pub kind: DutyKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DutyKind {
    /// A body fulfils a case, for receivers of these run-time classes.
    Contract {
        body: MethodId,
        case: CaseId,
        receivers: Rc<[ClassId]>,
    },
    /// The assertions and loop specifications of a method that has no contract.
    Assertions(MethodId),
    /// The static initialisers establish the static invariants.
    Initialiser(ClassId),
    /// A class's `accessible` clause at this position.
    Accessible(ClassId, usize),
    /// The `accessible` clauses of a case.
    MethodAccessible(CaseId),
    /// A case's precondition is well defined.
    DefinedPrecondition(CaseId),
    DefinedInvariants(ClassId),
    /// A method's cases are complete or disjoint, as it says.
    Behaviors(MethodId),
    /// What no clause asks for.
    Check(Check),
}

impl Duty {
    pub fn is_check(&self) -> bool {
        matches!(self.kind, DutyKind::Check(_))
    }

    fn fulfilment(&self) -> Option<(MethodId, CaseId)> {
        if let DutyKind::Contract { body, case, .. } = self.kind { Some((body, case)) } else { None }
    }

    fn without_place(&self) -> (&Name, &Name, &Name, &Name, &DutyKind) {
        (&self.id, &self.class, &self.method, &self.title, &self.kind)
    }
}

impl DutyKind {
    /// The method whose body is held to something, unless that is an initialiser or an `accessible` clause.
    pub fn body(&self) -> Option<MethodId> {
        match *self {
            DutyKind::Contract { body, .. }
            | DutyKind::Assertions(body)
            | DutyKind::Check(Check::Method(body) | Check::Private(body) | Check::Faults { body, .. }) => Some(body),
            _ => None,
        }
    }

    pub fn name(&self) -> &'static str {
        match self {
            DutyKind::Contract { .. } => "contract",
            DutyKind::Assertions(_) => "assertions",
            DutyKind::Initialiser(_) => "initialiser",
            DutyKind::Accessible(..) | DutyKind::MethodAccessible(_) => "accessible",
            DutyKind::DefinedPrecondition(_) | DutyKind::DefinedInvariants(_) => "defined",
            DutyKind::Behaviors(_) => "behaviors",
            DutyKind::Check(_) => "check",
        }
    }
}

/// Duties in source order, with ways to find one that do not look at the others.
pub(super) struct Duties {
    all: Vec<Duty>,
    positions: FxHashMap<Name, usize>,
    fulfilments: FxHashMap<(MethodId, CaseId), usize>,
}

impl Duties {
    pub fn new(mut all: Vec<Duty>) -> Duties {
        all.sort_by_key(|duty| duty.span);
        let positions = all.iter().enumerate().map(|(position, duty)| (duty.id.clone(), position)).collect();
        let fulfilments = all.iter().enumerate().filter_map(|(position, duty)| Some((duty.fulfilment()?, position)));
        Duties { positions, fulfilments: fulfilments.collect(), all }
    }

    fn named(&self, id: &str) -> Option<&Duty> {
        Some(&self.all[*self.positions.get(id)?])
    }

    fn fulfilling(&self, fulfilment: &(MethodId, CaseId)) -> Option<&Duty> {
        Some(&self.all[*self.fulfilments.get(fulfilment)?])
    }
}

impl Comparable for Duties {
    fn differences(&self, other: &Duties) -> Option<Vec<Key>> {
        if self.all.iter().map(Duty::without_place).eq(other.all.iter().map(Duty::without_place)) {
            return None;
        }
        let differ = |a: Option<&Duty>, b: Option<&Duty>| a.map(Duty::without_place) != b.map(Duty::without_place);
        let both = || self.all.iter().chain(&other.all);
        let ids = both().map(|duty| &*duty.id).filter(|id| differ(self.named(id), other.named(id)));
        let fulfilments = both().filter_map(Duty::fulfilment);
        let fulfilments = fulfilments.filter(|own| differ(self.fulfilling(own), other.fulfilling(own)));
        Some(ids.map(Key::of).chain(fulfilments.map(|own| Key::of(&own))).collect())
    }
}

impl<'a> Known<'a, Duties> {
    pub fn all(&self) -> &'a [Duty] {
        &self.whole().all
    }

    pub fn named(&self, id: &str) -> Option<&'a Duty> {
        self.part(Key::of(id)).named(id)
    }

    /// The duty that holds this body to this case.
    pub fn fulfilling(&self, body: MethodId, case: CaseId) -> Option<&'a Duty> {
        self.part(Key::of(&(body, case))).fulfilling(&(body, case))
    }
}

impl Translator {
    pub(super) fn duties(&self) -> Known<'_, Duties> {
        self.facts.duties.get_or_init(|| {
            let mut fulfilled = Vec::new();
            self.classes().for_each(|class| fulfilled.extend_from_slice(&self.fulfilments(class)));
            fulfilled.sort_by_key(|(body, case, _)| (*body, case.method != *body));
            let mut duties = Vec::with_capacity(fulfilled.len());
            for class in self.user_classes() {
                let own = &fulfilled[fulfilled.partition_point(|(body, ..)| body.class < class)..];
                let own = &own[..own.partition_point(|(body, ..)| body.class == class)];
                let list = || {
                    let all =
                        [self.class_duties(class), self.method_duties(class, own), self.definedness_duties(class)];
                    all.into_iter().flatten().filter(|duty| !self.is_skipped(duty)).collect()
                };
                duties.extend_from_slice(&self.duties_by_class.get(&(class, own.into()), list));
            }
            Duties::new(duties)
        })
    }

    /// Whether it asks something of a body that has `skipesc`.
    pub(super) fn is_skipped(&self, duty: &Duty) -> bool {
        duty.kind.body().is_some_and(|id| self.program[id].directives.is_skipped)
    }

    /// `fulfilled` has the class's bodies, in order.
    fn method_duties(&self, class: ClassId, fulfilled: &[Fulfilment]) -> Vec<Duty> {
        let mut duties = Vec::new();
        for group in fulfilled.chunk_by(|a, b| a.0 == b.0) {
            for (number, (body, case, receivers)) in group.iter().cloned().enumerate() {
                let kind = DutyKind::Contract { body, case, receivers };
                duties.push(self.duty(body, &number.to_string(), self.case_title(case, body), kind));
            }
        }
        for &id in &self.program[class].methods {
            if fulfilled.binary_search_by_key(&id, |(body, ..)| *body).is_err()
                && (self.has_assertions(id) || self.may_be_undefined(id))
            {
                duties.push(self.duty(id, "0", "assertions and loops".into(), DutyKind::Assertions(id)));
            }
            if self.program[id].directives.is_complete || self.program[id].directives.is_disjoint {
                duties.push(self.duty(id, "behaviors", "its cases together".into(), DutyKind::Behaviors(id)));
            }
            for (index, case) in self.program[id].cases.iter().enumerate() {
                if !case.accessible.is_empty() && !self.traces_reads(id) {
                    let kind = DutyKind::MethodAccessible(CaseId { method: id, index });
                    duties.push(self.duty(id, &format!("accessible{index}"), "accessible".into(), kind));
                }
            }
        }
        duties
    }

    /// Every body that can run where a case in the class is promised.
    fn fulfilments(&self, class: ClassId) -> Fulfilments {
        self.fulfilments.get(&class, || {
            let mut found = Vec::new();
            let methods = self.program[class].methods.iter().copied();
            for id in methods.filter(|id| !self.program[*id].cases.is_empty()).sorted() {
                let mut targets = self.runners(id);
                if !targets.iter().any(|(target, _)| *target == id) {
                    targets.push((id, self.members(class).to_vec()));
                }
                targets.retain(|(body, _)| self.is_users(*body) && self.program[*body].body.is_some());
                for index in 0..self.program[id].cases.len() {
                    let case = CaseId { method: id, index };
                    let bound = targets.iter().filter(|(body, _)| *body == id || self.is_inherited(case));
                    found.extend(bound.map(|(body, classes)| (*body, case, classes[..].into())));
                }
            }
            found.into()
        })
    }

    pub(super) fn duty(&self, id: MethodId, suffix: &str, title: String, kind: DutyKind) -> Duty {
        let method = &self.program[id];
        let class = self.program[method.class].name.clone();
        Duty {
            id: format!("{}#{suffix}", method.key).into(),
            class,
            method: method.name.clone(),
            title: title.into(),
            span: method.span,
            kind,
        }
    }

    /// A duty of a member that is no method.
    pub(super) fn class_duty(&self, id: ClassId, member: &str, suffix: &str, title: &str, kind: DutyKind) -> Duty {
        let class = &self.program[id];
        let id = format!("{}.{member}#{suffix}", class.key).into();
        Duty { id, class: class.name.clone(), method: member.into(), title: title.into(), span: class.span, kind }
    }

    fn class_duties(&self, id: ClassId) -> Vec<Duty> {
        let mut duties = Vec::new();
        for (index, clause) in self.program[id].accessible.iter().enumerate() {
            let member = clause.field.map_or("\\inv", |field| &self.program[field].name);
            let (suffix, kind) = (format!("accessible{index}"), DutyKind::Accessible(id, index));
            duties.push(Duty { span: clause.span, ..self.class_duty(id, member, &suffix, "accessible", kind) });
        }
        if self.has_initialiser_duty(id) {
            duties.push(self.class_duty(id, "<clinit>", "0", "static invariants", DutyKind::Initialiser(id)));
        }
        duties
    }

    fn case_title(&self, case: CaseId, body: MethodId) -> String {
        let method = &self.program[case.method];
        let behavior = match method.cases[case.index].behavior {
            Behavior::Normal => "normal behavior",
            Behavior::Exceptional => "exceptional behavior",
            Behavior::Unstated => "contract",
        };
        if case.method == body {
            behavior.into()
        } else {
            format!("{behavior} from `{}`", self.program[method.class].name)
        }
    }

    pub(super) fn has_assertions(&self, id: MethodId) -> bool {
        let mut found = self.program[id].has_assertions;
        for statement in self.program[id].body.iter().flatten() {
            let mut visit = |inner: &Stmt| {
                found |= match &inner.kind {
                    StmtKind::Assert(_) | StmtKind::JavaAssert(..) | StmtKind::Specified(_) => true,
                    StmtKind::Loop(repeated) => repeated.spec.is_some(),
                    _ => false,
                }
            };
            statement.walk(&mut visit, &mut |_| {});
        }
        found
    }
}
