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
        let is_shown = |body: MethodId| {
            (body == case.method || self.is_inherited(case))
                && self.needs_run(body, case)
                && self.is_repeatable(body)
                && self.has_every_read_checked(body)
        };
        let runners = self.runners(case.method).into_iter().filter(|(body, _)| is_shown(*body));
        let receivers: Vec<ClassId> = runners.flat_map(|(_, classes)| classes).collect();
        let needs = if receivers.is_empty() { Vec::new() } else { self.justification(case.method, View::Written) };
        (receivers, needs)
    }

    /// Whether the checks at the body's reads miss none. They pass over final fields. Nor do they serve for a callee, whose
    /// `accessible` speaks only of its function's value, and not of what it throws or of the body that `super` runs.
    fn has_every_read_checked(&self, body: MethodId) -> bool {
        let deeds = self.own_deeds(body);
        let is_final = |region: &Region| matches!(region, Region::Field(field) if self.program[*field].is_final);
        !deeds.read.iter().any(is_final) && deeds.callees.iter().all(|callee| self.does_nothing(*callee))
    }
}
