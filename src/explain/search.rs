//! The search for a run that breaks a clause: the solver's models first, small inputs besides, then shrinking.
//!
//! Every budget is in the interpreter's steps, so the result is the same on every machine.

use super::branch::conclusion;
use super::interpreter::{Key, NULL, Plan, Run, Stop, Value, Violation, World, telling_floats};
use super::{Blame, Goal, finite, suggestion};
use crate::kernel::{NodeId, Proof};
use crate::logic::{Claim, Label, Shared, Site, Term};
use crate::solver::{Budget, Model};
use crate::strategy::{Prover, program_position};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::collections::VecDeque;

/// For one run of an enumeration, and for one that a model suggests.
const SHORT_RUN: u64 = 12_000;
pub const LONG_RUN: u64 = 150_000;
/// For enumerations: before the models, after a weak specification is found, and as the last resort.
const GLANCE: u64 = 4_000;
const SECOND_LOOK: u64 = 40_000;
const LAST_RESORT: u64 = 300_000;
const SHRINKING: u64 = 100_000;
/// For the whole search.
const TOTAL: u64 = 1_500_000;
const BOUNDED_SEARCH: Budget = Budget::QUICK.times(15);
const LONGEST_QUEUE: usize = 20_000;

/// A complete plan whose run breaks a clause.
pub struct Finding {
    pub plan: Plan,
    /// The open goal that is about that clause.
    pub goal: Option<NodeId>,
    pub purpose: Shared<Label>,
    pub blame: Blame,
    /// The calls and loops that it does not run.
    skipped: Vec<Site>,
    /// The answers that could be different.
    chosen: Vec<Key>,
}

/// The runs around a plan, by how far their picks are from the first options.
pub struct Enumeration {
    pub plan: Plan,
    queue: VecDeque<Vec<(u32, u32)>>,
}

impl Enumeration {
    pub fn around(plan: Plan) -> Enumeration {
        Enumeration { plan, queue: [Vec::new()].into() }
    }

    /// Makes `plan` the next one, and gives its picks.
    pub fn advance(&mut self) -> Option<Vec<(u32, u32)>> {
        let picks = self.queue.pop_front()?;
        self.plan.picks = picks.iter().copied().collect();
        Some(picks)
    }

    /// Each set of picks follows from exactly one other: its last pick is one lower there.
    pub fn extend(&mut self, picks: &[(u32, u32)], options: &[u32]) {
        let (last, picked) = picks.last().copied().unwrap_or_default();
        for (position, count) in
            (0..).zip(options).skip(last as usize).take(LONGEST_QUEUE.saturating_sub(self.queue.len()))
        {
            let next = if position == last { picked + 1 } else { 1 };
            if next < *count {
                let earlier = picks.iter().copied().filter(|(other, _)| *other != position);
                self.queue.push_back(earlier.chain([(position, next)]).collect());
            }
        }
    }
}

pub struct Search<'a> {
    world: &'a World<'a>,
    /// A plan without answers, which says what all runs assume and check.
    blank: Plan,
    fuel: u64,
    /// The best so far.
    found: Option<Finding>,
    /// The first finding will do, as it is.
    takes_any: bool,
}

impl<'a> Search<'a> {
    pub fn new(world: &'a World<'a>, blank: Plan) -> Search<'a> {
        Search { world, blank, fuel: TOTAL, found: None, takes_any: false }
    }

    /// A search that ends at its first finding, whoever is to blame.
    pub fn for_any(world: &'a World<'a>, blank: Plan) -> Search<'a> {
        Search { takes_any: true, ..Search::new(world, blank) }
    }

    /// Who is to blame, if the plan of a finding under other defs still breaks a clause.
    pub fn repeat(&mut self, plan: &Plan) -> Option<Blame> {
        let (run, violation) = self.run(plan, LONG_RUN);
        violation.filter(|violation| !violation.labels.is_empty())?;
        (run.as_plan().objects.len() == plan.objects.len()).then(|| run.blame())
    }

    /// A run of the code as it is, on this plan's input or on a small one.
    pub fn find_near(&mut self, plan: &Plan) -> Option<Finding> {
        self.enumerate(&mut Enumeration::around(plan.clone()), GLANCE);
        self.enumerate(&mut Enumeration::around(self.blank.clone()), SECOND_LOOK);
        let finding = self.found.take()?;
        Some(self.shrink(finding))
    }

    fn suggested(&self, goal: NodeId, hypotheses: &[Term], model: &Model) -> Plan {
        let Plan { answers, objects, .. } = suggestion::plan(self.world, goal, hypotheses, model);
        Plan { answers, objects, ..self.blank.clone() }
    }

    /// A fault of the code if one is found, and otherwise a specification that is too weak.
    pub fn find(&mut self, goals: &[Goal], prover: &mut Prover) -> Option<Finding> {
        let mut real = Enumeration::around(self.blank.clone());
        self.enumerate(&mut real, GLANCE);
        let mut suggested = Vec::new();
        for goal in goals {
            if let Some(model) =
                goal.failure.as_ref().and_then(|failure| failure.model.as_ref()).filter(|_| !self.is_content())
            {
                suggested.push(self.suggested(goal.node, &goal.hypotheses, model));
                self.follow(&suggested[suggested.len() - 1]);
            }
        }
        self.enumerate(&mut real, SECOND_LOOK);
        for (longest, goal) in
            [3, 12].into_iter().flat_map(|longest| goals.iter().take(3).map(move |goal| (longest, goal)))
        {
            if self.found.is_some() || goal.failure.is_none() {
                continue;
            }
            let hypotheses = finite::bounded(&goal.hypotheses, longest);
            if let Some(model) =
                prover.refute(&hypotheses, BOUNDED_SEARCH).err().as_ref().and_then(|failure| failure.model.as_ref())
            {
                suggested.insert(0, self.suggested(goal.node, &hypotheses, model));
                self.follow(&suggested[0]);
            }
        }
        if self.found.is_none() {
            self.enumerate(&mut real, LAST_RESORT);
        }
        let nearby = suggested.into_iter().take(3).map(|plan| (plan, SECOND_LOOK));
        for (plan, fuel) in nearby.chain([(self.blank.clone(), LAST_RESORT)]) {
            if self.found.is_none() {
                self.enumerate(&mut Enumeration::around(Plan { is_modular: true, ..plan }), fuel);
            }
        }
        let finding = self.found.take()?;
        Some(self.shrink(finding))
    }

    fn is_content(&self) -> bool {
        self.found.as_ref().is_some_and(|finding| self.takes_any || finding.blame == Blame::Code)
    }

    fn keep(&mut self, finding: Option<Finding>) {
        if finding.as_ref().is_some_and(|finding| finding.blame == Blame::Code) || self.found.is_none() {
            self.found = finding;
        }
    }

    /// Runs the code on a suggested input, and if that goes well, replays the proof's branch.
    fn follow(&mut self, plan: &Plan) {
        let (finding, _) = self.attempt(plan, LONG_RUN);
        self.keep(finding);
        if self.found.is_none() {
            let (finding, _) = self.attempt(&Plan { is_modular: true, ..plan.clone() }, LONG_RUN);
            self.keep(finding);
        }
    }

    fn enumerate(&mut self, enumeration: &mut Enumeration, fuel: u64) {
        let reserve = self.fuel.saturating_sub(fuel);
        let is_done = |search: &Self, plan: &Plan| search.is_content() || (plan.is_modular && search.found.is_some());
        while self.fuel > reserve && !is_done(self, &enumeration.plan) {
            let Some(picks) = enumeration.advance() else { return };
            let (finding, options) =
                self.attempt(&enumeration.plan, if picks.is_empty() { LONG_RUN } else { SHORT_RUN });
            enumeration.extend(&picks, &options);
            self.keep(finding);
        }
    }

    fn run<'p>(&mut self, plan: &'p Plan, fuel: u64) -> (Run<'p>, Option<Box<Violation>>)
    where
        'a: 'p,
    {
        const SETUP: u64 = 30;
        let fuel = fuel.min(self.fuel);
        let mut run = Run::new(self.world, plan, fuel);
        let outcome = run.check();
        self.fuel = self.fuel.saturating_sub(SETUP + fuel - run.fuel);

        (run, if let Err(Stop::Broken(violation)) = outcome { Some(violation) } else { None })
    }

    /// A confirmed finding, and how many options each of the run's picks had.
    fn attempt(&mut self, plan: &Plan, fuel: u64) -> (Option<Finding>, Vec<u32>) {
        let (run, violation) = self.run(plan, fuel);
        (violation.and_then(|_| self.confirm(run.as_plan())), run.options)
    }

    /// A run counts only if it knew all its objects from the start, since a quantifier may have missed the others.
    fn confirm(&mut self, mut plan: Plan) -> Option<Finding> {
        for _ in 0..3 {
            let (run, violation) = self.run(&plan, LONG_RUN);
            let (purpose, repeat) = (violation?.labels.first()?.clone(), run.as_plan());
            if repeat.objects.len() == plan.objects.len() {
                let (blame, goal) = (run.blame(), self.goal_about(&purpose, &run));
                let skipped =
                    run.abstractions.iter().filter(|skipped| skipped.has_code).map(|skipped| skipped.site.clone());
                // What the kernel has proved of a clause, it may have proved from more than the contracts.
                let proof = self.world.subject.proof;
                let is_stuck = |goal: NodeId| program_position(&proof[goal].sequent).is_some();
                let counts = blame == Blame::Code || goal.is_some() || proof.open_goals(Proof::ROOT).any(is_stuck);
                return counts.then(|| Finding {
                    plan: repeat,
                    goal,
                    purpose,
                    blame,
                    skipped: skipped.collect(),
                    chosen: run.chosen.clone(),
                });
            }
            plan = repeat;
        }
        None
    }

    fn goal_about(&self, purpose: &Label, run: &Run) -> Option<NodeId> {
        let proof = self.world.subject.proof;
        let thrown = run.exception.and_then(|exception| run.thrown.get(&exception));
        let is_about = |label: &Label| {
            label == purpose
                || (matches!(label.claim, Claim::Fault(_)) && thrown.is_some_and(|thrown| thrown.site == label.site))
        };
        proof
            .open_goals(Proof::ROOT)
            .find(|goal| conclusion(proof, *goal).is_some_and(|(labels, _)| is_about(labels[0])))
    }

    /// Runs as much of the code as it can, and makes the values as small as it can, while the same clause breaks.
    fn shrink(&mut self, mut best: Finding) -> Finding {
        self.fuel = SHRINKING;
        let mut has_changed = !self.takes_any;
        while std::mem::take(&mut has_changed) {
            for site in best.skipped.clone() {
                has_changed |= self.improve(&mut best, |plan| plan.concrete.push(site));
            }
            for key in best.chosen.clone() {
                let simpler = best.plan.answers.get(&key).map(|value| simpler_for(&key, value)).unwrap_or_default();
                has_changed |= simpler
                    .into_iter()
                    .any(|value| self.improve(&mut best, |plan| drop(plan.answers.insert(key.clone(), value))));
            }
        }
        best
    }

    fn improve(&mut self, best: &mut Finding, change: impl FnOnce(&mut Plan)) -> bool {
        if self.fuel == 0 {
            return false;
        }
        let mut plan = Plan { is_complete: false, ..best.plan.clone() };
        self.fuel = self.fuel.saturating_sub(plan.answers.len() as u64);
        change(&mut plan);
        let is_better = |new: &Finding| match (new.blame == Blame::Code, best.blame == Blame::Code) {
            (true, false) => true,
            (false, true) => false,
            _ => new.purpose == best.purpose && weight(new) < weight(best),
        };
        let better = self.attempt(&plan, LONG_RUN).0.filter(is_better);
        better.map(|better| *best = better).is_some()
    }
}

/// Shrinking ends, as each step makes this smaller.
fn weight(finding: &Finding) -> (usize, BigInt) {
    (finding.skipped.len(), finding.chosen.iter().map(|key| size_for(key, &finding.plan.answers[key])).sum())
}

/// A `float` or a `double` is as large as its place among those that are tried.
fn size_for(key: &Key, value: &Value) -> BigInt {
    let place = |format| telling_floats(format).iter().take_while(|other| !other.is(value)).count();
    key.format().map_or_else(|| size(value), |format| place(format).into())
}

fn simpler_for(key: &Key, value: &Value) -> Vec<Value> {
    let earlier = |format| telling_floats(format).into_iter().take_while(|other| !other.is(value)).collect();
    key.format().map_or_else(|| simpler(value), earlier)
}

fn size(value: &Value) -> BigInt {
    match value {
        Value::Bool(true) => 1.into(),
        Value::Int(value) => value.abs() * 2 + u8::from(value.is_negative()),
        Value::Ref(id) => u8::from(*id != NULL).into(),
        Value::Seq(items) => items.iter().map(|item| size(item) + 1).sum(),
        _ => BigInt::zero(),
    }
}

/// Values to try in place of this one, the simplest first.
fn simpler(value: &Value) -> Vec<Value> {
    let mut candidates = match value {
        Value::Bool(_) => vec![Value::Bool(false)],
        Value::Ref(_) => vec![Value::Ref(NULL)],
        Value::Seq(items) => items.split_last().map(|(_, rest)| Value::Seq(rest.into())).into_iter().collect(),
        Value::Int(value) => {
            let nearer = [2u32, 4, 16].map(|part| value - value / part);
            let steps = [0, 1, -1, 2].map(BigInt::from).into_iter().chain([value / 256]).chain(nearer);
            steps.chain([value - value.signum()]).map(Value::Int).collect()
        }
        _ => Vec::new(),
    };
    candidates.retain(|candidate| size(candidate) < size(value));
    candidates.dedup_by(|left, right| left.is(right));
    candidates
}
