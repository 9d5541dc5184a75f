//! From proofs to verdicts.

use super::outline::header;
use super::proving::{Attempt, size};
use super::support::executed;
use super::{Report, Verdict, Version, Workspace};
use crate::kernel::{Basis, Proof};
use crate::logic::{Role, StatementKind};
use crate::syntax::Span;
use crate::translation::{Check, Duty, DutyKind};
use itertools::Itertools;
use std::rc::Rc;

impl Version {
    /// " (A.java:7:3)"
    fn at(&self, span: Span) -> String {
        let place = self.sources.place(span);
        place.map(|place| format!(" ({}:{}:{})", place.file, place.line, place.column)).unwrap_or_default()
    }

    /// Whether the duty asks of a private method what its callers may never need, so that a failure refutes nothing.
    fn asks_too_much(&self, duty: &Duty) -> bool {
        matches!(duty.kind, DutyKind::Check(Check::Method(id)) if self.definitions.program()[id].is_private)
    }

    /// What a check lacks, if it may have failed for want of a clause.
    fn missing_clause(&self, duty: &Duty, proof: &Proof) -> Option<String> {
        if self.asks_too_much(duty) {
            return Some(format!(
                "`{}` is recursive, so it is checked for all arguments until it has a contract",
                duty.method
            ));
        }
        let guessed = |id: usize| {
            proof[id].applied.as_ref().filter(|applied| applied.name == "loopInvariant")?;
            executed(proof, id, |statement| match &statement.kind {
                StatementKind::Loop(repeated) if repeated.invariant.is_none() => {
                    proof.environment().span(&statement.site)
                }
                _ => None,
            })
        };
        let span = proof.open_goals(Proof::ROOT).take(1).flat_map(|goal| proof.ancestors(goal)).find_map(guessed)?;
        Some(format!("a loop{} has no `loop_invariant`", self.at(span)))
    }
}

impl Workspace {
    pub(super) fn report(&mut self, version: &Version, duty: &Duty) -> Report {
        let attempt: Rc<Attempt> = self.attempt(version, duty);
        let support = self.support(version, duty);
        let explanation = attempt.explanation.as_ref().filter(|_| !version.asks_too_much(duty));
        let counterexample = explanation.and_then(|explanation| explanation.counterexample.clone());
        let reason = match (&attempt.proof, &attempt.explanation) {
            _ if counterexample.is_some() => None,
            (Err(gap), _) => Some(format!("{} is not supported{}", gap.what, version.at(gap.span))),
            (Ok(proof), Some(explanation)) => Some(match version.missing_clause(duty, proof) {
                Some(lack) => format!("{lack}, and {}", explanation.reason),
                None => explanation.reason.clone(),
            }),
            _ => support.own_flaw(),
        };
        let trusted = support.trusted().sorted().map(|id| version.trusted_contract(id));
        let trusts = support.assumes().sorted().dedup().map(|span| version.assume(span)).chain(trusted).collect();
        let (steps, branches) = attempt.proof.as_ref().map_or((0, 1), |proof| size(proof, false));
        Report {
            header: header(duty, &version.sources),
            verdict: match (&counterexample, &reason) {
                (Some(_), _) => Verdict::Refuted,
                (_, Some(_)) => Verdict::Open,
                _ => Verdict::Proved,
            },
            ints: version.settings.ints,
            assumes: support.unproved().map(|id| id.to_string()).sorted().dedup().collect_vec(),
            trusts,
            over_budget: reason.is_some()
                && attempt.explanation.as_ref().is_some_and(|explanation| explanation.over_budget),
            reason,
            counterexample,
            problems: attempt.explanation.as_ref().map(|explanation| explanation.problems.clone()).unwrap_or_default(),
            warnings: attempt.warnings.clone(),
            uses: attempt.proof.as_ref().map(uses).unwrap_or_default(),
            steps,
            branches,
            partial: attempt.partial.clone(),
            work: attempt.work,
            stale: attempt.stale.clone(),
            ms: attempt.ms,
        }
    }
}

/// The definitions that were expanded on the way to a closed goal.
fn uses(proof: &Proof) -> Vec<String> {
    let is_closing = |id: &usize| proof[*id].applied.is_some() && proof[*id].children.is_empty();
    let above = |leaf| proof.ancestors(leaf).take_while(|id| !proof[*id].is_abstract).filter_map(|id| proof[id].parent);
    let names = proof.subtree(Proof::ROOT).filter(is_closing).flat_map(above).filter_map(|id| {
        match &proof[id].applied.as_ref()?.basis {
            Basis::Definition { symbol, .. } | Basis::Axiom { symbol, .. } => match symbol.role {
                Role::Invariant => {
                    Some(format!("the invariant of {}", symbol.scope.rsplit(' ').next().unwrap_or_default()))
                }
                Role::Placeholder | Role::ModelField | Role::Query => Some(symbol.name.to_string()),
                _ => None,
            },
            _ => None,
        }
    });
    names.sorted().dedup().collect_vec()
}
