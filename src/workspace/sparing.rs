//! Replacing a proof that leans on something unproved by one that does not, where there is one. So a verdict does not
//! depend on which proof was found first.

use super::proving::Attempt;
use super::support::{Standing, Standings};
use super::{Version, Workspace};
use crate::logic::Name;
use crate::program::Reads;
use crate::strategy::{Doubt, Prover};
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
        let mut needed = known.needed.clone();
        let mut attempt = Attempt::clone(&workspace.attempt(version, duty));
        let mut prover = Prover::new(&mut workspace.lemmas, version.settings.effort);
        let (spared, reads) = Reads::of(|| {
            attempt.reads.repeat();
            prover.spare(attempt.proof.as_ref().ok()?, doubts, &version.definitions).map(Rc::new)
        });
        attempt.add_work(prover.tally);
        attempt.reads = reads;
        if let Some(proof) = &spared {
            workspace.store.keep(proof);
            attempt.proof = Ok(proof.clone());
        } else {
            needed.push(doubts.to_vec());
        }
        workspace.attempts.insert(id.clone(), Rc::new(attempt));
        workspace.outcomes.remove(id);
        workspace.outcome(version, duty);
        workspace.outcomes.entry(id.clone()).and_modify(|outcome| outcome.needed = needed);
        spared.is_some()
    }
}
