//! `float` and `double` as integer codes, and IEEE 754's operations on them.
//!
//! Codes count the values in their order: `0.0` is 0, the next value is 1, and so on up to infinity. The opposite of
//! `c` is `-1 - c`, so `-0.0` is -1. The code after infinity's is NaN, and every other integer is read as NaN too.
//! Order is therefore linear arithmetic, and the processor computes the rest.

use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};

/// Every finite value of either format is a whole multiple of two to the power of minus this.
const UNIT: i16 = 1074;

/// The narrower comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Format {
    Single,
    Double,
}

/// All round to the nearest value, and to the even one of two. Operands and results are codes of one format, unless
/// it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Literal(i64),
    Less,
    LessEqual,
    Equal,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Java's `%`, which has the dividend's sign.
    Remainder,
    SquareRoot,
    Floor,
    /// From any integer.
    FromInteger,
    /// From the other format.
    Convert,
    /// To the nearest signed integer of this many bits, toward zero. NaN gives 0.
    Truncate(u8),
    /// The value itself, as an integer in which [`exact_one`] stands for 1. It is 0 if the value is not finite.
    Exact,
}

pub fn exact_one() -> BigInt {
    BigInt::from(1) << UNIT
}

fn exact(value: f64) -> BigInt {
    let (significand, exponent, sign) = if value.is_finite() { value } else { 0.0 }.integer_decode();
    // The significand of a subnormal value comes doubled.
    (BigInt::from(significand) << (exponent + UNIT + 1) >> 1) * sign
}

impl Format {
    pub const ALL: [Format; 2] = [Format::Single, Format::Double];

    pub fn name(self) -> &'static str {
        if self == Format::Single { "float" } else { "double" }
    }

    pub fn other(self) -> Format {
        if self == Format::Single { Format::Double } else { Format::Single }
    }

    /// The bits of a significand. Every integer up to this power of two is a value.
    pub fn precision(self) -> u32 {
        if self == Format::Single { f32::MANTISSA_DIGITS } else { f64::MANTISSA_DIGITS }
    }

    pub fn infinity(self) -> i64 {
        self.code(f64::INFINITY)
    }

    pub fn negative_infinity(self) -> i64 {
        -1 - self.infinity()
    }

    pub fn nan(self) -> i64 {
        self.infinity() + 1
    }

    /// Of the nearest value.
    pub fn code(self, value: f64) -> i64 {
        let magnitude = match self {
            _ if value.is_nan() => return self.nan(),
            Format::Single => i64::from((value.abs() as f32).to_bits()),
            Format::Double => value.abs().to_bits() as i64,
        };
        if value.is_sign_negative() { -1 - magnitude } else { magnitude }
    }

    pub fn value(self, code: i64) -> f64 {
        match self {
            _ if code < 0 => -self.value(-1 - code),
            _ if code > self.infinity() => f64::NAN,
            Format::Single => f32::from_bits(code as u32).into(),
            Format::Double => f64::from_bits(code as u64),
        }
    }

    fn decode(self, code: &BigInt) -> f64 {
        code.to_i64().map_or(f64::NAN, |code| self.value(code))
    }

    /// Of the value nearest to a decimal number. It is rounded once, which a way through `double` would not be.
    pub fn parse(self, decimal: &str) -> Option<i64> {
        let value = if self == Format::Single { decimal.parse::<f32>().map(f64::from) } else { decimal.parse() };
        value.ok().map(|value| self.code(value))
    }

    /// A Java expression with just this value.
    pub fn show(self, code: i64) -> String {
        let (value, class) = (self.value(code), if self == Format::Single { "Float" } else { "Double" });
        match self {
            _ if value.is_nan() => format!("{class}.NaN"),
            _ if value.is_infinite() => format!("{class}.{}_INFINITY", if code < 0 { "NEGATIVE" } else { "POSITIVE" }),
            Format::Single => format!("{:?}f", value as f32),
            Format::Double => format!("{value:?}"),
        }
    }
}

impl Operation {
    pub fn arity(self) -> usize {
        use Operation::*;
        match self {
            Literal(_) => 0,
            Negate | SquareRoot | Floor | FromInteger | Convert | Truncate(_) | Exact => 1,
            Less | LessEqual | Equal | Add | Subtract | Multiply | Divide | Remainder => 2,
        }
    }

    pub fn is_comparison(self) -> bool {
        matches!(self, Operation::Less | Operation::LessEqual | Operation::Equal)
    }

    /// `None` for integers.
    pub fn operand_format(self, format: Format) -> Option<Format> {
        match self {
            Operation::FromInteger => None,
            Operation::Convert => Some(format.other()),
            _ => Some(format),
        }
    }

    /// A comparison gives 1 or 0. A `double` has more than twice the digits of a `float`, so computing in `double`
    /// and rounding again gives what `float` would.
    pub fn apply(self, format: Format, operands: &[BigInt]) -> BigInt {
        use Operation::*;
        let at = |position: usize| format.decode(&operands[position]);
        let value = match self {
            Literal(code) => return code.into(),
            Exact => return exact(at(0)),
            Less => return (at(0) < at(1)).into(),
            LessEqual => return (at(0) <= at(1)).into(),
            Equal => return (at(0) == at(1)).into(),
            Truncate(64) => return (at(0) as i64).into(),
            Truncate(_) => return (at(0) as i32).into(),
            FromInteger => return format.parse(&operands[0].to_string()).unwrap_or(format.nan()).into(),
            Negate => -at(0),
            Add => at(0) + at(1),
            Subtract => at(0) - at(1),
            Multiply => at(0) * at(1),
            Divide => at(0) / at(1),
            Remainder => at(0) % at(1),
            SquareRoot => at(0).sqrt(),
            Floor => at(0).floor(),
            Convert => format.other().decode(&operands[0]),
        };
        format.code(value).into()
    }
}
