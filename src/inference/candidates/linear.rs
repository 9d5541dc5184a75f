//! Linear forms, and the way that a person writes them.

use crate::inference::runs::ordering;
use crate::logic::{Op, Sort, Term};
use num_traits::ToPrimitive;

/// `Σ factor · term + constant`. No factor is 0, and equal forms have their parts in the same order.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Linear {
    pub parts: Vec<(Term, i128)>,
    pub constant: i128,
}

impl Linear {
    pub fn number(constant: i128) -> Linear {
        Linear { parts: Vec::new(), constant }
    }

    pub fn of(term: &Term) -> Linear {
        let small = |term: &Term| term.as_integer().and_then(ToPrimitive::to_i64).map(i128::from);
        match (term.op(), term.args()) {
            (Op::Integer(_), _) if small(term).is_some() => Linear::number(small(term).unwrap_or(0)),
            (Op::Add, parts) => parts.iter().fold(Linear::default(), |sum, part| sum.plus(1, &Linear::of(part))),
            (Op::Subtract, [left, right]) => Linear::of(left).plus(-1, &Linear::of(right)),
            (Op::Negate, [inner]) => Linear::of(inner).times(-1),
            (Op::Multiply, [factor, other] | [other, factor]) if small(factor).is_some() => {
                Linear::of(other).times(small(factor).unwrap_or(0))
            }
            _ => Linear { parts: vec![(term.clone(), 1)], constant: 0 },
        }
    }

    /// The right side of a comparison of integers less the left, the larger being on the right.
    pub fn slack(formula: &Term) -> Option<Linear> {
        let (small, large) = match (formula.op(), formula.args()) {
            (Op::Not, [inner]) => return Linear::slack(inner),
            (Op::Equal, [left, right]) if left.sort() == Sort::Int => (left, right),
            _ => ordering(formula).map(|(small, large, _)| (small, large))?,
        };
        Some(Linear::of(large).plus(-1, &Linear::of(small)))
    }

    pub fn plus(&self, factor: i128, other: &Linear) -> Linear {
        let mut sum = self.shifted(factor.wrapping_mul(other.constant));
        for (term, own) in &other.parts {
            match sum.parts.iter_mut().find(|(known, _)| known == term) {
                Some((_, known)) => *known = known.wrapping_add(factor.wrapping_mul(*own)),
                None => sum.parts.push((term.clone(), factor.wrapping_mul(*own))),
            }
        }
        sum.parts.retain(|(_, factor)| *factor != 0);
        sum.parts.sort_by_key(|(term, _)| {
            (term.size(), term.symbol().map(|symbol| symbol.name.clone()), term.fingerprint())
        });
        sum
    }

    pub fn times(&self, factor: i128) -> Linear {
        Linear::default().plus(factor, self)
    }

    /// The form or its negation, whichever has a positive first factor.
    pub fn positive(&self) -> Linear {
        self.times(self.parts.first().map_or(1, |(_, factor)| factor.signum()))
    }

    pub fn shifted(&self, by: i128) -> Linear {
        Linear { parts: self.parts.clone(), constant: self.constant.wrapping_add(by) }
    }

    pub fn factor(&self, term: &Term) -> i128 {
        self.parts.iter().find(|(known, _)| known == term).map_or(0, |(_, factor)| *factor)
    }

    /// The value of `subject` at which the form is 0, if its factor is 1 or -1.
    pub fn solved_for(&self, subject: &Term) -> Option<Linear> {
        let factor = Some(self.factor(subject)).filter(|factor| matches!(factor, 1 | -1))?;
        Some(Linear::of(subject).plus(-factor, self))
    }

    /// The parts whose factors have this sign, with the sign taken off.
    fn side(&self, sign: i128) -> Linear {
        let parts = self.parts.iter().filter(|(_, factor)| factor.signum() == sign);
        Linear { parts: parts.map(|(term, factor)| (term.clone(), factor.wrapping_abs())).collect(), constant: 0 }
    }

    pub fn term(&self) -> Term {
        let scaled = |(term, factor): &(Term, i128)| match (term.op(), term.args(), Term::integer(*factor)) {
            (Op::Multiply, [left, right], factor) => factor.binary(Op::Multiply, left).binary(Op::Multiply, right),
            (.., factor) => factor.binary(Op::Multiply, term),
        };
        let (added, taken) = (self.side(1), self.side(-1));
        let constant = Term::integer(self.constant);
        let (start, end) = match added.parts.is_empty() && self.constant > 0 {
            true => (Some(constant), None),
            false => (None, Some(constant).filter(|_| self.constant != 0)),
        };
        let taken = taken.parts.iter().map(|part| scaled(part).unary(Op::Negate));
        let mut all: Vec<Term> =
            start.into_iter().chain(added.parts.iter().map(scaled)).chain(taken).chain(end).collect();
        if all.len() < 2 { all.pop().unwrap_or(Term::integer(0)) } else { Term::raw(Op::Add, &all) }
    }

    /// `self <= 0`
    pub fn at_most_zero(&self) -> Term {
        let (small, large) = (self.side(1), self.side(-1));
        match self.constant {
            1 => small.term().binary(Op::Less, &large.term()),
            constant if small.parts.is_empty() => Term::integer(constant).binary(Op::LessEqual, &large.term()),
            constant => small.term().binary(Op::LessEqual, &large.shifted(constant.wrapping_neg()).term()),
        }
    }

    /// `self == 0`, with `subject` on the left. `old` is the subject's value on entry.
    pub fn is_zero(&self, subject: &Term, old: &Term) -> Term {
        // `x == \old(x) - n`, and `\result == a - b`.
        let is_result = subject.symbol().is_some_and(|symbol| &*symbol.name == "\\result");
        if let Some(mut value) = self.solved_for(subject).filter(|value| is_result || value.factor(old) == 1) {
            value.parts.sort_by_key(|(term, _)| term != old);
            return subject.equals(&value.term());
        }
        let whole = self.times(if self.factor(subject) < 0 { -1 } else { 1 });
        whole.side(1).term().equals(&whole.side(-1).shifted(whole.constant.wrapping_neg()).term())
    }
}
