//! The conjuncts that were found, put together as a person would write them.

use super::candidates::Universal;
use super::runs::ordering;
use crate::logic::{Contains, Op, Term};
use itertools::Itertools;

/// Subterms on one line.
const LONGEST_LINE: u32 = 24;

/// Each is one clause. Bounds come first, in chains, and a quantified formula stands alone.
pub fn lines(conjuncts: &[Term]) -> Vec<Term> {
    let is_bound =
        |conjunct: &Term| matches!(conjunct.op(), Op::Less | Op::LessEqual) && !conjunct.contains(Contains::Binder);
    let (bounds, others): (Vec<Term>, Vec<Term>) = conjuncts.iter().flat_map(plain).partition(is_bound);
    let others = by_premise(others).into_iter().sorted_by_key(|conjunct| conjunct.contains(Contains::Binder));
    let is_alone = |line: &Term| line.contains(Contains::Binder) || matches!(line.op(), Op::Implies | Op::Or);
    let joined = chains(bounds).into_iter().chain(others).coalesce(|line, next| {
        let fits = !is_alone(&line) && !is_alone(&next) && line.size() + next.size() <= LONGEST_LINE;
        if fits { Ok(Term::and([line, next])) } else { Err((line, next)) }
    });
    joined.collect()
}

/// As conjuncts without a negation around them, with numeric bounds ascending.
fn plain(formula: &Term) -> Vec<Term> {
    match (formula.op(), formula.args(), ordering(formula)) {
        (Op::And, parts, _) => parts.iter().flat_map(plain).collect(),
        (Op::Not, [inner], _) if *inner.op() == Op::Or => {
            inner.args().iter().flat_map(|part| plain(&part.not())).collect()
        }
        (Op::Not, [inner], _) if *inner.op() == Op::And => vec![Term::or(inner.args().iter().map(Term::not))],
        (.., Some((small, large, gap))) if small.as_integer().is_some() => {
            vec![small.binary(if gap == 1 { Op::Less } else { Op::LessEqual }, large)]
        }
        _ => vec![formula.clone()],
    }
}

/// `0 <= i` and `i < n` go together, and `0 <= x` alone is turned round.
fn chains(mut bounds: Vec<Term>) -> Vec<Term> {
    let links = |lower: &Term, upper: &Term| lower.arg(1) == upper.arg(0) && upper.arg(0).as_integer().is_none();
    let mut chains = Vec::new();
    while !bounds.is_empty() {
        let first = bounds.iter().position(|bound| !bounds.iter().any(|lower| links(lower, bound)));
        let mut chain = vec![bounds.remove(first.unwrap_or(0))];
        while let Some(next) = bounds.iter().position(|upper| links(&chain[chain.len() - 1], upper)) {
            chain.push(bounds.remove(next));
        }
        chains.push(if let [only] = &chain[..] { turned(only) } else { Term::and(chain) });
    }
    chains
}

/// With a numeral on the right.
fn turned(formula: &Term) -> Term {
    match ordering(formula) {
        Some((small, large, gap)) if small.as_integer().is_some() => {
            large.binary(if gap == 1 { Op::Greater } else { Op::GreaterEqual }, small)
        }
        Some((small, large, gap)) if large.as_integer().is_some() => {
            small.binary(if gap == 1 { Op::Less } else { Op::LessEqual }, large)
        }
        _ if *formula.op() == Op::Not && matches!(formula.arg(0).op(), Op::And | Op::Or) => Term::and(plain(formula)),
        _ => formula.clone(),
    }
}

/// Implications from one premise become one, and opposite ones an equivalence.
fn by_premise(conjuncts: Vec<Term>) -> Vec<Term> {
    let mut merged: Vec<Term> = Vec::new();
    for conjunct in conjuncts {
        let (Op::Implies, [premise, rest]) = (conjunct.op(), conjunct.args()) else {
            merged.push(conjunct);
            continue;
        };
        let (premise, rest) = match (rest.op(), rest.args()) {
            (Op::Implies, [inner, rest]) => (Term::and([turned(premise), turned(inner)]), turned(rest)),
            _ => (turned(premise), turned(rest)),
        };
        let joined = |known: &Term| match (known.op(), known.args()) {
            (Op::Implies, [own, then]) if *own == premise && !rest.contains(Contains::Binder) => {
                Some(premise.implies(&Term::and([then.clone(), rest.clone()])))
            }
            (Op::Implies, [own, then]) if *own == premise.not() && is_opposite(then, &rest) => {
                Some(if *own.op() == Op::Not { premise.equals(&rest) } else { own.equals(then) })
            }
            _ => None,
        };
        match merged.iter().enumerate().find_map(|(position, known)| Some((position, joined(known)?))) {
            Some((position, whole)) => merged[position] = whole,
            None => merged.push(premise.implies(&rest)),
        }
    }
    merged
}

fn is_opposite(one: &Term, other: &Term) -> bool {
    match (one.op(), other.op()) {
        (Op::Forall(_), Op::Exists(_)) | (Op::Exists(_), Op::Forall(_)) => {
            Universal::of(one).term() == Universal::of(other).term()
        }
        _ => *one == other.not(),
    }
}
