//! The integer terms that equations and bounds are fitted over.

use super::claims::{is_quantifier, with_counters};
use super::{Pool, Site, ranges};
use crate::inference::holes::Kind;
use crate::inference::version::{has_part, parts, replaced};
use crate::logic::{Op, Role, Sort, Term};
use itertools::Itertools;

/// Whether it is a variable, a field or a length, or a call that stands for one.
pub fn is_simple(term: &Term) -> bool {
    match (term.op(), term.args()) {
        (Op::Variable(_) | Op::Null, _) => true,
        (Op::Length { .. } | Op::SeqLength, [array]) => is_simple(array) || array.size() <= 6,
        (Op::Select, [_, object, field]) => field.args().is_empty() && is_simple(object),
        (Op::Apply(symbol), [_, rest @ ..]) if matches!(symbol.role, Role::Query | Role::ModelField) => {
            rest.iter().all(|arg| arg.sort() == Sort::Ref && is_simple(arg))
        }
        _ => false,
    }
}

/// Calls, folds, elements and quotients from the program, and what becomes of them part of the way through a loop.
pub fn compounds(site: &Site) -> Vec<Term> {
    let (scope, mut pool) = (&site.hole.scope, Pool::default());
    let is_compound = |part: &Term| {
        let is_linear = matches!(part.op(), Op::Add | Op::Subtract | Op::Negate | Op::Multiply | Op::Integer(_));
        part.sort() == Sort::Int && !is_linear && !is_simple(part)
    };
    for term in site.words.claims.iter().flat_map(|claim| parts(claim, is_compound)).unique() {
        match term.op() {
            Op::Fold(..) => partial_folds(site, &term, 0, &mut pool),
            _ if *term.op() == Op::Select || site.changes(&term) => {}
            _ => with_counters(site, &term).into_iter().for_each(|(variant, cost)| pool.add(variant, cost + 1)),
        }
        // With fewer of the parameters as they are now.
        for (old, now) in scope.olds.iter().filter(|(old, _)| old.sort == Sort::Int) {
            pool.add(replaced(&term, &Term::variable(old), &Term::variable(now)), 1);
        }
        for [one, other] in site
            .words
            .counters
            .iter()
            .array_combinations()
            .filter(|_| matches!(term.op(), Op::Apply(_)) && !site.changes(&term))
        {
            let [.., first, second] = term.args() else { break };
            for (one, other) in [(one, other), (other, one)]
                .into_iter()
                .filter(|_| first.sort() == Sort::Int && second.sort() == Sort::Int)
            {
                let args = [&term.args()[..term.args().len() - 2], &[one.clone(), other.clone()]].concat();
                pool.add(Term::new(term.op().clone(), &args), 2);
            }
        }
        pool.add(term, 0);
    }
    // A fold under a quantifier, for the element that an outer loop is at.
    let quantified = site.words.claims.iter().flat_map(|claim| {
        parts(claim, |part| is_quantifier(part) && part.op().binder(0).is_some_and(|binder| binder.sort == Sort::Int))
    });
    for (formula, counter) in quantified
        .collect_vec()
        .iter()
        .cartesian_product(&site.words.counters)
        .filter(|(_, counter)| !site.changes(counter))
    {
        let folds = parts(&formula.arg(0).instantiated(counter), |part| {
            part.sort() == Sort::Int && matches!(part.op(), Op::Fold(..))
        });
        folds.iter().for_each(|fold| partial_folds(site, fold, 1, &mut pool));
    }
    for term in site.words.terms().flat_map(|term| parts(term, is_compound)) {
        if site.hole.kind == Kind::Ensures {
            pool.add(scope.in_old_heap(&term), 3);
        }
        pool.add(term, 3);
    }
    pool.sorted()
        .into_iter()
        .map(|(term, _)| term)
        .filter(|term| site.covers(term) && term.as_integer().is_none())
        .collect()
}

/// The fold up to a counter and from it on, and the folds within it for the present round.
fn partial_folds(site: &Site, fold: &Term, cost: u32, pool: &mut Pool) {
    let is_near = |(cut, extra): &(Term, u32)| *extra <= 2 && has_part(cut, |part| site.words.counters.contains(part));
    for (cut, extra) in ranges::cuts(site).into_iter().filter(is_near) {
        for (end, later) in [(1, 0), (0, 1)] {
            let mut args = fold.args().to_vec();
            args[end] = cut.clone();
            pool.add(Term::new(fold.op().clone(), &args), cost + extra + later);
        }
    }
    for counter in site.words.counters.iter().filter(|counter| !site.changes(counter)) {
        for inner in parts(&fold.arg(2).instantiated(counter), |part| matches!(part.op(), Op::Fold(..))) {
            partial_folds(site, &inner, cost + 1, pool);
        }
    }
}
