//! More work on a closed proof that turns out to lean on something unproved, so that its report does not depend on
//! which proof was found first: it is replaced by one that does without, and its calls are searched for a contradiction.

use super::outcome::Outcome;
use super::proving::Attempt;
use super::support::{Standing, Standings};
use super::{Version, Workspace};
use crate::explain::{self, Cleared};
use crate::logic::Name;
use crate::program::Reads;
use crate::strategy::{Doubt, Prover};
use crate::translation::Duty;
use std::rc::Rc;

/// The proofs of one version.
pub(super) struct Proofs<'a>(pub &'a mut Workspace, pub &'a Version);

impl Standings for Proofs<'_> {
    fn standing(&mut self, id: &Name) -> Standing {
        self.0.standing(self.1, id)
    }

    fn spare(&mut self, id: &Name, doubts: &[Doubt]) -> bool {
        let Proofs(workspace, version) = self;
        let Some(duty) = version.environment.duty(id) else { return false };
        let known = workspace.outcome(version, duty);
        // Steps by hand are the user's choice of a proof.
        if !known.script.is_empty() || known.needed.iter().any(|own| own == doubts) {
            return false;
        }
        let mut spared = None;
        let outcome = workspace.amend(version, duty, |attempt, prover, _| {
            let proof = attempt.proof.as_ref().ok();
            spared = proof.and_then(|proof| prover.spare(proof, doubts, &version.definitions)).map(Rc::new);
            if let Some(proof) = &spared {
                attempt.proof = Ok(proof.clone());
            }
        });
        match &spared {
            Some(proof) => workspace.store.keep(proof),
            None => outcome.needed.push(doubts.to_vec()),
        }
        spared.is_some()
    }
}

impl Workspace {
    pub(super) fn audit_calls(&mut self, version: &Version, duty: &Duty) {
        let outcome = self.amend(version, duty, |attempt, prover, cleared| {
            if let Ok(proof) = &attempt.proof {
                attempt.warnings = explain::vacuity_of_calls(version.subject(duty, proof), prover, cleared);
            }
        });
        outcome.has_audited_calls = true;
    }

    /// Lets `work` change the duty's attempt, and gives the outcome of that.
    fn amend(
        &mut self,
        version: &Version,
        duty: &Duty,
        work: impl FnOnce(&mut Attempt, &mut Prover, &mut Cleared),
    ) -> &mut Outcome {
        let Outcome { needed, .. } = self.outcomes.remove(&duty.id).unwrap_or_default();
        let mut attempt = Attempt::clone(&self.attempt(version, duty));
        let mut prover = Prover::new(&mut self.lemmas, version.settings.effort);
        let ((), reads) = Reads::of(|| {
            attempt.reads.repeat();
            work(&mut attempt, &mut prover, &mut self.cleared);
        });
        attempt.add_work(prover.tally);
        self.attempts.insert(duty.id.clone(), Rc::new(Attempt { reads, ..attempt }));
        self.outcome(version, duty);
        let outcome = self.outcomes.entry(duty.id.clone()).or_default();
        outcome.needed = needed;
        outcome
    }
}
