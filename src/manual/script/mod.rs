//! The user's own steps, carried out on the automatic proof.
//!
//! A script may come from anyone's link. It only proposes steps to the kernel, and the work that it can cause is
//! bounded.

mod added_goals;
mod anchor;
pub(super) mod command;
mod digest;
mod exit_frames;
mod missing_steps;

use super::action::{Action, Command, Macro, Target};
use super::term_reader::Fit;
use crate::explain::Subject;
use crate::kernel::{Mark, NodeId, Proof};
use crate::strategy::Prover;
use anchor::{Evidence, Found, Search};
use command::Request;
use std::rc::Rc;

/// Work is counted in nodes looked at. This much, at effort 1, takes some seconds.
const MOST_WORK: u64 = 30_000_000;
const WORK_OF_ACTION: u64 = 2_000;
const WORK_OF_NEW_NODE: u64 = 40;
const SOLVER_STEPS_IN_WORK: u64 = 10;
/// So many of the last actions can be undone with no replay.
const MOST_STAGES: usize = 12;

/// The proof after the first so many actions.
#[derive(Clone)]
pub struct Stage {
    done: usize,
    work: u64,
    /// Numbered in pre-order.
    pub proof: Proof,
    /// The actions that did not apply, by position and with the reason.
    pub stale: Vec<(u32, String)>,
    /// The node to look at after the last action.
    pub focus: NodeId,
}

/// A script carried out. The first stage is the automatic proof, and the last is the outcome.
#[derive(Clone)]
pub struct Replay {
    script: Vec<Action>,
    stages: Vec<Rc<Stage>>,
}

impl Command {
    fn target(&self) -> Option<&Target> {
        if let Command::Rule { target, .. } = self { target.as_ref() } else { None }
    }

    /// This command at a node.
    pub(crate) fn anchored(self, subject: Subject, node: NodeId) -> Action {
        Action { at: anchor::describe(subject, node, self.target()), command: self }
    }
}

impl Replay {
    pub fn new(automatic: Proof) -> Replay {
        let stage = Stage { done: 0, work: 0, proof: automatic, stale: Vec::new(), focus: Proof::ROOT };
        Replay { script: Vec::new(), stages: vec![Rc::new(stage)] }
    }

    pub fn automatic(&self) -> &Proof {
        &self.stages[0].proof
    }

    pub fn outcome(&self) -> &Stage {
        &self.stages[self.stages.len() - 1]
    }

    /// Carries out a script, from the last stage that it shares with this one. Of `subject`, the proof is not used.
    pub fn carry_out(&self, script: &[Action], subject: Subject, effort: u32, prover: &mut Prover) -> Replay {
        let shared = self.script.iter().zip(script).take_while(|(old, new)| old == new).count();
        let mut stages: Vec<Rc<Stage>> = self.stages.iter().filter(|stage| stage.done <= shared).cloned().collect();
        let mut stage = Stage::clone(&stages[stages.len() - 1]);
        while let Some(action) = script.get(stage.done) {
            let outcome = match stage.work < MOST_WORK * u64::from(effort.clamp(1, 100)) {
                true => stage.advance(action, subject, prover),
                false => Err("the steps before it took all the work that a script may take".into()),
            };
            stage.stale.extend(outcome.err().map(|why| (stage.done as u32, why)));
            stage.done += 1;
            if script.len() - stage.done < MOST_STAGES {
                stage.tidy();
                stages.push(Rc::new(stage.clone()));
            }
        }
        stages.drain(1..stages.len().saturating_sub(MOST_STAGES).max(1));
        prover.renew();
        Replay { script: script.to_vec(), stages }
    }
}

impl Stage {
    /// The proof stays as it is unless the action applies.
    fn advance(&mut self, action: &Action, subject: Subject, prover: &mut Prover) -> Result<(), String> {
        // Each action has budgets of its own, so that it does the same when it is made and when it is replayed.
        prover.renew();
        let solver_steps = prover.tally.solver_steps;
        let mut search = Search::new(&action.at, action.command.target());
        let outcome = match self.locate(Subject { proof: &self.proof, ..subject }, action, &mut search, prover) {
            None => Err("the goal that it was made for is no longer there".into()),
            Some((Some(mut extended), found)) => {
                self.work += extended.subtree(Proof::ROOT).count() as u64;
                perform(&mut extended, found, action, subject, prover).inspect(|_| self.proof = extended)
            }
            Some((None, found)) => perform(&mut self.proof, found, action, subject, prover),
        };
        self.work +=
            WORK_OF_ACTION + search.work() as u64 + (prover.tally.solver_steps - solver_steps) / SOLVER_STEPS_IN_WORK;
        let (node, work) = outcome?;
        (self.focus, self.work) = (node, self.work + work);
        Ok(())
    }

    /// Numbers the nodes anew, and moves the focus to the next open goal from there on, or else to the first.
    fn tidy(&mut self) {
        let node = self.proof.subtree(Proof::ROOT).position(|id| id == self.focus).unwrap_or(Proof::ROOT);
        self.proof = self.proof.compacted();
        self.focus = self.proof.open_goals(Proof::ROOT).min_by_key(|goal| (*goal < node, *goal)).unwrap_or(node);
    }

    /// The action's node, with the proof that it is in if that needed more steps.
    fn locate(
        &self,
        subject: Subject,
        action: &Action,
        search: &mut Search,
        prover: &mut Prover,
    ) -> Option<(Option<Proof>, Found)> {
        let anchor = &action.at;
        let is_on_whole = !matches!(action.command, Command::Rule { .. });
        if is_on_whole && anchor.branches.is_empty() && anchor.offset == 0 {
            return Some((None, Found { node: Proof::ROOT, evidence: Evidence::Place, distance: 0, at: None }));
        }
        let found = search.unmoved(subject).or_else(|| search.best(subject));
        if found.is_none_or(|found| found.evidence != Evidence::Sequent)
            && let Some((proof, found)) = exit_frames::restore(subject, search, prover)
        {
            return Some((Some(proof), found));
        }
        let is_sure = found.is_some_and(|found| match found.evidence {
            Evidence::Sequent => true,
            evidence => evidence == Evidence::Goal && missing_steps::has_expansions(&self.proof, found.node, search),
        });
        let extended = match found {
            _ if is_sure => None,
            _ if !anchor.expanded.is_empty() => {
                missing_steps::expand_again(subject, search, prover).filter(|(_, new)| {
                    found.is_none_or(|old| (new.evidence, new.distance) <= (old.evidence, old.distance))
                })
            }
            Some(found) if anchor.open => missing_steps::catch_up(subject, found.node, search, prover),
            _ => None,
        };
        extended.map(|(proof, found)| (Some(proof), found)).or(found.map(|found| (None, found)))
    }
}

/// Gives the node, and the work that was done below it.
fn perform(
    proof: &mut Proof,
    found: Found,
    action: &Action,
    subject: Subject,
    prover: &mut Prover,
) -> Result<(NodeId, u64), String> {
    let Found { node, evidence, at, .. } = found;
    let size = |proof: &Proof| proof.subtree(node).map(|id| 1 + proof[id].sequent.left.len() as u64 / 16).sum::<u64>();
    let before = if matches!(action.command, Command::Macro { .. }) { size(proof) } else { 0 };
    let is_of_first_release = action.command.target().is_none() && action.at.formula == 0;
    match &action.command {
        Command::Prune => proof.prune(node),
        Command::Macro { name: Macro::Execute } => prover.execute(proof, node),
        Command::Macro { name: Macro::Abstract } => prover.finish_abstract(proof, node),
        Command::Macro { name: Macro::Auto } => prover.finish(proof, node, subject.definitions),
        Command::Rule { rule, .. } if rule == "hide" && evidence == Evidence::Place => {
            return Err("the formula that it hid is no longer there".into());
        }
        Command::Rule { rule, term, .. } => {
            let fit = if evidence == Evidence::Sequent { Fit::Exact } else { Fit::Moved };
            let request = Request { rule, at, term: term.as_deref(), fit };
            let closes = is_of_first_release && matches!(rule.as_str(), "close" | "solver");
            match command::step(Subject { proof, ..subject }, node, &request, prover) {
                Ok(step) => {
                    proof.prune(node);
                    proof.apply(node, step, Some(subject.definitions)).map_err(|refusal| refusal.to_string())?;
                }
                Err(why) if closes => {
                    *proof = added_goals::closed(Subject { proof, ..subject }, node, prover).ok_or(why)?
                }
                Err(why) => return Err(why),
            }
            // A closing step may now stand below the steps that an added conjunct needs.
            let last = proof.subtree(node).last().filter(|_| closes);
            proof.mark(last.unwrap_or(node), Mark::Manual);
        }
    }
    if is_of_first_release && matches!(action.command, Command::Macro { name: Macro::Execute | Macro::Abstract }) {
        added_goals::finish(proof, node, subject, prover);
    }
    Ok((node, before + WORK_OF_NEW_NODE * size(proof).saturating_sub(before)))
}
