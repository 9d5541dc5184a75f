//! Partial proofs as text, and their replay through the kernel. docs/formats.md describes the format.

use super::footprint::{Entry, footprint, misfit};
use crate::dialect::Dialect;
use crate::kernel::{Mark, NodeId, Proof, Rule, Step};
use crate::logic::{Position, Side, Term};
use crate::solver::Budget;
use crate::strategy::{Prover, next_step};
use crate::translation::{Environment, IntMode, Obligation};
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;
const OPEN: &str = "open";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedProof {
    #[serde(rename = "lacunaProof")]
    format: u32,
    pub obligation: String,
    pub ints: IntMode,
    #[serde(default, skip_serializing_if = "Dialect::is_default")]
    pub jml: Dialect,
    footprint: Vec<Entry>,
    /// The nodes in pre-order, separated by spaces.
    steps: String,
    /// The user's own steps, which the workspace reads.
    #[serde(default, skip_serializing_if = "serde_json::Value::is_null")]
    pub script: serde_json::Value,
}

impl SavedProof {
    /// The part of an automatic proof that is before any definitional step.
    pub fn of(proof: &Proof) -> SavedProof {
        let word = |id: NodeId| {
            let Some(applied) = proof[id].applied.as_ref().filter(|applied| !applied.step.rule.is_definitional())
            else {
                return OPEN.into();
            };
            match (&applied.step.rule, applied.step.at) {
                (Rule::Solver(lemma, renaming), _) => {
                    let hypotheses = proof[id].sequent.hypotheses();
                    let mut used: Vec<usize> = lemma
                        .instance(renaming)
                        .iter()
                        .flatten()
                        .filter_map(|formula| hypotheses.get_index_of(formula))
                        .collect();
                    used.sort();
                    format!("solver:{}", used.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
                }
                (_, Some(Position { index: index @ 1.., .. })) => format!("{}:{index}", applied.name),
                _ => applied.name.to_string(),
            }
        };
        let steps: Vec<String> = proof.subtree(Proof::ROOT).filter(|id| proof[*id].is_abstract).map(word).collect();
        SavedProof {
            format: FORMAT,
            obligation: proof.obligation().id.to_string(),
            ints: proof.environment().mode(),
            jml: proof.environment().dialect(),
            footprint: footprint(proof),
            steps: steps.join(" "),
            script: serde_json::Value::Null,
        }
    }

    pub fn read(text: &str) -> Result<SavedProof, String> {
        let value: serde_json::Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| format!("the saved proof is damaged: {error}"))?;
        match value.get("lacunaProof").and_then(serde_json::Value::as_u64) {
            None => Err("this is not a saved proof".into()),
            Some(format) if format > FORMAT.into() => {
                Err(format!("the saved proof has format {format}, from a newer version of Lacuna"))
            }
            Some(_) => serde_json::from_value(value).map_err(|error| format!("the saved proof is damaged: {error}")),
        }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Why it was not made for this version of the program, if it was not.
    pub fn misfit(&self, environment: &Environment, obligation: &Obligation) -> Option<String> {
        if self.jml != environment.dialect() {
            return Some("the dialect changed".into());
        }
        if self.ints != environment.mode() {
            return Some("the integer mode changed".into());
        }
        misfit(&self.footprint, environment, obligation)
    }

    /// Applies the steps to a new proof, up to the first that does not apply, and says which that was.
    pub fn replay(&self, proof: &mut Proof, prover: &mut Prover) -> Result<(), String> {
        let mut pending = vec![Proof::ROOT];
        for (number, word) in (1..).zip(self.steps.split_whitespace()) {
            let refused =
                || format!("its step {number}, `{}`, does not apply", word.chars().take(40).collect::<String>());
            let goal = pending.pop().ok_or_else(refused)?;
            if word != OPEN {
                replay_step(proof, goal, word, prover).ok_or_else(refused)?;
                proof.mark(goal, Mark::Reused);
                pending.extend(proof[goal].children.iter().rev());
            }
        }
        if pending.is_empty() { Ok(()) } else { Err("it ends too early".into()) }
    }
}

fn replay_step(proof: &mut Proof, goal: NodeId, word: &str, prover: &mut Prover) -> Option<()> {
    let (name, argument) = word.split_once(':').unwrap_or((word, "0"));
    if name == "solver" {
        // A certificate is not stored, since the format would then be tied to the solver. With just the formulas
        // that it used, finding it again is quick.
        let hypotheses = proof[goal].sequent.hypotheses();
        let positions = argument.split(',').map(|index| index.parse().ok()).collect::<Option<Vec<usize>>>()?;
        let used: Vec<Term> = positions.iter().filter_map(|index| hypotheses.get_index(*index).cloned()).collect();
        // The positions have moved if a callee has become `pure`, or has ceased to be.
        let tries = [used, hypotheses.into_iter().collect()];
        return tries.iter().any(|used| prover.close_with(proof, goal, used, Budget::QUICK.times(50))).then_some(());
    }
    let at = Position { side: Side::Right, index: argument.parse().ok()? };
    let step: Step = match name {
        "close" => Rule::Close.anywhere(),
        "andRight" | "impRight" => Rule::Decompose.at(at),
        "ifMerge" => Rule::IfMerge.at(at),
        "useMethodContract" => Rule::UseMethodContract.at(at),
        "loopInvariant" => Rule::LoopInvariant.at(at),
        // These two would prove more than a contract or an invariant allows, so they are taken only where there is none.
        "inlineMethod" => next_step(proof, goal)?.ok().filter(|step| step.at == Some(at))?,
        "loopUnwind" if proof.environment().is_checking() => {
            next_step(proof, goal)?.ok().filter(|step| step.at == Some(at))?
        }
        "loopUnwind" => {
            proof.preview(goal, &Rule::LoopInvariant.at(at), None).is_err().then(|| Rule::LoopUnwind.at(at))?
        }
        _ => Rule::Execute.at(at),
    };
    proof.apply(goal, step, None).ok()?;
    if proof[goal].applied.as_ref()?.name != name {
        proof.prune(goal);
        return None;
    }
    Some(())
}
