//! Chooses among the candidates, starting from the goals.
//!
//! A goal is tried with the likeliest candidates as assumptions. A counterexample brings in those that are false in it.
//! Those that the certificate uses must then be proved in their turn, and one that cannot be is dropped, as in Houdini.
//! So a candidate that no proof needs never reaches the solver.

mod attempt;
mod finishing;

use super::candidates::{Breadth, Site, Vocabulary, measures};
use super::goals::{Conclusion, Goal};
use super::holes::Hole;
use super::runs::Observations;
use super::version::{Version, has_part};
use crate::logic::{Contains, Op, Term};
use crate::solver::Budget;
use attempt::Failure;
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::rc::Rc;

/// The steps that go into one loop's measure in one round.
const MEASURING: u64 = 5_000_000;

/// A position in [`Search::candidates`].
type Id = usize;
type Ids = IndexSet<Id, FxBuildHasher>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Possible,
    /// It could not be proved from the present candidates.
    Dropped,
    /// It is false on entry to the loop, or JML cannot say it.
    Refuted,
    Proved,
}

#[derive(Clone)]
struct Candidate {
    cost: u32,
    status: Status,
    /// The solver's models cannot be trusted on it.
    is_complex: bool,
}

/// What is to be shown of a goal.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Aim {
    Claim,
    Candidate(Id),
    Measure(Vec<Term>),
}

type Task = (usize, Aim);

#[derive(Clone)]
struct Support {
    /// The candidates that the certificate uses.
    core: Vec<Id>,
    work: u64,
}

/// How hard a task is tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Effort {
    /// With the candidates that are proved, and no others.
    Frozen,
    Brief,
    Usual,
    Utmost,
}

pub struct Search<'a> {
    version: &'a Version,
    holes: &'a [Hole],
    words: &'a [Vocabulary],
    seen: &'a Observations,
    goals: &'a [Goal],
    /// The reading of the meter at which to give up.
    deadline: u64,
    breadth: Breadth,
    /// By hole and formula.
    candidates: IndexMap<(usize, Term), Candidate, FxBuildHasher>,
    /// For each hole, the cheapest first.
    pools: Vec<Vec<Id>>,
    supports: FxHashMap<Task, Support>,
    /// The tasks that were asked for and are done.
    done: Vec<Task>,
    /// The candidates that are wanted for their own sake.
    wanted: Vec<Id>,
    measures: Vec<Option<Vec<Term>>>,
    instances: FxHashMap<(Term, Id), Rc<[Term]>>,
    /// By a hash of the hypotheses, each with its budget.
    failures: FxHashMap<u64, (Budget, Failure)>,
    abductions: u32,
}

/// What was found for one hole.
pub struct Filling {
    pub conjuncts: Vec<Term>,
    /// `None` if one is needed and none was found.
    pub measure: Option<Vec<Term>>,
}

fn is_complex(formula: &Term) -> bool {
    let is_nonlinear = |part: &Term| {
        matches!(part.op(), Op::Multiply | Op::Divide | Op::Remainder)
            && part.args().iter().all(|arg| arg.as_integer().is_none())
    };
    formula.contains(Contains::Binder) || formula.contains(Contains::Defined) || has_part(formula, is_nonlinear)
}

impl<'a> Search<'a> {
    pub fn new(
        version: &'a Version,
        holes: &'a [Hole],
        words: &'a [Vocabulary],
        seen: &'a Observations,
        goals: &'a [Goal],
        deadline: u64,
    ) -> Self {
        let (candidates, supports, done, wanted, instances) = Default::default();
        let (pools, measures, breadth) = (vec![Vec::new(); holes.len()], vec![None; holes.len()], Breadth::Plain);
        Search {
            version,
            holes,
            words,
            seen,
            goals,
            deadline,
            breadth,
            candidates,
            pools,
            supports,
            done,
            wanted,
            measures,
            instances,
            failures: FxHashMap::default(),
            abductions: 0,
        }
    }

    /// Says whether every claim that depends on a hole was met. A loop may still lack its measure.
    pub fn run(&mut self) -> bool {
        // If the code breaks its claims on some input, and nothing can rule that input out, no search will help.
        let is_hopeless = self.seen.is_broken && !self.holes.iter().any(|hole| hole.is_assumed);
        let mut is_complete = false;
        for breadth in [Breadth::Plain, Breadth::Guarded, Breadth::Wide] {
            self.widen(breadth);
            is_complete = self.round(if is_hopeless {
                Effort::Brief
            } else if breadth == Breadth::Wide {
                Effort::Utmost
            } else {
                Effort::Usual
            });
            let is_measured = self.measure_all(if is_complete { Effort::Usual } else { Effort::Brief });
            if is_complete && is_measured || self.is_exhausted() || is_hopeless && breadth == Breadth::Guarded {
                break;
            }
        }
        self.deadline = self.deadline.max(self.version.meter.spent() + attempt::SPARE);
        self.minimise();
        if is_complete {
            self.polish();
        }
        self.describe();
        is_complete
    }

    pub fn fillings(&self) -> Vec<Filling> {
        let needed = self.closure(&self.done, &self.wanted).0;
        let ordered =
            needed.iter().sorted_by_key(|id| (self.candidates[**id].cost, **id)).map(|id| self.key(*id)).collect_vec();
        let filling = |(position, measure): (usize, &Option<Vec<Term>>)| {
            let own = ordered.iter().filter(|(hole, _)| *hole == position);
            Filling { conjuncts: own.map(|(_, formula)| formula.clone()).collect(), measure: measure.clone() }
        };
        self.measures.iter().enumerate().map(filling).collect()
    }

    fn key(&self, id: Id) -> &(usize, Term) {
        self.candidates.get_index(id).map(|(key, _)| key).expect("ids are positions")
    }

    fn is_alive(&self, id: Id) -> bool {
        matches!(self.candidates[id].status, Status::Possible | Status::Proved)
    }

    fn is_exhausted(&self) -> bool {
        self.version.meter.spent() > self.deadline
    }

    fn site(&self, hole: usize) -> Site<'a> {
        let (version, states) = (self.version, &self.seen.at[hole].states);
        Site { version, hole: &self.holes[hole], words: &self.words[hole], states, breadth: self.breadth }
    }

    fn admit(&mut self, hole: usize, formula: Term, cost: u32) -> Id {
        let formula = self.holes[hole].scope.as_read_back(&formula);
        let new = Candidate { cost, status: Status::Possible, is_complex: is_complex(&formula) };
        let entry = self.candidates.entry((hole, formula));
        let id = entry.index();
        entry.or_insert(new);
        // With more candidates to lean on, it may be proved after all.
        self.revive(id);
        id
    }

    fn widen(&mut self, breadth: Breadth) {
        self.breadth = breadth;
        for hole in 0..self.holes.len() {
            let found = self.site(hole).candidates();
            self.version.meter.spend(100 * found.len() as u64);
            self.pools[hole] = found.into_iter().map(|(formula, cost)| self.admit(hole, formula, cost)).collect();
        }
    }

    /// After a first failure the round cannot succeed, and goes on only for the part that holds.
    fn round(&mut self, mut effort: Effort) -> bool {
        let mut is_complete = true;
        let claims = (0..self.goals.len()).filter(|goal| {
            matches!(self.goals[*goal].conclusion, Conclusion::Claim(_)) && !self.goals[*goal].uses.is_empty()
        });
        for task in claims.map(|goal| (goal, Aim::Claim)).filter(|task| !self.done.contains(task)).collect_vec() {
            if !self.achieve(std::slice::from_ref(&task), &[], effort) {
                (is_complete, effort) = (false, Effort::Brief);
            }
        }
        is_complete
    }

    /// A loop that has no measure among the candidates must not take the whole budget.
    fn measure_all(&mut self, effort: Effort) -> bool {
        let (deadline, mut is_complete) = (self.deadline, true);
        for hole in 0..self.holes.len() {
            is_complete &= self.measure(hole, effort);
            self.deadline = deadline;
        }
        is_complete
    }

    /// Finds a measure for a loop, if it needs one.
    fn measure(&mut self, hole: usize, effort: Effort) -> bool {
        let is_own = |goal: &usize| matches!(self.goals[*goal].conclusion, Conclusion::Ends(own, _) if own == hole);
        let goals = (0..self.goals.len()).filter(is_own).collect_vec();
        if goals.is_empty() || self.measures[hole].is_some() {
            self.measures[hole].get_or_insert_default();
            return true;
        }
        let bounds = self.pools[hole]
            .iter()
            .filter(|id| self.is_alive(**id))
            .map(|id| (self.key(*id).1.clone(), self.candidates[*id].cost));
        let scope = &self.holes[hole].scope;
        let measures = measures(&self.site(hole), &bounds.collect_vec(), &self.seen.at[hole].steps);
        self.deadline = self.deadline.min(self.version.meter.spent() + MEASURING);
        for measure in measures {
            let tasks = goals.iter().map(|goal| (*goal, Aim::Measure(measure.clone()))).collect_vec();
            if measure.iter().all(|part| scope.text(self.version, part).is_some()) && self.achieve(&tasks, &[], effort)
            {
                self.measures[hole] = Some(measure);
                return true;
            }
        }
        false
    }

    fn achieve(&mut self, tasks: &[Task], wanted: &[Id], effort: Effort) -> bool {
        let Some(needed) = self.establish(tasks, wanted, effort) else { return false };
        needed.iter().for_each(|id| self.candidates[*id].status = Status::Proved);
        self.done.extend(tasks.iter().cloned());
        self.wanted.extend(wanted);
        true
    }

    /// The candidates that the tasks rest on so far, and the first task among theirs that is still to do.
    fn closure(&self, tasks: &[Task], wanted: &[Id]) -> (Ids, Option<Task>) {
        let (mut needed, mut open) = (Ids::from_iter(wanted.iter().copied()), None);
        let mut visit = |task: Task, needed: &mut Ids| match self
            .supports
            .get(&task)
            .filter(|support| support.core.iter().all(|id| self.is_alive(*id)))
        {
            Some(support) => needed.extend(&support.core),
            None => _ = open.get_or_insert(task),
        };
        tasks.iter().for_each(|task| visit(task.clone(), &mut needed));
        for next in 0.. {
            let Some(id) = needed.get_index(next).copied() else { break };
            let is_own = |goal: &Goal| matches!(&goal.conclusion, Conclusion::Hole(at) if at.hole == self.key(id).0);
            self.goals.iter().positions(is_own).for_each(|goal| visit((goal, Aim::Candidate(id)), &mut needed));
        }
        (needed, open)
    }

    /// Does the tasks and all that they come to rest on, and gives that.
    fn establish(&mut self, tasks: &[Task], wanted: &[Id], effort: Effort) -> Option<Ids> {
        while wanted.iter().all(|id| self.is_alive(*id)) && !self.is_exhausted() {
            let (needed, Some(task)) = self.closure(tasks, wanted) else { return Some(self.closure(tasks, wanted).0) };
            match (self.attempt(&task, needed, effort), &task.1) {
                (Some(support), _) => _ = self.supports.insert(task, support),
                (None, Aim::Candidate(id)) if self.is_alive(*id) => self.candidates[*id].status = Status::Dropped,
                (None, Aim::Candidate(_)) => {}
                (None, _) => return None,
            }
        }
        None
    }

    fn revive(&mut self, id: Id) {
        if self.candidates[id].status == Status::Dropped {
            self.candidates[id].status = Status::Possible;
        }
    }
}
