//! The choices of symbolic execution: contract or body, invariant or unwinding, split or merge.

use super::Prover;
use crate::kernel::{Branch, NodeId, Proof, Refusal, Rule, Step, closes};
use crate::logic::{Call, Contains, Loop, Modal, Op, Position, Sequent, Side, Site, Statement, StatementKind, Term};
use crate::translation::Environment;
use StatementKind as S;

/// Iterations of loops without an invariant, on one path.
const MOST_ITERATIONS: usize = 200;
/// An `if` is merged once this many more forks lie on its path. Fewer read better as branches.
const MERGED_FROM: usize = 3;
/// How many inlined calls deep a merged `if` may go.
const DEEPEST_MERGE: usize = 3;

/// The first conclusion that has a program in it.
pub fn program_position(goal: &Sequent) -> Option<Position> {
    let index = goal.right.iter().position(|formula| formula.contains(Contains::Modality))?;
    Some(Position { side: Side::Right, index })
}

/// The step of symbolic execution to take, or why there is none. `None` for a first-order goal.
pub fn next_step(proof: &Proof, goal: NodeId) -> Option<Result<Step, Refusal>> {
    let at = program_position(&proof[goal].sequent)?;
    let Some(modal) = proof[goal].sequent.get(at).and_then(Modal::of) else { return Some(Ok(Rule::Decompose.at(at))) };
    let Some((first, rest)) = modal.code.split() else { return Some(Ok(Rule::Execute.at(at))) };
    let (guard, active) = if let S::Guarded(guard, inner) = &first.kind { (Some(guard), inner) } else { (None, first) };
    let states = |formula: &Term| proof[goal].sequent.states(formula);
    let is_refused = |rule: Rule| matches!(proof.preview(goal, &rule.at(at), None), Err(Refusal::Mismatch(_)));
    let rule = match &active.kind {
        _ if guard.is_some_and(|guard| states(&guard.not())) => Rule::Execute,
        S::Call(call) if call.by_contract && proof.environment().contract(&call.method).is_some() => {
            Rule::UseMethodContract
        }
        S::If(..) if guard.is_some() => Rule::IfMerge,
        // The kernel says whether these two can run under the guard. If not, it has to be split first.
        S::Call(_) if guard.is_some() && is_refused(Rule::InlineMethod) => Rule::Execute,
        S::Loop(_) if guard.is_some() && is_refused(Rule::LoopUnwind) => Rule::Execute,
        S::Call(_) => Rule::InlineMethod,
        S::Loop(repeated) => return Some(loop_rule(proof, goal, repeated, active).map(|rule| rule.at(at))),
        S::If(condition, ..) if is_mergeable(proof.environment(), active, 0) => {
            let condition = modal.evaluate(condition);
            let is_decided = states(&condition) || states(&condition.not());
            let ahead =
                rest.iter().take_while(|later| later.kind != S::EndIteration).take(200).filter(|later| forks(later));
            let behind = proof.ancestors(goal).take(200).filter(|id| match &proof[*id] {
                node if matches!(node.branch, Some(Branch::Condition(..))) => true,
                node => node.applied.as_ref().is_some_and(|applied| matches!(applied.step.rule, Rule::IfMerge)),
            });
            let others = ahead.map(drop).chain(behind.map(drop)).take(MERGED_FROM).count();
            if !is_decided && others == MERGED_FROM { Rule::IfMerge } else { Rule::Execute }
        }
        _ => Rule::Execute,
    };
    Some(Ok(rule.at(at)))
}

fn forks(statement: &Statement) -> bool {
    let mut forks = false;
    statement.walk(&mut |inner| forks |= matches!(inner.kind, S::If(..)));
    forks
}

/// Whether both ways through an `if` meet again, and all of it can run under a guard.
fn is_mergeable(environment: &Environment, statement: &Statement, depth: usize) -> bool {
    let is_inlinable = |call: &Call| {
        environment.body(&call.method).is_some_and(|body| {
            let (statements, _) = body.before_return();
            body.constructs.is_none()
                && depth < DEEPEST_MERGE
                && statements.iter().all(|inner| is_mergeable(environment, inner, depth + 1))
        })
    };
    let mut is_mergeable = true;
    statement.walk(&mut |inner| {
        is_mergeable = is_mergeable
            && match &inner.kind {
                S::If(..)
                | S::Assign(..)
                | S::Declare(_)
                | S::Store { .. }
                | S::Check(..)
                | S::Assert(_)
                | S::Assume(_)
                | S::Typed(_) => true,
                S::Call(call) => {
                    (call.by_contract && environment.contract(&call.method).is_some()) || is_inlinable(call)
                }
                _ => false,
            }
    });
    is_mergeable
}

/// A loop without an invariant is unwound for as long as the path decides its guard.
fn loop_rule(proof: &Proof, goal: NodeId, repeated: &Loop, active: &Statement) -> Result<Rule, Refusal> {
    if repeated.invariant.is_some() {
        return Ok(Rule::LoopInvariant);
    }
    let is_unwinding =
        |id: &NodeId| proof[*id].applied.as_ref().is_some_and(|applied| matches!(applied.step.rule, Rule::LoopUnwind));
    let guards: Vec<_> = repeated
        .body
        .iter()
        .filter(|statement| matches!(&statement.kind, S::If(_, then, _) if then.is_empty()))
        .collect();
    let is_open_fork = |id: NodeId| {
        let is_live = |child: &&NodeId| proof[**child].applied.is_none() || !proof[**child].children.is_empty();
        proof[id].parent.is_some_and(|fork| proof[fork].children.iter().filter(is_live).count() > 1)
    };
    let is_guard = |site: &Site| guards.is_empty() || guards.iter().any(|guard| guard.site == *site);
    let was_undecided = proof
        .ancestors(goal)
        .any(|id| matches!(&proof[id].branch, Some(Branch::Condition(site, _)) if is_guard(site)) && is_open_fork(id));
    let unwindings = proof.ancestors(goal).filter(is_unwinding).count();
    if (was_undecided && unwindings > 0) || unwindings >= MOST_ITERATIONS {
        Err(Refusal::NoInvariant(active.site.clone()))
    } else {
        Ok(Rule::LoopUnwind)
    }
}

fn active_site(proof: &Proof, node: NodeId) -> Option<Site> {
    let sequent = &proof[node].sequent;
    Some(Modal::of(sequent.get(program_position(sequent)?)?)?.code.split()?.0.site.clone())
}

/// The highest node from `top` to `goal` at which the loop at this site is unwound.
fn first_unwinding(proof: &Proof, top: NodeId, goal: NodeId, site: &Site) -> Option<NodeId> {
    let unwinds = |id: &NodeId| {
        proof[*id].applied.as_ref().is_some_and(|applied| matches!(applied.step.rule, Rule::LoopUnwind))
            && active_site(proof, *id).as_ref() == Some(site)
    };
    proof.ancestors(goal).take_while(|id| Some(*id) != proof[top].parent).filter(unwinds).last()
}

/// Whether the node starts a branch that is worth a look for a contradiction.
pub(super) fn is_choice(proof: &Proof, node: NodeId) -> bool {
    use Branch::*;
    matches!(proof[node].branch, Some(Condition(..) | Assuming(_) | Raises(_) | Threw(_) | Caught(..)))
}

impl Prover<'_> {
    /// *Finish symbolic execution*: until no open goal has a program that can be executed. Paths that cannot be taken
    /// are closed on the way, and conjunctions to be shown are split.
    pub fn execute(&mut self, proof: &mut Proof, top: NodeId) {
        let mut pending: Vec<NodeId> = proof.open_goals(top).collect();
        pending.reverse();
        let mut endless: Vec<Site> = Vec::new();
        while let Some(goal) = pending.pop() {
            let sequent = &proof[goal].sequent;
            let is_conjunction = |formula: &Term| *formula.peeled().1.op() == Op::And;
            let step = match next_step(proof, goal) {
                None if closes(sequent) => Rule::Close.anywhere(),
                None => match sequent.right.iter().position(is_conjunction) {
                    Some(index) => Rule::Decompose.at(Position { side: Side::Right, index }),
                    None => continue,
                },
                Some(Ok(Step { rule: Rule::LoopUnwind, at }))
                    if active_site(proof, goal).is_some_and(|site| endless.contains(&site)) =>
                {
                    Step { rule: Rule::LoopInvariant, at }
                }
                Some(Ok(step)) if !self.is_exhausted() => step,
                // In a check, a loop that unwinding does not get through is tried again with a guessed invariant.
                Some(Err(Refusal::NoInvariant(site))) if proof.environment().is_checking() => {
                    let Some(start) = first_unwinding(proof, top, goal, &site) else {
                        let step = Step { rule: Rule::LoopInvariant, at: program_position(sequent) };
                        pending.extend(proof.apply(goal, step, None).into_iter().flatten().rev());
                        continue;
                    };
                    pending.retain(|other| !proof.ancestors(*other).any(|id| id == start));
                    proof.prune(start);
                    pending.push(start);
                    endless.push(site);
                    continue;
                }
                Some(_) => continue,
            };
            self.spent.steps += 1;
            let mut goals = proof.apply(goal, step, None).unwrap_or_default();
            goals.retain(|goal| !self.close_dead_end(proof, *goal));
            let is_running = |goal: &&NodeId| program_position(&proof[**goal].sequent).is_some();
            self.spent.forks += (goals.iter().filter(is_running).count() > 1) as u64;
            pending.extend(goals.into_iter().rev());
        }
    }

    /// Closes a new branch of the program if no run can take it.
    fn close_dead_end(&mut self, proof: &mut Proof, goal: NodeId) -> bool {
        let is_branch = proof[goal].branch.is_some() && program_position(&proof[goal].sequent).is_some();
        is_branch
            && (proof.apply(goal, Rule::Close.anywhere(), None).is_ok()
                || (is_choice(proof, goal) && self.close_unreachable(proof, goal)))
    }
}
