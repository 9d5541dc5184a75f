//! Candidates that the program itself suggests: its claims and conditions, as they are or with a counter in the place
//! of a bound, and what it assigns.

use super::guards::{ALWAYS, Guards};
use super::vocabulary::{self, atoms};
use super::{Breadth, LIKELY, Linear, Pool, Site, Universal};
use crate::inference::holes::Kind;
use crate::inference::runs::ordering;
use crate::inference::version::{has_part, is_variable, parts, replaced};
use crate::logic::{Contains, Domain, Op, Role, Sort, Symbol, Term};
use crate::program::Type;
use itertools::Itertools;

const MOST: usize = 2_500;

pub fn propose(site: &Site, guards: &Guards, pool: &mut Pool) {
    let mut formulas = Pool::default();
    stated(site, &mut formulas);
    about_objects(site, &mut formulas);
    if site.hole.is_assumed {
        simple_bounds(site, &mut formulas);
    }
    let is_wanted = |(formula, _): &(Term, u32)| site.covers(formula) && site.changes(formula);
    for (formula, cost) in formulas.sorted().into_iter().filter(is_wanted).take(MOST) {
        let (viable, is_seen) = guards.implying(site, &formula);
        if is_seen || cost <= LIKELY {
            Guards::members(viable).for_each(|guard| guards.add(pool, guard, &formula, cost));
        }
        // An assumption may rule out inputs on which all goes well, but the fewer the better.
        if site.hole.is_assumed && viable & ALWAYS == 0 {
            let lost = site.states.iter().filter(|state| site.truth(state, &formula) == Some(false)).count();
            let is_usual = formula.symbol().is_some_and(|symbol| symbol.role == Role::Invariant);
            if lost < site.states.len() && !matches!(formula.op(), Op::Exists(_)) {
                pool.add(formula, cost + 2 + (if is_usual { 0 } else { 60 } * lost / site.states.len()) as u32);
            }
        }
    }
}

fn stated(site: &Site, formulas: &mut Pool) {
    let (words, scope) = (site.words, &site.hole.scope);
    for claim in &words.claims {
        let claim = if site.hole.is_assumed { &scope.in_present(claim) } else { claim };
        // That some sum has not overflowed yet is seldom what keeps the next one from it.
        let is_limit = vocabulary::is_limit(claim);
        let parts = atoms(claim).into_iter().flat_map(|atom| [(atom.clone(), 8), (negation(&atom), 12)]);
        // To assume the opposite of a quantified claim would make it say nothing.
        let parts =
            parts.filter(|(part, _)| !site.hole.is_assumed || !is_quantifier(part) || atoms(claim).contains(part));
        for (formula, cost) in [(claim.clone(), 6)].into_iter().chain(parts) {
            let cost = if is_limit && !site.hole.is_assumed { cost + 12 } else { cost };
            for (variant, extra) in with_counters(site, &formula).into_iter().filter(|_| !is_limit) {
                // Ranges have a search of their own.
                formulas.add(variant, cost + extra + if has_part(&formula, is_quantifier) { 5 } else { 0 });
            }
            formulas.add(formula, cost);
        }
    }
    words.assumptions.iter().for_each(|assumption| formulas.add(assumption.clone(), 9));
    for condition in
        words.conditions.iter().flat_map(|condition| atoms(condition).into_iter().chain([condition.clone()]))
    {
        for variant in [scope.in_old_heap(&condition), condition] {
            formulas.add(variant.not(), 12);
            formulas.add(variant, 12);
        }
    }
    for (target, value) in words.assignments.iter().filter(|(target, value)| target.sort() == value.sort()) {
        for value in [value.clone(), scope.in_old_heap(value)] {
            let stated = target.equals(&value);
            formulas.add(stated.clone(), if site.hole.kind == Kind::Ensures { 5 } else { 10 });
            // What was assigned in the last round, before the counter moved on.
            for counter in words.counters.iter().filter(|counter| site.changes(counter) && *counter != target) {
                for stride in words.strides(counter) {
                    formulas.add(replaced(&stated, counter, &Linear::of(counter).shifted(-stride).term()), 14);
                }
            }
        }
    }
}

pub fn is_quantifier(formula: &Term) -> bool {
    matches!(formula.op(), Op::Forall(_) | Op::Exists(_))
}

fn negation(formula: &Term) -> Term {
    match formula.op() {
        Op::Forall(_) => Universal::of(formula).negation(),
        Op::Exists(_) => Universal::of(formula).term(),
        _ => formula.not(),
    }
}

/// The term with a counter, or one more or less, in the place of something that does not change.
pub fn with_counters(site: &Site, term: &Term) -> Vec<(Term, u32)> {
    if site.hole.kind != Kind::Loop {
        return Vec::new();
    }
    let is_limit = |part: &Term| {
        let limits = site.words.conditions.iter().filter(|condition| site.changes(condition)).filter_map(ordering);
        limits.flat_map(|(small, large, _)| [small, large]).any(|limit| limit == part && *part != Term::integer(0))
    };
    let is_bound = |part: &Term| {
        let is_simple = is_variable(part) || matches!(part.op(), Op::Length { .. } | Op::Select) || is_limit(part);
        part.sort() == Sort::Int && is_simple && !site.changes(part)
    };
    let mut variants = vec![(site.hole.scope.in_present(term), 1)];
    for (bound, counter) in parts(term, is_bound).iter().take(4).cartesian_product(&site.words.counters) {
        for (shift, cost) in [(0, 0), (-1, 1), (1, 2), (-2, 4)] {
            let cost = cost + if is_limit(bound) { 0 } else { 2 };
            variants.push((simplified(&replaced(term, bound, &Linear::of(counter).shifted(shift).term())), cost));
        }
        if site.breadth > Breadth::Plain || is_variable(counter) && site.words.strides(counter).contains(&-1) {
            let done = Linear::of(bound).plus(-1, &Linear::of(counter));
            variants.push((simplified(&replaced(term, bound, &done.term())), 4));
        }
    }
    variants
}

/// With sums such as `i - 1 + 1` worked out.
pub fn simplified(term: &Term) -> Term {
    term.rewrite(|part, _| {
        let is_flat = |sum: &Linear| sum.parts.iter().all(|(term, _)| !has_part(term, |inner| *inner.op() == Op::Add));
        let sum = matches!(part.op(), Op::Add | Op::Subtract).then(|| Linear::of(part)).filter(is_flat);
        sum.map(|sum| sum.term()).filter(|shorter| shorter.size() < part.size())
    })
}

/// The references and flags that the hole can name.
fn named(site: &Site, sort: Sort) -> Vec<Term> {
    let is_field = |part: &Term| *part.op() == Op::Select && part.arg(2).args().is_empty();
    let fields =
        site.words.terms().flat_map(|term| parts(term, is_field)).map(|field| site.hole.scope.in_present(&field));
    let all = site.hole.scope.variables.iter().map(Term::variable).chain(fields);
    all.filter(|term| term.sort() == sort && site.covers(term)).unique().take(12).collect()
}

fn domain(term: &Term) -> Option<&Domain> {
    match term.args().last().map(Term::op) {
        Some(Op::Field(field)) => Some(&field.domain),
        _ => term.symbol().map(|symbol| &symbol.domain),
    }
}

fn about_objects(site: &Site, formulas: &mut Pool) {
    let (scope, definitions) = (&site.hole.scope, &site.version.definitions);
    let earlier = |term: &Term| term.symbol().map_or(scope.in_old_heap(term), |variable| scope.old(variable));
    for flag in named(site, Sort::Bool) {
        formulas.add(flag.equals(&earlier(&flag)), 7);
        formulas.add(flag.not(), 7);
        formulas.add(flag, 7);
    }
    let objects = named(site, Sort::Ref);
    for object in &objects {
        formulas.add(object.not_null(), 8);
        formulas.add(object.is_null(), 14);
        formulas.add(object.equals(&earlier(object)), 8);
        if scope.old(&Symbol::heap()) != Term::heap() && site.changes(object) {
            formulas.add(scope.old(&Symbol::heap()).created(object).not(), 9);
        }
        let Some(Domain::Instance(types)) = domain(object) else { continue };
        let invariant = match definitions.tagged(&types.name) {
            Some(Type::Class(class)) if !definitions.program().is_library(class) => definitions.invariant(class),
            _ => None,
        };
        if let Some(invariant) = invariant.filter(|_| site.hole.kind != Kind::Invariant) {
            formulas.add(Term::apply(&invariant, &[Term::heap(), object.clone()]), 7);
        }
    }
    for [one, other] in objects.iter().array_combinations().filter(|[one, other]| domain(one) == domain(other)) {
        formulas.add(one.equals(other).not(), 7);
        formulas.add(one.equals(other), 14);
    }
    // An invariant that is being looked for must not be its own def.
    if site.hole.kind == Kind::Invariant {
        let is_invariant = |part: &Term| part.symbol().is_some_and(|symbol| symbol.role == Role::Invariant);
        formulas.0.retain(|formula, _| !has_part(formula, is_invariant));
    }
}

/// Comparisons with the program's own numbers. No bound of an assumption comes from the runs, which see only small inputs.
fn simple_bounds(site: &Site, formulas: &mut Pool) {
    let lengths = site.words.terms().flat_map(|term| parts(term, |part| matches!(part.op(), Op::Length { .. })));
    let lengths =
        lengths.map(|length| site.hole.scope.in_present(&length)).filter(|length| !length.contains(Contains::Binder));
    let numbers: Vec<Term> =
        named(site, Sort::Int).into_iter().chain(lengths).filter(|term| site.covers(term)).unique().collect();
    for (number, limit) in numbers.iter().cartesian_product([0].iter().chain(&site.words.constants)) {
        let cost = if *limit == 0 { 7 } else { 11 };
        for op in [Op::GreaterEqual, Op::Greater, Op::LessEqual, Op::Less] {
            formulas.add(number.binary(op, &Term::integer(*limit)), cost);
        }
    }
    for (one, other) in numbers.iter().array_combinations().flat_map(|[one, other]| [(one, other), (other, one)]) {
        formulas.add(one.binary(Op::LessEqual, other), 8);
        formulas.add(one.binary(Op::Less, other), 8);
    }
}
