//! One task: the solver is asked again and again, each time with the candidates that rule out its last counterexample.

use super::{Aim, Effort, Id, Ids, Search, Status, Support, Task, is_complex};
use crate::inference::candidates::{Breadth, LIKELY};
use crate::inference::goals::{Conclusion, Goal, Use};
use crate::inference::runs::{Doubt, State, Witness, ordering};
use crate::inference::version::has_part;
use crate::kernel::certificate;
use crate::logic::{Contains, Op, Term, fingerprint};
use crate::solver::{self, Answer, Budget};
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// What the search may spend past its deadline, to shorten what it has found.
pub const SPARE: u64 = 15_000_000;
const FIRST: Budget = Budget::QUICK.times(8);
/// Of each hole: the candidates that are assumed unasked, and how many of them may be complex.
const MOST_LIKELY: usize = 20;
const MOST_COMPLEX: usize = 6;
const MOST_COUNTEREXAMPLES: usize = 24;
/// Answers to one task for which the budget ran out.
const MOST_TIMEOUTS: usize = 4;
/// The assumptions that are tried on one counterexample.
const MOST_OPTIONS: usize = 80;
const MOST_ABDUCTIONS: u32 = 24;

#[derive(Clone)]
pub struct Failure {
    witness: Option<Rc<Witness>>,
    /// More budget would not help.
    is_saturated: bool,
}

/// Whether it has `∀ … ∃`. Each instance of such a formula makes a new term, so it is assumed only where it is asked for.
fn alternates(formula: &Term) -> bool {
    let has_witness =
        |part: &Term| matches!(part.op(), Op::Forall(_)) && has_part(part, |inner| matches!(inner.op(), Op::Exists(_)));
    formula.contains(Contains::Binder) && has_part(formula, has_witness)
}

impl Search<'_> {
    fn conclusion(&self, (goal, aim): &Task) -> Term {
        match (&self.goals[*goal].conclusion, aim) {
            (Conclusion::Hole(at), Aim::Candidate(id)) => {
                self.holes[at.hole].instance(&self.key(*id).1, at.application.args())
            }
            (Conclusion::Ends(hole, states), Aim::Measure(parts)) => {
                let value = |arguments: &Vec<Term>| {
                    parts.iter().map(|part| self.holes[*hole].instance(part, arguments)).collect_vec()
                };
                Term::decreases(&value(&states[0]), &value(&states[1]))
            }
            (Conclusion::Claim(claim), _) => claim.clone(),
            _ => Term::falsity(),
        }
    }

    /// `needed` are the candidates that other tasks already rest on.
    pub(super) fn attempt(&mut self, task: &Task, needed: Ids, effort: Effort) -> Option<Support> {
        let (goal, conclusion) = (&self.goals[task.0], self.conclusion(task));
        // Most invariants keep themselves true, and other quantifiers would only be in the solver's way.
        let is_inductive = matches!(&goal.conclusion, Conclusion::Hole(at) if goal.uses.last().is_some_and(|last| last.hole == at.hole));
        let mut assumed = self.likely(goal, needed, effort, if is_inductive { 0 } else { MOST_COMPLEX });
        if effort > Effort::Frozen && !alternates(&conclusion) {
            assumed.retain(|id| !alternates(&self.key(*id).1));
        }
        let (mut budget, most) = match effort {
            Effort::Frozen => {
                let budget = FIRST.max(Budget { steps: self.supports.get(task).map_or(0, |support| 3 * support.work) });
                (budget, budget)
            }
            Effort::Brief => (FIRST, FIRST),
            Effort::Usual => (FIRST, FIRST.times(6)),
            Effort::Utmost => (FIRST, if task.1 == Aim::Claim { Budget::DEFAULT } else { FIRST.times(12) }),
        };
        let is_far_fetched = matches!(task.1, Aim::Candidate(id) if self.candidates[id].cost > 2 * LIKELY);
        let (mut has_guessed, mut has_abduced, mut timeouts) = (false, false, 0);
        if effort > Effort::Frozen
            && !is_complex(&conclusion)
            && let Some(support) = self.attempt_simply(goal, &mut assumed, &conclusion)
        {
            return Some(support);
        }
        for round in 0.. {
            let Failure { witness, is_saturated } =
                match self.solve(goal, &goal.hypotheses, &assumed, &conclusion, budget) {
                    Ok(support) => return Some(support),
                    Err(failure) => failure,
                };
            if effort == Effort::Frozen || self.is_exhausted() {
                break;
            }
            timeouts += usize::from(!is_saturated);
            if timeouts == 1 && !is_saturated && is_inductive && !is_far_fetched && budget < most {
                budget = budget.times(3).min(most);
                continue;
            }
            let is_patient = round < MOST_COUNTEREXAMPLES && timeouts <= if is_far_fetched { 2 } else { MOST_TIMEOUTS };
            let mut more = Vec::new();
            if let Some(witness) = witness.as_ref().filter(|_| is_patient) {
                more = self.excluding(goal, &assumed, witness, 2 + round / 2 + timeouts);
                if more.is_empty() {
                    more.extend(self.precondition(task, &assumed, witness, &conclusion));
                }
            }
            let is_exact =
                is_saturated && !is_complex(&conclusion) && !assumed.iter().any(|id| self.candidates[*id].is_complex);
            if more.is_empty() && !is_exact && !is_far_fetched && !std::mem::replace(&mut has_guessed, true) {
                more = self.guesses(goal, &assumed, &conclusion);
            }
            if more.is_empty() && !is_saturated && !is_far_fetched && budget < most {
                budget = budget.times(6).min(most);
                continue;
            }
            if more.is_empty() && self.breadth == Breadth::Wide && !std::mem::replace(&mut has_abduced, true) {
                more.extend(goal.uses.iter().rev().find_map(|at| self.abduced(task, at, &conclusion)));
            }
            if more.is_empty() {
                self.learn(task, witness.filter(|_| is_saturated && is_patient));
                break;
            }
            assumed.extend(more);
        }
        None
    }

    /// Without quantifiers and products, where an answer comes at once. What it brings in stays assumed.
    fn attempt_simply(&mut self, goal: &Goal, assumed: &mut Ids, conclusion: &Term) -> Option<Support> {
        let hypotheses = goal.hypotheses.iter().filter(|fact| !fact.contains(Contains::Binder)).cloned().collect_vec();
        let mut simple: Ids = assumed.iter().copied().filter(|id| !self.candidates[*id].is_complex).collect();
        if simple.len() == assumed.len() && hypotheses.len() == goal.hypotheses.len() {
            return None;
        }
        for _ in 0..2 {
            match self.solve(goal, &hypotheses, &simple, conclusion, Budget::QUICK) {
                Ok(support) => return Some(support),
                Err(Failure { witness, .. }) => {
                    let more = self.excluding(goal, &simple, &witness?, 3);
                    let more = more
                        .into_iter()
                        .filter(|id| !self.candidates[*id].is_complex && self.candidates[*id].cost <= LIKELY + 3)
                        .collect_vec();
                    more.first()?;
                    simple.extend(&more);
                    assumed.extend(more);
                }
            }
        }
        None
    }

    fn likely(&mut self, goal: &Goal, mut assumed: Ids, effort: Effort, most_complex: usize) -> Ids {
        assumed.extend(self.candidates.values().positions(|candidate| candidate.status == Status::Proved));
        for hole in goal
            .uses
            .iter()
            .map(|at| at.hole)
            .unique()
            .filter(|hole| effort > Effort::Frozen && !self.holes[*hole].is_assumed)
        {
            let cheap =
                self.pools[hole].iter().copied().take_while(|id| self.candidates[*id].cost <= LIKELY).collect_vec();
            let (complex, simple): (Vec<Id>, Vec<Id>) =
                cheap.into_iter().filter(|id| self.is_alive(*id)).partition(|id| self.candidates[*id].is_complex);
            let chosen = simple.into_iter().take(MOST_LIKELY).chain(complex.into_iter().take(most_complex));
            assumed.extend(chosen.filter(|id| self.is_usable(*id)));
        }
        assumed.retain(|id| self.is_alive(*id) && goal.uses.iter().any(|at| at.hole == self.key(*id).0));
        assumed
    }

    /// Whether it is alive, and can be written.
    pub(super) fn is_usable(&mut self, id: Id) -> bool {
        let (hole, formula) = self.key(id);
        if self.candidates[id].status == Status::Possible
            && self.holes[*hole].scope.text(self.version, formula).is_none()
        {
            self.candidates[id].status = Status::Refuted;
        }
        self.is_alive(id)
    }

    fn instance(&mut self, goal: &Goal, at: &Use, id: Id) -> Rc<[Term]> {
        let formula = self.key(id).1.clone();
        let build = || {
            let instance = self.holes[at.hole].instance(&formula, at.application.args());
            let fact = if at.is_certain { instance } else { at.application.implies(&instance) };
            self.version.hypotheses(&[fact], &goal.obligation).into()
        };
        let key = (if at.is_certain { at.application.clone() } else { at.application.not() }, id);
        self.instances.entry(key).or_insert_with(build).clone()
    }

    fn solve(
        &mut self,
        goal: &Goal,
        given: &[Term],
        assumed: &Ids,
        conclusion: &Term,
        budget: Budget,
    ) -> Result<Support, Failure> {
        let mut sources: IndexMap<Term, Option<Id>, FxBuildHasher> =
            given.iter().map(|fact| (fact.clone(), None)).collect();
        let denial = self.version.hypotheses(&[conclusion.not()], &goal.obligation);
        for id in assumed.iter().copied().sorted_by_key(|id| self.candidates[*id].cost) {
            let hole = self.key(id).0;
            for fact in
                goal.uses.iter().filter(|at| at.hole == hole).flat_map(|at| self.instance(goal, at, id).to_vec())
            {
                // An axiom holds whatever brought it in.
                let is_own = fact.contains(Contains::Constant) || fact.is_false();
                sources.entry(fact).or_insert(is_own.then_some(id));
            }
        }
        sources.extend(denial.into_iter().map(|fact| (fact, None)));
        if let Some(source) = sources.get(&Term::falsity()) {
            return Ok(Support { core: source.iter().copied().collect(), work: 0 });
        }
        let hypotheses = sources.keys().cloned().collect_vec();
        let key = fingerprint(&hypotheses);
        self.version.meter.spend(20 * hypotheses.len() as u64);
        if let Some((_, failure)) =
            self.failures.get(&key).filter(|(tried, failure)| failure.is_saturated || *tried >= budget)
        {
            return Err(failure.clone());
        }
        let solver::Outcome { answer, work } = solver::solve(&hypotheses, budget);
        self.version.meter.spend(work + 100 * hypotheses.len() as u64);
        let (model, is_saturated) = match answer {
            Answer::Unsat(found) => match certificate::check(&hypotheses, &found) {
                Ok(core) => {
                    return Ok(Support {
                        core: core.into_iter().filter_map(|at| sources[at]).unique().collect(),
                        work,
                    });
                }
                Err(_) => (None, true),
            },
            Answer::Sat(model) => (Some(model), true),
            Answer::Unknown { model } => (model, work <= budget.steps),
        };
        let failure = Failure { witness: model.map(Witness::new), is_saturated };
        // Models are large, so only what was dear is kept.
        self.failures.extend((work > Budget::QUICK.steps).then(|| (key, (budget, failure.clone()))));
        Err(failure)
    }

    /// `None` if the model does not make the use.
    fn state(&self, at: &Use, witness: &Rc<Witness>) -> Option<State> {
        (at.is_certain || witness.holds(&at.application))
            .then(|| witness.state(&self.holes[at.hole].parameters, at.application.args()))
    }

    fn is_false(&self, id: Id, state: &State) -> bool {
        matches!(state.evaluator(self.version).truth(&self.key(id).1), Ok(false) | Err(Doubt::Undefined))
    }

    /// The cheapest candidates that are false at a use in a counterexample.
    fn false_at(&mut self, at: &Use, assumed: &Ids, witness: &Rc<Witness>, count: usize) -> Vec<Id> {
        let Some(state) = self.state(at, witness) else { return Vec::new() };
        let pool = self.pools[at.hole].clone().into_iter();
        pool.filter(|id| {
            self.is_alive(*id) && !assumed.contains(id) && self.is_false(*id, &state) && self.is_usable(*id)
        })
        .take(count)
        .collect()
    }

    fn excluding(&mut self, goal: &Goal, assumed: &Ids, witness: &Rc<Witness>, count: usize) -> Vec<Id> {
        let holes = self.holes;
        let uses = goal.uses.iter().filter(|at| !holes[at.hole].is_assumed);
        uses.flat_map(|at| self.false_at(at, assumed, witness, count)).collect()
    }

    /// Where a model proves little: the cheapest complex candidates that have not been tried.
    fn guesses(&mut self, goal: &Goal, assumed: &Ids, conclusion: &Term) -> Vec<Id> {
        let mut found = Vec::new();
        for hole in
            goal.uses.iter().rev().map(|at| at.hole).unique().filter(|hole| !self.holes[*hole].is_assumed).take(2)
        {
            let is_new = |id: &&Id| self.is_alive(**id) && !assumed.contains(*id) && self.candidates[**id].is_complex;
            let is_unlike =
                |id: &Id| self.key(*id).1.contains(Contains::Binder) != conclusion.contains(Contains::Binder);
            let untried = self.pools[hole].iter().filter(is_new).copied().take(8 * MOST_COMPLEX);
            let untried = untried
                .sorted_by_key(|id| self.candidates[*id].cost + 6 * u32::from(is_unlike(id)))
                .take(MOST_COMPLEX)
                .collect_vec();
            found.extend(untried.into_iter().filter(|id| !conclusion.is_false() && self.is_usable(*id)));
        }
        found
    }

    /// One more conjunct for a hole that is only assumed: if there is one that settles the goal, the weakest such.
    fn precondition(&mut self, task: &Task, assumed: &Ids, witness: &Rc<Witness>, conclusion: &Term) -> Option<Id> {
        let (goal, holes) = (&self.goals[task.0], self.holes);
        let mut options = Vec::new();
        for at in goal.uses.iter().filter(|at| holes[at.hole].is_assumed) {
            options.extend(
                self.false_at(at, assumed, witness, 5 * MOST_OPTIONS)
                    .into_iter()
                    .filter(|id| self.is_fair(task, *id, assumed))
                    .take(MOST_OPTIONS),
            );
            options.extend(
                self.abduced(task, at, conclusion)
                    .filter(|id| !assumed.contains(id) && self.is_fair(task, *id, assumed)),
            );
        }
        options.sort_by_key(|id| self.candidates[*id].cost);
        let settles = |id: &Id| {
            let more = assumed.iter().copied().chain([*id]).collect();
            !self.is_exhausted()
                && self.solve(goal, &goal.hypotheses, &more, conclusion, Budget::QUICK.times(2)).is_ok()
        };
        // One that only rules out this counterexample may be beside the point, unless no good input lacks it.
        options.iter().copied().find(settles).or_else(|| options.into_iter().find(|id| self.is_necessary(*id)))
    }

    fn is_necessary(&self, id: Id) -> bool {
        !self.seen.at[self.key(id).0].states.iter().any(|state| self.is_false(id, state))
    }

    /// Whether an assumption leaves a good input for each branch that has one: it must not get a proof by making code
    /// unreachable. For the sake of a mere candidate, it must leave all the good inputs.
    fn is_fair(&self, task: &Task, id: Id, assumed: &Ids) -> bool {
        let hole = self.key(id).0;
        let states = &self.seen.at[hole].states;
        let is_for_guess = matches!(task.1, Aim::Candidate(other) if !self.holes[self.key(other).0].is_assumed);
        if is_for_guess && self.breadth < Breadth::Wide {
            return self.is_necessary(id);
        }
        let all = assumed.iter().copied().filter(|other| self.key(*other).0 == hole).chain([id]).collect_vec();
        let left =
            states.iter().filter(|state| !all.iter().any(|id| self.is_false(*id, state))).map(|state| state.branches);
        let left = left.reduce(|one, other| one | other);
        // Few runs have long arrays, too few to take every branch.
        let is_least_length = ordering(&self.key(id).1)
            .is_some_and(|(small, large, _)| small.as_integer().is_some() && matches!(large.op(), Op::Length { .. }));
        is_least_length && left.is_some()
            || left == states.iter().map(|state| state.branches).reduce(|one, other| one | other)
    }

    /// What the goal itself asks of a use, with as few of its conditions as the runs allow.
    fn abduced(&mut self, (goal, _): &Task, at: &Use, conclusion: &Term) -> Option<Id> {
        let (hole, states) = (&self.holes[at.hole], &self.seen.at[at.hole].states);
        let (mut path, claim) = self.goals[*goal].needs(self.version, hole, at, conclusion);
        let clause = |path: &[Term]| Term::and(path.iter().cloned()).implies(&claim);
        let holds = |clause: &Term| {
            states
                .iter()
                .all(|state| !matches!(state.evaluator(self.version).truth(clause), Ok(false) | Err(Doubt::Undefined)))
        };
        for position in (0..path.len()).rev().filter(|_| !states.is_empty()) {
            let shorter = [&path[..position], &path[position + 1..]].concat();
            path = if holds(&clause(&shorter)) { shorter } else { path };
        }
        let formula = clause(&path);
        let is_fit =
            !formula.is_false() && !formula.is_true() && formula.size() < 50 && (hole.is_assumed || holds(&formula));
        let known = self.candidates.get_index_of(&(at.hole, formula.clone()));
        if !is_fit || known.is_some() || self.abductions >= MOST_ABDUCTIONS {
            return known.filter(|id| self.is_alive(*id));
        }
        self.abductions += 1;
        let cost = if hole.is_assumed { 6 } else { 30 } + formula.size();
        let id = self.admit(at.hole, formula, cost);
        self.pools[at.hole].push(id);
        self.is_usable(id).then_some(id)
    }

    /// A counterexample that no candidate rules out ends in a state that they must all allow.
    fn learn(&mut self, (goal, aim): &Task, witness: Option<Rc<Witness>>) {
        let goal = &self.goals[*goal];
        let (Conclusion::Hole(at), Aim::Candidate(failed)) = (&goal.conclusion, aim) else { return };
        let status = if goal.uses.is_empty() && witness.is_some() { Status::Refuted } else { Status::Dropped };
        let state = witness.and_then(|witness| self.state(at, &witness)).filter(|state| self.is_false(*failed, state));
        let is_assumed = goal.uses.iter().any(|at| self.holes[at.hole].is_assumed);
        let is_false = |id: &Id, state: &State| state.evaluator(self.version).truth(&self.key(*id).1) == Ok(false);
        let is_sure = |id: &&Id| {
            self.candidates[**id].status == Status::Possible && !self.candidates[**id].is_complex && !is_assumed
        };
        let others = self.pools[at.hole]
            .iter()
            .filter(is_sure)
            .filter(|id| state.as_ref().is_some_and(|state| is_false(id, state)));
        let others = others.copied().collect_vec();
        others.into_iter().chain([*failed]).for_each(|id| self.candidates[id].status = status);
    }

    /// Whether a candidate follows from others of its hole.
    pub(super) fn follows(&self, id: Id, others: &[Id]) -> bool {
        let closed = |id: &Id| self.key(*id).1.with_variables(|variable| Some(Term::apply(&variable.constant(0), &[])));
        let hypotheses = others.iter().map(closed).chain([closed(&id).not()]).collect_vec();
        let outcome = solver::solve(&hypotheses, Budget::QUICK);
        self.version.meter.spend(outcome.work);
        matches!(outcome.answer, Answer::Unsat(_))
    }
}
