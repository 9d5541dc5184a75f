//! What a branch of the proof tells about its open goal.

use super::sentences::{Exception, Facts, Write, sentence};
use super::{Problem, Subject, method_name};
use crate::kernel::{Branch, NodeId, Proof, Refusal, Rule};
use crate::logic::{Claim, Contains, Label, Modal, Op, Shared, Statement, StatementKind, Term};
use crate::strategy::{next_step, program_position};
use StatementKind as S;

/// A step of symbolic execution, with the premise that the branch takes.
pub struct Executed {
    pub rule: Rule,
    pub statement: Shared<Statement>,
    pub guard: Option<Term>,
    pub before: Modal,
    pub premise: NodeId,
    /// `None` if the premise has no program.
    pub after: Option<Modal>,
}

fn modal(proof: &Proof, node: NodeId) -> Option<Modal> {
    Modal::of(proof[node].sequent.get(program_position(&proof[node].sequent)?)?)
}

/// The step that led to a node, if it executed a statement.
pub fn executed(proof: &Proof, premise: NodeId) -> Option<Executed> {
    let node = &proof[proof[premise].parent?];
    let step = &node.applied.as_ref().filter(|applied| applied.step.rule.is_execution())?.step;
    let before = Modal::of(node.sequent.get(step.at?)?)?;
    let first = before.code.split()?.0;
    let (guard, statement) = match &first.kind {
        S::Guarded(guard, inner) => (Some(guard.clone()), inner.clone()),
        _ => (None, first.clone()),
    };
    Some(Executed { rule: step.rule.clone(), statement, guard, before, premise, after: modal(proof, premise) })
}

/// The statements executed on the way to a goal, the last first.
pub fn history(proof: &Proof, goal: NodeId) -> impl Iterator<Item = Executed> {
    proof.ancestors(goal).filter_map(|node| executed(proof, node))
}

/// Why symbolic execution cannot go on.
pub fn refusal(proof: &Proof, goal: NodeId) -> Option<Refusal> {
    next_step(proof, goal)?.and_then(|step| proof.preview(goal, &step, None)).err()
}

/// The conclusion that has labels, with them.
pub fn conclusion(proof: &Proof, goal: NodeId) -> Option<(Vec<&Shared<Label>>, &Term)> {
    proof[goal].sequent.right.iter().map(Term::peeled).find(|(labels, _)| !labels.is_empty())
}

pub fn problem(subject: Subject, goal: NodeId) -> Problem {
    let proof = subject.proof;
    let plain = |message: String, place| Problem { message, place, clause: None, placeholder: None, node: None };
    if let Some(refusal) = refusal(proof, goal) {
        let span = refusal_span(subject, &refusal);
        return plain(refused(subject, &refusal), span.and_then(|span| subject.sources.place(span)));
    }
    if program_position(&proof[goal].sequent).is_some() {
        let place = modal(proof, goal).and_then(|modal| subject.place(&modal.code.split()?.0.site));
        return plain("the code from here on is still to be executed".into(), place);
    }
    let Some((labels, core)) = conclusion(proof, goal) else {
        let mut conjuncts = proof[goal].sequent.right.iter().flat_map(Term::labelled_conjuncts);
        return match conjuncts.find(|conjunct| !conjunct.peeled().0.is_empty()) {
            Some(first) => sentence(subject, &first.peeled().0, &Facts::default()),
            None => plain("a formula is still to be shown".into(), subject.sources.place(subject.duty.span)),
        };
    };
    let mut facts = Facts {
        unexpanded: core.symbol().filter(|symbol| symbol.is_defined()).cloned(),
        is_about_elements: core.contains(Contains::Binder),
        latest: history(proof, goal)
            .find(|step| matches!(step.statement.kind, S::Call(_)) && subject.place(&step.statement.site).is_some())
            .map(|step| step.statement.site.clone()),
        ..Facts::default()
    };
    match labels[0].claim {
        Claim::NoException | Claim::SignalsOnly | Claim::Signals => facts.exception = exception(subject, goal),
        Claim::Frame | Claim::Purity | Claim::LoopFrame => facts.write = suspect(subject, goal, labels[0], core),
        _ => {}
    }
    sentence(subject, &labels, &facts)
}

pub fn refused(subject: Subject, refusal: &Refusal) -> String {
    let at = subject.at(refusal_span(subject, refusal));
    match refusal {
        Refusal::NoInvariant(_) => format!("the loop{at} has no `loop_invariant`"),
        Refusal::Unsupported(what, _) => crate::program::refusal(what, &at),
        other if at.is_empty() => other.to_string(),
        other => format!("{other} ({})", at.trim_start()),
    }
}

fn refusal_span(subject: Subject, refusal: &Refusal) -> Option<crate::syntax::Span> {
    if let Refusal::UnsupportedContract(gap) = refusal { Some(gap.span) } else { subject.span(refusal.site()?) }
}

/// The exception that leaves the method on this branch.
fn exception(subject: Subject, goal: NodeId) -> Option<Exception> {
    let proof = subject.proof;
    let (site, thrown) = history(proof, goal).find_map(|step| match &step.statement.kind {
        S::Throw(value) => Some((step.statement.site.clone(), step.before.evaluate(value))),
        _ => None,
    })?;
    let type_of = thrown.unary(Op::TypeOf);
    let class = proof[goal].sequent.left.iter().find_map(|fact| match (fact.op(), fact.args()) {
        (Op::Equal, [typed, tag]) if *typed == type_of => {
            if let Op::Tag(tag) = tag.op() {
                Some(tag.clone())
            } else {
                None
            }
        }
        _ => None,
    });
    let mut exception = Exception { site, class, fault: None, callee: None };
    for step in history(proof, goal).filter(|step| step.statement.site == exception.site) {
        match (&step.statement.kind, &proof[step.premise].branch) {
            (S::Check(..), Some(Branch::Raises(fault))) => exception.fault = Some(*fault),
            (S::Call(call), _) => exception.callee = Some(call.method.clone()),
            _ => {}
        }
    }
    Some(exception)
}

/// A write on the branch that the frame does not evidently allow.
fn suspect(subject: Subject, goal: NodeId, label: &Label, frame: &Term) -> Option<Write> {
    let mut allowed = Vec::new();
    frame.walk(&mut |term| {
        if *term.op() == Op::Member {
            term.arg(2).walk(&mut |part| {
                allowed.push(part.clone());
                matches!(part.op(), Op::Union)
            });
        }
        term.sort() == crate::logic::Sort::Bool
    });
    let steps = history(subject.proof, goal).take_while(|step| {
        label.claim != Claim::LoopFrame || {
            !matches!(step.rule, Rule::LoopInvariant) || step.statement.site != label.site
        }
    });
    let mut suspects = steps.filter_map(|step| {
        let site = step.statement.site.clone();
        let heap = step.after?.heap();
        let location = match (&step.statement.kind, heap.op(), heap.args()) {
            (S::Store { .. }, Op::Store, [before, object, field, _]) => {
                let mut is_new = false;
                before.walk(&mut |earlier| {
                    is_new |= *earlier.op() == Op::Create && earlier.arg(1) == object;
                    earlier.sort() == crate::logic::Sort::Heap
                });
                let covers = |set: &Term| match set.op() {
                    Op::Singleton => set.args() == [object.clone(), field.clone()],
                    Op::AllFields | Op::AllElements(_) => set.arg(0) == object,
                    _ => false,
                };
                if is_new || allowed.iter().any(covers) {
                    return None;
                }
                if let Op::Field(field) = field.op() { format!("`{}`", field.name) } else { "an array element".into() }
            }
            (kind, Op::Anon, [_, locations, _]) if heap != step.before.heap() => {
                if *locations.op() == Op::NoLocations || allowed.contains(locations) {
                    return None;
                }
                match kind {
                    S::Call(call) => format!("a location in the frame of `{}`", method_name(&call.method)),
                    _ => "a location in the loop's frame".into(),
                }
            }
            _ => return None,
        };
        Some(Write { location, is_loop: matches!(step.statement.kind, S::Loop(_)), site: Some(site) })
    });
    suspects.next()
}
