//! Earlier proofs by obligation, and the search for the one that fits best.

use super::SavedProof;
use crate::kernel::{Mark, Proof};
use crate::logic::Name;
use crate::strategy::{Prover, would_repeat};
use crate::translation::{Definitions, Environment, Obligation};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Live proofs for each obligation: enough to switch between variants whose partial proofs differ.
const MOST_VERSIONS: usize = 3;
/// The proofs of an obligation that has been gone for this many loads are dropped.
const LONGEST_ABSENCE: u64 = 40;

#[derive(Default)]
pub struct Store {
    /// The latest last, with the load that it is from.
    live: FxHashMap<Name, Vec<(Rc<Proof>, u64)>>,
    saved: FxHashMap<String, Vec<SavedProof>>,
    loads: u64,
}

/// What was left of earlier proofs.
pub struct Recovered {
    pub proof: Proof,
    /// The whole partial proof is there.
    pub is_whole: bool,
    /// Why an earlier one did not fit.
    pub broken: Option<String>,
}

impl Store {
    /// To be called for each new version of the program. `unchanged` gives the new environment of an obligation for
    /// which nothing has changed. Its latest proof does not age, and does not keep an old version in memory.
    pub fn advance(&mut self, unchanged: impl Fn(&Name) -> Option<Environment>) {
        self.loads += 1;
        self.live.retain(|id, proofs| {
            if let Some(((proof, load), environment)) = proofs.last_mut().zip(unchanged(id)) {
                Rc::make_mut(proof).move_to(environment);
                *load = self.loads;
            }
            proofs.retain(|(_, load)| load + LONGEST_ABSENCE > self.loads);
            !proofs.is_empty()
        });
    }

    /// The saved ones stay, since each says what it was made for.
    pub fn forget_proofs(&mut self) {
        self.live.clear();
    }

    pub fn offer(&mut self, saved: SavedProof) {
        let known = self.saved.entry(saved.obligation.clone()).or_default();
        known.retain(|other| *other != saved);
        known.push(saved);
    }

    pub fn keep(&mut self, proof: &Rc<Proof>) {
        let proofs = self.live.entry(proof.obligation().id.clone()).or_default();
        if proofs.len() == MOST_VERSIONS {
            proofs.remove(0);
        }
        proofs.push((proof.clone(), self.loads));
    }

    /// The most that earlier proofs give for this obligation. Only `definitions` that a live proof already used
    /// are looked at, to see which of its closed goals still stand.
    pub fn recover(
        &mut self,
        environment: &Environment,
        obligation: Obligation,
        definitions: &Definitions,
        prover: &mut Prover,
    ) -> Recovered {
        let live = self.live.entry(obligation.id.clone()).or_default();
        for position in (0..live.len()).rev() {
            if let Some(proof) = carried_over(&live[position].0, environment, &obligation, definitions) {
                live.remove(position);
                return Recovered { proof, is_whole: true, broken: None };
            }
        }
        let saved = self.saved.get(&*obligation.id).map_or(&[][..], Vec::as_slice);
        let blank = Proof::new(environment, obligation);
        let mut broken = None;
        for saved in saved.iter().rev().filter(|saved| saved.misfit(environment, blank.obligation()).is_none()) {
            let mut proof = blank.clone();
            match saved.replay(&mut proof, prover) {
                Ok(()) => return Recovered { proof, is_whole: true, broken: None },
                Err(why) => broken = Some(format!("the saved proof was rejected: {why}")),
            }
        }
        let (mut proof, mut is_whole) = (blank, false);
        if broken.is_none()
            && let Some(latest) = live.last().map(|(proof, _)| SavedProof::of(proof)).or_else(|| saved.last().cloned())
        {
            broken = latest.misfit(environment, proof.obligation());
            if (latest.ints, latest.jml) == (environment.mode(), environment.dialect()) {
                // The steps up to the first that no longer applies are kept.
                is_whole = latest.replay(&mut proof, prover).is_ok() && broken.is_none();
            }
        }
        Recovered { proof, is_whole, broken }
    }
}

/// The proof for the new version, if all its partial proof stands. Beyond that it keeps the goals that stay closed.
fn carried_over(
    old: &Proof,
    environment: &Environment,
    obligation: &Obligation,
    definitions: &Definitions,
) -> Option<Proof> {
    let mut proof = old.carried_over(environment, obligation, Some(definitions))?;
    let executed = |proof: &Proof| proof.steps().filter(|applied| applied.step.rule.is_execution()).count();
    if executed(&proof) != executed(old) || !proof.subtree(Proof::ROOT).all(|id| would_repeat(&proof, id)) {
        return None;
    }
    for id in proof.subtree(Proof::ROOT).collect::<Vec<_>>() {
        let is_border = proof[id].is_abstract
            && proof[id].applied.as_ref().is_some_and(|applied| applied.step.rule.is_definitional());
        if is_border && proof.open_goals(id).next().is_some() {
            proof.prune(id);
        } else {
            proof.mark(id, if proof[id].applied.is_some() { Mark::Reused } else { Mark::New });
        }
    }
    Some(proof)
}
