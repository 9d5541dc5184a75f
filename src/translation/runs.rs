//! Pure methods that have a loop, and whose contract says no more of the result than `\result == m(…)`.
//!
//! No equation gives such a function. It is what a run returns, as the rule for calls takes it to be. So a proof of the
//! body may assume that, and an `accessible` clause is shown by checking each read: two runs that read the same values
//! return the same.

use super::calls::Edges;
use super::contract::CaseId;
use super::deeds::Region;
use super::types::is_reference;
use super::{Need, Translator, View};
use crate::program::{ClassId, Clause, Expr, ExprKind, MethodId, Purity, Stmt, StmtKind};

impl Translator {
    /// Whether the postconditions of a case call the method that they specify, and whether they mention its result.
    fn speaks_of_value(&self, case: CaseId) -> (bool, bool) {
        let (root, mut calls, mut has_result) = (self.query_root(case.method), false, false);
        for clause in &self.program[case.method].cases[case.index].ensures {
            let Clause::Concrete { expr, .. } = clause else { return (false, true) };
            expr.walk(&mut |part| match part.kind {
                ExprKind::Call { method, .. } => calls |= self.query_root(method) == root,
                ExprKind::Result => has_result = true,
                _ => {}
            });
        }
        (calls, has_result)
    }

    /// Whether only a run of this body can show the case's `accessible` clause. This does not translate the body.
    pub(super) fn needs_run(&self, body: MethodId, case: CaseId) -> bool {
        let (method, (calls_itself, has_result)) = (&self.program[body], self.speaks_of_value(case));
        (calls_itself || !has_result)
            && !self.traces_reads(case.method)
            && !method.is_model
            && self.is_users(body)
            && self.own_deeds(body).has_loop
    }

    /// Whether a proof of this body, for these receivers, may take the result for the function's value.
    pub(super) fn returns_value(&self, body: MethodId, case: CaseId, receivers: &[ClassId]) -> bool {
        let is_run = |(runner, classes): &(MethodId, Vec<ClassId>)| {
            *runner == body && receivers.iter().all(|class| classes.contains(class))
        };
        self.needs_run(body, case)
            && self.speaks_of_value(case).0
            && self.runners(case.method).iter().any(is_run)
            && self.is_repeatable(body)
    }

    /// Whether two runs from one state return the same, and nothing else decides the function's value.
    fn is_repeatable(&self, id: MethodId) -> bool {
        let is_chosen = self.reachable(id, Edges::Code).iter().any(|reached| self.is_chosen_elsewhere(*reached));
        !is_chosen && self.is_query(id) && self.is_deterministic(id) && !self.may_return_new(id)
    }

    /// False only if the result surely existed before. An exception that is thrown at once is never returned, since
    /// code with a `try` counts as doing anything.
    pub(super) fn may_return_new(&self, id: MethodId) -> bool {
        let mut thrown: Vec<*const Expr> = Vec::new();
        for reached in self.reachable(id, Edges::Code).iter() {
            let mut note = |inner: &Stmt| {
                if let StmtKind::Throw(exception) = &inner.kind {
                    thrown.push(exception)
                }
            };
            self.program[*reached].body.iter().flatten().for_each(|statement| statement.walk(&mut note, &mut |_| {}));
        }
        let is_loose = |method: MethodId| self.program[method].purity != Purity::Strict;
        let is_kept = |expr: &Expr| {
            matches!(expr.kind, ExprKind::New { .. } | ExprKind::NewArray(_) | ExprKind::ArrayLiteral(_))
                && !thrown.contains(&&raw const *expr)
        };
        is_reference(&self.program[id].result) && self.any_code(id, Edges::Code, is_loose, is_kept)
    }

    /// The receivers for which the proofs of the contract show the case's `accessible` clause, and those proofs.
    pub(super) fn shown_by_runs(&self, case: CaseId) -> (Vec<ClassId>, Vec<Need>) {
        let (mut receivers, mut needs) = (Vec::new(), Vec::new());
        for (body, classes) in self.runners(case.method) {
            let is_bound = body == case.method || self.is_inherited(case);
            if is_bound
                && self.needs_run(body, case)
                && self.is_repeatable(body)
                && let Some(of_callees) = self.accounts_for_reads(body)
            {
                receivers.extend(classes);
                needs.extend(of_callees);
            }
        }
        if !receivers.is_empty() {
            needs.extend(self.justification(case.method, View::Written));
        }
        (receivers, needs)
    }

    /// What the checks at the body's reads rest on. `None` if they miss one: of a final field, or in a callee that has
    /// no `accessible` clause of its own.
    fn accounts_for_reads(&self, body: MethodId) -> Option<Vec<Need>> {
        let (deeds, mut needs) = (self.own_deeds(body), Vec::new());
        if deeds.read.iter().any(|region| matches!(region, Region::Field(field) if self.program[*field].is_final)) {
            return None;
        }
        for &callee in deeds.callees.iter().filter(|callee| !self.does_nothing(**callee)) {
            let mut cases = self.case_ids(callee);
            cases.retain(|case| !self.program[case.method].cases[case.index].accessible.is_empty());
            if cases.is_empty() || self.reaches(callee, body, Edges::Code) {
                return None;
            }
            for case in cases {
                let id = format!("{}#accessible{}", self.program[case.method].key, case.index);
                needs.push(Need::Duty(self.duties().named(&id)?.id.clone()));
            }
        }
        Some(needs)
    }
}
