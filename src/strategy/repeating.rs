//! Which steps of an earlier version's proof the search would not take now. They are sound, but would give another report.

use super::execution::is_choice;
use super::{next_step, program_position};
use crate::kernel::{NodeId, Proof, Rule, Step};
use crate::logic::Contains;

/// Not if an inlined callee has got a contract, or a loop's guessed frame and invariant have followed the contracts
/// that it calls.
pub fn would_repeat(proof: &Proof, node: NodeId) -> bool {
    let Some(applied) = &proof[node].applied else { return true };
    match applied.step.rule {
        Rule::InlineMethod => !matches!(next_step(proof, node), Some(Ok(Step { rule: Rule::UseMethodContract, .. }))),
        Rule::LoopInvariant => {
            let kept = proof[node].children.iter().map(|child| &proof[*child].sequent);
            proof.preview(node, &applied.step, None).is_ok_and(|now| now.premises.iter().map(|own| &own.1).eq(kept))
        }
        _ => true,
    }
}

/// Reopens the goals that were closed as a last resort, because their code could not be run, if now it can.
pub fn resume_execution(proof: &mut Proof) {
    let is_last_resort = |id: NodeId| match proof[id].applied.as_ref().map(|applied| &applied.step.rule) {
        Some(Rule::Solver(lemma, _)) => {
            !is_choice(proof, id) || lemma.core().iter().any(|formula| formula.contains(Contains::Binder))
        }
        rule => rule.is_some_and(Rule::is_definitional),
    };
    let can_resume = |id: &NodeId| {
        proof[*id].is_abstract
            && is_last_resort(*id)
            && program_position(&proof[*id].sequent).is_some()
            && matches!(next_step(proof, *id), Some(Ok(step)) if proof.preview(*id, &step, None).is_ok())
    };
    for id in proof.subtree(Proof::ROOT).filter(can_resume).collect::<Vec<_>>() {
        proof.prune(id);
    }
}
