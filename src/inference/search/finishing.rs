//! What becomes of a solution before it is shown: needless conjuncts go, clumsy ones are replaced, and a postcondition
//! that nothing needs gets something to say.

use super::{Effort, Id, Ids, Search, Status};
use crate::inference::candidates::{Breadth, LIKELY};
use crate::inference::code::Effects;
use crate::inference::holes::{Hole, Kind};
use crate::inference::version::is_variable;
use crate::logic::{Op, Term};
use itertools::Itertools;

/// Conjuncts of a postcondition that no proof needs.
const MOST_DESCRIBING: usize = 4;

/// The steps that go into finding a shorter solution, and the cost plus size of a conjunct that is worth replacing.
const POLISHING: u64 = 3_000_000;
const PLAIN_WEIGHT: u32 = 9;

impl Search<'_> {
    /// Drops each candidate that the proofs can do without, the dearest first.
    pub(super) fn minimise(&mut self) {
        let tasks = self.done.clone();
        let needed = self.closure(&tasks, &[]).0;
        for id in needed
            .iter()
            .copied()
            .sorted_by_key(|id| std::cmp::Reverse((self.candidates[*id].cost, self.key(*id).1.size())))
        {
            let before = (self.supports.clone(), self.closure(&tasks, &[]).0);
            self.settle(&before.1);
            let statuses = needed.iter().map(|id| self.candidates[*id].status).collect_vec();
            if before.1.contains(&id) {
                self.candidates[id].status = Status::Dropped;
                if self.establish(&tasks, &[], Effort::Frozen).is_none() {
                    needed.iter().zip(statuses).for_each(|(id, status)| self.candidates[*id].status = status);
                    self.supports = before.0;
                }
            }
        }
        self.settle(&self.closure(&tasks, &[]).0);
        needed.iter().for_each(|id| self.revive(*id));
    }

    /// Only these count as proved.
    fn settle(&mut self, kept: &Ids) {
        for (id, candidate) in self.candidates.values_mut().enumerate() {
            candidate.status = match candidate.status {
                _ if kept.contains(&id) => Status::Proved,
                Status::Proved => Status::Possible,
                other => other,
            };
        }
    }

    /// Tries to do without each of the clumsier conjuncts, with other candidates in its place.
    pub(super) fn polish(&mut self) {
        let (tasks, deadline) = (self.done.clone(), self.deadline);
        self.deadline = deadline.min(self.version.meter.spent() + POLISHING);
        let weight = |search: &Search, id: Id| search.candidates[id].cost + search.key(id).1.size();
        let total = |search: &Search| search.closure(&tasks, &[]).0.iter().map(|id| weight(search, *id)).sum::<u32>();
        let mut tried = Vec::new();
        while !self.is_exhausted() {
            let needed = self.closure(&tasks, &[]).0;
            let clumsy = needed.iter().copied().filter(|id| {
                !tried.contains(id) && !self.holes[self.key(*id).0].is_assumed && weight(self, *id) > PLAIN_WEIGHT
            });
            let Some(id) = clumsy.max_by_key(|id| weight(self, *id)) else { break };
            tried.push(id);
            let before =
                (self.supports.clone(), self.candidates.values().map(|own| own.status).collect_vec(), total(self));
            let is_heavier =
                |other: &Id| *other == id || !needed.contains(other) && weight(self, *other) >= weight(self, id);
            for other in (0..self.candidates.len()).filter(is_heavier).collect_vec() {
                self.candidates[other].status = Status::Dropped;
            }
            let is_met = self.establish(&tasks, &[], Effort::Brief).is_some();
            if is_met {
                self.minimise();
            }
            if !is_met || total(self) >= before.2 {
                self.supports = before.0;
            }
            self.candidates.values_mut().zip(before.1).for_each(|(own, status)| own.status = status);
            self.settle(&self.closure(&tasks, &[]).0);
        }
        self.deadline = deadline;
    }

    /// A postcondition that no proof needs says what the method does: equations for its result and for what it writes.
    pub(super) fn describe(&mut self) {
        let needed = self.closure(&self.done, &[]).0;
        let is_idle = |(position, hole): &(usize, &Hole)| {
            let is_def = hole.kind == Kind::Ensures && !hole.is_assumed && hole.targets[0].is_def();
            is_def && needed.iter().all(|id| self.key(*id).0 != *position)
        };
        let idle = self.holes.iter().enumerate().filter(is_idle).collect_vec();
        if !idle.is_empty() {
            self.widen(self.breadth.max(Breadth::Guarded));
        }
        for (position, hole) in idle {
            let body = self.version.environment.body(&hole.method);
            let mut effects = Effects::of(self.version, body.as_ref().map_or(&[], |body| &body.statements), &[]);
            effects.variables = hole.scope.variables.iter().filter(|own| &*own.name == "\\result").cloned().collect();
            let ranked = self.pools[position]
                .iter()
                .filter_map(|id| Some((interest(&self.key(*id).1, self.candidates[*id].cost, &effects)?, *id)));
            let mut said: Vec<Id> = Vec::new();
            for (rank, id) in ranked.sorted_by_key(|pair| pair.0).take(60).collect_vec() {
                let has_room = said.len() < if rank < 2 { MOST_DESCRIBING } else { 2 };
                if has_room && self.is_usable(id) && !self.follows(id, &said) && self.achieve(&[], &[id], Effort::Brief)
                {
                    said.push(id);
                }
            }
        }
    }
}

/// How well a candidate describes code with these effects: 0 is best.
fn interest(formula: &Term, cost: u32, effects: &Effects) -> Option<u32> {
    let is_flag = |formula: &Term| is_variable(if *formula.op() == Op::Not { formula.arg(0) } else { formula });
    let is_equation = |formula: &Term| effects.touch(formula) && (*formula.op() == Op::Equal || is_flag(formula));
    match (formula.op(), formula.args()) {
        _ if !effects.touch(formula) => None,
        _ if is_equation(formula) && cost <= LIKELY => Some(0),
        (Op::Implies, [premise, rest]) if is_flag(premise) && is_equation(rest) && cost <= 20 => Some(1),
        (Op::Forall(_), _) if cost <= 14 => Some(2),
        (Op::Implies, [premise, rest]) if cost <= 24 && (is_equation(rest) || is_flag(premise)) => Some(3),
        _ => (cost <= LIKELY && formula.symbol().is_none()).then_some(4),
    }
}
