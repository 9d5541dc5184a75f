//! What facts say about the values that have names, with the others eliminated.

use super::cases::Oracle;
use super::linear::{Linear, tidied};
use super::vocabulary::is_named;
use crate::logic::{Contains, Op, Role, Sort, Term};
use itertools::Itertools;
use num_traits::{One, Signed, Zero};

const MOST_ELIMINATIONS: usize = 64;
/// Orderings that the elimination of one value may give.
const MOST_BOUNDS: usize = 12;
/// Facts that are tested for following from the others.
const MOST_TESTED: usize = 20;

pub struct Projection {
    pub facts: Vec<Term>,
    /// Some may still have a part without a name.
    pub carried: Vec<Term>,
    /// A fact was dropped that spoke of named values too.
    pub is_partial: bool,
}

pub fn has_part(term: &Term, part: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |own| {
        found |= own == part;
        !found
    });
    found
}

/// Whether it is a constant, or a read in a heap that has no name.
fn is_unknown(term: &Term) -> bool {
    match (term.op(), term.args()) {
        (Op::Apply(symbol), []) => symbol.role == Role::Constant,
        (Op::Apply(_) | Op::Select, [heap, ..]) => heap.sort() == Sort::Heap && heap.contains(Contains::Constant),
        _ => false,
    }
}

/// An unknown that the fact determines, with its value.
fn solution(fact: &Term) -> Option<(Term, Term)> {
    let candidates = match (fact.op(), fact.args()) {
        (Op::Equal, [left, right]) if left.sort() == Sort::Int => {
            let difference = Linear::difference(left, right);
            let solved = |(part, _): &(Term, _)| Some((part.clone(), difference.solved_for(part)?));
            difference.parts.iter().filter_map(solved).collect()
        }
        (Op::Equal, [left, right]) => vec![(left.clone(), right.clone()), (right.clone(), left.clone())],
        (Op::Not, [inner]) => vec![(inner.clone(), Term::falsity())],
        _ => vec![(fact.clone(), Term::truth())],
    };
    candidates.into_iter().find(|(unknown, value)| is_unknown(unknown) && !has_part(value, unknown))
}

/// An unknown that the fact gives a multiple of, with its value, and what makes that a whole number.
fn fraction(fact: &Term) -> Option<(Term, Term, Term)> {
    let (Op::Equal, [left, right]) = (fact.op(), fact.args()) else { return None };
    let difference = (left.sort() == Sort::Int).then(|| Linear::difference(left, right))?;
    let (unknown, factor) = difference.parts.iter().find(|(part, _)| is_unknown(part))?;
    let (multiple, divisor) = (Some(difference.multiple_of(unknown)).filter(is_named)?, Term::integer(factor.abs()));
    let is_whole = multiple.binary(Op::Remainder, &divisor).equals(&Term::integer(0));
    Some((unknown.clone(), multiple.binary(Op::Divide, &divisor), is_whole))
}

/// Whether some value in it has a name.
fn touches_names(term: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= part.sort() != Sort::Heap && part.contains(Contains::Variable) && is_named(part);
        !found && part.sort() != Sort::Heap
    });
    found
}

impl Projection {
    /// Earlier equations are solved first.
    pub fn new(facts: Vec<Term>, carried: Vec<Term>) -> Projection {
        let mut this = Projection { facts: Term::and(facts).conjuncts().to_vec(), carried, is_partial: false };
        for _ in 0..MOST_ELIMINATIONS {
            let (unknown, value) = if let Some(solved) = this.facts.iter().find_map(solution) {
                solved
            } else if let Some((position, (unknown, value, is_whole))) =
                this.facts.iter().enumerate().find_map(|(position, fact)| Some((position, fraction(fact)?)))
            {
                this.facts[position] = is_whole;
                (unknown, value)
            } else {
                break;
            };
            let replaced = |term: &Term| tidied(&term.rewrite(|part, _| (*part == unknown).then(|| value.clone())));
            this.facts = Term::and(this.facts.iter().map(replaced)).conjuncts().to_vec();
            this.carried = this.carried.iter().map(replaced).collect();
        }
        for _ in 0..MOST_ELIMINATIONS {
            let mut parts = this.facts.iter().filter_map(Linear::slack).flat_map(|slack| slack.parts);
            let Some((unknown, _)) = parts.find(|(part, _)| !is_named(part)) else { break };
            this.eliminate_from_orderings(&unknown);
        }
        let (named, others): (Vec<Term>, Vec<Term>) = this.facts.iter().map(tidied).partition(is_named);
        // There is always some value that differs from a given one.
        let says_little = |fact: &Term| {
            *fact.op() == Op::Not && *fact.arg(0).op() == Op::Equal && fact.arg(0).args().iter().any(is_unknown)
        };
        this.is_partial |= others.iter().any(|fact| touches_names(fact) && !says_little(fact));
        let is_plain = |fact: &Term| {
            let this = fact.args().first().and_then(|equation| equation.args().first());
            this.is_some_and(|this| this.symbol().is_some_and(|own| &*own.name == "this") && *fact == this.not_null())
        };
        this.facts = Term::and(named.into_iter().filter(|fact| !is_plain(fact))).conjuncts().to_vec();
        this
    }

    /// As Fourier and Motzkin do: each bound from below lies under each bound from above.
    fn eliminate_from_orderings(&mut self, unknown: &Term) {
        let (mut lower, mut upper) = (Vec::new(), Vec::new());
        self.facts.retain(|fact| {
            let Some(slack) = Linear::slack(fact).filter(|slack| !slack.factor(unknown).is_zero()) else { return true };
            let factor = slack.factor(unknown);
            self.is_partial |= !factor.abs().is_one() && touches_names(fact);
            if factor.is_positive() { &mut lower } else { &mut upper }.extend(slack.solved_for(unknown));
            false
        });
        self.is_partial |= lower.len() * upper.len() > MOST_BOUNDS || touches_names(unknown);
        let pairs = lower.iter().cartesian_product(&upper).take(MOST_BOUNDS);
        self.facts.extend(pairs.map(|(low, high)| Linear::difference(low, high).compared(Op::LessEqual)));
    }

    pub fn drop_quantified(&mut self) {
        self.is_partial |= self.facts.iter().any(|fact| fact.contains(Contains::Binder));
        self.facts.retain(|fact| !fact.contains(Contains::Binder));
    }

    /// Drops the facts that follow from the others. Equations are the last to go.
    pub fn minimise(&mut self, oracle: &mut Oracle) {
        for position in 0..self.facts.len() {
            if let (Op::LessEqual, [left, right]) = (self.facts[position].op(), self.facts[position].args())
                && self.facts.contains(&left.binary(Op::GreaterEqual, right))
            {
                self.facts[position] = left.equals(right);
            }
        }
        let order = self.facts.iter().rev().sorted_by_key(|fact| *fact.op() == Op::Equal).cloned().collect_vec();
        for fact in order.iter().filter(|fact| !fact.contains(Contains::Binder)).take(MOST_TESTED) {
            let others = self.facts.iter().filter(|other| *other != fact).cloned().collect_vec();
            if oracle.follows(&others, fact) {
                self.facts = others;
            }
        }
    }
}
