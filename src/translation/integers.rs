//! Java's integer operators in each of the three modes.

use super::Translator;
use crate::logic::{Op, Range, Role, Shared, Sort, SymbolInfo, Term};
use crate::program::{Arithmetic, BinaryOp, IntKind, MethodId};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::{Deserialize, Serialize};

/// What `int` and `long` arithmetic means in Java code. In JML it is always mathematical.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum IntMode {
    /// Unbounded.
    #[default]
    Math,
    /// Overflow is a failure.
    Checked,
    /// Wrapping, as on the JVM.
    Java,
}

impl IntMode {
    /// The values of a type, if they are bounded. `byte`, `short` and `char` are in every mode.
    pub(super) fn range(self, kind: IntKind) -> Option<Range> {
        match kind {
            IntKind::Big => None,
            IntKind::Int | IntKind::Long if self == IntMode::Math => None,
            _ => Some(width(kind)),
        }
    }

    /// A cast, which wraps in every mode where the target is bounded.
    pub(super) fn convert(self, value: &Term, from: IntKind, to: IntKind) -> Term {
        let widens = |range: Range| {
            self.range(from).is_some_and(|from| range.least() <= from.least() && from.greatest() <= range.greatest())
        };
        match self.range(to) {
            Some(range) if !widens(range) => value.unary(Op::Wrap(range)),
            _ => value.clone(),
        }
    }
}

impl Translator {
    /// The mode of a method's code. Where `int` has no bounds, nothing overflows, whatever its modifiers say.
    pub(super) fn mode_of(&self, id: MethodId) -> IntMode {
        match self.program[id].arithmetic.filter(|_| self.mode != IntMode::Math) {
            Some(Arithmetic::Java) => IntMode::Java,
            Some(Arithmetic::Safe | Arithmetic::Big) => IntMode::Checked,
            None => self.mode,
        }
    }
}

pub(super) fn width(kind: IntKind) -> Range {
    match kind {
        IntKind::Byte => Range::BYTE,
        IntKind::Short => Range::SHORT,
        IntKind::Char => Range::CHAR,
        IntKind::Int => Range::INT,
        IntKind::Long | IntKind::Big => Range::LONG,
    }
}

pub(super) fn promoted(kind: IntKind) -> IntKind {
    kind.max(IntKind::Int)
}

/// An operator on values that are already computed, without overflow. `kind` is the left operand's type, which
/// matters to shifts.
pub(super) fn operate(op: BinaryOp, left: &Term, right: &Term, kind: IntKind) -> Term {
    use BinaryOp::*;
    let logical = left.sort() == Sort::Bool;
    let plain = |op: Op| left.binary(op, right);
    match op {
        Add => plain(Op::Add),
        Subtract => plain(Op::Subtract),
        Multiply => plain(Op::Multiply),
        Divide => plain(Op::Divide),
        Remainder => plain(Op::Remainder),
        Less => plain(Op::Less),
        LessEqual => plain(Op::LessEqual),
        Greater => plain(Op::Greater),
        GreaterEqual => plain(Op::GreaterEqual),
        Equal | Equivalent => left.equals(right),
        NotEqual | Inequivalent => left.equals(right).not(),
        And => plain(Op::And),
        Or => plain(Op::Or),
        Implies => left.implies(right),
        ImpliedBy => right.implies(left),
        BitAnd if logical => plain(Op::And),
        BitOr if logical => plain(Op::Or),
        BitXor if logical => left.equals(right).not(),
        BitAnd => bit_and(left, right),
        BitOr => plain(Op::Add).binary(Op::Subtract, &bit_and(left, right)),
        BitXor => plain(Op::Add).binary(Op::Subtract, &Term::integer(2).binary(Op::Multiply, &bit_and(left, right))),
        ShiftLeft | ShiftRight | ShiftRightUnsigned => shift(op, left, right, promoted(kind)),
    }
}

pub(super) fn complement(value: &Term) -> Term {
    Term::integer(-1).binary(Op::Subtract, value)
}

fn low_bits(value: &Term, bits: u64) -> Term {
    if bits == 0 { Term::integer(0) } else { value.unary(Op::Wrap(Range { bits: bits as u8, signed: false })) }
}

/// With a constant, `&` is linear: each run of ones in the mask keeps a slice of the value.
fn bit_and(left: &Term, right: &Term) -> Term {
    let (value, mask) = match (left.as_integer(), right.as_integer()) {
        (None, Some(mask)) if mask.bits() <= 64 => (left, mask),
        (Some(mask), None) if mask.bits() <= 64 => (right, mask),
        _ => return left.binary(Op::BitAnd, right),
    };
    if mask.is_negative() {
        return value.binary(Op::Subtract, &bit_and(value, &Term::integer(!mask)));
    }
    let edges: Vec<u64> = (0..=mask.bits()).filter(|&bit| mask.bit(bit) != (bit > 0 && mask.bit(bit - 1))).collect();
    let slices = edges.chunks(2).map(|run| low_bits(value, run[1]).binary(Op::Subtract, &low_bits(value, run[0])));
    Term::new(Op::Add, &slices.collect::<Vec<_>>())
}

fn shift(op: BinaryOp, value: &Term, distance: &Term, kind: IntKind) -> Term {
    let by = |bits: u32| {
        let power = Term::integer(BigInt::from(1) << bits);
        let floor = |value: &Term| value.binary(Op::FloorDivide, &power);
        match op {
            BinaryOp::ShiftLeft => value.binary(Op::Multiply, &power),
            BinaryOp::ShiftRightUnsigned if bits > 0 => {
                floor(&Term::ite(&value.binary(Op::Less, &Term::integer(0)), &unsigned(value, kind), value))
            }
            _ => floor(value),
        }
    };
    let constant = distance.as_integer().and_then(BigInt::to_u32);
    if let Some(bits) = constant.filter(|bits| kind == IntKind::Big && *bits < 1024) {
        return by(bits);
    }
    let count = u32::from(width(kind).bits);
    if kind == IntKind::Big {
        // Nothing is masked, and any other distance gives an unspecified value.
        let name = match op {
            BinaryOp::ShiftLeft => "shiftLeft",
            BinaryOp::ShiftRight => "shiftRight",
            _ => "shiftRightUnsigned",
        };
        let info = SymbolInfo::function(name, "", Role::Auxiliary, vec![Sort::Int; 2], Sort::Int);
        let unknown = Term::apply(&Shared::new(info), &[value.clone(), distance.clone()]);
        return (0..count)
            .fold(unknown, |rest, bits| Term::ite(&distance.equals(&Term::integer(bits)), &by(bits), &rest));
    }
    let distance = low_bits(distance, count.ilog2().into());
    match distance.as_integer().and_then(BigInt::to_u32) {
        Some(bits) => by(bits),
        None => {
            (1..count).fold(by(0), |rest, bits| Term::ite(&distance.equals(&Term::integer(bits)), &by(bits), &rest))
        }
    }
}

/// A negative value read as an unsigned one. A `\bigint` has no width, so there it is unspecified.
fn unsigned(value: &Term, kind: IntKind) -> Term {
    if kind != IntKind::Big {
        return value.binary(Op::Add, &Term::integer(width(kind).size()));
    }
    let info = SymbolInfo::function("unsigned", "", Role::Auxiliary, vec![Sort::Int], Sort::Int);
    Term::apply(&Shared::new(info), std::slice::from_ref(value))
}
