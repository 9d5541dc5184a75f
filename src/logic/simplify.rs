//! The kernel's rewrite rules, applied whenever a term is built with [`Term::new`]. Each is an identity that follows
//! from the meanings in [`Op`], and looks only at the top of the term.

use super::{Op, Sort, Term};
use indexmap::IndexSet;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::FxBuildHasher;

/// Products are not folded beyond this many bits, so that repeated squaring cannot fill the memory.
const FOLDED_BITS: u64 = 4096;
/// How far back a store looks for one that it overwrites.
const RECENT_STORES: usize = 8;

impl Term {
    /// A term equal in meaning to this operator on these arguments. The caller vouches for the sorts.
    pub fn new(op: Op, args: &[Term]) -> Term {
        let simpler = match &op {
            Op::Not | Op::And | Op::Or | Op::Implies | Op::Equal | Op::Ite => connective(&op, args),
            Op::Forall(_) | Op::Exists(_) => (args[0].loose() == 0).then(|| args[0].clone()),
            Op::Label(_) | Op::Trigger => args[0].is_true().then(Term::truth),
            Op::Select | Op::Store | Op::Created | Op::Agree => heap(&op, args),
            Op::Member | Op::Union | Op::Intersection | Op::Difference => locations(&op, args),
            Op::InstanceOf(_) => (*args[0].op() == Op::Null).then(Term::falsity),
            Op::Unbox(sort) => {
                (*args[0].op() == Op::Box && args[0].arg(0).sort() == *sort).then(|| args[0].arg(0).clone())
            }
            Op::Float(format, operation) => super::floats::folded(*format, *operation, args),
            _ => arithmetic(&op, args),
        };
        simpler.unwrap_or_else(|| Term::raw(op, args))
    }

    /// Whether the two terms differ in every model, as far as their tops show.
    pub fn evidently_differs(&self, other: &Term) -> bool {
        match (self.op(), other.op()) {
            (Op::Element(left), Op::Element(right)) => left != right || self.arg(0).evidently_differs(other.arg(0)),
            (Op::Field(_), Op::Element(_)) | (Op::Element(_), Op::Field(_)) => true,
            (Op::Integer(_), Op::Integer(_)) | (Op::Tag(_), Op::Tag(_)) | (Op::Field(_), Op::Field(_)) => self != other,
            _ => false,
        }
    }
}

fn connective(op: &Op, args: &[Term]) -> Option<Term> {
    Some(match (op, args) {
        (Op::Not, [inner]) => match inner.op() {
            Op::True => Term::falsity(),
            Op::False => Term::truth(),
            Op::Not => inner.arg(0).clone(),
            Op::Less => Term::raw(Op::GreaterEqual, inner.args()),
            Op::LessEqual => Term::raw(Op::Greater, inner.args()),
            Op::Greater => Term::raw(Op::LessEqual, inner.args()),
            Op::GreaterEqual => Term::raw(Op::Less, inner.args()),
            _ => return None,
        },
        (Op::And | Op::Or, [_, _, ..]) if is_plain_junction(op, args) => return None,
        (Op::And, _) => junction(op, args, Op::True, Op::False),
        (Op::Or, _) => junction(op, args, Op::False, Op::True),
        (Op::Implies, [left, right]) if left.is_false() || right.is_true() || left == right => Term::truth(),
        (Op::Implies, [left, right]) if left.is_true() => right.clone(),
        (Op::Implies, [left, right]) if right.is_false() => left.not(),
        (Op::Equal, [left, right]) if left == right => Term::truth(),
        (Op::Equal, [left, right]) if left.evidently_differs(right) => Term::falsity(),
        (Op::Equal, [value, other] | [other, value]) if value.is_true() => other.clone(),
        (Op::Equal, [value, other] | [other, value]) if value.is_false() => other.not(),
        (Op::Equal, [left, right]) if left.op() == right.op() && matches!(left.op(), Op::Element(_)) => {
            left.arg(0).equals(right.arg(0))
        }
        (Op::Ite, [condition, then, otherwise]) if condition.is_true() || then == otherwise => then.clone(),
        (Op::Ite, [condition, _, otherwise]) if condition.is_false() => otherwise.clone(),
        (Op::Ite, [condition, then, otherwise])
            if *otherwise.op() == Op::Ite && *otherwise.arg(0) == condition.not() =>
        {
            // The value before a merged `if`, when both of its branches assign.
            Term::ite(otherwise.arg(0), otherwise.arg(1), then)
        }
        (Op::Ite, [condition, then, otherwise]) if then.sort() == Sort::Bool => match (then.op(), otherwise.op()) {
            (Op::True, _) => Term::or([condition.clone(), otherwise.clone()]),
            (Op::False, _) => Term::and([condition.not(), otherwise.clone()]),
            (_, Op::True) => condition.implies(then),
            (_, Op::False) => Term::and([condition.clone(), then.clone()]),
            _ => return None,
        },
        _ => return None,
    })
}

/// Whether a short junction has nothing to flatten or to drop, as most have not.
fn is_plain_junction(op: &Op, args: &[Term]) -> bool {
    let is_plain = |(position, arg): (usize, &Term)| {
        arg.op() != op && !arg.is_true() && !arg.is_false() && !args[..position].contains(arg)
    };
    args.len() <= 16 && args.iter().enumerate().all(is_plain)
}

fn junction(op: &Op, args: &[Term], unit: Op, zero: Op) -> Term {
    let flat = args.iter().flat_map(|arg| if arg.op() == op { arg.args() } else { std::slice::from_ref(arg) });
    let parts: IndexSet<&Term, FxBuildHasher> = flat.filter(|part| *part.op() != unit).collect();
    match parts.len() {
        _ if parts.iter().any(|part| *part.op() == zero) => Term::raw(zero, &[]),
        0 => Term::raw(unit, &[]),
        1 => parts[0].clone(),
        _ => Term::raw(op.clone(), &parts.into_iter().cloned().collect::<Vec<_>>()),
    }
}

fn arithmetic(op: &Op, args: &[Term]) -> Option<Term> {
    let value = |position: usize| args.get(position).and_then(Term::as_integer);
    Some(match (op, value(0), value(1)) {
        (Op::Add, ..) => sum(args),
        (Op::Negate, Some(a), _) => Term::integer(-a),
        (Op::Wrap(range), Some(a), _) => Term::integer(range.wrap(a)),
        (Op::Subtract, Some(a), Some(b)) => Term::integer(a - b),
        (Op::Subtract, _, Some(b)) if b.is_zero() => args[0].clone(),
        (Op::Multiply, Some(a), Some(b)) if a.bits() + b.bits() <= FOLDED_BITS => Term::integer(a * b),
        (Op::Multiply, Some(a), _) if a.is_one() => args[1].clone(),
        (Op::Multiply | Op::FloorDivide, _, Some(b)) if b.is_one() => args[0].clone(),
        (Op::Divide, Some(a), Some(b)) if !b.is_zero() => Term::integer(a / b),
        (Op::Remainder, Some(a), Some(b)) if !b.is_zero() => Term::integer(a % b),
        (Op::FloorDivide, Some(a), Some(b)) if !b.is_zero() => Term::integer(a.div_floor(b)),
        (Op::BitAnd, Some(a), Some(b)) => Term::integer(a & b),
        (Op::Less, Some(a), Some(b)) => Term::boolean(a < b),
        (Op::LessEqual, Some(a), Some(b)) => Term::boolean(a <= b),
        (Op::Greater, Some(a), Some(b)) => Term::boolean(a > b),
        (Op::GreaterEqual, Some(a), Some(b)) => Term::boolean(a >= b),
        (Op::Less | Op::Greater, ..) if args[0] == args[1] => Term::falsity(),
        (Op::LessEqual | Op::GreaterEqual, ..) if args[0] == args[1] => Term::truth(),
        _ => return None,
    })
}

/// Gathers the numerals at the end. Other nested sums stay, since flattening `x + x` again and again would double it.
fn sum(args: &[Term]) -> Term {
    let (mut parts, mut constant) = (Vec::with_capacity(args.len()), BigInt::zero());
    for arg in args {
        match (arg.op(), arg.args()) {
            (Op::Integer(numeral), _) => constant += &numeral.0,
            (Op::Add, [part, last]) if last.as_integer().is_some() => {
                parts.push(part.clone());
                constant += last.as_integer().cloned().unwrap_or_default();
            }
            _ => parts.push(arg.clone()),
        }
    }
    if !constant.is_zero() || parts.is_empty() {
        parts.push(Term::integer(constant));
    }
    if parts.len() == 1 { parts.remove(0) } else { Term::raw(Op::Add, &parts) }
}

fn heap(op: &Op, args: &[Term]) -> Option<Term> {
    let mut heap = &args[0];
    let writes = |heap: &Term| *heap.op() == Op::Store && heap.args()[1..3] == args[1..3];
    match op {
        Op::Select => {
            let is_passed = |heap: &Term| match heap.op() {
                Op::Store => heap.arg(2).evidently_differs(&args[2]),
                Op::Create => *args[1].op() == Op::Null,
                _ => false,
            };
            while is_passed(heap) {
                heap = heap.arg(0);
            }
            Some(if writes(heap) {
                heap.arg(3).clone()
            } else {
                Term::raw(Op::Select, &[heap.clone(), args[1].clone(), args[2].clone()])
            })
        }
        // An earlier write to the same location is overwritten, whatever was stored in between.
        Op::Store => {
            let stores = std::iter::successors(Some(heap), |heap| heap.args().first())
                .take_while(|heap| *heap.op() == Op::Store);
            let recent: Vec<&Term> = stores.take(RECENT_STORES).collect();
            let overwritten = recent.iter().position(|store| writes(store))?;
            let later = recent[..overwritten].iter().rev().map(|store| &store.args()[1..]).chain([&args[1..]]);
            Some(later.fold(recent[overwritten].arg(0).clone(), |heap, write| {
                Term::raw(Op::Store, &[&[heap], write].concat())
            }))
        }
        Op::Created => {
            while *heap.op() == Op::Store {
                heap = heap.arg(0);
            }
            let evident = *args[1].op() == Op::Null || (*heap.op() == Op::Create && *heap.arg(1) == args[1]);
            Some(if evident { Term::truth() } else { Term::raw(Op::Created, &[heap.clone(), args[1].clone()]) })
        }
        Op::Agree => (args[0] == args[1]).then(Term::truth),
        _ => None,
    }
}

fn locations(op: &Op, args: &[Term]) -> Option<Term> {
    let (first, last) = (&args[0], &args[args.len() - 1]);
    Some(match (op, first.op(), last.op()) {
        (Op::Member, _, Op::AllLocations) => Term::truth(),
        (Op::Member, _, Op::NoLocations) => Term::falsity(),
        (Op::Union, Op::AllLocations, _) | (Op::Union | Op::Difference, _, Op::NoLocations) => first.clone(),
        (Op::Union, _, Op::AllLocations) | (Op::Union, Op::NoLocations, _) => last.clone(),
        (Op::Intersection, Op::NoLocations, _) | (Op::Intersection, _, Op::AllLocations) => first.clone(),
        (Op::Intersection, _, Op::NoLocations) | (Op::Intersection, Op::AllLocations, _) => last.clone(),
        _ => return None,
    })
}
