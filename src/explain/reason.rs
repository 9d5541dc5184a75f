//! Why an obligation is neither proved nor refuted.

use super::branch::{conclusion, refusal, refused};
use super::interpreter::World;
use super::{DESCRIBED, Goal, Subject, problem};
use crate::kernel::Proof;
use crate::logic::{Claim, Fault, Role, Symbol, Term};
use crate::program::ClassKind;
use crate::strategy::{Prover, program_position};
use crate::translation::{DutyKind, Gap, Origin};

pub const UNFINISHED: &str = "the proof by hand is not finished";

/// The reason, and whether it is that a budget ran out.
pub fn reason(world: &World, goals: &[Goal], prover: &Prover) -> (String, bool) {
    if let Some(cause) = removable_cause(world, goals) {
        return (cause, false);
    }
    if prover.is_exhausted() {
        return ("the search ran out of its budget; more effort may help".into(), true);
    }
    let subject = world.subject;
    let failed = goals.iter().filter(|goal| program_position(&subject.proof[goal.node].sequent).is_none());
    let Some((goal, failure)) = failed.filter_map(|goal| Some((goal.node, goal.failure.as_ref()?))).next() else {
        return (UNFINISHED.into(), false);
    };
    let outcome = if failure.is_saturated {
        "the solver finds no proof, and no counterexample could be confirmed"
    } else {
        "the solver ran out of its budget, and more effort may help"
    };
    (format!("{}: {outcome}", problem(subject, goal).message), !failure.is_saturated)
}

/// What the user can add or change, where no effort would help.
fn removable_cause(world: &World, goals: &[Goal]) -> Option<String> {
    let (subject, proof) = (world.subject, world.subject.proof);
    let open = || proof.open_goals(Proof::ROOT).take(DESCRIBED);
    if let Some(refusal) = open().find_map(|goal| refusal(proof, goal)) {
        return Some(refused(subject, &refusal));
    }
    let lacks_clause = |goal: &usize| {
        conclusion(proof, *goal).is_some_and(|(labels, _)| {
            matches!(labels[0].claim, Claim::MissingVariant | Claim::MissingMeasure(_) | Claim::MayDiverge(_))
        })
    };
    if let Some(goal) = open().find(lacks_clause) {
        return Some(problem(subject, goal).message);
    }
    if let DutyKind::Accessible(id, _) = subject.duty.kind
        && !world.program().classes().any(|(_, class)| {
            class.supertypes.contains(&id) && matches!(class.kind, ClassKind::Concrete | ClassKind::Enum)
        })
    {
        return Some(format!(
            "no class implements `{}`, so there is nothing to check `accessible` against",
            subject.duty.class
        ));
    }
    // An invariant stays a symbol if it is recursive, or if nothing implements its type.
    let lacks_invariant = |goal: &&Goal| {
        goal.expansion.conclusions.iter().map(Term::peeled).any(|(labels, core)| {
            labels.first().is_some_and(|label| matches!(label.claim, Claim::Precondition(_)))
                && core
                    .symbol()
                    .is_some_and(|symbol| symbol.role == Role::Invariant && subject.definitions.gap(symbol).is_none())
        })
    };
    if let Some(goal) = goals.iter().filter(|goal| goal.failure.is_some()).find(lacks_invariant) {
        let message = problem(subject, goal.node).message;
        return Some(format!(
            "{message}: it is known only where a `requires` or an `ensures` says `\\invariant_for(…)`"
        ));
    }
    let shown = goals.iter().flat_map(|goal| &goal.expansion.conclusions).flat_map(Term::mentioned);
    let mut symbols = shown.chain(goals.iter().flat_map(|goal| &goal.expansion.symbols));
    if let Some(gap) =
        symbols.find_map(|symbol| subject.definitions.gap(symbol).or_else(|| unused_contract(subject, symbol)))
    {
        return Some(match subject.at(Some(gap.span)).trim_start() {
            "" => gap.message,
            at => format!("{} ({at})", gap.message),
        });
    }
    let unspecified = |goal| {
        let site = &conclusion(proof, goal)?.0.last()?.site;
        Some((*world.unspecified.borrow().get(site)?, subject.quote(site)?))
    };
    let (fault, text) = open().find_map(unspecified)?;
    let what = match fault {
        Fault::Null => "reads from `null`",
        Fault::Division => "divides by zero",
        _ => "reads out of bounds",
    };
    Some(format!("on some input {text} {what}, so its value is unspecified"))
}

/// A pure method that has only a contract, which gives no axiom.
fn unused_contract(subject: Subject, symbol: &Symbol) -> Option<Gap> {
    let Origin::Query(id) = subject.definitions.origin(symbol)? else { return None };
    let method = &subject.definitions.program()[id];
    let axioms = subject.definitions.axioms(symbol, subject.proof.obligation());
    let is_unused =
        axioms.iter().all(|axiom| &*axiom.name == "reads") && subject.definitions.as_written(symbol).is_none();
    let message = format!("`{}` has no body, and a recursive contract is used only once a body meets it", method.name);
    (is_unused && method.body.is_none() && mentions_itself(subject, symbol, &method.key))
        .then_some(Gap { message, span: method.span })
}

fn mentions_itself(subject: Subject, symbol: &Symbol, method: &str) -> bool {
    let contract = subject.proof.environment().contract(method).and_then(Result::ok);
    contract.is_some_and(|contract| contract.cases.iter().any(|case| case.returned.mentioned().contains(symbol)))
}
