//! All that a report needs of one duty's own proof. It outlives the proof, until something that it has read changes.

use super::proving::{Attempt, Patience, size};
use super::support::{Standing, executed};
use super::{Action, Counterexample, PartialReport, Problem, Version, Work, Workspace};
use crate::dialect::Convention;
use crate::kernel::{Basis, Proof};
use crate::logic::{Name, Role, StatementKind};
use crate::program::{Reads, refusal};
use crate::strategy::{Doubt, program_position};
use crate::syntax::{Edits, Span};
use crate::translation::{Check, Duty, DutyKind};
use itertools::Itertools;

#[derive(Default)]
pub(super) struct Outcome {
    pub reads: Reads,
    pub script: Vec<Action>,
    pub standing: Standing,
    /// What its proof has failed to do without.
    pub needed: Vec<Vec<Doubt>>,
    /// Each of its calls has been searched for a contradiction.
    pub has_audited_calls: bool,
    pub counterexample: Option<Counterexample>,
    /// Why the proof is not closed, if there is no counterexample.
    pub reason: Option<String>,
    pub over_budget: bool,
    /// The proof has yet to get its second try.
    pub is_brief: bool,
    pub problems: Vec<Problem>,
    pub warnings: Vec<Problem>,
    pub uses: Vec<String>,
    pub steps: u32,
    pub branches: u32,
    pub partial: PartialReport,
    pub work: Work,
    pub stale: Vec<(u32, String)>,
    pub ms: f64,
}

impl Outcome {
    /// Whether a report that rests on it may speak of a place in the source.
    pub fn has_places(&self) -> bool {
        let says_nothing = self.warnings.is_empty() && self.stale.is_empty() && self.problems.is_empty();
        !(self.standing.is_without_places() && says_nothing)
    }

    /// For the next version, in which all of the proof is reused and nothing has to be done.
    pub fn carry_over(&mut self, edits: &Edits) {
        self.standing.move_places(edits);
        let (problem, path) = self.counterexample.as_mut().map(|own| (&mut own.problem, &mut own.path)).unzip();
        let problems = self.problems.iter_mut().chain(&mut self.warnings).chain(problem);
        let places = problems.flat_map(|problem| problem.place.iter_mut().chain(&mut problem.clause));
        places.chain(path.into_iter().flatten().map(|step| &mut step.place)).for_each(|place| edits.move_place(place));
        (self.partial.reused, self.partial.broken) = (self.steps > 0 || self.partial.reused, None);
        self.work = Work { reused_steps: self.steps, execution_steps: self.work.execution_steps, ..Work::default() };
        self.ms = 0.0;
    }
}

impl Workspace {
    /// If it is of the script that the duty has now.
    pub(super) fn known_outcome(&self, id: &Name) -> Option<&Outcome> {
        let script = self.scripts.get(&**id).map_or(&[][..], Vec::as_slice);
        self.outcomes.get(id).filter(|known| known.script == script)
    }

    pub(super) fn outcome(&mut self, version: &Version, duty: &Duty) -> &Outcome {
        if self.known_outcome(&duty.id).is_none_or(|known| known.is_brief && self.patience == Patience::Full) {
            let (outcome, reads) = Reads::of(|| self.new_outcome(version, duty));
            self.outcomes.insert(duty.id.clone(), Outcome { reads, ..outcome });
        }
        &self.outcomes[&duty.id]
    }

    fn new_outcome(&mut self, version: &Version, duty: &Duty) -> Outcome {
        let attempt = self.attempt(version, duty);
        let mut outcome = version.outcome(duty, &attempt);
        if attempt.is_closed() {
            outcome.problems = self.unreached(version, duty);
            outcome.reason = outcome.problems.first().map(|problem| problem.message.clone());
        }
        outcome
    }
}

impl Version {
    fn outcome(&self, duty: &Duty, attempt: &Attempt) -> Outcome {
        let outcome = Outcome { script: attempt.script.clone(), ms: attempt.ms, branches: 1, ..Outcome::default() };
        let proof = match &attempt.proof {
            Ok(proof) => proof,
            Err(gap) => return Outcome { reason: Some(refusal(&gap.what, &self.at(gap.span))), ..outcome },
        };
        let explanation = attempt.explanation.as_ref();
        let counterexample =
            explanation.filter(|_| !self.asks_too_much(duty)).and_then(|own| own.counterexample.clone());
        let unexplained = explanation.filter(|_| counterexample.is_none());
        let reason = unexplained.map(|explanation| match self.missing_clause(duty, proof) {
            Some(lack) => format!("{lack}, and {}", explanation.reason),
            None => explanation.reason.clone(),
        });
        let (steps, branches) = size(proof, false);
        Outcome {
            standing: if attempt.is_closed() { Standing::closed(duty, proof) } else { Standing::Unproved },
            counterexample,
            reason,
            over_budget: unexplained.is_some_and(|explanation| explanation.over_budget),
            is_brief: attempt.is_brief,
            problems: explanation.map(|explanation| explanation.problems.clone()).unwrap_or_default(),
            warnings: attempt.warnings.clone(),
            uses: uses(proof),
            steps,
            branches,
            partial: attempt.partial.clone(),
            work: attempt.work,
            stale: attempt.stale.clone(),
            ..outcome
        }
    }

    /// " (A.java:7:3)"
    fn at(&self, span: Span) -> String {
        let place = self.sources.place(span);
        place.map(|place| format!(" ({}:{}:{})", place.file, place.line, place.column)).unwrap_or_default()
    }

    /// Whether the duty asks of a private method what its callers may never need, so that a failure refutes nothing.
    pub(super) fn asks_too_much(&self, duty: &Duty) -> bool {
        matches!(duty.kind, DutyKind::Check(Check::Method(id)) if self.definitions.program()[id].is_private)
            && !self.environment.dialect().has(Convention::PrivateChecks)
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
        // No invariant would help a goal whose code cannot be run.
        let first =
            proof.open_goals(Proof::ROOT).take(1).filter(|goal| program_position(&proof[*goal].sequent).is_none());
        let span = first.flat_map(|goal| proof.ancestors(goal)).find_map(guessed)?;
        Some(format!("a loop{} has no `loop_invariant`", self.at(span)))
    }
}

/// The definitions that were expanded on the way to a closed goal.
fn uses(proof: &Proof) -> Vec<String> {
    let is_closing = |id: &usize| proof[*id].applied.is_some() && proof[*id].children.is_empty();
    let above = |leaf| proof.ancestors(leaf).take_while(|id| !proof[*id].is_abstract).filter_map(|id| proof[id].parent);
    let steps = proof.subtree(Proof::ROOT).filter(is_closing).flat_map(above);
    let symbols = steps.filter_map(|id| match &proof[id].applied.as_ref()?.basis {
        Basis::Definition { symbol, .. } | Basis::Axiom { symbol, .. } => Some(symbol),
        _ => None,
    });
    let names = symbols.unique().filter_map(|symbol| match symbol.role {
        Role::Invariant => Some(format!("the invariant of {}", symbol.scope.rsplit(' ').next().unwrap_or_default())),
        Role::Placeholder | Role::ModelField | Role::Query => Some(symbol.name.to_string()),
        _ => None,
    });
    names.sorted().dedup().collect_vec()
}
