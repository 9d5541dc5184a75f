//! The assertions of a private method without a contract, which need hold only for the calls that the program makes.

use super::duties::{Duty, DutyKind};
use super::{Check, Need, Translator};
use crate::dialect::Convention;
use crate::program::{Expr, ExprKind, MethodId, Stmt, StmtKind};

impl Translator {
    /// `None` if there is no such call, or if one may be out of sight.
    pub(super) fn callers_duties(&self, duty: &Duty) -> Option<Vec<Need>> {
        let DutyKind::Assertions(id) = duty.kind else { return None };
        let is_inner = |id: MethodId| {
            self.program[id].is_private && self.case_ids(id).is_empty() && !self.has_default_contract(id)
        };
        if self.has(Convention::PrivateChecks) || !is_inner(id) || self.has_unread_code() {
            return None;
        }
        let code = self.user_classes().flat_map(|class| self.code_of(class));
        let mut needs = Vec::new();
        for caller in code.filter(|caller| !is_inner(*caller) && self.inlined_from(*caller).contains(&id)) {
            let is_its = |other: &&Duty| match other.kind {
                DutyKind::Initialiser(class) | DutyKind::Check(Check::Initialiser(class)) => {
                    self.program[class].static_initialiser == Some(caller)
                }
                _ => other.kind.body() == Some(caller),
            };
            let own: Vec<&Duty> = self.duties().all.iter().chain(&self.checks().all).filter(is_its).collect();
            // A check says nothing of a `decreases`.
            let mut cases = self.case_ids(caller).into_iter().map(|case| &self.program[case.method].cases[case.index]);
            let must_end = own.iter().any(|other| !other.is_check()) && cases.all(|case| case.diverges.is_empty());
            if own.is_empty() || (self.deeds(id).has_loop && !must_end) {
                return None;
            }
            needs.extend(own.iter().map(|other| Need::Duty(other.id.clone())));
        }
        Some(needs).filter(|needs| !needs.is_empty())
    }

    fn has_unread_code(&self) -> bool {
        let (mut in_statement, mut in_expr) = (false, false);
        for statement in self.user_statements() {
            statement.walk(
                &mut |inner: &Stmt| in_statement |= matches!(inner.kind, StmtKind::Unsupported(_)),
                &mut |expr: &Expr| in_expr |= matches!(expr.kind, ExprKind::Unsupported(_)),
            );
        }
        in_statement || in_expr || self.user_classes().any(|class| self.program[class].unsupported.is_some())
    }
}
