//! Closing goals again without the facts that rest on something unproved.
//!
//! The solver takes whatever helps first, so a proof may lean on a false contract that it does not need.

use super::Prover;
use super::budget::{Spent, Try};
use crate::kernel::{Basis, NodeId, Proof};
use crate::logic::Symbol;
use crate::translation::{Axiom, Definitions, Need};
use itertools::Itertools;

/// How often one proof is replaced for one report.
const MOST_REPLACEMENTS: u32 = 32;

/// What a proof may do without, the least grave first. An axiom leaves the verdict open.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Doubt {
    StaticInvariants,
    /// Those that lean on this.
    Axioms(Need),
}

/// What one duty's proof has been made to do without.
#[derive(Default)]
pub struct Spared {
    doubts: Vec<Doubt>,
    replacements: u32,
}

impl Spared {
    /// `spare` looks for a proof without some doubts. To be rid of this one, it may take up lesser ones again, so
    /// where either of two would do, the same one is left whichever proof came first.
    pub fn add(&mut self, doubt: Doubt, mut spare: impl FnMut(&[Doubt]) -> bool) -> bool {
        if self.replacements == MOST_REPLACEMENTS {
            return false;
        }
        let all = self.doubts.iter().chain([&doubt]).cloned().sorted().collect_vec();
        let gravest = all.iter().filter(|own| **own >= doubt).cloned().collect_vec();
        let Some(spared) = [all, gravest].into_iter().dedup().find(|doubts| spare(doubts)) else { return false };
        (self.doubts, self.replacements) = (spared, self.replacements + 1);
        true
    }
}

impl Doubt {
    /// Whether it touches this axiom about the symbol, or with none its equation.
    pub(super) fn covers(&self, symbol: &Symbol, axiom: Option<&Axiom>) -> bool {
        match self {
            Doubt::Axioms(need) => axiom.is_some_and(|axiom| axiom.leans_on.contains(need)),
            Doubt::StaticInvariants => symbol.is_static_invariant(),
        }
    }
}

impl Prover<'_> {
    /// A closed proof again, with nothing that is in doubt.
    pub fn spare(&mut self, proof: &Proof, doubts: &[Doubt], definitions: &Definitions) -> Option<Proof> {
        let is_doubted = |id: &NodeId| {
            doubts.iter().any(|doubt| match proof[*id].applied.as_ref().map(|applied| &applied.basis) {
                Some(Basis::Definition { symbol, .. }) => doubt.covers(symbol, None),
                Some(Basis::Axiom { symbol, axiom }) => doubt.covers(symbol, Some(axiom)),
                _ => false,
            })
        };
        let mut spared = proof.clone();
        for step in proof.subtree(Proof::ROOT).filter(is_doubted) {
            spared.prune(proof.ancestors(step).find(|id| proof[*id].is_abstract)?);
        }
        let first = std::mem::replace(&mut self.spent, Spent { kind: Try::Sparing, ..Spent::default() });
        self.close_without(&mut spared, Proof::ROOT, definitions, doubts);
        self.spent = first;
        spared.is_closed().then(|| spared.compacted())
    }
}
