//! From the outcomes of a duty's own proof and of those that it leans on, to its verdict.

use super::outline::header;
use super::support::Support;
use super::{Problem, Report, Verdict, Version, Workspace};
use crate::translation::Duty;
use itertools::Itertools;

/// A private method's own proof has failed, and those of all its callers have not.
fn by_its_callers(mut report: Report) -> Report {
    let message =
        format!("`{}` is private, and is proved only for the calls that the program makes", report.header.method);
    let place = report.header.place.clone();
    report.warnings.push(Problem { message, place, clause: None, placeholder: None, node: None });
    let (reason, counterexample, problems) = Default::default();
    Report { verdict: Verdict::Proved, reason, counterexample, problems, over_budget: false, ..report }
}

impl Workspace {
    pub(super) fn report(&mut self, version: &Version, duty: &Duty) -> Report {
        self.outcome(version, duty);
        let support = self.support(version, duty);
        let outcome = self.outcome(version, duty);
        let reason = outcome.reason.clone().or_else(|| support.as_ref()?.own_flaw());
        let trusted = support.iter().flat_map(Support::trusted).sorted().map(|id| version.trusted_contract(id));
        let assumes = support.iter().flat_map(Support::assumes);
        let trusts = assumes.sorted().dedup().map(|span| version.assume(span)).chain(trusted).collect();
        let report = Report {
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
        };
        match outcome.rests_on_callers {
            false => report,
            true if support.as_ref().and_then(Support::own_flaw).is_none() => by_its_callers(report),
            true => Report { assumes: Vec::new(), trusts: Vec::new(), reason: outcome.reason.clone(), ..report },
        }
    }
}
