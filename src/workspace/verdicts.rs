//! From closed proofs to verdicts: what a proof leans on, and whether that goes round in a circle.
//!
//! A contract that a call uses may be unproved, and is then named. An axiom is stronger, since it speaks of calls
//! that never happen, so it counts only if the obligations behind it are proved outright. A cycle is sound if it
//! consists of calls alone (an induction on the depth of calls, which gives partial correctness; the kernel has
//! checked the measures that termination needs), or if a measure gets smaller along each of its edges.

use super::outline::header;
use super::proving::{Attempt, size};
use super::{Report, Verdict, Version, Workspace};
use crate::kernel::{Basis, Proof};
use crate::logic::{Name, Role};
use crate::translation::Duty;
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
struct Edge {
    to: Name,
    is_axiom: bool,
    is_measured: bool,
}

fn edges(proof: &Proof) -> Vec<Edge> {
    let (mut edges, mut callees) = (Vec::new(), Vec::new());
    let mut add = |targets: Vec<Name>, is_axiom: bool, is_measured: bool| {
        for edge in targets.into_iter().map(|to| Edge { to, is_axiom, is_measured }) {
            if !edges.contains(&edge) {
                edges.push(edge);
            }
        }
    };
    for applied in proof.steps() {
        match &applied.basis {
            Basis::Contract { method, is_measured, .. } if !callees.contains(&(method, is_measured)) => {
                callees.push((method, is_measured));
                add(proof.environment().justification(method), false, *is_measured);
            }
            Basis::Axiom { axiom, .. } => add(axiom.leans_on.clone(), true, axiom.is_measured),
            _ => {}
        }
        if let Basis::Definition { symbol, .. } | Basis::Axiom { symbol, .. } = &applied.basis
            && symbol.role == Role::Invariant
            && symbol.parameters.len() == 1
        {
            add(proof.environment().initialisers(), false, false);
        }
    }
    edges
}

enum Standing {
    /// There is no code to prove it of.
    Unseen,
    Unproved,
    Closed(Vec<Edge>),
}

/// An obligation and all that it leans on.
struct Support(IndexMap<Name, Standing, FxBuildHasher>);

impl Support {
    fn edges(&self, id: &Name) -> &[Edge] {
        if let Standing::Closed(edges) = &self.0[id] { edges } else { &[] }
    }

    /// The obligation and all that it leads to.
    fn closure<'a>(&'a self, id: &'a Name) -> IndexSet<&'a Name, FxBuildHasher> {
        let (mut found, mut pending) = (IndexSet::<_, FxBuildHasher>::from_iter([id]), vec![id]);
        while let Some(next) = pending.pop() {
            pending.extend(self.edges(next).iter().map(|edge| &edge.to).filter(|to| found.insert(*to)));
        }
        found
    }

    /// Why a closed proof's own axioms do not count, if they do not.
    fn flaw(&self, id: &Name) -> Option<String> {
        self.edges(id).iter().filter(|edge| edge.is_axiom).find_map(|Edge { to, .. }| {
            let behind = self.closure(to);
            if let Some(unproved) = behind.iter().find(|other| matches!(self.0[**other], Standing::Unproved)) {
                return Some(format!("a specification here relies on `{unproved}`, which is not proved"));
            }
            behind.iter().find(|member| self.is_circular(member)).map(|member| {
                format!("a specification here relies on `{member}`, whose proof relies on itself with no `measured_by` to bound it")
            })
        })
    }

    /// Whether it lies on cycles that have an axiom among them, and an edge without a measure.
    fn is_circular(&self, id: &Name) -> bool {
        let cycle: Vec<&Name> =
            self.closure(id).into_iter().filter(|member| self.closure(member).contains(id)).collect();
        let mut inner = cycle.iter().flat_map(|member| self.edges(member)).filter(|edge| cycle.contains(&&edge.to));
        inner.clone().any(|edge| edge.is_axiom) && inner.any(|edge| !edge.is_measured)
    }
}

impl Workspace {
    fn support(&mut self, version: &Version, id: &Name) -> Support {
        let (mut support, mut pending) = (IndexMap::default(), vec![id.clone()]);
        while let Some(id) = pending.pop() {
            if support.contains_key(&id) {
                continue;
            }
            let standing = match version.duty(&id).ok().map(|duty| self.attempt(version, duty)).as_deref() {
                None => Standing::Unseen,
                Some(attempt @ Attempt { proof: Ok(proof), .. }) if attempt.is_closed() => {
                    let edges = edges(proof);
                    pending.extend(edges.iter().map(|edge| edge.to.clone()));
                    Standing::Closed(edges)
                }
                Some(_) => Standing::Unproved,
            };
            support.insert(id, standing);
        }
        Support(support)
    }

    pub(super) fn report(&mut self, version: &Version, duty: &Duty) -> Report {
        let attempt: Rc<Attempt> = self.attempt(version, duty);
        let support = self.support(version, &duty.id);
        let is_assumed = |id: &&Name| {
            **id != duty.id && (!matches!(support.0[*id], Standing::Closed(_)) || support.flaw(id).is_some())
        };
        let counterexample = attempt.explanation.as_ref().and_then(|explanation| explanation.counterexample.clone());
        let reason = match (&attempt.proof, &attempt.explanation) {
            _ if counterexample.is_some() => None,
            (Err(gap), _) => {
                let place = version
                    .sources
                    .place(gap.span)
                    .map(|place| format!(" ({}:{}:{})", place.file, place.line, place.column));
                Some(format!("{} is not supported{}", gap.what, place.unwrap_or_default()))
            }
            (_, Some(explanation)) => Some(explanation.reason.clone()),
            _ => support.flaw(&duty.id),
        };
        let (steps, branches) = attempt.proof.as_ref().map_or((0, 1), |proof| size(proof, false));
        Report {
            header: header(duty, &version.sources),
            verdict: match (&counterexample, &reason) {
                (Some(_), _) => Verdict::Refuted,
                (_, Some(_)) => Verdict::Open,
                _ => Verdict::Proved,
            },
            ints: version.settings.ints,
            assumes: support.0.keys().filter(is_assumed).map(|id| id.to_string()).sorted().dedup().collect_vec(),
            over_budget: reason.is_some()
                && attempt.explanation.as_ref().is_some_and(|explanation| explanation.over_budget),
            reason,
            counterexample,
            problems: attempt.explanation.as_ref().map(|explanation| explanation.problems.clone()).unwrap_or_default(),
            warnings: attempt.warnings.clone(),
            uses: attempt.proof.as_ref().map(uses).unwrap_or_default(),
            steps,
            branches,
            partial: attempt.partial.clone(),
            work: attempt.work,
            stale: attempt.stale.clone(),
            ms: attempt.ms,
        }
    }
}

/// The definitions that were expanded on the way to a closed goal.
fn uses(proof: &Proof) -> Vec<String> {
    let is_closing = |id: &usize| proof[*id].applied.is_some() && proof[*id].children.is_empty();
    let above = |leaf| proof.ancestors(leaf).take_while(|id| !proof[*id].is_abstract).filter_map(|id| proof[id].parent);
    let names = proof.subtree(Proof::ROOT).filter(is_closing).flat_map(above).filter_map(|id| {
        match &proof[id].applied.as_ref()?.basis {
            Basis::Definition { symbol, .. } | Basis::Axiom { symbol, .. } => match symbol.role {
                Role::Invariant => {
                    Some(format!("the invariant of {}", symbol.scope.rsplit(' ').next().unwrap_or_default()))
                }
                Role::Placeholder | Role::ModelField | Role::Query => Some(symbol.name.to_string()),
                _ => None,
            },
            _ => None,
        }
    });
    names.sorted().dedup().collect_vec()
}
