//! Terms that might show that a loop ends: the slack in its guard and in its bounds.

use super::vocabulary::atoms;
use super::{Linear, Pool, Site};
use crate::inference::runs::State;
use crate::inference::version::parts;
use crate::logic::{Contains, Op, Sort, Term};
use itertools::Itertools;

const MOST_PARTS: usize = 60;
const MOST_OF_EACH_LENGTH: usize = 8;

/// Measures that get smaller in each of the steps that were seen. One of several parts is lexicographic.
pub fn measures(site: &Site, bounds: &[(Term, u32)], steps: &[[State; 2]]) -> Vec<Vec<Term>> {
    let fall = |part: &Term, step: &[State; 2]| {
        let [before, after] = step.each_ref().map(|state| state.evaluator(site.version).integer(part).ok());
        before
            .zip(after)
            .filter(|(before, after)| before == after || after < before && *before >= 0)
            .map(|(a, b)| a != b)
    };
    // Each part that never rises, with the steps in which it falls.
    let falls = |part: Term| {
        steps.iter().map(|step| fall(&part, step)).collect::<Option<Vec<bool>>>().map(|falls| (part, falls))
    };
    let parts = measure_parts(site, bounds).into_iter().filter_map(falls).take(MOST_PARTS).collect_vec();
    let (whole, partial): (Vec<_>, Vec<_>) = parts.iter().partition(|(_, falls)| !falls.contains(&false));
    let mut found = whole.iter().take(MOST_OF_EACH_LENGTH).map(|(part, _)| vec![part.clone()]).collect_vec();
    let partial = partial.into_iter().filter(|(_, falls)| falls.contains(&true)).collect_vec();
    let sums = partial
        .iter()
        .take(12)
        .array_combinations()
        .map(|[(one, _), (other, _)]| Linear::of(one).plus(1, &Linear::of(other)).term());
    let sums = sums.filter_map(falls).filter(|(_, falls)| !falls.contains(&false));
    found.extend(sums.take(MOST_OF_EACH_LENGTH / 2).map(|(sum, _)| vec![sum]));
    // Where one part does it, a pair is seldom needed.
    let seconds = if found.len() < 3 { measure_parts(site, bounds) } else { Vec::new() };
    let pairs = partial.iter().take(12).flat_map(|(first, falls)| {
        let rest = steps.iter().zip(falls).filter(|(_, falls)| !**falls).map(|(step, _)| step).collect_vec();
        let serves = move |second: &&Term| rest.iter().all(|step| fall(second, step) == Some(true));
        seconds.iter().filter(serves).take(2).map(|second| vec![first.clone(), second.clone()])
    });
    found.extend(pairs.take(MOST_OF_EACH_LENGTH));
    found
}

fn measure_parts(site: &Site, bounds: &[(Term, u32)]) -> Vec<Term> {
    let (mut pool, zero) = (Pool::default(), Term::integer(0));
    let mut add = |form: &Linear, cost: u32| {
        let term = form.term();
        if site.changes(&term)
            && site.covers(&term)
            && !term.contains(Contains::Binder)
            && (cost < 6 || !term.contains(Contains::Defined))
        {
            pool.add(form.shifted(1).term(), cost + 3);
            pool.add(Term::ite(&term.binary(Op::Greater, &zero), &term, &zero), cost + 40);
            pool.add(Term::ite(&term.binary(Op::GreaterEqual, &zero), &form.shifted(1).term(), &zero), cost + 41);
            pool.add(Term::ite(&term.binary(Op::Less, &zero), &form.times(-1).term(), &term), cost + 42);
            pool.add(term, cost);
        }
    };
    for form in site.words.conditions.iter().flat_map(atoms).filter_map(|atom| Linear::slack(&atom)) {
        let cost = if form.parts.iter().any(|(term, _)| *term.op() == Op::Multiply) { 20 } else { 0 };
        for form in [form.times(-1), form] {
            // `i` reads better than `i - 1`, and does as well.
            add(&Linear { constant: form.constant.max(0), ..form.clone() }, cost);
            add(&form, cost + 1);
        }
    }
    for (form, cost) in
        bounds.iter().filter(|(_, cost)| *cost < 20).filter_map(|(bound, cost)| Some((Linear::slack(bound)?, cost)))
    {
        add(&form, *cost);
    }
    for counter in site.words.counters.iter().map(Linear::of) {
        add(&counter, 6);
        add(&counter.times(-1), 12);
    }
    let flags = site
        .words
        .conditions
        .iter()
        .flat_map(|condition| parts(condition, |part| part.sort() == Sort::Bool && part.size() <= 4));
    for flag in flags.filter(|flag| site.changes(flag) && site.covers(flag)) {
        let [zero, one] = [0, 1].map(Term::integer);
        pool.add(Term::ite(&flag, &zero, &one), 14 + flag.size());
        pool.add(Term::ite(&flag, &one, &zero), 14 + flag.size());
    }
    pool.sorted().into_iter().map(|(term, _)| term).collect()
}
