//! Closing goals again without the axioms that rest on something unproved.
//!
//! The solver takes whatever helps first, so a proof may lean on a false contract that it does not need.

use super::Prover;
use super::budget::{Spent, Try};
use crate::kernel::{Basis, NodeId, Proof};
use crate::logic::Symbol;
use crate::translation::{Axiom, Definitions, Environment, Need};

/// What a proof has been asked to do without.
#[derive(Clone, Default)]
pub struct Doubts {
    tried: Vec<Need>,
    /// Those of `tried` that it did not need.
    spared: Vec<Need>,
}

impl Doubts {
    pub fn has_tried(&self, need: &Need) -> bool {
        self.tried.contains(need)
    }
}

/// Whether using the symbol's meaning, or this axiom about it, leans on one of the needs.
pub(super) fn leans_on(needs: &[Need], environment: &Environment, symbol: &Symbol, axiom: Option<&Axiom>) -> bool {
    let is_among = |own: &[Need]| own.iter().any(|need| needs.contains(need));
    let is_initialised = !needs.is_empty() && symbol.is_static_invariant();
    axiom.is_some_and(|axiom| is_among(&axiom.leans_on)) || (is_initialised && is_among(environment.initialisers()))
}

impl Prover<'_> {
    /// A closed proof again, with no def or axiom that leans on the need, or on one that was spared before.
    pub fn spare(
        &mut self,
        proof: &Proof,
        need: &Need,
        doubts: &mut Doubts,
        definitions: &Definitions,
    ) -> Option<Proof> {
        doubts.tried.push(need.clone());
        let avoided: Vec<Need> = doubts.spared.iter().chain([need]).cloned().collect();
        let leans = |id: &NodeId| match proof[*id].applied.as_ref().map(|applied| &applied.basis) {
            Some(Basis::Definition { symbol, .. }) => leans_on(&avoided, proof.environment(), symbol, None),
            Some(Basis::Axiom { symbol, axiom }) => leans_on(&avoided, proof.environment(), symbol, Some(axiom)),
            _ => false,
        };
        let mut spared = proof.clone();
        for step in proof.subtree(Proof::ROOT).filter(leans) {
            spared.prune(proof.ancestors(step).find(|id| proof[*id].is_abstract)?);
        }
        let first = std::mem::replace(&mut self.spent, Spent { kind: Try::Sparing, ..Spent::default() });
        self.close_without(&mut spared, Proof::ROOT, definitions, &avoided);
        self.spent = first;
        spared.is_closed().then(|| {
            doubts.spared = avoided;
            spared.compacted()
        })
    }
}
