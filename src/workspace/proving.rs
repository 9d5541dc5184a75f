//! Proving one obligation: earlier proofs first, then the partial proof, then the defs.

use super::{Action, PartialReport, Version, Work, Workspace};
use crate::explain::{self, Explanation, Problem, Subject};
use crate::kernel::{Mark, Proof};
use crate::manual::Replay;
use crate::program::{Reads, Unsupported};
use crate::reuse::Recovered;
use crate::strategy::{Prover, Tally, resume_execution};
use crate::translation::Duty;
use std::rc::Rc;

/// Whether a proof that has run out of budget gets its second try now. One with steps by hand always does, so that
/// they start from the same proof wherever they are carried out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Patience {
    Brief,
    /// Unless a report has been made without.
    AsBefore,
    Full,
}

/// An obligation's proof in the current version, with no regard to the obligations that it leans on.
#[derive(Clone)]
pub(super) struct Attempt {
    /// The automatic proof, then the script carried out on it. Numbered in pre-order.
    pub proof: Result<Rc<Proof>, Unsupported>,
    /// The way from the automatic proof to `proof`, if there is a script.
    pub replay: Option<Replay>,
    /// The script that was carried out.
    pub script: Vec<Action>,
    pub stale: Vec<(u32, String)>,
    /// `None` if the proof is closed.
    pub explanation: Option<Explanation>,
    pub warnings: Vec<Problem>,
    pub partial: PartialReport,
    pub work: Work,
    pub ms: f64,
    /// A second try might close it, and has not been made.
    pub is_brief: bool,
    pub reads: Reads,
}

impl Attempt {
    /// The proof before the script.
    pub fn automatic(&self) -> Option<&Proof> {
        self.replay.as_ref().map(Replay::automatic).or(self.proof.as_deref().ok())
    }

    pub fn is_closed(&self) -> bool {
        self.proof.is_ok() && self.explanation.is_none()
    }

    pub fn add_work(&mut self, tally: Tally) {
        self.work.solver_calls += tally.solver_calls;
        self.work.solver_steps = saturated(u64::from(self.work.solver_steps) + tally.solver_steps);
        self.work.lemma_hits += tally.lemma_hits;
    }
}

impl Version {
    pub(super) fn subject<'a>(&'a self, duty: &'a Duty, proof: &'a Proof) -> Subject<'a> {
        Subject { proof, duty, definitions: &self.definitions, sources: &self.sources }
    }
}

/// The steps and the branches of a proof, or of its partial proof.
pub(super) fn size(proof: &Proof, is_partial: bool) -> (u32, u32) {
    let (mut steps, mut branches) = (0, 0);
    for node in proof.subtree(Proof::ROOT).map(|id| &proof[id]).filter(|node| node.is_abstract || !is_partial) {
        let applied = node.applied.as_ref().filter(|applied| !is_partial || !applied.step.rule.is_definitional());
        steps += applied.is_some() as u32;
        branches += (applied.is_none() || node.children.is_empty()) as u32;
    }
    (steps, branches)
}

impl Workspace {
    pub(super) fn attempt(&mut self, version: &Version, duty: &Duty) -> Rc<Attempt> {
        let script = self.scripts.get(&*duty.id).cloned().unwrap_or_default();
        let (attempt, is_due) = match self.attempts.get(&duty.id).filter(|known| known.script == script) {
            Some(known) => {
                known.reads.repeat();
                (known.clone(), self.patience == Patience::Full)
            }
            None => (self.renew_attempt(version, duty, script), self.patience != Patience::Brief),
        };
        if attempt.is_brief && is_due { self.renew_attempt(version, duty, Vec::new()) } else { attempt }
    }

    pub(super) fn with_patience<T>(&mut self, patience: Patience, work: impl FnOnce(&mut Workspace) -> T) -> T {
        let usual = std::mem::replace(&mut self.patience, patience);
        let result = work(self);
        self.patience = usual;
        result
    }

    fn renew_attempt(&mut self, version: &Version, duty: &Duty, script: Vec<Action>) -> Rc<Attempt> {
        // An outcome from an earlier version may number the goals in another way.
        self.outcomes.remove(&duty.id);
        let (attempt, reads) = Reads::of(|| self.new_attempt(version, duty, script));
        let attempt = Rc::new(Attempt { reads, ..attempt });
        self.attempts.insert(duty.id.clone(), attempt.clone());
        attempt
    }

    fn new_attempt(&mut self, version: &Version, duty: &Duty, script: Vec<Action>) -> Attempt {
        let start = (self.clock)();
        // Where only the script has changed, the automatic proof stands.
        let earlier = self.attempts.get(&duty.id).cloned();
        earlier.iter().for_each(|earlier| earlier.reads.repeat());
        // Without a script, this is the second try at a brief attempt, and counts as a part of that.
        let first = earlier.as_ref().filter(|earlier| earlier.is_brief && script.is_empty());
        let (partial, work, stale, warnings, reads) = Default::default();
        let environment = version.environment.for_duty(duty);
        let proof = environment.obligation(duty).map(|obligation| Rc::new(Proof::new(&environment, obligation)));
        let mut attempt = Attempt {
            proof,
            replay: None,
            script,
            stale,
            explanation: None,
            warnings,
            partial,
            work,
            ms: 0.0,
            is_brief: false,
            reads,
        };
        if let Ok(proof) = &mut attempt.proof {
            let mut prover = Prover::new(&mut self.lemmas, version.settings.effort);
            let (is_whole, broken) = if let Some(earlier) = &earlier
                && let Some(automatic) = earlier.automatic()
            {
                *proof = Rc::new(automatic.clone());
                (earlier.partial.reused, earlier.partial.broken.clone())
            } else {
                let Recovered { proof: mut recovered, is_whole, broken } =
                    self.store.recover(&environment, proof.obligation().clone(), &version.definitions, &mut prover);
                // Even a whole partial proof may have stopped at a budget, or at a callee that had no code.
                resume_execution(&mut recovered);
                if is_whole || !self.tries_abstractly {
                    prover.execute(&mut recovered, Proof::ROOT);
                } else {
                    prover.begin(&mut recovered, Proof::ROOT);
                }
                attempt.work.partial_ms = (self.clock)() - start;
                attempt.work.partial_solver_steps = saturated(prover.tally.solver_steps);
                prover.close_all(&mut recovered, Proof::ROOT, &version.definitions);
                *proof = Rc::new(recovered.compacted());
                self.store.keep(proof);
                (is_whole, broken)
            };

            let is_due = earlier.as_ref().is_some_and(|earlier| earlier.is_brief)
                || (prover.may_gain() && !attempt.script.is_empty());
            if is_due && let Some(closed) = prover.persist(proof, &version.definitions) {
                *proof = Rc::new(closed);
                self.store.keep(proof);
            }
            let may_gain = prover.may_gain() && !is_due && self.explains;
            if !attempt.script.is_empty() {
                let (subject, effort) = (version.subject(duty, proof), version.settings.effort);
                let replay = match earlier.as_ref().and_then(|earlier| earlier.replay.as_ref()) {
                    Some(replay) => replay.carry_out(&attempt.script, subject, effort, &mut prover),
                    None => Replay::new(Proof::clone(proof)).carry_out(&attempt.script, subject, effort, &mut prover),
                };
                (*proof, attempt.stale) = (Rc::new(replay.outcome().proof.clone()), replay.outcome().stale.clone());
                attempt.replay = Some(replay);
            }
            let (tally, (steps, branches)) = (prover.tally, size(proof, true));
            attempt.partial = PartialReport { steps, branches, reused: is_whole, broken };
            attempt.work = Work {
                reused_steps: proof.subtree(Proof::ROOT).filter(|id| proof[*id].mark == Mark::Reused).count() as u32,
                execution_steps: proof.steps().filter(|applied| applied.step.rule.is_execution()).count() as u32,
                ..attempt.work
            };
            let subject = version.subject(duty, proof);
            let holds = attempt.replay.as_ref().is_some_and(|replay| replay.automatic().is_closed());
            // A second try leaves other models behind, and one may be a counterexample.
            attempt.explanation = (!proof.is_closed()).then(|| match holds || !self.explains {
                true => explain::unfinished(subject),
                false => explain::explain(subject, &mut prover),
            });
            attempt.is_brief = may_gain && attempt.explanation.as_ref().is_some_and(|own| own.counterexample.is_none());
            attempt.warnings = explain::vacuity(subject, &mut prover, &mut self.cleared);
            attempt.add_work(tally);
        }
        attempt.ms = (self.clock)() - start;
        if let Some(Attempt { work, ms, .. }) = first.map(Rc::as_ref) {
            attempt.ms += ms;
            attempt.work = Work {
                solver_calls: work.solver_calls + attempt.work.solver_calls,
                solver_steps: work.solver_steps.saturating_add(attempt.work.solver_steps),
                lemma_hits: work.lemma_hits + attempt.work.lemma_hits,
                execution_steps: attempt.work.execution_steps,
                ..*work
            };
        }
        attempt
    }
}

fn saturated(count: u64) -> u32 {
    count.try_into().unwrap_or(u32::MAX)
}
