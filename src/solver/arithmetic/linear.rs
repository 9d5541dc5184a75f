//! Linear combinations, of terms and of simplex variables.

use super::Number;
use crate::logic::{Op, Term};
use std::collections::BinaryHeap;

/// Coefficients other than 0, ordered by variable.
pub type Row = Vec<(u32, Number)>;

/// `left + factor · right`. `changed` hears of each variable that enters (`true`) or cancels (`false`).
pub fn combine(
    left: &[(u32, Number)],
    factor: &Number,
    right: &[(u32, Number)],
    mut changed: impl FnMut(u32, bool),
) -> Row {
    let mut result = Vec::with_capacity(left.len() + right.len());
    let mut left = left.iter().peekable();
    for (variable, coefficient) in right {
        while let Some(entry) = left.next_if(|entry| entry.0 < *variable) {
            result.push(entry.clone());
        }
        let mut sum = factor * coefficient;
        match left.next_if(|entry| entry.0 == *variable) {
            Some((_, old)) => sum = &sum + old,
            None => changed(*variable, true),
        }
        if sum.is_zero() { changed(*variable, false) } else { result.push((*variable, sum)) }
    }
    result.extend(left.cloned());
    result
}

pub fn coefficient(row: &[(u32, Number)], variable: u32) -> Option<&Number> {
    row.binary_search_by_key(&variable, |entry| entry.0).ok().map(|position| &row[position].1)
}

/// Whether linear arithmetic looks inside this term.
pub fn is_linear(term: &Term) -> bool {
    match term.op() {
        Op::Integer(_) | Op::Add | Op::Subtract | Op::Negate => true,
        Op::Multiply => term.args().iter().any(|arg| arg.as_integer().is_some()),
        _ => false,
    }
}

/// A sum of multiples of terms that are not [`is_linear`], deepest first, and a constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linear {
    pub parts: Vec<(Term, Number)>,
    pub constant: Number,
}

impl Linear {
    pub fn of(term: &Term, work: &mut u64) -> Linear {
        Linear::sum([(term, Number::ONE)], work)
    }

    pub fn difference(left: &Term, right: &Term, work: &mut u64) -> Linear {
        Linear::sum([(left, Number::ONE), (right, Number::Whole(-1))], work)
    }

    /// Sums are opened deepest first, so that a shared one is opened once.
    pub fn sum<'a>(summands: impl IntoIterator<Item = (&'a Term, Number)>, work: &mut u64) -> Linear {
        let mut result = Linear { parts: Vec::new(), constant: Number::ZERO };
        let mut found: Vec<(&Term, Number)> = Vec::with_capacity(8);
        found.extend(summands);
        let mut order = BinaryHeap::with_capacity(8);
        let mut ordered = 0;
        loop {
            for (index, (term, factor)) in found.iter().enumerate().skip(ordered) {
                match term.as_integer() {
                    Some(numeral) => result.constant = &result.constant + &(factor * &numeral.into()),
                    None => order.push((term.depth(), term.fingerprint(), index)),
                }
            }
            ordered = found.len();
            let Some((_, _, index)) = order.pop() else { break };
            let (term, mut factor) = found[index].clone();
            while let Some(&(_, _, next)) = order.peek().filter(|next| found[next.2].0 == term) {
                factor = &factor + &found[next].1;
                order.pop();
            }
            match (term.op(), term.args()) {
                _ if factor.is_zero() => {}
                (Op::Add, parts) => found.extend(parts.iter().map(|part| (part, factor.clone()))),
                (Op::Subtract, [left, right]) => found.extend([(right, -&factor), (left, factor)]),
                (Op::Negate, [inner]) => found.push((inner, -&factor)),
                (Op::Multiply, [left, right]) => match (left.as_integer(), right.as_integer()) {
                    (Some(numeral), _) => found.push((right, &factor * &numeral.into())),
                    (_, Some(numeral)) => found.push((left, &factor * &numeral.into())),
                    _ => result.parts.push((term.clone(), factor)),
                },
                _ => result.parts.push((term.clone(), factor)),
            }
        }
        *work += 4 + 3 * found.len() as u64;
        result
    }

    pub fn to_term(&self) -> Term {
        let multiple = |(term, factor): &(Term, Number)| match factor {
            Number::Whole(1) => term.clone(),
            _ => numeral(factor).binary(Op::Multiply, term),
        };
        Term::new(Op::Add, &self.parts.iter().map(multiple).chain([numeral(&self.constant)]).collect::<Vec<_>>())
    }
}

/// Rounded down.
pub fn numeral(value: &Number) -> Term {
    Term::integer(value.to_integer())
}
