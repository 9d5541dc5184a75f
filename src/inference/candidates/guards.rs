//! The conditions that a candidate may depend on. A set of them is a word, with a bit for each.

use super::vocabulary::atoms;
use super::{Breadth, Pool, Site};
use crate::inference::holes::Kind;
use crate::inference::version::{is_variable, parts};
use crate::logic::{Contains, Op, Sort, Term};

/// The bit of the guard `true`.
pub const ALWAYS: u64 = 1;
/// What an implication costs beyond its parts.
const IMPLICATION: u32 = 10;

pub struct Guards {
    /// With their costs. The first is `true`.
    list: Vec<(Term, u32)>,
    /// For each state, the guards that hold in it.
    pub holding: Vec<u64>,
}

impl Guards {
    pub fn of(site: &Site) -> Guards {
        let mut guards = Guards { list: vec![(Term::truth(), 0)], holding: vec![ALWAYS; site.states.len()] };
        let mut seen = vec![vec![true; site.states.len()]];
        let is_wanted =
            |(guard, cost): &(Term, u32)| site.covers(guard) && (site.breadth > Breadth::Plain || *cost <= 1);
        for (guard, cost) in conditions(site).into_iter().filter(is_wanted) {
            let truths: Vec<bool> =
                site.states.iter().map_while(|state| state.evaluator(site.version).truth(&guard).ok()).collect();
            if truths.len() < site.states.len() {
                continue;
            }
            // No run may have got as far as the end of a long loop.
            let is_unreached = !truths.contains(&true);
            if guards.list.len() < 64 && if is_unreached { cost <= 2 } else { !seen.contains(&truths) } {
                let bit = 1 << guards.list.len();
                guards.holding.iter_mut().zip(&truths).filter(|(_, holds)| **holds).for_each(|(word, _)| *word |= bit);
                guards.list.push((guard, cost + IMPLICATION));
                seen.push(truths);
            }
        }
        guards
    }

    pub fn all(&self) -> u64 {
        u64::MAX >> (64 - self.list.len())
    }

    /// The bits of a set, or only that of `true` if it is among them.
    pub fn members(set: u64) -> impl Iterator<Item = u64> {
        (0..if set & ALWAYS == 0 { 64 } else { 1 }).map(|position| 1 << position).filter(move |bit| set & bit != 0)
    }

    /// The guards under which the formula is never false, and whether it was ever seen to be true.
    pub fn implying(&self, site: &Site, formula: &Term) -> (u64, bool) {
        let (mut viable, mut is_seen) = (self.all(), false);
        for (state, holding) in site.states.iter().zip(&self.holding) {
            match (viable & holding != 0).then(|| site.truth(state, formula)).flatten() {
                Some(true) => is_seen = true,
                Some(false) => viable &= !holding,
                None => {}
            }
        }
        (viable, is_seen)
    }

    pub fn add(&self, pool: &mut Pool, bit: u64, formula: &Term, cost: u32) {
        let (guard, extra) = &self.list[bit.trailing_zeros() as usize];
        if *guard != formula.not() {
            pool.add(guard.implies(formula), cost + extra);
        }
    }
}

fn conditions(site: &Site) -> Vec<(Term, u32)> {
    let (words, scope, mut pool) = (site.words, &site.hole.scope, Pool::default());
    let mut add = |condition: &Term, cost: u32| {
        if !condition.contains(Contains::Binder) {
            pool.add(condition.clone(), cost);
            pool.add(condition.not(), cost);
        }
    };
    let variables = || scope.variables.iter().map(Term::variable);
    variables().filter(|variable| variable.sort() == Sort::Bool).for_each(|flag| add(&flag, 0));
    for claim in &words.claims {
        let premises = parts(claim, |part| matches!(part.op(), Op::Implies | Op::Ite));
        premises.iter().for_each(|implication| add(implication.arg(0), 1));
        let sides = parts(claim, |part| *part.op() == Op::Equal && part.arg(0).sort() == Sort::Bool);
        sides.iter().flat_map(Term::args).for_each(|side| add(side, 1));
        atoms(claim).iter().filter(|atom| atom.size() < 12).for_each(|atom| add(atom, 6));
    }
    for condition in &words.conditions {
        let condition = if site.hole.kind == Kind::Ensures { &scope.in_old_heap(condition) } else { condition };
        atoms(condition).iter().for_each(|atom| add(atom, if site.changes(atom) { 2 } else { 3 }));
        add(condition, 4);
        // Before a counter reaches some value, and after.
        for equation in atoms(condition)
            .iter()
            .filter(|atom| *atom.op() == Op::Equal && atom.args().iter().any(|side| words.counters.contains(side)))
        {
            add(&Term::new(Op::LessEqual, equation.args()), 4);
            add(&Term::new(Op::Less, equation.args()), 4);
        }
        // Whether the loop runs at all.
        let at_start = condition.rewrite(|part, _| {
            let start = || words.starts(part).next().cloned().or(Some(scope.old(part.symbol()?)));
            (is_variable(part) && part.sort() == Sort::Int && site.changes(part)).then(start).flatten()
        });
        atoms(&at_start).iter().for_each(|atom| add(atom, 3));
    }
    for region in &words.regions {
        add(&if site.hole.kind == Kind::Ensures { scope.in_old_heap(region) } else { region.clone() }, 6);
    }
    for counter in words.counters.iter().filter(|counter| site.changes(counter)) {
        for start in words.starts(counter).cloned().chain(counter.symbol().map(|variable| scope.old(variable))) {
            add(&start.binary(Op::Less, counter), 3);
            add(&counter.equals(&start), 3);
        }
    }
    words.assumptions.iter().flat_map(atoms).filter(|atom| atom.size() < 12).for_each(|atom| add(&atom, 4));
    for number in variables()
        .chain(scope.olds.iter().map(|(old, _)| Term::variable(old)))
        .filter(|variable| variable.sort() == Sort::Int)
    {
        [Op::Greater, Op::GreaterEqual].into_iter().for_each(|op| add(&number.binary(op, &Term::integer(0)), 7));
    }
    if site.breadth == Breadth::Wide {
        for counter in words.counters.iter().filter(|counter| site.changes(counter)) {
            add(&counter.binary(Op::Remainder, &Term::integer(2)).equals(&Term::integer(0)), 8);
        }
    }
    pool.sorted()
}
