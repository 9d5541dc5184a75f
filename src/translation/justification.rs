//! What a use of a contract rests on, and what a program takes on trust.

use super::contract::CaseId;
use super::duties::{Duty, DutyKind};
use super::{Translator, View};
use crate::logic::Name;
use crate::program::{ClassId, MethodId, Stmt, StmtKind};
use crate::syntax::Span;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// One thing that must be true for a contract or an axiom to be.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Need {
    /// The duty with this id.
    Duty(Name),
    /// A promise that has no code to be proved of.
    Trust(Name),
    /// Code that no duty holds to the promise, as a noun phrase. It leaves open whatever needs it.
    Missing(Name),
}

impl Need {
    pub fn name(&self) -> &Name {
        let (Need::Duty(name) | Need::Trust(name) | Need::Missing(name)) = self;
        name
    }
}

/// The promises that have no code, by id, and the `assume` statements with the free clauses.
pub struct Trusted {
    pub contracts: IndexMap<Name, Span, FxBuildHasher>,
    /// The methods with `skipesc`, likewise.
    pub skipped: IndexMap<Name, Span, FxBuildHasher>,
    pub assumes: Vec<Span>,
}

impl Translator {
    /// A call of `id` may use each case, on each body that can run, for each class that leads to that body. The needs
    /// are found from the call, and only then looked for among the duties, so that a gap in those shows.
    pub(super) fn justification(&self, id: MethodId, view: View) -> Vec<Need> {
        if view != View::Written && self.has_default_contract(id) {
            let method = &self.program[id];
            return match method.body {
                Some(_) if !method.directives.is_skipped => vec![self.check_of(id)],
                None if !self.lacks_code(id) => Vec::new(),
                _ => vec![Need::Trust(trusted_id(&method.key))],
            };
        }
        let pairs = self.case_ids(id).into_iter().cartesian_product(self.runners(id));
        let pairs = pairs.filter(|(case, (body, _))| *body == case.method || self.is_inherited(*case));
        pairs.filter_map(|(case, (body, classes))| self.need(case, body, &classes)).unique().collect()
    }

    /// `None` for the library's own contracts, which are trusted with the rest of the front end.
    fn need(&self, case: CaseId, body: MethodId, classes: &[ClassId]) -> Option<Need> {
        let method = &self.program[body];
        if method.directives.is_skipped && method.body.is_some() {
            return Some(Need::Trust(trusted_id(&method.key)));
        } else if method.body.is_none() && self.is_users(body) {
            return (!classes.iter().all(|class| self.is_imagined(*class)) || self.lacks_code(body))
                .then(|| Need::Trust(trusted_id(&method.key)));
        }
        if !self.is_users(body) && !self.is_users(case.method) {
            return None;
        }
        let covers = |duty: &&Duty| match &duty.kind {
            DutyKind::Contract { receivers, .. } => classes.iter().all(|class| receivers.binary_search(class).is_ok()),
            _ => false,
        };
        Some(match self.duties().fulfilling(body, case).filter(covers) {
            Some(duty) => Need::Duty(duty.id.clone()),
            None => Need::Missing(
                format!("the contract of `{}` where `{}` runs", self.program[case.method].key, method.key).into(),
            ),
        })
    }

    /// Whether a run can call the method, and find no body.
    fn lacks_code(&self, id: MethodId) -> bool {
        let is_real = |(target, classes): &(MethodId, Vec<ClassId>)| {
            *target == id && !classes.iter().all(|class| self.is_imagined(*class))
        };
        self.is_run_unseen(id) && (self.program[id].is_static || self.runners(id).iter().any(is_real))
    }

    /// The obligations that make the static invariants true to begin with.
    pub(super) fn initialisers(&self) -> &[Need] {
        self.facts
            .initialisers
            .get_or_init(|| {
                let need = |class: ClassId| {
                    let id = format!("{}.<clinit>#0", self.program[class].key);
                    match self.duties().named(&id) {
                        Some(duty) => Some(Need::Duty(duty.id.clone())),
                        None => self.has_static_invariant(class).then(|| {
                            Need::Missing(format!("the static invariant of `{}`", self.program[class].key).into())
                        }),
                    }
                };
                self.user_classes().filter_map(need).collect()
            })
            .whole()
    }

    pub(super) fn trusted(&self) -> Rc<Trusted> {
        self.trusted.get(&(), || {
            let entry = |id: MethodId| (trusted_id(&self.program[id].key), self.program[id].span);
            let promises = |id: MethodId| !self.case_ids(id).is_empty() || self.has_default_contract(id);
            let unseen = self.user_methods().filter(|id| self.lacks_code(*id) && promises(*id)).map(entry);
            let is_skipped =
                |id: &MethodId| self.program[*id].directives.is_skipped && self.program[*id].body.is_some();
            let skipped = self.user_methods().filter(is_skipped).map(entry).collect();
            let unimplemented = self.duties().all().iter().filter(|duty| match duty.kind {
                DutyKind::Accessible(class, _) => self.members(class).iter().any(|member| self.is_phantom(*member)),
                _ => self.is_promised_unseen(duty),
            });
            let contracts = unseen.chain(unimplemented.map(|duty| (in_an_implementation(duty), duty.span))).collect();
            let assumes = self.user_classes().flat_map(|class| self.assumes_in(class)).sorted().dedup().collect();
            Rc::new(Trusted { contracts, skipped, assumes })
        })
    }

    /// The `assume`s and the free clauses.
    fn assumes_in(&self, class: ClassId) -> Vec<Span> {
        self.assumes.get(&class, || {
            let mut assumes = self.free_clauses(class);
            for id in self.code_of(class) {
                let mut note =
                    |inner: &Stmt| assumes.extend(matches!(inner.kind, StmtKind::Assume(_)).then_some(inner.span));
                self.program[id].body.iter().flatten().for_each(|statement| statement.walk(&mut note, &mut |_| {}));
            }
            assumes
        })
    }
}

fn trusted_id(method: &str) -> Name {
    format!("{method}#0").into()
}

/// The id of an `accessible` clause as a promise of a class that is not there.
pub(super) fn in_an_implementation(duty: &Duty) -> Name {
    format!("{} in an implementation", duty.id).into()
}
