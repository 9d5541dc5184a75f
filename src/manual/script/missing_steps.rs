//! Steps that lead to an anchor's node where the proof no longer passes through it. Each works on a copy.

use super::anchor::{Evidence, Found, Search, expansions};
use super::{command, digest};
use crate::explain::Subject;
use crate::kernel::{Branch, NodeId, Proof, Rule};
use crate::logic::{Op, Position, Side};
use crate::strategy::{Prover, next_step};

/// How many new statements may be executed on the way to the one that an action was for.
const MOST_INSERTED: usize = 64;

/// The automatic proof expands only the definitions that its certificates need, and splits a conjunction only if it
/// cannot show it whole, so an edit of any def can remove the node. This makes the old expansions and the split.
pub fn expand_again(subject: Subject, search: &mut Search, prover: &mut Prover) -> Option<(Proof, Found)> {
    let (start, forks_left) = search.departure(subject)?;
    let (mut proof, mut goal) = (subject.proof.clone(), start);
    proof.prune(start);
    for hash in &search.anchor.expanded {
        let rules = command::definitional_rules(Subject { proof: &proof, ..subject }, goal);
        if let Some(rule) = rules.into_iter().find(|rule| digest::definitional(rule) == Some(*hash)) {
            goal = *proof.apply(goal, rule.anywhere(), Some(subject.definitions)).ok()?.first()?;
        }
    }
    let conjunction = proof[goal].sequent.right.iter().position(|formula| *formula.peeled().1.op() == Op::And);
    if let Some(index) = conjunction.filter(|_| forks_left > 0) {
        proof.apply(goal, Rule::Decompose.at(Position { side: Side::Right, index }), None).ok()?;
    }
    let found = search.best(Subject { proof: &proof, ..subject })?;
    let is_convincing = found.evidence <= Evidence::Goal || found.distance == 0;
    if !is_convincing || proof.ancestors(found.node).all(|id| id != start) {
        return None;
    }
    let others = proof.open_goals(start).filter(|other| proof.ancestors(*other).all(|id| id != found.node));
    for other in others.collect::<Vec<_>>() {
        prover.close_all(&mut proof, other, subject.definitions);
    }
    Some((proof, found))
}

/// Whether all that was expanded above the anchor's node is expanded above this one.
pub fn has_expansions(proof: &Proof, node: NodeId, search: &Search) -> bool {
    let expanded = expansions(proof, node);
    search.anchor.expanded.iter().all(|hash| expanded.contains(hash))
}

/// Executes the statements that an edit has put in front of the one that was active, from an open goal.
pub fn catch_up(
    subject: Subject,
    mut goal: NodeId,
    search: &mut Search,
    prover: &mut Prover,
) -> Option<(Proof, Found)> {
    let (mut proof, mut side_goals) = (subject.proof.clone(), Vec::new());
    for _ in 0..MOST_INSERTED {
        let step = next_step(&proof, goal)?.ok()?;
        let premises = proof.apply(goal, step, None).ok()?;
        let (onward, others) = premises.split_last()?;
        if !matches!(proof[*onward].branch, None | Some(Branch::Onward | Branch::Returned(_))) {
            return None;
        }
        side_goals.extend(others);
        goal = *onward;
        if search.has_goal(&proof[goal].sequent) {
            let found = search.best(Subject { proof: &proof, ..subject }).filter(|found| found.node == goal)?;
            side_goals.into_iter().for_each(|side_goal| prover.finish(&mut proof, side_goal, subject.definitions));
            return Some((proof, found));
        }
    }
    None
}
