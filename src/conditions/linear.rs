//! Sums of terms with whole factors, for solving equations and for tidying comparisons.

use crate::logic::{Contains, Op, Sort, Term};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Of a term that is taken apart.
const LARGEST: u32 = 400;

#[derive(Clone, Default)]
pub struct Linear {
    /// In the order of their first occurrence. No factor is zero.
    pub parts: Vec<(Term, BigInt)>,
    constant: BigInt,
}

impl Linear {
    fn add(&mut self, term: &Term, factor: &BigInt) {
        let number = |position: usize| term.args().get(position).and_then(Term::as_integer);
        match (term.op(), number(0), number(1)) {
            (Op::Integer(numeral), ..) => self.constant += factor * &numeral.0,
            _ if term.size() > LARGEST => self.add_part(term, factor),
            (Op::Add, ..) => term.args().iter().for_each(|part| self.add(part, factor)),
            (Op::Subtract, ..) => {
                self.add(term.arg(0), factor);
                self.add(term.arg(1), &-factor);
            }
            (Op::Negate, ..) => self.add(term.arg(0), &-factor),
            (Op::Multiply, Some(number), _) => self.add(term.arg(1), &(factor * number)),
            (Op::Multiply, _, Some(number)) => self.add(term.arg(0), &(factor * number)),
            _ => self.add_part(term, factor),
        }
    }

    fn add_part(&mut self, term: &Term, factor: &BigInt) {
        match self.parts.iter_mut().find(|(known, _)| known == term) {
            Some((_, own)) => *own += factor,
            None => self.parts.push((term.clone(), factor.clone())),
        }
        self.parts.retain(|(_, factor)| !factor.is_zero());
    }

    pub fn difference(left: &Term, right: &Term) -> Linear {
        let mut sum = Linear::default();
        sum.add(left, &BigInt::one());
        sum.add(right, &-BigInt::one());
        sum
    }

    /// A sum that is not negative exactly where an ordering holds.
    pub fn slack(ordering: &Term) -> Option<Linear> {
        let (larger, smaller, gap) = match (ordering.op(), ordering.args()) {
            (Op::Less, [a, b]) | (Op::Greater, [b, a]) => (b, a, 1),
            (Op::LessEqual, [a, b]) | (Op::GreaterEqual, [b, a]) => (b, a, 0),
            _ => return None,
        };
        let mut slack = Linear::difference(larger, smaller);
        slack.constant -= gap;
        Some(slack)
    }

    fn negated(&self) -> Linear {
        let parts = self.parts.iter().map(|(term, factor)| (term.clone(), -factor)).collect();
        Linear { parts, constant: -&self.constant }
    }

    pub fn factor(&self, term: &Term) -> BigInt {
        self.parts.iter().find(|(own, _)| own == term).map(|(_, factor)| factor.clone()).unwrap_or_default()
    }

    /// What a part is where the sum is zero, if its factor is 1 or -1.
    pub fn solved_for(&self, term: &Term) -> Option<Term> {
        self.factor(term).abs().is_one().then(|| self.multiple_of(term))
    }

    /// What a part times the size of its factor is, where the sum is zero.
    pub fn multiple_of(&self, term: &Term) -> Term {
        let mut rest = if self.factor(term).is_positive() { self.negated() } else { self.clone() };
        rest.parts.retain(|(own, _)| own != term);
        rest.term()
    }

    /// What is added comes before what is subtracted.
    pub fn term(&self) -> Term {
        let times = |(term, factor): &(Term, BigInt)| Term::integer(factor.abs()).binary(Op::Multiply, term);
        let (added, taken): (Vec<_>, Vec<_>) = self.parts.iter().partition(|(_, factor)| factor.is_positive());
        let constant = Term::integer(self.constant.clone());
        if added.is_empty() && !self.constant.is_zero() {
            return taken.into_iter().fold(constant, |sum, part| sum.binary(Op::Subtract, &times(part)));
        }
        let parts = added.into_iter().map(times).chain(taken.into_iter().map(|part| times(part).unary(Op::Negate)));
        Term::new(Op::Add, &parts.chain([constant]).collect::<Vec<_>>())
    }

    /// The comparison of the sum with zero, with nothing subtracted on its left.
    pub fn compared(&self, relation: Op) -> Term {
        let Some((first, factor)) = self.parts.first() else {
            return Term::integer(self.constant.clone()).binary(relation, &Term::integer(0));
        };
        if let Some(value) = self.solved_for(first).filter(|_| relation == Op::Equal) {
            return first.equals(&value);
        }
        if factor.is_negative() {
            return self.negated().compared(match relation {
                Op::Less => Op::Greater,
                Op::Greater => Op::Less,
                Op::LessEqual => Op::GreaterEqual,
                Op::GreaterEqual => Op::LessEqual,
                other => other,
            });
        }
        let (mut left, mut right) = (Linear { constant: BigInt::zero(), ..self.clone() }, self.negated());
        left.parts.retain(|(_, factor)| factor.is_positive());
        right.parts.retain(|(_, factor)| factor.is_positive());
        let (relation, absorbed) = match (relation, i8::try_from(&right.constant)) {
            (Op::Greater, Ok(-1)) => (Op::GreaterEqual, true),
            (Op::Less, Ok(1)) => (Op::LessEqual, true),
            (Op::GreaterEqual, Ok(1)) => (Op::Greater, true),
            (Op::LessEqual, Ok(-1)) => (Op::Less, true),
            (relation, _) => (relation, false),
        };
        if absorbed {
            right.constant.set_zero();
        }
        left.term().binary(relation, &right.term())
    }
}

/// With like terms gathered, wherever that is shorter than what was written.
pub fn tidied(term: &Term) -> Term {
    term.rewrite(|part, _| {
        let tidy = match (part.op(), part.args()) {
            _ if part.sort() == Sort::Heap => part.clone(),
            _ if part.contains(Contains::Binder) || part.loose() > 0 => return None,
            (Op::Equal | Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual, [left, right])
                if left.sort() == Sort::Int =>
            {
                Linear::difference(left, right).compared(part.op().clone())
            }
            (Op::Add | Op::Subtract | Op::Negate | Op::Multiply, _) => {
                Linear::difference(part, &Term::integer(0)).term()
            }
            _ => return None,
        };
        (tidy.size() < part.size() || part.sort() == Sort::Heap).then_some(tidy)
    })
}
