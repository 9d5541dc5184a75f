//! Integer terms multiplied out.

use crate::logic::{Op, Term};
use indexmap::IndexMap;
use num_bigint::BigInt;
use num_traits::{One, Zero};
use rustc_hash::FxBuildHasher;

/// A coefficient other than 0 for each product of factors.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(IndexMap<Vec<Term>, BigInt, FxBuildHasher>);

impl Polynomial {
    /// Multiplies out all but the `opaque` subterms. Gives up when `fuel` runs out, which bounds time and stack.
    pub fn of(term: &Term, opaque: &[Term], fuel: &mut usize) -> Option<Polynomial> {
        *fuel = fuel.checked_sub(1)?;
        let mut result = Polynomial::default();
        match term.op() {
            Op::Integer(numeral) => result.add(Vec::new(), numeral.0.clone()),
            Op::Add | Op::Subtract | Op::Negate if !opaque.contains(term) => {
                for (position, arg) in term.args().iter().enumerate() {
                    let negated = matches!((term.op(), position), (Op::Negate, _) | (Op::Subtract, 1));
                    for (factors, coefficient) in Polynomial::of(arg, opaque, fuel)?.0 {
                        result.add(factors, if negated { -coefficient } else { coefficient });
                    }
                }
            }
            Op::Multiply if !opaque.contains(term) => {
                let left = Polynomial::of(term.arg(0), opaque, fuel)?;
                let right = Polynomial::of(term.arg(1), opaque, fuel)?;
                *fuel = fuel.checked_sub(left.0.len() * right.0.len())?;
                for (these, a) in &left.0 {
                    for (those, b) in &right.0 {
                        result.add([&these[..], those].concat(), a * b);
                    }
                }
            }
            _ => result.add(vec![term.clone()], BigInt::one()),
        }
        result.0.retain(|_, coefficient| !coefficient.is_zero());
        Some(result)
    }

    fn add(&mut self, mut factors: Vec<Term>, coefficient: BigInt) {
        factors.sort_by_key(Term::fingerprint);
        *self.0.entry(factors).or_default() += coefficient;
    }

    pub fn monomials(&self) -> impl Iterator<Item = (&[Term], &BigInt)> {
        self.0.iter().map(|(factors, coefficient)| (&factors[..], coefficient))
    }
}
