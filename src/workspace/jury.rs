//! From the outcomes of one combination of a sweep to its verdicts, by the rules of `Workspace::prove`.

use super::support::{Standing, Standings, Support};
use super::{Verdict, Version};
use crate::kernel::Proof;
use crate::logic::Name;
use crate::strategy::Doubt;
use crate::sweep::{Outcome, Trial};
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub(super) struct Jury<'a> {
    version: &'a Version,
    trial: Trial<'a>,
    /// With the verdict that holds if all that the duty leans on is in order.
    known: FxHashMap<Name, (Standing, Verdict)>,
    /// Each with what it has failed to do without.
    closed: FxHashMap<Name, (Rc<Proof>, Vec<Vec<Doubt>>)>,
    pub is_vacuous: bool,
}

impl Standings for Jury<'_> {
    fn standing(&mut self, id: &Name) -> Standing {
        self.own(id).0.clone()
    }

    fn spare(&mut self, id: &Name, doubts: &[Doubt]) -> bool {
        let Some((proof, needed)) = self.closed.get_mut(id) else { return false };
        if needed.iter().any(|own| own == doubts) {
            return false;
        }
        let Some(spared) = self.trial.spare(proof, doubts) else {
            needed.push(doubts.to_vec());
            return false;
        };
        if let Some((duty, (standing, _))) = self.trial.environment().duty(id).zip(self.known.get_mut(id)) {
            *standing = Standing::closed(duty, &spared);
        }
        *proof = Rc::new(spared);
        true
    }
}

impl<'a> Jury<'a> {
    pub fn new(version: &'a Version, trial: Trial<'a>) -> Self {
        Jury { version, trial, known: FxHashMap::default(), closed: FxHashMap::default(), is_vacuous: false }
    }

    fn own(&mut self, id: &Name) -> &(Standing, Verdict) {
        self.known.entry(id.clone()).or_insert_with(|| {
            let environment = self.trial.environment().clone();
            match environment.duty(id).map(|duty| (duty, self.trial.outcome(duty))) {
                Some((duty, Outcome::Closed { proof, is_vacuous })) => {
                    self.is_vacuous |= is_vacuous;
                    // No run is looked for here, so a `reachable` stays in doubt.
                    let is_whole = environment.places_to_reach(duty).is_empty();
                    self.closed.insert(id.clone(), (proof.clone(), Vec::new()));
                    (Standing::closed(duty, &proof), if is_whole { Verdict::Proved } else { Verdict::Open })
                }
                Some((duty, Outcome::Refuted)) if !self.version.asks_too_much(duty) => {
                    (Standing::Unproved, Verdict::Refuted)
                }
                _ => (Standing::Unproved, Verdict::Open),
            }
        })
    }

    /// With whether the proof leans on a contract that is not proved.
    pub fn verdict(&mut self, id: &Name) -> (Verdict, bool) {
        match self.own(id).1 {
            Verdict::Proved => {
                let support = Support::gather(id, self);
                match support.own_flaw() {
                    Some(_) => (Verdict::Open, false),
                    None => (Verdict::Proved, support.unproved().next().is_some()),
                }
            }
            failure => (failure, false),
        }
    }
}
