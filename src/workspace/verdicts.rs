//! From the outcomes of a duty's own proof and of those that it leans on, to its verdict.

use super::outline::header;
use super::support::Support;
use super::{Report, Verdict, Version, Workspace};
use crate::translation::Duty;
use itertools::Itertools;

impl Workspace {
    pub(super) fn report(&mut self, version: &Version, duty: &Duty) -> Report {
        self.outcome(version, duty);
        let support = self.support(version, duty);
        if support.as_ref().is_some_and(Support::calls_unproved) && !self.outcome(version, duty).has_audited_calls {
            self.audit_calls(version, duty);
        }
        let outcome = self.outcome(version, duty);
        let reason = outcome.reason.clone().or_else(|| support.as_ref()?.own_flaw());
        let trusted = support.iter().flat_map(Support::trusted).sorted().map(|id| version.trusted_contract(id));
        let assumes = support.iter().flat_map(Support::assumes);
        let trusts = assumes.sorted().dedup().map(|span| version.assume(span)).chain(trusted).collect();
        Report {
            header: header(duty, &version.sources),
            verdict: match (&outcome.counterexample, &reason) {
                (Some(_), _) => Verdict::Refuted,
                (None, None) if support.as_ref().is_none_or(Support::is_closed) => Verdict::Proved,
                (None, _) => Verdict::Open,
            },
            ints: version.settings.ints,
            jml: version.environment.dialect(),
            if_it_ends: version.environment.waives_termination(duty),
            assumes: support.iter().flat_map(Support::unproved).map(|id| id.to_string()).sorted().dedup().collect_vec(),
            trusts,
            reason,
            over_budget: outcome.over_budget,
            counterexample: outcome.counterexample.clone(),
            problems: outcome.problems.clone(),
            warnings: outcome.warnings.clone(),
            uses: outcome.uses.clone(),
            steps: outcome.steps,
            branches: outcome.branches,
            partial: outcome.partial.clone(),
            work: outcome.work,
            stale: outcome.stale.clone(),
            ms: outcome.ms,
        }
    }
}
