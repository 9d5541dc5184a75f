//! Anchors: describing a node, and finding it again in another version of the proof.

use super::digest::{self, Digests, ONWARD, are_alike, are_kin};
use crate::explain::Subject;
use crate::kernel::{Branch, Mark, NodeId, Proof};
use crate::logic::{Position, Sequent};
use crate::manual::action::{Anchor, Target};
use crate::strategy::program_position;
use std::cmp::Reverse;
use std::rc::Rc;

/// The distance between paths of which one has a fork that the other lacks, or takes another branch of a kind.
const FAR: u32 = 1_000;
const UNRELATED: u32 = u32::MAX;
/// An anchor with more forks or expansions than this is found only where the proof above it is the same.
const LONGEST_PATH: usize = 400;

/// What an anchor with no target holds in place of the target's hash: the revision of the goals that the rules make.
/// Release 0.1 wrote 0.
pub const REVISION: u32 = 1;

/// The hashes of the definitional steps above a node, from the top.
pub fn expansions(proof: &Proof, node: NodeId) -> Vec<u32> {
    let above = proof.ancestors(node).take_while(|id| !proof[*id].is_abstract).filter_map(|id| proof[id].parent);
    let mut found: Vec<u32> =
        above.filter_map(|id| digest::definitional(&proof[id].applied.as_ref()?.step.rule)).collect();
    found.reverse();
    found
}

pub fn describe(subject: Subject, node: NodeId, target: Option<&Target>) -> Anchor {
    let (proof, mut digests) = (subject.proof, Digests::default());
    let (mut branches, mut offset) = (Vec::new(), 0);
    for (id, parent) in proof.ancestors(node).filter_map(|id| Some((id, &proof[proof[id].parent?]))) {
        if parent.children.len() > 1 {
            let position = parent.children.iter().take_while(|child| **child != id).count() as u32;
            branches.push((position, digests.branch(subject, proof[id].branch.as_ref())));
        }
        offset += branches.is_empty() as u32;
    }
    branches.reverse();
    let sequent = &proof[node].sequent;
    let formula = target.and_then(|target| sequent.get(target.position()));
    Anchor {
        branches,
        offset,
        sequent: digests.sequent(sequent),
        formula: formula.map_or(REVISION, |formula| digests.formula(formula)),
        goal: digests.conclusions(sequent),
        open: proof[node].applied.is_none(),
        expanded: expansions(proof, node),
    }
}

/// Why a node is taken for an anchor's, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Sequent,
    /// It is to show the same, or to execute the same statement, and has the target formula.
    Goal,
    /// It is on the same branch and has the target formula.
    Formula,
    /// It is at the same place on the same branch.
    Place,
}

#[derive(Clone, Copy)]
pub struct Found {
    pub node: NodeId,
    pub evidence: Evidence,
    /// How much the names of the branches above it differ from the anchor's.
    pub distance: u32,
    /// Where the target formula is now.
    pub at: Option<Position>,
}

/// How the names of the branches above a node line up with the first so many of the anchor's, leaving out those on
/// which the program just goes on.
struct Alignment {
    length: usize,
    /// The distance if the node's path may have more forks.
    longer: Vec<u32>,
    /// The distance if it may have fewer.
    shorter: Vec<u32>,
}

impl Alignment {
    fn start(wanted: &[(u32, u32)]) -> Alignment {
        let counts = 0..=wanted.len() as u32;
        let longer = counts.clone().map(|count| if count == 0 { 0 } else { UNRELATED }).collect();
        Alignment { length: 0, longer, shorter: counts.map(|count| count * FAR).collect() }
    }

    fn then(&self, wanted: &[(u32, u32)], (position, name): (u32, u32)) -> Alignment {
        let (mut longer, mut shorter) = (vec![self.longer[0].saturating_add(FAR)], vec![UNRELATED]);
        for (index, wanted) in wanted.iter().enumerate() {
            let cost = match *wanted {
                (_, same) if same == name => 0,
                (place, other) if are_kin(other, name) => {
                    if place == position {
                        1
                    } else {
                        FAR
                    }
                }
                _ => UNRELATED,
            };
            longer.push(self.longer[index].saturating_add(cost).min(self.longer[index + 1].saturating_add(FAR)));
            shorter.push(self.shorter[index].saturating_add(cost).min(shorter[index].saturating_add(FAR)));
        }
        Alignment { length: self.length + 1, longer, shorter }
    }

    fn distance(&self) -> u32 {
        self.longer[self.longer.len() - 1].min(self.shorter[self.shorter.len() - 1])
    }

    /// The distance from the start of the anchor's path.
    fn as_prefix(&self) -> u32 {
        self.longer.get(self.length).copied().unwrap_or(UNRELATED)
    }
}

#[derive(Clone)]
struct Visit {
    node: NodeId,
    /// The position of its parent's visit.
    parent: usize,
    expanded: Rc<[u32]>,
    alignment: Rc<Alignment>,
    forks: usize,
    offset: u32,
    /// No step at or below it was made by hand.
    is_automatic: bool,
    is_closed: bool,
}

pub struct Search<'a> {
    pub anchor: &'a Anchor,
    target: Option<Position>,
    pub digests: Digests,
    visited: usize,
}

impl<'a> Search<'a> {
    pub fn new(anchor: &'a Anchor, target: Option<&Target>) -> Self {
        Search { anchor, target: target.map(Target::position), digests: Digests::default(), visited: 0 }
    }

    /// About the number of nodes and formulas that have been looked at.
    pub fn work(&self) -> usize {
        self.visited + self.digests.work()
    }

    /// The node where the anchor says, if it is unchanged.
    pub fn unmoved(&mut self, subject: Subject) -> Option<Found> {
        let proof = subject.proof;
        let visited = std::cell::Cell::new(0);
        let only = |id: &NodeId| {
            visited.set(visited.get() + 1);
            if let [child] = proof[*id].children[..] { Some(child) } else { None }
        };
        let start = self.anchor.branches.iter().try_fold(Proof::ROOT, |start, (position, _)| {
            proof[std::iter::successors(Some(start), only).last()?].children.get(*position as usize).copied()
        });
        let node = std::iter::successors(start, only).nth(self.anchor.offset as usize);
        self.visited += visited.get();
        let node = node.filter(|node| self.digests.sequent(&proof[*node].sequent) == self.anchor.sequent)?;
        self.could_know(subject, node).then_some(Found {
            node,
            evidence: Evidence::Sequent,
            distance: 0,
            at: self.target,
        })
    }

    /// The goal for a `non_null` local can equal a later one, so only an anchor that names it may lead there.
    fn could_know(&self, subject: Subject, node: NodeId) -> bool {
        let proof = subject.proof;
        let is_for_local =
            |id: NodeId| matches!(&proof[id].branch, Some(Branch::Showing(shown)) if digest::is_non_null_local(shown));
        self.anchor.branches.iter().any(|(_, name)| digest::shows_local(*name))
            || !proof.ancestors(node).any(is_for_local)
    }

    fn visits(&mut self, subject: Subject) -> Vec<Visit> {
        let proof = subject.proof;
        let wanted: Vec<_> = self.anchor.branches.iter().copied().filter(|(_, name)| *name != ONWARD).collect();
        if wanted.len().max(self.anchor.expanded.len()) > LONGEST_PATH {
            return Vec::new();
        }
        let (alignment, expanded) = (Rc::new(Alignment::start(&wanted)), Rc::default());
        let root = Visit {
            node: Proof::ROOT,
            parent: 0,
            expanded,
            alignment,
            forks: 0,
            offset: 0,
            is_automatic: true,
            is_closed: true,
        };
        let (mut visits, mut pending) = (Vec::new(), vec![root]);
        while let Some(visit) = pending.pop() {
            let node = &proof[visit.node];
            for (position, child) in node.children.iter().copied().enumerate().rev() {
                let mut next = Visit { node: child, parent: visits.len(), offset: visit.offset + 1, ..visit.clone() };
                let name = self.digests.branch(subject, proof[child].branch.as_ref());
                if name != ONWARD {
                    self.visited += wanted.len() / 8 + 4;
                    next.alignment = Rc::new(visit.alignment.then(&wanted, (position as u32, name)));
                }
                if node.children.len() > 1 {
                    (next.forks, next.offset) = (visit.forks + 1, 0);
                }
                if let Some(hash) = node.applied.as_ref().and_then(|applied| digest::definitional(&applied.step.rule)) {
                    next.expanded = visit.expanded.iter().copied().chain([hash]).collect();
                }
                pending.push(next);
            }
            self.visited += visit.expanded.len() * (1 + self.anchor.expanded.len() / 16);
            visits.push(Visit { is_automatic: node.mark != Mark::Manual, is_closed: node.applied.is_some(), ..visit });
        }
        for child in (1..visits.len()).rev() {
            let Visit { parent, is_automatic, is_closed, .. } = visits[child];
            visits[parent].is_automatic &= is_automatic;
            visits[parent].is_closed &= is_closed;
        }
        self.visited += visits.len();
        visits
    }

    fn target_in(&mut self, sequent: &Sequent) -> Option<Position> {
        let target = self.target?;
        let hashes = sequent.side(target.side).iter().map(|formula| self.digests.formula(formula)).enumerate();
        let alike = hashes.filter(|(_, hash)| are_alike(*hash, self.anchor.formula));
        let (index, _) =
            alike.min_by_key(|(index, hash)| (*hash != self.anchor.formula, index.abs_diff(target.index)))?;
        Some(Position { index, ..target })
    }

    pub fn has_goal(&mut self, sequent: &Sequent) -> bool {
        are_alike(self.digests.conclusions(sequent), self.anchor.goal)
    }

    fn judge(&mut self, proof: &Proof, visit: &Visit) -> Option<Found> {
        let (anchor, node, distance) = (self.anchor, &proof[visit.node], visit.alignment.distance());
        // An action that went on from an open goal undid none of the user's steps, and must not do so now.
        if distance == UNRELATED || (anchor.open && !visit.is_automatic) {
            return None;
        }
        // Where the branch has another name too, too little speaks for taking a closed proof apart.
        let is_same_branch = distance == 0 || (distance < FAR && !(visit.is_closed && visit.is_automatic));
        let has_goal = self.has_goal(&node.sequent);
        if !has_goal && !is_same_branch {
            return None;
        }
        self.visited += node.sequent.left.len() / 4;
        let at = self.target_in(&node.sequent);
        let is_at_place = match anchor.open {
            true => node.children.len() != 1 && (node.applied.is_none() || program_position(&node.sequent).is_none()),
            false => visit.offset == anchor.offset && visit.forks == anchor.branches.len(),
        };
        let evidence = match at {
            _ if has_goal && self.digests.sequent(&node.sequent) == anchor.sequent => Evidence::Sequent,
            _ if has_goal && at.is_some() == self.target.is_some() => Evidence::Goal,
            Some(_) if is_same_branch => Evidence::Formula,
            _ if is_same_branch && is_at_place => Evidence::Place,
            _ => return None,
        };
        Some(Found { node: visit.node, evidence, distance, at: at.or(self.target) })
    }

    /// The node that is most like the anchor's.
    pub fn best(&mut self, subject: Subject) -> Option<Found> {
        let (proof, anchor) = (subject.proof, self.anchor);
        let visits = self.visits(subject);
        let ranked = visits.iter().filter_map(|visit| {
            let found = self.judge(proof, visit).filter(|found| self.could_know(subject, found.node))?;
            let expanded = &visit.expanded;
            let missing = anchor.expanded.iter().filter(|hash| !expanded.contains(hash)).count();
            let is_taken = anchor.open && proof[visit.node].applied.is_some();
            let nearness = (visit.forks.abs_diff(anchor.branches.len()), visit.offset.abs_diff(anchor.offset));
            let more = if anchor.open { 0 } else { expanded.len() };
            Some(((found.evidence, found.distance, missing, is_taken, more, nearness), found))
        });
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, found)| found)
    }

    /// The last first-order node on the way to the anchor's, above which nothing is expanded that was not before.
    pub fn departure(&mut self, subject: Subject) -> Option<(NodeId, usize)> {
        let (proof, anchor) = (subject.proof, self.anchor);
        let forks = anchor.branches.iter().filter(|(_, name)| *name != ONWARD).count();
        let is_on_way = |visit: &Visit| {
            visit.is_automatic
                && visit.alignment.as_prefix() < FAR
                && program_position(&proof[visit.node].sequent).is_none()
                && visit.expanded.iter().all(|hash| anchor.expanded.contains(hash))
        };
        let rank = |visit: &Visit| {
            let (length, distance) = (visit.alignment.length, visit.alignment.as_prefix());
            let expected = anchor.branches.len() + length - forks;
            (distance, Reverse(length), visit.forks.abs_diff(expected), Reverse(visit.offset))
        };
        let on_way = self.visits(subject).into_iter().filter(is_on_way);
        let last = on_way.filter(|visit| self.could_know(subject, visit.node)).min_by_key(rank)?;
        Some((last.node, forks - last.alignment.length))
    }
}
