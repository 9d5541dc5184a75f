//! The rule for linear arithmetic over the integers.

use super::{Clause, Literal};
use crate::logic::{Op, Sort, Term};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// `Σ coefficient · term + constant ≤ 0`
#[derive(Default)]
struct Inequality<'a> {
    coefficients: FxHashMap<&'a Term, BigInt>,
    constant: BigInt,
}

impl<'a> Inequality<'a> {
    /// `smaller + gap ≤ larger`. Sums are opened deepest first, so that a shared one is opened once.
    fn new(smaller: &'a Term, larger: &'a Term, gap: u8) -> Self {
        let mut result = Inequality { coefficients: FxHashMap::default(), constant: gap.into() };
        let mut sums = BTreeMap::new();
        result.add(smaller, BigInt::one(), &mut sums);
        result.add(larger, -BigInt::one(), &mut sums);
        while let Some((_, layer)) = sums.pop_last() {
            for (sum, factor) in layer {
                for (position, part) in sum.args().iter().enumerate() {
                    let scaled = match (sum.op(), position) {
                        (Op::Negate, _) | (Op::Subtract, 1) => -&factor,
                        (Op::Multiply, _) => match (sum.arg(0).as_integer(), sum.arg(1).as_integer(), position) {
                            (Some(numeral), _, 1) | (None, Some(numeral), 0) => &factor * numeral,
                            _ => continue,
                        },
                        _ => factor.clone(),
                    };
                    result.add(part, scaled, &mut sums);
                }
            }
        }
        result
    }

    fn add(&mut self, term: &'a Term, factor: BigInt, sums: &mut BTreeMap<u32, FxHashMap<&'a Term, BigInt>>) {
        let target = match term.op() {
            Op::Integer(numeral) => return self.constant += factor * &numeral.0,
            Op::Add | Op::Subtract | Op::Negate => sums.entry(term.depth()).or_default(),
            Op::Multiply if term.args().iter().any(|arg| arg.as_integer().is_some()) => {
                sums.entry(term.depth()).or_default()
            }
            _ => &mut self.coefficients,
        };
        *target.entry(term).or_default() += factor;
    }

    /// What the literal's being false says. An equation is read as `≥` if `reversed`, else as `≤`.
    fn denying(literal: &'a Literal, reversed: bool) -> Option<Self> {
        let [left, right] = literal.atom.args() else { return None };
        Some(match (literal.atom.op(), !literal.holds) {
            (Op::LessEqual, true) | (Op::Greater, false) => Inequality::new(left, right, 0),
            (Op::Less, true) | (Op::GreaterEqual, false) => Inequality::new(left, right, 1),
            (Op::GreaterEqual, true) | (Op::Less, false) => Inequality::new(right, left, 0),
            (Op::Greater, true) | (Op::LessEqual, false) => Inequality::new(right, left, 1),
            (Op::Equal, true) if left.sort() == Sort::Int && reversed => Inequality::new(right, left, 0),
            (Op::Equal, true) if left.sort() == Sort::Int => Inequality::new(left, right, 0),
            _ => return None,
        })
    }
}

/// With the clause false, each literal gives an inequality. It is divided by the greatest common divisor of its
/// coefficients, with the constant rounded up, and scaled by its multiplier's size. The sum is `c ≤ 0` for a positive
/// numeral `c`. A multiplier's sign says which way an equation is read.
pub fn farkas(clause: &Clause, multipliers: &[BigInt]) -> bool {
    let mut sum = Inequality::default();
    for (literal, multiplier) in clause.iter().zip(multipliers) {
        let Some(inequality) = Inequality::denying(literal, multiplier.is_negative()) else { return false };
        let divisor = inequality.coefficients.values().fold(BigInt::zero(), |divisor, next| divisor.gcd(next));
        let (divisor, scale) = (divisor.max(BigInt::one()), multiplier.abs());
        sum.constant += inequality.constant.div_ceil(&divisor) * &scale;
        for (term, coefficient) in inequality.coefficients {
            *sum.coefficients.entry(term).or_default() += coefficient / &divisor * &scale;
        }
    }
    sum.constant.is_positive() && sum.coefficients.values().all(Zero::is_zero)
}
