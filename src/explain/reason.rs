//! Why an obligation is neither proved nor refuted.

use super::branch::{conclusion, refusal, refusal_span};
use super::interpreter::World;
use super::{DESCRIBED, Goal, problem};
use crate::kernel::{Proof, Refusal};
use crate::logic::{Claim, Fault};
use crate::strategy::{Prover, program_position};

pub const UNFINISHED: &str = "the proof by hand is not finished";

/// The causes that the user can remove come first, then those that more effort may.
pub fn reason(world: &World, goals: &[Goal], prover: &Prover) -> String {
    let (subject, proof) = (world.subject, world.subject.proof);
    let open = || proof.open_goals(Proof::ROOT).take(DESCRIBED);
    if let Some(refusal) = open().find_map(|goal| refusal(proof, goal)) {
        let at = subject.at(refusal_span(subject, &refusal));
        return match refusal {
            Refusal::NoInvariant(_) => format!("the loop{at} has no `loop_invariant`"),
            Refusal::Unsupported(what, _) => format!("{what}{at} is not supported"),
            other if at.is_empty() => other.to_string(),
            other => format!("{other} ({})", at.trim_start()),
        };
    }
    let lacks_clause = |goal: &usize| {
        conclusion(proof, *goal).is_some_and(|(labels, _)| {
            matches!(labels[0].claim, Claim::MissingVariant | Claim::MissingMeasure(_) | Claim::MayDiverge(_))
        })
    };
    if let Some(goal) = open().find(lacks_clause) {
        return problem(subject, goal).message;
    }
    let shown = goals.iter().flat_map(|goal| &goal.expansion.conclusions).flat_map(|formula| formula.defined_symbols());
    let mut symbols = shown.chain(goals.iter().flat_map(|goal| goal.expansion.symbols.iter().cloned()));
    if let Some(gap) = symbols.find_map(|symbol| subject.definitions.gap(&symbol)) {
        return match subject.at(Some(gap.span)).trim_start() {
            "" => gap.message,
            at => format!("{} ({at})", gap.message),
        };
    }
    let unspecified = |goal| {
        let site = &conclusion(proof, goal)?.0.last()?.site;
        Some((*world.unspecified.borrow().get(site)?, subject.quote(site)?))
    };
    if let Some((fault, text)) = open().find_map(unspecified) {
        let what = match fault {
            Fault::Null => "reads from `null`",
            Fault::Division => "divides by zero",
            _ => "reads out of bounds",
        };
        return format!("on some input {text} {what}, so its value is unspecified");
    }
    if prover.is_exhausted() && open().any(|goal| program_position(&proof[goal].sequent).is_some()) {
        return "symbolic execution ran out of its budget; more effort may help".into();
    }
    let failed = goals.iter().filter(|goal| program_position(&proof[goal.node].sequent).is_none());
    let Some((goal, failure)) = failed.filter_map(|goal| Some((goal.node, goal.failure.as_ref()?))).next() else {
        return UNFINISHED.into();
    };
    let outcome = if failure.is_saturated {
        "the solver finds no proof, and no counterexample could be confirmed"
    } else {
        "the solver ran out of its budget, and more effort may help"
    };
    format!("{}: {outcome}", problem(subject, goal).message)
}
