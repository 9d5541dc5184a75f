//! Goals that release 0.1 did not ask for. A script of that release has no steps for them, so they get the automatic
//! proof, and a proof that was finished stays so.

use crate::explain::Subject;
use crate::kernel::{Branch, NodeId, Proof};
use crate::logic::{Claim, Op, Term};
use crate::strategy::Prover;
use crate::translation::DutyKind;

fn follows(proof: &Proof, node: NodeId, rule: &str) -> bool {
    proof[node].parent.and_then(|parent| proof[parent].applied.as_ref()).is_some_and(|applied| applied.name == rule)
}

/// Whether a formula that is to be shown at the node is an added one.
fn is_added(Subject { proof, duty, definitions, .. }: Subject, node: NodeId, formula: &Term) -> bool {
    let (labels, core) = formula.peeled();
    match labels.iter().map(|label| &label.claim).collect::<Vec<_>>()[..] {
        // Of a call through `super` or `this`, and of a local.
        [Claim::Precondition(_) | Claim::NonNull(_), ..] => follows(proof, node, "assert"),
        // `0 <= \count`. What the user wrote has a second label.
        [Claim::LoopInitially | Claim::LoopPreserved] => {
            *core.op() == Op::LessEqual && *core.arg(0) == Term::integer(0)
        }
        // The static invariants, where a constructor throws.
        [Claim::Invariant(_), ..] => {
            matches!(duty.kind, DutyKind::Contract { body, .. } if definitions.program()[body].is_constructor)
                && proof.ancestors(node).any(|above| follows(proof, above, "throw"))
        }
        _ => false,
    }
}

/// Proves the added goals that a macro has left open below a node.
pub fn finish(proof: &mut Proof, top: NodeId, subject: Subject, prover: &mut Prover) {
    let starts_added = |node: NodeId| matches!(&proof[node].branch, Some(Branch::Showing(shown)) if is_added(Subject { proof, ..subject }, node, shown));
    let added: Vec<NodeId> = proof.subtree(top).filter(|node| starts_added(*node)).collect();
    added.into_iter().for_each(|node| prover.finish(proof, node, subject.definitions));
}

/// The proof with a goal closed, if that has gained a conjunct since one step closed it.
pub fn closed(subject: Subject, goal: NodeId, prover: &mut Prover) -> Option<Proof> {
    let mut conjuncts = subject.proof[goal].sequent.right.iter().flat_map(Term::labelled_conjuncts);
    let mut proof = conjuncts.any(|conjunct| is_added(subject, goal, &conjunct)).then(|| subject.proof.clone())?;
    prover.finish(&mut proof, goal, subject.definitions);
    let is_closed = proof.open_goals(goal).next().is_none();
    is_closed.then_some(proof)
}
