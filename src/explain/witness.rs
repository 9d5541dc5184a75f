//! Counterexamples for their verdict alone: not shrunk, not put into words, and worth trying again under other defs.

use super::interpreter::{Plan, World};
use super::search::Search;
use super::{Blame, Subject, examined};
use crate::strategy::Prover;

/// The choices of a run that broke a clause.
#[derive(Clone)]
pub struct Witness(pub(super) Plan);

fn strict() -> Plan {
    Plan { assumed: Some(crate::logic::Term::truth()), ..Plan::default() }
}

impl Witness {
    /// There is one exactly if [`super::explain`] finds a counterexample.
    pub fn find(subject: Subject, prover: &mut Prover) -> Option<Witness> {
        let (world, goals) = examined(subject, prover);
        let finding = Search::for_any(&world, strict()).find(&goals, prover)?;
        Some(Witness(finding.plan))
    }

    /// The position of the first that breaks a clause of the subject too. One that skips a call or a loop counts only
    /// if `may_skip`: the caller must know that no axiom says more of them than their specifications do.
    pub fn first_to_break(subject: Subject, known: &[Witness], may_skip: bool) -> Option<usize> {
        if known.is_empty() {
            return None;
        }
        let world = World::new(subject);
        let mut search = Search::for_any(&world, strict());
        known.iter().position(|witness| search.repeat(&witness.0).is_some_and(|blame| may_skip || blame == Blame::Code))
    }
}
