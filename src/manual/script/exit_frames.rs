//! In release 0.1, `loopExit` had a first premise that showed the loop's frame. No proof needs that goal, but stored
//! scripts have steps on it. For these a cut brings it back.

use super::anchor::{Evidence, Found, Search};
use super::digest;
use crate::explain::Subject;
use crate::kernel::{Branch, NodeId, Proof, Rule};
use crate::logic::{Modal, Position, Side, StatementKind, Term};
use crate::strategy::Prover;
use itertools::Itertools;

/// Each exit that is tried costs a copy of the proof.
const MOST_EXITS: usize = 16;

/// The anchor's node on the frame of one of the proof's exits, in a copy that has this goal. `None` if
/// the proof already has a better node.
pub fn restore(subject: Subject, search: &mut Search, prover: &mut Prover) -> Option<(Proof, Found)> {
    let mut first_premises = search.anchor.branches.iter().filter(|(position, _)| *position == 0);
    let (_, name) = first_premises.rfind(|(_, name)| digest::shows_frame(*name))?;
    let exits = subject.proof.subtree(Proof::ROOT).filter_map(|node| Exit::at(subject.proof, node));
    let exits: Vec<Exit> = exits.filter(|exit| search.digests.showing(&exit.frame) == *name).take(MOST_EXITS).collect();
    let found = exits.iter().filter_map(|exit| exit.find(subject, search, prover));
    found.min_by_key(|(_, found)| (found.evidence, found.distance))
}

/// A node at which a loop is left, and whose goal is not back yet.
struct Exit {
    node: NodeId,
    program: Position,
    /// That the loop has kept to its frame so far.
    frame: Term,
}

impl Exit {
    fn at(proof: &Proof, node: NodeId) -> Option<Exit> {
        let program = proof[node].applied.as_ref().filter(|applied| applied.name == "loopExit")?.step.at?;
        let above = proof[node].parent.and_then(|parent| proof[parent].branch.as_ref());
        if matches!(above, Some(Branch::Assuming(formula)) if digest::is_loop_frame(formula)) {
            return None;
        }
        let modal = Modal::of(proof[node].sequent.get(program)?)?;
        // The jump skips the end of the iteration, which asserts the frame.
        let ends = modal.code.iter().tuple_windows().find(|(_, next)| next.kind == StatementKind::EndIteration);
        let StatementKind::Assert(asserted) = &ends?.0.kind else { return None };
        let frame = asserted.labelled_conjuncts().into_iter().find(digest::is_loop_frame)?;
        Some(Exit { node, program, frame: modal.evaluate(&frame) })
    }

    /// Looks on the goal while it is open, and then in its automatic proof.
    fn find(&self, subject: Subject, search: &mut Search, prover: &mut Prover) -> Option<(Proof, Found)> {
        let (mut proof, goal) = self.with_goal(subject)?;
        let was_open = search.anchor.open;
        let mut look = |proof: &Proof| {
            search.best(Subject { proof, ..subject }).filter(|found| proof.ancestors(found.node).contains(&goal))
        };
        if let Some(found) = look(&proof).filter(|found| was_open && found.evidence <= Evidence::Goal) {
            return Some((proof, found));
        }
        prover.finish(&mut proof, goal, subject.definitions);
        look(&proof).map(|found| (proof, found))
    }

    /// Cuts on the frame. One premise hides it again and takes over all that was below the exit. The other hides the
    /// program, and is the goal.
    fn with_goal(&self, subject: Subject) -> Option<(Proof, NodeId)> {
        let mut proof = subject.proof.clone();
        proof.prune(self.node);
        let [assuming, showing] = proof.apply(self.node, Rule::Cut(self.frame.clone()).anywhere(), None).ok()?[..]
        else {
            return None;
        };
        let assumed = Position { side: Side::Left, index: proof[self.node].sequent.left.len() };
        let onward = *proof.apply(assuming, Rule::Hide.at(assumed), None).ok()?.first()?;
        let goal = *proof.apply(showing, Rule::Hide.at(self.program), None).ok()?.first()?;
        let mut pending = vec![(self.node, onward)];
        while let Some((old, new)) = pending.pop() {
            let old = &subject.proof[old];
            let Some(applied) = &old.applied else { continue };
            let premises = proof.apply(new, applied.step.clone(), Some(subject.definitions)).ok()?;
            proof.mark(new, old.mark);
            pending.extend(old.children.iter().copied().zip(premises));
        }
        Some((proof, goal))
    }
}
