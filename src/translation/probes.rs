//! The statement `reachable`, as an obligation that must fail: the method with `assert false` in its place.

use super::contract::Case;
use super::duties::{Duty, DutyKind};
use super::faults::rewritten;
use super::{Obligation, Translated, Translator, unsupported};
use crate::logic::{Claim, Code, Modal, Sequent, Side, Statement, StatementKind, Term};
use crate::program::{Builtin, Expr, ExprKind, MethodId, Stmt, StmtKind};
use crate::syntax::Span;

impl Translator {
    /// The body whose `reachable` statements the duty answers for. Of a method's cases, that is the first.
    fn probed_body(&self, duty: &Duty) -> Option<MethodId> {
        match duty.kind {
            DutyKind::Initialiser(class) => self.program[class].static_initialiser,
            _ => duty.kind.body().filter(|_| duty.id.ends_with("#0")),
        }
    }

    pub(super) fn places_to_reach(&self, duty: &Duty) -> Vec<Span> {
        let mut places = Vec::new();
        let mut note = |inner: &Stmt| {
            if let StmtKind::Assert(Expr { kind: ExprKind::Builtin(Builtin::Reachable, _), .. }) = inner.kind {
                places.push(inner.span);
            }
        };
        let body = self.probed_body(duty).and_then(|id| self.program[id].body.as_ref());
        body.into_iter().flatten().for_each(|statement| statement.walk(&mut note, &mut |_| {}));
        places
    }

    /// It starts from the precondition of any case, and asks nothing of the end.
    pub(super) fn probe(&self, duty: &Duty, place: Span) -> Translated<Obligation> {
        let Some(id) = duty.kind.body() else { return unsupported("`reachable` in a static initialiser", place) };
        let mut cases =
            self.case_ids(id).into_iter().map(|case| self.case_for(case, id)).collect::<Translated<Vec<_>>>()?;
        if cases.is_empty() {
            cases.push(self.default_case(id)?);
        }
        let case = Case {
            requires: Term::or(cases.iter().map(|case| case.requires.clone())),
            diverges: Term::truth(),
            thrown: Term::truth(),
            frame: Term::all_locations(),
            ..Case::total(Term::truth())
        };
        let obligation = self.run(duty, id, &case, None, &[])?;
        let Some(modal) = obligation.sequent.right.last().and_then(Modal::of) else {
            return unsupported("this `reachable`", place);
        };
        let trap = |statement: &Statement| {
            let is_it =
                statement.kind == StatementKind::Typed(Term::truth()) && self.span(&statement.site) == Some(place);
            is_it.then(|| StatementKind::Assert(Term::falsity().labelled(Claim::Assertion, &statement.site)))
        };
        let code = Code::default().after(&rewritten(&modal.code.iter().cloned().collect(), &trap));
        let entry = Sequent { left: obligation.sequent.left.clone(), right: [].into() };
        Ok(Obligation { sequent: entry.added(Side::Right, &[Modal { code, ..modal }.into_term()]), ..obligation })
    }
}
