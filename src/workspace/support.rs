//! What a proof leans on, and whether that goes round in a circle.
//!
//! A contract that a call uses may be unproved, and is then named. An axiom is stronger, since it speaks of calls
//! that never happen, so it counts only if the obligations behind it are proved outright. A cycle is sound if it
//! consists of calls alone (an induction on the depth of calls, which gives partial correctness; the kernel has
//! checked the measures that termination needs), or if a measure gets smaller along each of its edges.

use super::doubting::Proofs;
use super::{Action, Version, Workspace};
use crate::kernel::{Basis, NodeId, Proof};
use crate::logic::{Modal, Name, Statement, StatementKind};
use crate::strategy::{Doubt, Spared};
use crate::syntax::{Edits, FileId, Span};
use crate::translation::{Duty, Need};
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::collections::BTreeMap;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Edge {
    to: Need,
    is_axiom: bool,
    is_measured: bool,
    /// It comes from a step beyond the partial proof, which another proof may not take.
    is_avoidable: bool,
}

fn edges(duty: &Duty, proof: &Proof) -> Vec<Edge> {
    let environment = proof.environment();
    let (mut edges, mut callees) = (IndexSet::<Edge, FxBuildHasher>::default(), FxHashSet::default());
    let mut add = |needs: &[Need], is_axiom: bool, is_measured: bool, is_avoidable: bool| {
        edges.extend(needs.iter().map(|to| Edge { to: to.clone(), is_axiom, is_measured, is_avoidable }));
    };
    add(&environment.premises(duty), false, false, false);
    let mut has_initialisers = false;
    for applied in proof.steps() {
        match &applied.basis {
            Basis::Contract { method, is_measured, .. } if callees.insert((method, is_measured)) => {
                add(&environment.justification(method), false, *is_measured, false);
            }
            Basis::Axiom { axiom, .. } => add(&axiom.leans_on, true, axiom.is_measured, true),
            _ => {}
        }
        if let Basis::Definition { symbol, .. } | Basis::Axiom { symbol, .. } = &applied.basis
            && symbol.is_static_invariant()
            && !std::mem::replace(&mut has_initialisers, true)
        {
            add(environment.initialisers(), false, false, true);
        }
    }
    edges.into_iter().collect()
}

/// What `read` finds in the statement that the node's step executes.
pub(super) fn executed<T>(proof: &Proof, node: NodeId, read: impl FnOnce(&Statement) -> Option<T>) -> Option<T> {
    let modal = Modal::of(proof[node].sequent.get(proof[node].applied.as_ref()?.step.at?)?)?;
    let first = modal.code.split()?.0;
    read(if let StatementKind::Guarded(_, inner) = &first.kind { inner } else { first })
}

/// The user's `assume` statements that the proof passes. The library's are trusted with the rest of it.
fn assumes(proof: &Proof) -> Vec<Span> {
    let assuming = |id: &NodeId| proof[*id].applied.as_ref().is_some_and(|applied| applied.name == "assume");
    let span = |id: NodeId| executed(proof, id, |statement| proof.environment().span(&statement.site));
    proof.subtree(Proof::ROOT).filter(assuming).filter_map(span).filter(|span| span.file != FileId::LIBRARY).collect()
}

#[derive(Clone, Default)]
pub(super) enum Standing {
    /// There is no code to prove it of.
    Trusted,
    #[default]
    Unproved,
    Closed {
        edges: Vec<Edge>,
        assumes: Vec<Span>,
    },
}

impl Standing {
    pub fn closed(duty: &Duty, proof: &Proof) -> Standing {
        Standing::Closed { edges: edges(duty, proof), assumes: assumes(proof) }
    }

    /// The ids of the duties that it leans on directly.
    pub fn duties(&self) -> impl Iterator<Item = &Name> {
        let edges = if let Standing::Closed { edges, .. } = self { &edges[..] } else { &[] };
        edges.iter().filter_map(|edge| if let Need::Duty(id) = &edge.to { Some(id) } else { None })
    }

    /// Whether it is closed, with no `assume` and nothing taken on trust.
    pub fn is_without_places(&self) -> bool {
        let is_trust = |edge: &Edge| matches!(edge.to, Need::Trust(_));
        matches!(self, Standing::Closed { edges, assumes } if assumes.is_empty() && !edges.iter().any(is_trust))
    }

    pub fn move_places(&mut self, edits: &Edits) {
        if let Standing::Closed { assumes, .. } = self {
            assumes.iter_mut().for_each(|span| *span = edits.moved(*span));
        }
    }
}

/// The duties that are proved outright with these scripts, as is all that they lean on. Nothing that they lead to
/// can matter to another verdict, so a report need not go there again.
#[derive(Default)]
pub(super) struct Settled {
    scripts: BTreeMap<String, Vec<Action>>,
    ids: FxHashSet<Name>,
}

/// A duty, which comes first, and all that it leans on.
pub(super) struct Support(IndexMap<Need, Standing, FxBuildHasher>);

pub(super) trait Standings {
    fn standing(&mut self, id: &Name) -> Standing;
    /// Looks for a proof of the duty that does without these, unless it has failed before. Gives whether it has found one.
    fn spare(&mut self, id: &Name, doubts: &[Doubt]) -> bool;
}

impl Support {
    /// That of the duty with this id, once no proof in it leans on anything unproved that it can do without.
    pub fn gather(id: &Name, standings: &mut impl Standings) -> Support {
        let mut histories = FxHashMap::<Name, Spared>::default();
        loop {
            let support = Support::as_it_stands(id, standings);
            let is_mended = support.doubts().any(|(id, doubt)| {
                histories.entry(id.clone()).or_default().add(doubt, |doubts| standings.spare(id, doubts))
            });
            if !is_mended {
                return support;
            }
        }
    }

    /// The avoidable edges that lead to something unproved, each with the id of the duty that it starts at.
    fn doubts(&self) -> impl Iterator<Item = (&Name, Doubt)> {
        let is_unproved = |need: &&Need| !matches!(need, Need::Trust(_)) && !self.is_proved(need);
        let unproved: FxHashSet<&Need> = self.0.keys().filter(is_unproved).collect();
        let suspects = if unproved.is_empty() { 0 } else { self.0.len() };
        self.0.keys().take(suspects).rev().flat_map(move |from| {
            let is_doubted =
                |edge: &&Edge| edge.is_avoidable && self.closure(&edge.to).iter().any(|to| unproved.contains(to));
            let doubt =
                |edge: &Edge| if edge.is_axiom { Doubt::Axioms(edge.to.clone()) } else { Doubt::StaticInvariants };
            self.edges(from)
                .iter()
                .filter(is_doubted)
                .map(doubt)
                .sorted()
                .rev()
                .dedup()
                .map(|doubt| (from.name(), doubt))
        })
    }

    fn as_it_stands(id: &Name, standings: &mut impl Standings) -> Support {
        let (mut found, mut pending) = (IndexMap::default(), vec![Need::Duty(id.clone())]);
        while let Some(need) = pending.pop() {
            if !found.contains_key(&need) {
                let standing = match &need {
                    Need::Duty(id) => standings.standing(id),
                    Need::Trust(_) => Standing::Trusted,
                    Need::Missing(_) => Standing::Unproved,
                };
                if let Standing::Closed { edges, .. } = &standing {
                    pending.extend(edges.iter().map(|edge| edge.to.clone()));
                }
                found.insert(need, standing);
            }
        }
        Support(found)
    }

    fn edges(&self, need: &Need) -> &[Edge] {
        if let Standing::Closed { edges, .. } = &self.0[need] { edges } else { &[] }
    }

    /// The need and all that it leads to.
    fn closure<'a>(&'a self, need: &'a Need) -> IndexSet<&'a Need, FxBuildHasher> {
        let (mut found, mut pending) = (IndexSet::<_, FxBuildHasher>::from_iter([need]), vec![need]);
        while let Some(next) = pending.pop() {
            pending.extend(self.edges(next).iter().map(|edge| &edge.to).filter(|to| found.insert(*to)));
        }
        found
    }

    /// Whether the duty's own proof is.
    pub fn is_closed(&self) -> bool {
        matches!(self.0.first(), Some((_, Standing::Closed { .. })))
    }

    /// Why the duty's closed proof does not count, if it does not.
    pub fn own_flaw(&self) -> Option<String> {
        self.flaw(self.0.first()?.0)
    }

    fn flaw(&self, need: &Need) -> Option<String> {
        self.edges(need).iter().find_map(|Edge { to, is_axiom, .. }| {
            if let Need::Missing(what) = to {
                return Some(format!("this relies on {what}, which no obligation covers"));
            }
            let behind = is_axiom.then(|| self.closure(to))?;
            if let Some(unproved) = behind.iter().find(|other| matches!(self.0[**other], Standing::Unproved)) {
                return Some(format!("a specification here relies on `{}`, which is not proved", unproved.name()));
            }
            behind.iter().find(|member| self.is_circular(member)).map(|member| {
                let member = member.name();
                format!("a specification here relies on `{member}`, whose proof relies on itself with no `measured_by` to bound it")
            })
        })
    }

    /// Whether it lies on cycles that have an axiom among them, and an edge without a measure.
    fn is_circular(&self, need: &Need) -> bool {
        let cycle: Vec<&Need> =
            self.closure(need).into_iter().filter(|member| self.closure(member).contains(need)).collect();
        let mut inner = cycle.iter().flat_map(|member| self.edges(member)).filter(|edge| cycle.contains(&&edge.to));
        inner.clone().any(|edge| edge.is_axiom) && inner.any(|edge| !edge.is_measured)
    }

    fn is_proved(&self, need: &Need) -> bool {
        matches!(self.0[need], Standing::Closed { .. }) && self.flaw(need).is_none()
    }

    /// The ids of the other duties that are not proved, and of the contracts that are trusted.
    pub fn unproved(&self) -> impl Iterator<Item = &Name> {
        let others = self.0.keys().skip(1).filter(|need| !matches!(need, Need::Missing(_)));
        others.filter(|need| !self.is_proved(need)).map(Need::name)
    }

    /// Whether the duty's own proof has a call whose contract is not proved.
    pub fn calls_unproved(&self) -> bool {
        let edges = self.0.first().map_or(&[][..], |(own, _)| self.edges(own));
        edges.iter().any(|edge| !edge.is_avoidable && matches!(self.0[&edge.to], Standing::Unproved))
    }

    pub fn trusted(&self) -> impl Iterator<Item = &Name> {
        self.0.keys().filter(|need| matches!(need, Need::Trust(_))).map(Need::name)
    }

    pub fn assumes(&self) -> impl Iterator<Item = Span> {
        self.0.values().flat_map(|standing| match standing {
            Standing::Closed { assumes, .. } => assumes.clone(),
            _ => Vec::new(),
        })
    }
}

impl Workspace {
    /// `None` if the duty is proved outright, as is all that it leans on.
    pub(super) fn support(&mut self, version: &Version, duty: &Duty) -> Option<Support> {
        if self.settled.scripts != self.scripts {
            self.settled = Settled { scripts: self.scripts.clone(), ids: FxHashSet::default() };
        }
        if self.is_settled(&duty.id) {
            self.settled.ids.insert(duty.id.clone());
            return None;
        }
        let support = Support::gather(&duty.id, &mut Proofs(self, version));
        if support.0.keys().all(|need| support.is_proved(need)) && support.assumes().next().is_none() {
            self.settled.ids.extend(support.0.keys().map(|need| need.name().clone()));
        }
        Some(support)
    }

    /// Whether its proof is closed, and leans only on what is settled.
    fn is_settled(&self, id: &Name) -> bool {
        let is_settled = |edge: &Edge| matches!(&edge.to, Need::Duty(id) if self.settled.ids.contains(id));
        let standing = self.known_outcome(id).map(|outcome| &outcome.standing);
        matches!(standing, Some(Standing::Closed { edges, assumes }) if assumes.is_empty() && edges.iter().all(is_settled))
    }

    pub(super) fn standing(&mut self, version: &Version, id: &Name) -> Standing {
        if self.settled.ids.contains(id) {
            return Standing::Closed { edges: Vec::new(), assumes: Vec::new() };
        }
        version.environment.duty(id).map(|duty| self.outcome(version, duty).standing.clone()).unwrap_or_default()
    }
}
