//! Where the dialect asks for termination only if a measure is given.
//!
//! A method that has a loop or a recursion without one, or that calls such a method, gets `diverges true`. So its
//! contract is never taken for one that ends, and serves as no lemma.

use super::checks::Check;
use super::duties::{Duty, DutyKind};
use super::{CaseId, Translator};
use crate::dialect::Convention;
use crate::program::{ExprKind, MethodId, Stmt, StmtKind};

impl Translator {
    /// Whether a call can lead to code whose termination nothing will show.
    pub(super) fn may_not_end(&self, id: MethodId) -> bool {
        self.deeds(id).callees.iter().any(|method| self.lacks_measure(*method))
    }

    /// Whether the method's cases need not end although they have no `diverges`.
    pub(super) fn is_partial(&self, id: MethodId) -> bool {
        self.has(Convention::PartialCorrectness)
            && self.is_users(id)
            && !self.program[id].is_model
            && self.may_not_end(id)
    }

    pub(super) fn waives_termination(&self, duty: &Duty) -> bool {
        match duty.kind {
            DutyKind::Contract { case: CaseId { method, index }, .. } => {
                self.program[method].cases[index].diverges.is_empty() && self.is_partial(method)
            }
            DutyKind::Assertions(id) | DutyKind::Check(Check::Method(id)) => self.is_partial(id),
            DutyKind::Initialiser(class) => {
                self.program[class].static_initialiser.is_some_and(|id| self.is_partial(id))
            }
            _ => false,
        }
    }

    fn lacks_measure(&self, id: MethodId) -> bool {
        self.lacks_measure.get(&id, || {
            let method = &self.program[id];
            let mut lacks = false;
            let mut visit = |inner: &Stmt| {
                if let StmtKind::Loop(repeated) = &inner.kind {
                    let is_measured =
                        repeated.spec.iter().any(|spec| !spec.decreases.is_empty()) || repeated.each.is_some();
                    lacks |= !is_measured && self.counters(id, repeated).iter().all(|counter| counter.limit.is_none());
                }
            };
            method.body.iter().flatten().for_each(|statement| statement.walk(&mut visit, &mut |_| {}));
            let cases: Vec<_> =
                self.case_ids(id).into_iter().map(|case| &self.program[case.method].cases[case.index]).collect();
            let is_measured = !cases.is_empty() && cases.iter().all(|case| !case.measured_by.is_empty());
            let mut divergences = cases.iter().flat_map(|case| &case.diverges);
            lacks
                || divergences.any(|when| !matches!(when.kind, ExprKind::Boolean(false)))
                || (!is_measured && self.recurs(id))
        })
    }

    fn recurs(&self, id: MethodId) -> bool {
        let mut found = self.own_deeds(id).callees.clone();
        let mut next = 0;
        while let Some(&method) = found.get_index(next) {
            found.extend(&self.own_deeds(method).callees);
            next += 1;
        }
        found.contains(&id)
    }
}
