//! Quantified candidates: for each predicate, the widest ranges between two cuts on which it always holds.

use super::guards::{ALWAYS, Guards};
use super::predicates::{Source, Universal, index, indices, predicates};
use super::vocabulary::atoms;
use super::{Linear, Pool, Site};
use crate::inference::runs::{Doubt, Value, ordering};
use crate::inference::version::parts;
use crate::logic::{Op, Sort, Term};
use itertools::Itertools;

const MOST_STATES: usize = 128;
const MOST_CUTS: usize = 22;
/// Indices are looked at from `-BELOW` on, as far as the bits of a word go.
const BELOW: i128 = 2;
/// For one predicate under one guard.
const WIDEST_KEPT: usize = 3;
const CHEAPEST_KEPT: usize = 2;

/// The terms at which a range may start or end, the cheapest first.
pub fn cuts(site: &Site) -> Vec<(Term, u32)> {
    let (words, mut pool) = (site.words, Pool::default());
    let mut add = |term: &Term, shifts: &[(i128, u32)]| {
        let form = Linear::of(term);
        shifts
            .iter()
            .filter(|_| site.covers(term))
            .for_each(|(shift, cost)| pool.add(form.shifted(*shift).term(), *cost));
    };
    add(&Term::integer(0), &[(0, 0)]);
    let positions = words.terms().flat_map(indices).unique().collect_vec();
    for counter in &words.counters {
        let is_index = positions.iter().any(|position| Linear::of(position).factor(counter) != 0);
        if is_index || !words.strides(counter).is_empty() {
            add(counter, &[(0, 0), (1, 1), (-1, 3), (2, 3)]);
            words.starts(counter).for_each(|start| add(start, &[(0, 1), (1, 3)]));
        }
        add(counter, &[(0, 2), (1, 2)]);
    }
    // Where a counter stops, that of an inner loop too.
    for form in words
        .conditions
        .iter()
        .flat_map(atoms)
        .filter(|atom| indices(atom).is_empty())
        .filter_map(|atom| Linear::slack(&atom))
    {
        let counters = form
            .parts
            .iter()
            .map(|(term, _)| term)
            .filter(|term| !words.strides(term).is_empty() || words.counters.contains(term));
        counters.filter_map(|counter| form.solved_for(counter)).for_each(|limit| add(&limit.term(), &[(0, 1), (1, 1)]));
    }
    positions.iter().for_each(|position| add(position, &[(0, 2), (1, 2)]));
    for length in words.terms().flat_map(|term| parts(term, |part| matches!(part.op(), Op::Length { .. }))) {
        add(&site.hole.scope.in_present(&length), &[(0, 1)]);
    }
    for variable in site.hole.scope.variables.iter().filter(|variable| variable.sort == Sort::Int) {
        add(&Term::variable(variable), &[(0, 4)]);
    }
    pool.sorted()
}

/// From one cut up to another.
struct Range {
    ends: [Term; 2],
    costs: [u32; 2],
    /// It is mostly empty, and so may hold by chance.
    is_rare: bool,
    /// No run has more than one index in it.
    is_narrow: bool,
    /// In each state. `None` where an end has no value, or lies too far out.
    indices: Vec<Option<u64>>,
}

impl Range {
    fn between(from: &Cut, to: &Cut) -> Option<Range> {
        let bits = |(from, to): (&Option<i128>, &Option<i128>)| match (
            (*from)?.checked_add(BELOW)?,
            (*to)?.checked_add(BELOW)?,
        ) {
            (from, to) if to <= from => Some(0),
            (from, to) => (0 <= from && to < 64).then(|| (1 << to) - (1u64 << from)),
        };
        let indices: Vec<Option<u64>> = from.values.iter().zip(&to.values).map(bits).collect();
        let is_fixed = Linear::of(&to.term).plus(-1, &Linear::of(&from.term)).parts.is_empty();
        let is_wide =
            indices.iter().flatten().any(|bits| bits.count_ones() > u32::from(from.cost + to.cost > 1 || is_fixed));
        let is_narrow = indices.iter().flatten().all(|bits| bits.count_ones() <= 1);
        let is_rare = 5 * indices.iter().flatten().filter(|bits| **bits != 0).count() < indices.len();
        is_wide.then(|| Range {
            is_rare: is_rare || is_narrow,
            is_narrow,
            ends: [from.term.clone(), to.term.clone()],
            costs: [from.cost, to.cost],
            indices,
        })
    }

    fn cost(&self, source: &Source) -> u32 {
        let each = [0, 1].map(|end| match &source.ends[end] {
            Some(own) if *own == self.ends[end] => 0,
            Some(_) if self.ends[end].as_integer().is_some() => self.costs[end] + 2,
            _ => self.costs[end],
        });
        source.cost + each[0] + each[1] + 4 * u32::from(self.is_rare)
    }

    fn quantified(&self, predicate: &Term) -> Universal {
        let [from, to] = self.ends.each_ref().map(Linear::of);
        let variable = Term::variable(&index());
        let is_successor = |end: &Linear| end.constant > 0 && !end.parts.is_empty();
        let lower = match is_successor(&from) {
            true => from.shifted(-1).term().binary(Op::Less, &variable),
            false => from.term().binary(Op::LessEqual, &variable),
        };
        let upper = match is_successor(&to) {
            true => variable.binary(Op::LessEqual, &to.shifted(-1).term()),
            false => variable.binary(Op::Less, &to.term()),
        };
        let is_nested = matches!(predicate.op(), Op::Forall(_))
            || *predicate.op() == Op::Not && matches!(predicate.arg(0).op(), Op::Exists(_));
        let mut open = match predicate.args() {
            _ if is_nested => Universal::of(predicate),
            [guard, body] if *predicate.op() == Op::Implies => {
                Universal { variables: Vec::new(), guards: guard.conjuncts().to_vec(), body: body.clone() }
            }
            _ => Universal { variables: Vec::new(), guards: Vec::new(), body: predicate.clone() },
        };
        // `0 <= k < n && 0 <= l < k` is `0 <= l < k < n`.
        match &open.guards[..] {
            [start, below, ..]
                if open.variables.len() == 1
                    && start.args().first() == lower.args().first()
                    && start.op() == lower.op()
                    && start.args().last() == below.args().first()
                    && below.args().last() == Some(&variable)
                    && ordering(below).is_some() =>
            {
                open.variables.push(index());
                open.guards.insert(2, upper);
            }
            _ => {
                open.variables.insert(0, index());
                open.guards.splice(..0, [lower, upper]);
            }
        }
        open
    }
}

struct Cut {
    term: Term,
    cost: u32,
    values: Vec<Option<i128>>,
}

/// What is known of a predicate in one state, with a bit for each index.
#[derive(Clone, Copy, Default)]
struct Truths {
    tried: u64,
    fails: u64,
    undefined: u64,
    holds: u64,
}

pub fn propose(site: &Site, guards: &Guards, equations: &[Linear], pool: &mut Pool) {
    let site = &Site { states: &site.states[..site.states.len().min(MOST_STATES)], ..*site };
    let predicates = predicates(site, equations);
    if predicates.is_empty() {
        return;
    }
    let given = predicates.iter().flat_map(|(_, source)| source.ends.iter().flatten()).filter(|end| site.covers(end));
    let terms = cuts(site).into_iter().chain(given.map(|end| (end.clone(), 1))).sorted_by_key(|(_, cost)| *cost);
    let all =
        terms.unique_by(|(term, _)| term.clone()).map(|(term, cost)| Cut { values: site.column(&term), term, cost });
    let cuts = all.unique_by(|cut| cut.values.clone()).take(MOST_CUTS).collect_vec();
    let ranges = cuts.iter().cartesian_product(&cuts).filter_map(|(from, to)| Range::between(from, to)).collect_vec();
    for (predicate, source) in &predicates {
        let body = predicate.abstracted(&Term::variable(&index()));
        let mut search = Search { site, guards, body, truths: vec![Truths::default(); site.states.len()] };
        let is_steady = !site.changes(predicate);
        let ranges =
            ranges.iter().filter(|range| !is_steady || range.ends.iter().any(|end| site.changes(end))).collect_vec();
        for is_universal in
            [true, false].into_iter().filter(|is_universal| *is_universal || source.may_fail && !site.hole.is_assumed)
        {
            let viable = ranges
                .iter()
                .map(|range| (*range, search.viable(range, is_universal)))
                .filter(|(_, set)| *set != 0)
                .collect_vec();
            // What holds of every element, and does not change, is a precondition that is known anyway.
            if is_steady && search.truths.iter().all(|truths| truths.fails == 0) && !site.hole.is_assumed {
                break;
            }
            let used = viable.iter().flat_map(|(_, set)| Guards::members(*set)).unique();
            for guard in used.collect_vec() {
                let own = viable.iter().filter(|(_, set)| set & guard != 0 && (guard == ALWAYS || set & ALWAYS == 0));
                for range in search.best(own.map(|(range, _)| *range).collect(), source, guard, is_universal) {
                    let fact = range.quantified(predicate);
                    let (formula, extra) = if is_universal { (fact.term(), 0) } else { (fact.negation(), 1) };
                    guards.add(pool, guard, &formula, range.cost(source) + extra);
                }
            }
        }
    }
}

struct Search<'a> {
    site: &'a Site<'a>,
    guards: &'a Guards,
    /// The predicate, under the binder of its index.
    body: Term,
    truths: Vec<Truths>,
}

impl Search<'_> {
    /// Evaluates the predicate at these indices, until it is not true.
    fn look(&mut self, row: usize, indices: u64) -> Truths {
        let truths = &mut self.truths[row];
        while indices & !truths.tried != 0 && indices & (truths.fails | truths.undefined) == 0 {
            let position = (indices & !truths.tried).trailing_zeros();
            let mut evaluator = self.site.states[row].evaluator(self.site.version);
            evaluator.bound.push(Some(Value::Int(i128::from(position) - BELOW)));
            truths.tried |= 1 << position;
            match evaluator.truth(&self.body) {
                Ok(true) => truths.holds |= 1 << position,
                Ok(false) => truths.fails |= 1 << position,
                Err(Doubt::Undefined) => truths.undefined |= 1 << position,
                Err(Doubt::Unknown) => {}
            }
        }
        *truths
    }

    /// The guards under which the predicate holds on all of the range, or else fails somewhere in it.
    fn viable(&mut self, range: &Range, is_universal: bool) -> u64 {
        let (mut viable, mut exercised) = (self.guards.all(), 0);
        for (row, (indices, holding)) in range.indices.iter().zip(&self.guards.holding).enumerate() {
            let Some(indices) = indices.filter(|_| viable & holding != 0) else { continue };
            let truths = self.look(row, indices);
            let is_false = if is_universal {
                indices & (truths.fails | truths.undefined) != 0
            } else {
                indices & truths.fails == 0
            };
            viable &= if is_false { !holding } else { u64::MAX };
            exercised |= if indices.count_ones() > u32::from(!range.is_narrow) { *holding } else { 0 };
            if viable == 0 {
                break;
            }
        }
        self.site.version.meter.spend(8);
        viable & exercised
    }

    /// The ranges that say the most, and those that read best.
    fn best<'r>(&self, mut ranges: Vec<&'r Range>, source: &Source, guard: u64, is_universal: bool) -> Vec<&'r Range> {
        let rows = (0..self.truths.len()).filter(|row| self.guards.holding[*row] & guard != 0).collect_vec();
        // An existential formula says the more, the less it ranges over.
        let claimed =
            |range: &Range, row: usize| range.indices[row].unwrap_or(0) ^ if is_universal { 0 } else { u64::MAX };
        self.site.version.meter.spend((ranges.len() * rows.len() / 4) as u64);
        ranges.sort_by_cached_key(|range| {
            (
                std::cmp::Reverse(rows.iter().map(|row| claimed(range, *row).count_ones()).sum::<u32>()),
                range.cost(source),
            )
        });
        let mut kept: Vec<&Range> = Vec::new();
        for range in &ranges {
            let is_within = |wider: &&Range| rows.iter().all(|row| claimed(range, *row) & !claimed(wider, *row) == 0);
            if kept.len() < WIDEST_KEPT && !kept.iter().any(is_within) {
                kept.push(range);
            }
        }
        let cheapest = if guard == ALWAYS { CHEAPEST_KEPT } else { 1 };
        let least = kept.first().map_or(0, |range| range.cost(source));
        kept.extend(
            ranges
                .iter()
                .filter(|range| range.cost(source) < least + u32::from(!is_universal))
                .sorted_by_key(|range| range.cost(source))
                .take(cheapest),
        );
        kept
    }
}
