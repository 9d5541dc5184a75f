//! Concrete states: from runs on drawn inputs, which propose and discard candidates, and from the solver's models,
//! which tell the candidates that a goal needs.

mod evaluation;
mod execution;
mod sample;
mod value;
mod witness;

pub use evaluation::{Meanings, ordering};
pub use value::{Doubt, State, Value};
pub use witness::Witness;

use super::holes::Hole;
use super::version::Version;
use crate::logic::fingerprint;
use crate::translation::Obligation;
use execution::{Run, Stop};
use sample::Sample;
use std::rc::Rc;

/// Runs that count, and the times that one sample's inputs are changed to meet the assumptions.
const RUNS: u64 = 64;
const REPAIRS: u32 = 40;
/// In steps of the meter.
const ONE_RUN: u64 = 40_000;
const LONG_RUN: u64 = 4_000_000;
const ALL_RUNS: u64 = 1_500_000;
/// Of one hole.
const MOST_STATES: usize = 256;
const MOST_STEPS: usize = 400;

/// What the runs saw at one hole.
#[derive(Default)]
pub struct Observed {
    /// In no order.
    pub states: Vec<State>,
    /// At a loop: a state, and a later one in the same execution of the loop.
    pub steps: Vec<[State; 2]>,
}

pub struct Observations {
    pub at: Vec<Observed>,
    /// Some run broke a claim. The states of such runs are left out.
    pub is_broken: bool,
}

/// `constants` are numbers that the program mentions.
pub fn observe(version: &Version, obligations: &[Obligation], holes: &[Hole], constants: &[i128]) -> Observations {
    let mut seen = Observations { at: holes.iter().map(|_| Observed::default()).collect(), is_broken: false };
    let constants: Rc<[i128]> = constants.into();
    for obligation in obligations {
        let deadline = version.meter.spent() + ALL_RUNS / (obligations.len() as u64).min(3);
        let (mut counted, mut unfinished) = (0, None);
        for seed in 0..8 * RUNS {
            let sample = Rc::new(Sample::new(seed, constants.clone()));
            let steps = seen.steps();
            let outcome = seen.add(version, obligation, holes, &sample, ONE_RUN);
            // A run that hardly enters a loop shows little.
            let is_telling = seen.steps() > steps + 1 || holes.iter().all(|hole| hole.repeated.is_none());
            counted += u64::from(matches!(outcome, Ok(()) | Err(Stop::Exhausted))) * if is_telling { 3 } else { 1 };
            unfinished = unfinished.or((outcome == Err(Stop::Exhausted)).then(|| sample.clone()));
            if counted >= 3 * RUNS || sample.is_blank() || version.meter.spent() > deadline {
                break;
            }
        }
        if let Some(sample) = unfinished {
            _ = seen.add(version, obligation, holes, &sample, LONG_RUN);
        }
    }
    for observed in &mut seen.at {
        thin(&mut observed.states, MOST_STATES);
        thin(&mut observed.steps, MOST_STEPS);
    }
    seen
}

/// Shuffles, so that what is false is soon seen to be, and keeps at most so many.
fn thin<T>(items: &mut Vec<T>, most: usize) {
    for last in (1..items.len()).rev() {
        items.swap(last, (fingerprint(&(last, last)) % (last as u64 + 1)) as usize);
    }
    items.truncate(most);
}

impl Observations {
    fn steps(&self) -> usize {
        self.at.iter().map(|at| at.steps.len()).sum()
    }

    fn add(
        &mut self,
        version: &Version,
        obligation: &Obligation,
        holes: &[Hole],
        sample: &Rc<Sample>,
        fuel: u64,
    ) -> Result<(), Stop> {
        let mut repairs = 0;
        let (outcome, visits, branches) = loop {
            let mut run = Run::new(version, sample, fuel);
            let outcome = run.check(obligation);
            // An assumption that fails within a loop leaves the states before it valid.
            if outcome != Err(Stop::Rejected) || run.visits.iter().any(|visit| visit.continues) {
                break (outcome, run.visits, run.branches);
            }
            if repairs == REPAIRS {
                return outcome;
            }
            repairs += 1;
            sample.repair();
        };
        if outcome == Err(Stop::Broken) {
            self.is_broken = true;
            return outcome;
        }
        for (hole, observed) in holes.iter().zip(&mut self.at) {
            let own: Vec<_> = visits.iter().filter(|visit| visit.hole == hole.symbol).collect();
            let state = |position: usize| State {
                world: sample.clone(),
                branches,
                variables: hole.parameters.iter().cloned().zip(own[position].values.iter().cloned()).collect(),
            };
            // A long run must not crowd out the short ones, which have the corner cases.
            let stride = own.len() / if sample.is_blank() { 64 } else { 12 } + 1;
            let is_kept =
                |position: &usize| *position < 3 || position + 2 >= own.len() || position.is_multiple_of(stride);
            for position in (0..own.len()).filter(is_kept) {
                observed.states.push(state(position));
                observed.steps.extend(own[position].continues.then(|| [state(position - 1), state(position)]));
            }
        }
        outcome
    }
}
