//! Equations, bounds and remainders, fitted to the values that integer terms have in the states.

use super::equations::dependencies;
use super::guards::{ALWAYS, Guards};
use super::terms::{compounds, is_simple};
use super::vocabulary::atoms;
use super::{Breadth, Linear, Pool, Site};
use crate::inference::runs::Doubt;
use crate::inference::version::{has_part, is_variable, parts};
use crate::logic::{Contains, Domain, Op, Sort, Term};
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

const MOST_SIMPLE: usize = 16;
const MOST_COMPOUND: usize = 48;
/// Rows that an equation is fitted to. It is then tested on all.
const FITTED_ROWS: usize = 96;

type Values = Vec<Option<i128>>;

struct Table<'a> {
    site: &'a Site<'a>,
    values: IndexMap<Term, Values, FxBuildHasher>,
    /// Variables, fields and lengths: first those that do not change.
    simple: Vec<Term>,
    compound: Vec<Term>,
    /// What the code compares with 0, each with its first factor positive.
    tested: Vec<Linear>,
}

/// Gives the equations that always hold.
pub fn propose(site: &Site, guards: &Guards, pool: &mut Pool) -> Vec<Linear> {
    if site.hole.is_assumed || site.states.is_empty() {
        return Vec::new();
    }
    let mut table = Table::new(site);
    let forms: Vec<(Linear, u32, Values)> = table
        .forms()
        .into_iter()
        .map(|(form, cost)| {
            let values = table.evaluated(&form);
            (form, cost, values)
        })
        .collect();
    let greatest = |values: &Values, rows: &[usize], sign: i128| {
        rows.iter().try_fold(i128::MIN, |most, row| Some(most.max(values[*row]?.checked_mul(sign)?)))
    };
    // An extreme that only one run reaches is chance, unless there is only one run.
    let run = |row: &usize| Rc::as_ptr(&site.states[*row].world).cast::<()>();
    let is_common = |values: &Values, rows: &[usize], value: i128| {
        let reaching = rows.iter().filter(|row| values[**row] == Some(value));
        reaching.map(run).unique().nth(2).is_some() || rows.iter().map(run).all_equal()
    };
    let everywhere = table.rows();
    let overall: Vec<[Option<i128>; 2]> =
        forms.iter().map(|form| [1, -1].map(|sign| greatest(&form.2, &everywhere, sign))).collect();
    let mut equations = Vec::new();
    let guarded = Guards::members(guards.all() & !ALWAYS).filter(|_| site.breadth > Breadth::Plain);
    for guard in [ALWAYS].into_iter().chain(guarded) {
        let rows: Vec<usize> = everywhere.iter().copied().filter(|row| guards.holding[*row] & guard != 0).collect();
        if rows.is_empty() {
            continue;
        }
        site.version.meter.spend((rows.len() * forms.len() / 4) as u64);
        for (equation, subject) in table.equations(&rows, guard == ALWAYS) {
            let values = table.evaluated(&equation);
            let holds_in = |rows: &[usize]| rows.iter().all(|row| values[*row] == Some(0));
            if holds_in(&rows) && (guard == ALWAYS || !holds_in(&everywhere)) {
                guards.add(
                    pool,
                    guard,
                    &equation.is_zero(&subject, &on_entry(site, &subject)),
                    equation_cost(&equation),
                );
                equations.extend((guard == ALWAYS).then_some(equation));
            }
        }
        for ((form, cost, values), overall) in
            forms.iter().zip(&overall).filter(|(form, _)| guard == ALWAYS || form.1 < 14)
        {
            let [most, least] = [1, -1].map(|sign| greatest(values, &rows, sign));
            if let Some(only) =
                most.filter(|most| Some(*most) == least.and_then(i128::checked_neg) && most.unsigned_abs() < 1 << 64)
            {
                let is_news = guard == ALWAYS || *overall != [most, least];
                let subject = form.parts.iter().map(|(term, _)| term).rfind(|term| site.changes(term));
                subject.filter(|_| is_news).iter().for_each(|subject| {
                    guards.add(
                        pool,
                        guard,
                        &form.shifted(-only).is_zero(subject, &on_entry(site, subject)),
                        cost + u32::from(form.parts.len() > 1),
                    )
                });
            }
            // Half of an equation is wanted only where the whole cannot be proved.
            let cost = cost
                + if form.parts.iter().any(|(term, _)| !is_simple(term) && term.symbol().is_some()) { 5 } else { 0 };
            let cost = cost + if most == least.and_then(i128::checked_neg) { 5 } else { 0 };
            for (sign, overall) in [1, -1].into_iter().zip(overall) {
                let Some(seen) = greatest(values, &rows, sign).filter(|seen| seen.unsigned_abs() < 1 << 64) else {
                    continue;
                };
                let is_news = |limit: &i128| guard == ALWAYS || overall.is_none_or(|overall| *limit < overall);
                for (limit, extra) in table
                    .limits(form, sign, seen, is_common(values, &rows, sign * seen))
                    .into_iter()
                    .filter(|(limit, _)| is_news(limit))
                {
                    guards.add(pool, guard, &form.times(sign).shifted(-limit).at_most_zero(), cost + extra);
                }
            }
        }
    }
    table.remainders(pool);
    equations
}

fn on_entry(site: &Site, term: &Term) -> Term {
    term.with_variables(|variable| Some(site.hole.scope.old(variable)))
}

fn equation_cost(equation: &Linear) -> u32 {
    let is_odd = |factor: i128| factor.unsigned_abs() > 1;
    let each = equation.parts.iter().map(|(term, factor)| {
        1 + u32::from(is_odd(*factor))
            + u32::from(*term.op() == Op::Multiply)
            + if term.contains(Contains::Binder) || is_simple(term) { 0 } else { term.size() / 4 }
    });
    2 + each.sum::<u32>() + 2 * (equation.parts.len() as u32).saturating_sub(4)
}

impl<'a> Table<'a> {
    fn new(site: &'a Site<'a>) -> Table<'a> {
        let tested =
            site.words.conditions.iter().flat_map(atoms).filter_map(|atom| Some(Linear::slack(&atom)?.positive()));
        let mut table = Table {
            site,
            values: IndexMap::default(),
            simple: Vec::new(),
            compound: Vec::new(),
            tested: tested.collect(),
        };
        let (scope, words) = (&site.hole.scope, site.words);
        let is_number = |part: &Term| part.sort() == Sort::Int && site.covers(part);
        let is_array = |domain: &Domain| matches!(domain, Domain::Instance(types) if types.name.ends_with("[]"));
        let arrays = scope.variables.iter().filter(|variable| is_array(&variable.domain));
        let lengths = arrays.map(|array| site.version.definitions.length(&Term::variable(array)));
        let mentioned = words.terms().flat_map(|term| parts(term, |part| is_number(part) && is_simple(part)));
        let present: Vec<Term> = mentioned
            .map(|term| scope.in_present(&term))
            .chain(scope.variables.iter().map(Term::variable))
            .chain(lengths)
            .filter(is_number)
            .unique()
            .collect();
        let is_written = |term: &&Term| is_variable(term) || site.changes(term);
        let olds = present.iter().filter(is_written).map(|term| on_entry(site, term)).collect_vec();
        let (changing, steady): (Vec<Term>, Vec<Term>) =
            present.into_iter().chain(olds).unique().partition(|term| site.changes(term));
        // A variable that is only another name for a length would double each candidate.
        let steady =
            steady.into_iter().unique_by(|term| table.column(term).clone()).take(MOST_SIMPLE / 2 + 2).collect_vec();
        table.simple = steady.into_iter().chain(changing).take(MOST_SIMPLE).collect();
        // It must vary, and be more than an argument of its own under another name, as `abs(i)` may be.
        let is_telling = |term: &Term| {
            let own = table.column(term).clone();
            let is_same = |arg: &Term| arg.sort() == Sort::Int && *table.column(arg) == own;
            own.iter().flatten().unique().nth(1).is_some()
                && !term.args().iter().filter(|_| term.symbol().is_some()).any(is_same)
        };
        let compound = compounds(site).into_iter().filter(is_telling).take(MOST_COMPOUND).collect_vec();
        table.compound = compound.into_iter().sorted_by_key(|term| site.changes(term)).collect();
        table
    }

    /// The states to fit to. In a few, a function such as the factorial may be too large to work out.
    fn rows(&self) -> Vec<usize> {
        let site = self.site;
        let is_beyond = |term: &Term, row: usize| {
            self.values[term][row].is_none()
                && site.states[row].evaluator(site.version).integer(term) == Err(Doubt::Unknown)
        };
        let rows =
            (0..site.states.len()).filter(|row| !self.compound.iter().any(|term| is_beyond(term, *row))).collect_vec();
        if 2 * rows.len() > site.states.len() { rows } else { (0..site.states.len()).collect() }
    }

    fn column(&mut self, term: &Term) -> &Values {
        self.values.entry(term.clone()).or_insert_with(|| self.site.column(term))
    }

    fn evaluated(&mut self, form: &Linear) -> Values {
        let mut sums = vec![Some(form.constant); self.site.states.len()];
        for (term, factor) in &form.parts {
            for (sum, value) in sums.iter_mut().zip(self.column(term)) {
                *sum = sum.zip(*value).and_then(|(sum, value)| sum.checked_add(value.checked_mul(*factor)?));
            }
        }
        self.site.version.meter.spend(sums.len() as u64 / 2);
        sums
    }

    fn products(&self) -> Vec<Term> {
        let site = self.site;
        let is_product = |part: &Term| {
            matches!(part.op(), Op::Multiply | Op::Divide)
                && part.arg(1).as_integer().is_none()
                && part.arg(0).as_integer().is_none()
        };
        if site.breadth < Breadth::Wide && !site.words.terms().any(|term| has_part(term, is_product)) {
            return Vec::new();
        }
        let factors = self.simple.iter().rev().take(8).rev().collect_vec();
        let pairs = factors
            .iter()
            .enumerate()
            .flat_map(|(position, right)| factors[..=position].iter().map(move |left| (*left, *right)));
        let mut products = pairs.map(|(left, right)| right.binary(Op::Multiply, left)).collect_vec();
        if site.breadth == Breadth::Wide {
            let counters = site.words.counters.iter().filter(|counter| !site.words.strides(counter).is_empty());
            products
                .extend(counters.map(|counter| counter.binary(Op::Multiply, counter).binary(Op::Multiply, counter)));
        }
        // An accumulator times what remains to be done.
        let calls =
            self.compound.iter().filter(|term| site.changes(term) && matches!(term.op(), Op::Apply(_) | Op::Fold(..)));
        let counters = site
            .words
            .counters
            .iter()
            .filter(|counter| site.changes(counter) && site.words.strides(counter).is_empty());
        products.extend(
            counters.cartesian_product(calls).take(40).map(|(counter, call)| counter.binary(Op::Multiply, call)),
        );
        products
    }

    /// Each with the term that it says most about.
    fn equations(&mut self, rows: &[usize], is_thorough: bool) -> Vec<(Linear, Term)> {
        let site = self.site;
        let mut found = Vec::new();
        let (simple, compound) = (self.simple.clone(), self.compound.clone());
        let products = if is_thorough { self.products() } else { Vec::new() };
        let mut tables = vec![simple.clone()];
        tables.extend((is_thorough && !compound.is_empty()).then(|| [&simple[..], &compound].concat()));
        tables.extend((!products.is_empty()).then(|| [&simple[..], &products].concat()));
        tables.extend(
            (!products.is_empty() && !compound.is_empty()).then(|| [&simple[..], &compound, &products].concat()),
        );
        for mut terms in tables {
            terms.retain(|term| {
                let column = self.column(term);
                rows.iter().all(|row| column[*row].is_some())
            });
            let fitted = &rows[..rows.len().min(FITTED_ROWS + terms.len())];
            let cells = |term: &Term| fitted.iter().map(|row| self.values[term][*row].unwrap_or(0)).collect();
            let columns: Vec<Vec<i128>> = [vec![1; fitted.len()]].into_iter().chain(terms.iter().map(cells)).collect();
            site.version.meter.spend((columns.len().pow(2) * fitted.len() / 16) as u64);
            for (position, factors) in dependencies(&columns) {
                let parts = terms.iter().zip(&factors[1..]).filter(|(_, factor)| **factor != 0);
                let equation =
                    parts.fold(Linear::number(factors[0]), |sum, (term, factor)| sum.plus(*factor, &Linear::of(term)));
                let subject = simple.iter().rev().find(|term| site.changes(term) && equation.factor(term) != 0);
                let is_short = equation.parts.len() == 2 && site.changes(&terms[position - 1]);
                let subject = subject.or(is_short.then(|| &terms[position - 1]));
                found.extend(subject.filter(|_| equation.parts.len() <= 5).map(|subject| (equation, subject.clone())));
            }
        }
        // Fitting finds one equation of each kind, and a proof may need another.
        for (subject, other) in
            simple.iter().filter(|term| site.changes(term)).cartesian_product(simple.iter().chain(&compound))
        {
            let (own, others) = (&self.values[subject], &self.values[other]);
            let gap = |row: &usize| own[*row]?.checked_sub(others[*row]?);
            if let Ok(Some(gap @ -2..=2)) = rows.iter().map(gap).all_equal_value()
                && subject != other
                && (is_thorough || !rows.iter().map(|row| own[*row]).all_equal())
                && !found
                    .iter()
                    .any(|(known, _)| known.parts.len() == 2 && known.factor(subject) * known.factor(other) != 0)
            {
                found.push((Linear::of(subject).plus(-1, &Linear::of(other)).shifted(-gap), subject.clone()));
            }
        }
        found
    }

    /// The forms whose least and greatest values are worth stating, with their costs.
    fn forms(&self) -> Vec<(Linear, u32)> {
        let site = self.site;
        let mut forms = IndexMap::<Linear, u32, FxBuildHasher>::default();
        let mut add = |form: Linear, cost: u32| {
            let form = Linear { constant: 0, ..form.positive() };
            if form.parts.iter().any(|(term, _)| site.changes(term))
                && form.parts.iter().all(|(term, _)| site.covers(term))
            {
                forms.entry(form).and_modify(|known| *known = cost.min(*known)).or_insert(cost);
            }
        };
        let simple = self.simple.iter().map(Linear::of).collect_vec();
        simple.iter().for_each(|form| add(form.clone(), 5));
        for (list, cost) in [(&site.words.conditions, 4), (&site.words.claims, 6), (&site.words.assumptions, 9)] {
            list.iter().flat_map(atoms).filter_map(|atom| Linear::slack(&atom)).for_each(|form| add(form, cost));
        }
        for counter in &site.words.counters {
            site.words.starts(counter).for_each(|start| add(Linear::of(counter).plus(-1, &Linear::of(start)), 5));
        }
        for [one, other] in simple.iter().array_combinations() {
            add(one.plus(-1, other), 8);
            add(one.plus(1, other), 14);
        }
        for term in self.compound.iter().filter(|term| !term.contains(Contains::Binder)).take(8).map(Linear::of) {
            simple.iter().for_each(|other| add(term.plus(-1, other), 13));
            add(term, 13);
        }
        let counters = site.words.counters.iter().filter(|counter| site.changes(counter)).collect_vec();
        if site.breadth > Breadth::Plain {
            // A total grows by at most so much in each round.
            for (total, counter) in counters.iter().cartesian_product(&site.words.counters).filter(|(a, b)| **a != *b) {
                let rates = site.words.constants.iter().chain(&[2]).filter(|rate| rate.abs() > 1).take(8);
                rates
                    .flat_map(|rate| [*rate, -rate])
                    .for_each(|rate| add(Linear::of(total).plus(-rate, &Linear::of(counter)), 15));
            }
        }
        if site.breadth == Breadth::Wide {
            for (one, [left, right]) in
                counters.iter().cartesian_product(self.simple.iter().take(10).array_combinations())
            {
                let (one, product) = (Linear::of(one), Linear::of(&right.binary(Op::Multiply, left)));
                for [first, second] in [[-1, -1], [-1, 1], [1, -1]] {
                    add(one.plus(first, &Linear::of(left)).plus(second, &Linear::of(right)), 17);
                }
                add(one.plus(-1, &product), 18);
            }
        }
        forms.into_iter().collect()
    }

    /// Upper bounds for `sign · form`, of which `seen` is the greatest value, with their costs.
    fn limits(&self, form: &Linear, sign: i128, seen: i128, is_common: bool) -> Vec<(i128, u32)> {
        let mut limits: Vec<(i128, u32)> = [(0, 0), (-1, 0), (1, 1)].into();
        // Runs are short, so a loop's own limit may lie far beyond what they reach.
        let own =
            self.tested.iter().filter(|tested| tested.parts == form.parts).map(|tested| (-sign * tested.constant, 1));
        let constants = self.site.words.constants.iter().filter(|_| form.parts.iter().all(|(term, _)| is_simple(term)));
        let others =
            constants.flat_map(|constant| [(sign * constant, 2), (-sign * constant, 5)]).map(|(limit, cost)| {
                (
                    limit,
                    cost + if form.parts.len() == 1 { 0 } else { 3 }
                        + if limit - seen > 1 || !is_common { 8 } else { 0 },
                )
            });
        for (limit, cost) in own.chain(others) {
            limits.extend([(limit, cost), (limit - 1, cost + 1), (limit + 1, cost + 1)]);
        }
        limits.extend(is_common.then_some((seen, 9)));
        limits.retain(|(limit, _)| *limit >= seen);
        limits.sort();
        limits.dedup_by_key(|(limit, _)| *limit);
        let nearest = limits.iter().take(if form.parts.len() == 1 { 4 } else { 2 });
        let cheapest = limits.iter().sorted_by_key(|(_, cost)| *cost).take(if form.parts.len() == 1 { 3 } else { 1 });
        let chosen = nearest.chain(cheapest).unique().sorted();
        chosen.zip(0..).map(|((limit, cost), rank)| (*limit, cost + u32::min(rank, 3))).collect()
    }

    /// Remainders that never change.
    fn remainders(&mut self, pool: &mut Pool) {
        let site = self.site;
        let changing = self.simple.iter().filter(|term| site.changes(term)).map(Linear::of).collect_vec();
        let others = [Linear::default()].into_iter().chain(self.simple.iter().map(Linear::of)).collect_vec();
        for (one, other) in changing.iter().cartesian_product(&others).filter(|(one, other)| one != other) {
            let form = one.plus(-1, other);
            let Some(values) = self.evaluated(&form).into_iter().collect::<Option<Vec<i128>>>() else { continue };
            let modulus = values
                .iter()
                .fold(0, |common, value| num_integer::gcd(common, value.saturating_sub(values[0]) % (1 << 100)));
            if (2..=1 << 20).contains(&modulus) {
                let (rest, cost) = (values[0].rem_euclid(modulus), 8 + 2 * form.parts.len() as u32);
                let remainder = |form: &Linear| form.term().binary(Op::Remainder, &Term::integer(modulus));
                let is_positive = values.iter().all(|value| *value >= 0);
                let (form, rest) = if is_positive { (form, rest) } else { (form.shifted(-rest), 0) };
                pool.add(remainder(&form).equals(&Term::integer(rest)), cost);
            }
        }
        for divisor in self.simple.iter().filter(|term| !site.changes(term) && site.breadth > Breadth::Plain) {
            for form in changing.iter().cartesian_product(&others).map(|(one, other)| other.plus(-1, one)) {
                let form = if form.parts.len() == 1 { form.times(-1) } else { form };
                let formula = form.term().binary(Op::Remainder, divisor).equals(&Term::integer(0));
                if !form.parts.is_empty()
                    && form.factor(divisor) == 0
                    && site.states.iter().all(|state| site.truth(state, &formula) == Some(true))
                {
                    pool.add(formula, 16);
                }
            }
        }
    }
}
