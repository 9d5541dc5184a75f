//! Exact rationals that are machine words while they fit.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};
use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

/// In lowest terms with a positive denominator, and in the first variant that fits. No word is `i64::MIN`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    Whole(i64),
    Fraction(i64, i64),
    Big(Rc<(BigInt, BigInt)>),
}

thread_local!(static SLOW_STEPS: Cell<u64> = const { Cell::new(0) });

/// The steps that this thread has spent on numbers other than whole words.
pub fn slow_steps() -> u64 {
    SLOW_STEPS.get()
}

fn word(value: i128) -> Option<i64> {
    i64::try_from(value).ok().filter(|&value| value != i64::MIN)
}

impl Number {
    pub const ZERO: Number = Number::Whole(0);
    pub const ONE: Number = Number::Whole(1);

    fn ratio(numerator: i128, denominator: i128) -> Number {
        SLOW_STEPS.set(SLOW_STEPS.get() + 3);
        let divisor = match (word(numerator), word(denominator)) {
            _ if denominator == 1 => 1,
            (Some(numerator), Some(denominator)) => numerator.gcd(&denominator) as i128,
            _ => numerator.gcd(&denominator),
        } * denominator.signum();
        let (numerator, denominator) = (numerator / divisor, denominator / divisor);
        match (word(numerator), word(denominator)) {
            (Some(numerator), Some(1)) => Number::Whole(numerator),
            (Some(numerator), Some(denominator)) => Number::Fraction(numerator, denominator),
            _ => Number::Big(Rc::new((numerator.into(), denominator.into()))),
        }
    }

    fn big_ratio(mut numerator: BigInt, mut denominator: BigInt) -> Number {
        let words = (numerator.bits() + denominator.bits()) / 64 + 1;
        let mut steps = 12 + words * words / 8;
        if let (Some(numerator), Some(denominator)) = (numerator.to_i128(), denominator.to_i128())
            && numerator != i128::MIN
            && denominator != i128::MIN
        {
            SLOW_STEPS.set(SLOW_STEPS.get() + steps);
            return Number::ratio(numerator, denominator);
        }
        if !denominator.is_one() {
            // One division leaves two numbers of the denominator's size.
            let words = words.min(2 * (denominator.bits() / 64 + 1));
            steps += words * (40 + 2 * words);
            let divisor = (&numerator % &denominator).gcd(&denominator) * denominator.signum();
            (numerator, denominator) = (numerator / &divisor, denominator / &divisor);
        }
        SLOW_STEPS.set(SLOW_STEPS.get() + steps);
        match (numerator.to_i128().and_then(word), denominator.to_i128().and_then(word)) {
            (Some(numerator), Some(denominator)) => Number::ratio(numerator as i128, denominator as i128),
            _ => Number::Big(Rc::new((numerator, denominator))),
        }
    }

    fn words(&self) -> Option<(i128, i128)> {
        match *self {
            Number::Whole(value) => Some((value as i128, 1)),
            Number::Fraction(numerator, denominator) => Some((numerator as i128, denominator as i128)),
            Number::Big(_) => None,
        }
    }

    fn parts(&self) -> (BigInt, BigInt) {
        match self {
            Number::Whole(value) => ((*value).into(), BigInt::one()),
            Number::Fraction(numerator, denominator) => ((*numerator).into(), (*denominator).into()),
            Number::Big(parts) => (**parts).clone(),
        }
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Number::Whole(0))
    }

    pub fn is_unit(&self) -> bool {
        matches!(self, Number::Whole(1 | -1))
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Number::Whole(numerator) | Number::Fraction(numerator, _) => *numerator < 0,
            Number::Big(parts) => parts.0.is_negative(),
        }
    }

    pub fn is_whole(&self) -> bool {
        match self {
            Number::Whole(_) => true,
            Number::Fraction(..) => false,
            Number::Big(parts) => parts.1.is_one(),
        }
    }

    pub fn small(&self) -> Option<i64> {
        if let Number::Whole(value) = self { Some(*value) } else { None }
    }

    pub fn signum(&self) -> Number {
        Number::Whole(if self.is_negative() { -1 } else { !self.is_zero() as i64 })
    }

    pub fn abs(&self) -> Number {
        if self.is_negative() { -self } else { self.clone() }
    }

    pub fn floor(&self) -> Number {
        match self {
            Number::Whole(_) => self.clone(),
            Number::Fraction(numerator, denominator) => Number::Whole(numerator.div_euclid(*denominator)),
            Number::Big(parts) => Number::from(&parts.0.div_floor(&parts.1)),
        }
    }

    pub fn ceil(&self) -> Number {
        -&(-self).floor()
    }

    pub fn truncate(&self) -> Number {
        if self.is_negative() { self.ceil() } else { self.floor() }
    }

    pub fn round(&self) -> Number {
        (self + &Number::Fraction(1, 2)).floor()
    }

    pub fn denominator(&self) -> Number {
        match self {
            Number::Whole(_) => Number::ONE,
            Number::Fraction(_, denominator) => Number::Whole(*denominator),
            Number::Big(parts) => Number::from(&parts.1),
        }
    }

    /// Of whole numbers.
    pub fn gcd(&self, other: &Number) -> Number {
        match (self, other) {
            (Number::Whole(left), Number::Whole(right)) => Number::Whole(left.gcd(right)),
            _ if other.is_zero() => self.abs(),
            _ => (other / &(self / other).denominator()).abs(),
        }
    }

    /// The product, unless it is so large that repeated squaring must have made it.
    pub fn bounded_product(&self, other: &Number) -> Option<Number> {
        let bits = |number: &Number| if let Number::Big(parts) = number { parts.0.bits() + parts.1.bits() } else { 64 };
        (bits(self) + bits(other) <= 1 << 14).then(|| self * other)
    }

    /// Rounded down.
    pub fn to_integer(&self) -> BigInt {
        self.floor().parts().0
    }

    #[cold]
    fn slow_add(&self, other: &Number) -> Number {
        if let (Some((a, b)), Some((c, d))) = (self.words(), other.words()) {
            return Number::ratio(a * d + c * b, b * d);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if b == d { Number::big_ratio(a + c, b) } else { Number::big_ratio(a * &d + c * &b, b * d) }
    }

    #[cold]
    fn slow_mul(&self, other: &Number) -> Number {
        if let (Some((a, b)), Some((c, d))) = (self.words(), other.words()) {
            return Number::ratio(a * c, b * d);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Number::big_ratio(a * c, b * d)
    }

    #[cold]
    fn slow_cmp(&self, other: &Number) -> Ordering {
        if let (Some((a, b)), Some((c, d))) = (self.words(), other.words()) {
            return (a * d).cmp(&(c * b));
        }
        SLOW_STEPS.set(SLOW_STEPS.get() + 8);
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if b == d { a.cmp(&c) } else { (a * d).cmp(&(c * b)) }
    }
}

impl From<&BigInt> for Number {
    fn from(value: &BigInt) -> Number {
        match value.to_i64() {
            Some(small) if small != i64::MIN => Number::Whole(small),
            _ => Number::big_ratio(value.clone(), BigInt::one()),
        }
    }
}

impl Add for &Number {
    type Output = Number;

    #[inline]
    fn add(self, other: &Number) -> Number {
        if let (Number::Whole(a), Number::Whole(b)) = (self, other)
            && let Some(sum) = a.checked_add(*b).filter(|&sum| sum != i64::MIN)
        {
            return Number::Whole(sum);
        }
        self.slow_add(other)
    }
}

impl Sub for &Number {
    type Output = Number;

    #[inline]
    fn sub(self, other: &Number) -> Number {
        self + &-other
    }
}

impl Mul for &Number {
    type Output = Number;

    #[inline]
    fn mul(self, other: &Number) -> Number {
        if let (Number::Whole(a), Number::Whole(b)) = (self, other)
            && let Some(product) = a.checked_mul(*b).filter(|&product| product != i64::MIN)
        {
            return Number::Whole(product);
        }
        self.slow_mul(other)
    }
}

/// The divisor is not 0.
impl Div for &Number {
    type Output = Number;

    fn div(self, other: &Number) -> Number {
        match (other, self.words(), other.words()) {
            (Number::Whole(1), ..) => self.clone(),
            (Number::Whole(-1), ..) => -self,
            (_, Some((a, b)), Some((c, d))) => Number::ratio(a * d, b * c),
            _ => {
                let ((a, b), (c, d)) = (self.parts(), other.parts());
                Number::big_ratio(a * d, b * c)
            }
        }
    }
}

impl Neg for &Number {
    type Output = Number;

    #[inline]
    fn neg(self) -> Number {
        match self {
            Number::Whole(value) => Number::Whole(-value),
            Number::Fraction(numerator, denominator) => Number::Fraction(-numerator, *denominator),
            Number::Big(parts) => Number::Big(Rc::new((-&parts.0, parts.1.clone()))),
        }
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Number) -> Ordering {
        if let (Number::Whole(a), Number::Whole(b)) = (self, other) { a.cmp(b) } else { self.slow_cmp(other) }
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
