//! Closing goals again without the facts that rest on something unproved.
//!
//! The solver takes whatever helps first, so a proof may lean on a false contract that it does not need.

use super::Prover;
use super::budget::{Spent, Try};
use crate::kernel::{Basis, NodeId, Proof};
use crate::logic::Symbol;
use crate::translation::{Axiom, Definitions, Need};

/// What a proof may do without. An axiom comes first, since it leaves the verdict open.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Doubt {
    /// Those that lean on this.
    Axioms(Need),
    StaticInvariants,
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
