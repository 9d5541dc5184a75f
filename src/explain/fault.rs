//! Whose fault a counterexample is.
//!
//! A run that breaks a clause need not show that the code is wrong: the clause may be one that only serves the proof,
//! and the input may be one that no Java program has. So the search goes on for a run that does show it.

use super::interpreter::{Plan, Run, Stop, World};
use super::search::{Finding, LONG_RUN, Search};
use super::unstated::{Unstated, unstated};
use super::{Blame, Goal, ranges};
use crate::logic::{Claim, Label, Sequent, Term};
use crate::solver::Budget;
use crate::strategy::{Expansion, Prover};

/// How often the search is repeated with one more assumption.
const MOST_ROUNDS: usize = 4;

/// How a run goes on past a clause that only serves the proof.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sequel {
    /// It ends, and breaks nothing else.
    Harmless,
    Endless,
    Unknown,
}

pub struct Diagnosis {
    pub finding: Finding,
    /// If the broken clause is a loop's specification or a measure, and the code was run in full.
    pub sequel: Option<Sequel>,
    /// With these as invariants no counterexample is found. The finding breaks the first.
    pub unstated: Vec<Unstated>,
}

/// Whether it is a step of the argument, and no promise to a caller.
fn serves_the_proof(purpose: &Label) -> bool {
    match purpose.claim {
        Claim::LoopInitially | Claim::LoopPreserved | Claim::LoopFrame | Claim::Variant | Claim::Measure(_) => true,
        Claim::NoAllocation => purpose.site.owner.starts_with("body "),
        _ => false,
    }
}

pub fn diagnose(world: &World, goals: &[Goal], prover: &mut Prover) -> Option<Diagnosis> {
    let mut best = find(world, goals, Term::truth(), prover)?;
    let (mut assumed, mut missing) = (Term::truth(), Vec::new());
    for _ in 0..MOST_ROUNDS {
        let Some((assumption, invariant)) = objection(world, &best.finding, &assumed, prover) else { break };
        assumed = Term::and([assumed, assumption]);
        missing.extend(invariant);
        let narrowed: Vec<Goal> = goals.iter().map(|goal| goal.assuming(world.subject, &assumed, prover)).collect();
        let has_doubt = narrowed.iter().any(|goal| goal.failure.is_some());
        let other = has_doubt.then(|| find(world, &narrowed, assumed.clone(), prover)).flatten();
        match other.filter(|other| other.finding.blame == Blame::Code) {
            Some(other) => best = other,
            None => return Some(Diagnosis { unstated: needed(world, goals, missing, prover), ..best }),
        }
    }
    Some(best)
}

/// The last invariant, then those of the others without which the solver leaves a goal open.
fn needed(world: &World, goals: &[Goal], mut invariants: Vec<Unstated>, prover: &mut Prover) -> Vec<Unstated> {
    invariants.reverse();
    for position in (1..invariants.len()).rev() {
        let others = invariants.iter().enumerate().filter(|(other, _)| *other != position);
        let assumed = Term::and(others.map(|(_, invariant)| invariant.assumption.clone()));
        if goals.iter().all(|goal| goal.assuming(world.subject, &assumed, prover).failure.is_none()) {
            invariants.remove(position);
        }
    }
    invariants
}

/// Among the inputs that meet an assumption, one that breaks a clause, and if possible one that is a promise.
fn find(world: &World, goals: &[Goal], assumed: Term, prover: &mut Prover) -> Option<Diagnosis> {
    let strict = Plan { assumed: Some(assumed), ..Plan::default() };
    let finding = Search::new(world, strict.clone()).find(goals, prover)?;
    if finding.blame != Blame::Code || !serves_the_proof(&finding.purpose) {
        return Some(Diagnosis { finding, sequel: None, unstated: Vec::new() });
    }
    let same = Plan { is_lenient: true, is_modular: false, is_complete: false, ..finding.plan.clone() };
    let sequel = match Run::new(world, &same, LONG_RUN).check() {
        Ok(()) => Sequel::Harmless,
        Err(Stop::Exhausted) => Sequel::Endless,
        Err(_) => Sequel::Unknown,
    };
    let worse = Search::new(world, Plan { is_lenient: true, ..strict }).find_near(&same);
    Some(match worse.filter(|worse| worse.blame == Blame::Code && !serves_the_proof(&worse.purpose)) {
        Some(finding) => Diagnosis { finding, sequel: None, unstated: Vec::new() },
        None => Diagnosis { finding, sequel: Some(sequel), unstated: Vec::new() },
    })
}

/// What is true of every input in Java and false of the finding's, with the invariant that would say so.
fn objection(
    world: &World,
    finding: &Finding,
    assumed: &Term,
    prover: &mut Prover,
) -> Option<(Term, Option<Unstated>)> {
    let mut run = Run::new(world, &finding.plan, LONG_RUN);
    run.check().err().filter(|_| finding.blame == Blame::Code)?;
    run.fuel = LONG_RUN;
    if ranges::outlier(&run).is_some() {
        let bounds = ranges::bounds(&run);
        return run.is_false(&bounds).ok()?.then_some((bounds, None));
    }
    // A helper assumes no invariant, so none would mend it.
    if world.subject.method().is_some_and(|method| method.is_helper) {
        return None;
    }
    let invariant = unstated(&mut run)?;
    // A precondition that asks for such a state is not to be contradicted.
    let (obligation, definitions) = (world.subject.proof.obligation(), world.subject.definitions);
    let entry = Sequent { left: obligation.sequent.left.clone(), right: [].into() };
    let entry = entry.assuming(assumed).assuming(&invariant.assumption);
    let hypotheses = Expansion::new(&entry, definitions, obligation).hypotheses();
    prover.refute(&hypotheses, Budget::QUICK).is_err().then(|| (invariant.assumption.clone(), Some(invariant)))
}
