//! How far the program has got at a node. That decides what a name means there, when it is printed or read.

use crate::explain::Subject;
use crate::kernel::{NodeId, Proof, Rule};
use crate::logic::print::Names;
use crate::logic::{Contains, Modal, Sequent, Symbol, Term};

/// The first program among the conclusions, also where it is under a condition.
pub fn program(sequent: &Sequent) -> Option<Modal> {
    let has_program = |formula: &&Term| formula.contains(Contains::Modality);
    let inward =
        std::iter::successors(sequent.right.iter().find(has_program), |term| term.args().iter().find(has_program));
    inward.into_iter().find_map(Modal::of)
}

/// The program at a node, or else the last that was above it.
pub fn last_program(proof: &Proof, node: NodeId) -> Option<Modal> {
    proof.ancestors(node).find_map(|id| program(&proof[id].sequent))
}

/// The heap that the program has reached at a node, or had when it ended.
pub fn current_heap(subject: Subject, node: NodeId) -> Term {
    let (proof, mut expanded) = (subject.proof, Vec::new());
    for id in proof.ancestors(node) {
        if let Some(Rule::Expand(symbol)) = proof[id].applied.as_ref().filter(|_| id != node).map(|it| &it.step.rule) {
            expanded.push(symbol);
        }
        if let Some(modal) = program(&proof[id].sequent) {
            return expanded.iter().rfold(modal.heap(), |heap, symbol| subject.definitions.expand(&heap, symbol));
        }
    }
    Term::apply(&Symbol::heap().constant(0), &[])
}

pub fn names(subject: Subject, node: NodeId) -> Names {
    let proof = subject.proof;
    Names::new(&proof[node].sequent, &current_heap(subject, node), &proof.obligation().method)
}
