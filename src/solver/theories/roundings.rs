//! Floating point, by exact values and the errors of rounding. Their numbers have a thousand bits, so they wait until
//! intervals have failed.

use super::floats::Application;
use crate::ieee::{Format, Operation};
use crate::kernel::certificate::{Axiom, Rounding};
use crate::logic::{Op, Term};
use crate::solver::arithmetic::Number;
use crate::solver::interpretation::Interpretation;
use crate::solver::search::{Id, Search};
use itertools::Itertools;
use num_bigint::BigInt;
use std::cmp::Ordering;

/// The most comparisons of two roundings that one round adds for each factor.
const BATCH: usize = 3;

/// A [`Rounding`] with the values that the branch gives it.
struct Rounded {
    term: Term,
    node: Option<Id>,
    format: Format,
    /// Of the result, with both zeros as 0.
    rank: BigInt,
    result: Number,
    /// The exact result. The denominator is positive.
    fraction: [Number; 2],
}

/// Whether it is an exact value, or a product with one. Their unit is so small that a fraction of it is not worth a split.
pub fn is_measure(term: &Term) -> bool {
    match term.op() {
        Op::Float(_, operation) => *operation == Operation::Exact,
        Op::Multiply | Op::Add | Op::Subtract | Op::Negate => term.args().iter().any(is_measure),
        _ => false,
    }
}

fn exact(format: Format, code: Term) -> Term {
    Term::raw(Op::Float(format, Operation::Exact), &[code])
}

impl Rounded {
    fn new(term: Term, node: Option<Id>, values: &mut Interpretation) -> Option<Rounded> {
        let Rounding { format, code, numerator, denominator, .. } = Rounding::of(&term)?;
        let result = values.integer_of(&code.unary(Op::Float(format, Operation::Exact)))?;
        let (code, denominator) = (values.integer_of(&code)?.to_integer(), values.integer_of(&denominator)?);
        let rank = if code < 0.into() { code + 1 } else { code };
        let is_finite = rank.magnitude() < BigInt::from(format.infinity()).magnitude();
        let is_useful = !denominator.is_zero() && (is_finite || !is_measure(&term));
        let fraction = [&values.integer_of(&numerator)? * &denominator.signum(), denominator.abs()];
        is_useful.then_some(Rounded { term, node, format, rank, result, fraction })
    }

    /// Whether the results do not compare as the exact results do, with the other's multiplied by the factor.
    fn contradicts(&self, other: &Rounded, factor: i64) -> bool {
        let times = |number: &Number| number * &Number::Whole(factor);
        let wanted = (&self.fraction[0] * &other.fraction[1]).cmp(&times(&(&other.fraction[0] * &self.fraction[1])));
        let found = match factor {
            2 => self.result.cmp(&times(&other.result)),
            _ => self.rank.cmp(&(&other.rank * factor)),
        };
        self.format == other.format && found != Ordering::Equal && found != wanted
    }
}

impl Search {
    /// Returns whether it has added a lemma.
    pub(super) fn refine_roundings(
        &mut self,
        applications: &[Application],
        values: &mut Interpretation,
        known: usize,
    ) -> bool {
        if applications.iter().filter(|own| self.add_own(Axiom::FloatError, own.node)).count() > 0 {
            return true;
        }
        let measures = self.measures(values, known);
        let mut is_extended = self.order_measures(&measures);
        let rounded = |own: &Application| Rounded::new(self.term(own.node).clone(), Some(own.node), values);
        let results: Vec<Rounded> = applications.iter().filter_map(rounded).collect();
        for factor in [1, -1, 2] {
            let mut added = 0;
            let pairs = results.iter().cartesian_product(results.iter().chain(&measures));
            let reversed = measures.iter().cartesian_product(&results).filter(|_| factor == 2);
            for (own, other) in pairs.chain(reversed) {
                if added < BATCH && own.contradicts(other, factor) {
                    let terms = [own.term.clone(), other.term.clone(), Term::integer(factor)];
                    added += usize::from(self.add_between(Axiom::FloatNearest, &terms, [own, other]));
                }
            }
            is_extended |= added > 0;
        }
        is_extended || applications.iter().any(|own| self.add_if_broken(Axiom::FloatSum, &[own.node], values))
    }

    /// The exact values that the branch speaks of, and those of zero and the literals.
    fn measures(&mut self, values: &mut Interpretation, known: usize) -> Vec<Rounded> {
        let mut terms = Vec::new();
        for node in self.relevant_where(known, |term, _| matches!(term.op(), Op::Float(..))) {
            match *self.term(node).op() {
                Op::Float(format, Operation::Literal(code)) => terms.push((exact(format, Term::integer(code)), None)),
                Op::Float(format, Operation::Exact) => {
                    terms.extend([(self.term(node).clone(), Some(node)), (exact(format, Term::integer(0)), None)])
                }
                _ => {}
            }
        }
        let distinct = terms.into_iter().unique_by(|(term, _)| term.clone());
        distinct.filter_map(|(term, node)| Rounded::new(term, node, values)).collect()
    }

    /// Ties each exact value to the nearest on either side whose code says otherwise. Returns whether that is news.
    fn order_measures(&mut self, measures: &[Rounded]) -> bool {
        let mut is_extended = false;
        for own in measures.iter().filter(|own| own.node.is_some()) {
            let differs = |other: &&Rounded| {
                own.format == other.format && own.rank.cmp(&other.rank) != own.result.cmp(&other.result)
            };
            let (below, above): (Vec<_>, Vec<_>) = measures.iter().filter(differs).partition(|it| it.rank < own.rank);
            let nearest = [below.into_iter().max_by_key(|it| &it.rank), above.into_iter().min_by_key(|it| &it.rank)];
            for other in nearest.into_iter().flatten() {
                let pair = if own.node > other.node { [own, other] } else { [other, own] };
                is_extended |= self.add_between(Axiom::FloatExact, &pair.map(|it| it.term.clone()), pair);
            }
        }
        is_extended
    }

    fn add_between(&mut self, axiom: Axiom, terms: &[Term], pair: [&Rounded; 2]) -> bool {
        let anchors: Vec<Id> = pair.into_iter().filter_map(|own| own.node).collect();
        self.generation = anchors.iter().map(|node| self.at(*node).generation).max().unwrap_or(0);
        !self.has_lemma(axiom, terms) && self.add_lemma(axiom, terms, &anchors)
    }
}
