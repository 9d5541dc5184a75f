//! Comparisons between sums and bitwise conjunctions, decided one bit at a time.
//!
//! An integer is a stream of bits, the lowest first, that ends in its sign repeated for ever. A term is a circuit over
//! such streams, in which each gate remembers one number, such as a carry. So there are finitely many states, and a
//! search through all of them shows that no integers of any size satisfy the comparisons.
//!
//! A term with the *delay* `d` is the stream of its value times `2ᵈ`. A shift then only changes the delay, and needs
//! no memory.

use crate::kernel::certificate::Literal;
use crate::logic::{Op, Sort, Term};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use rustc_hash::{FxHashMap, FxHashSet};

/// The most gates that one instance of the axiom may evaluate.
pub const BIT_FUEL: u64 = 2_000_000;
/// The most subterms in a circuit, which also bounds the stack.
const MOST_TERMS: u32 = 400;
const LONGEST_SHIFT: u64 = 256;
/// Shifts up to this far are kept in carries.
const NEAR: i64 = 3;

/// Gates name earlier ones by their indices.
enum Gate {
    /// Any integer at this delay.
    Unknown(i64),
    /// Multiples of gates, and a constant at a delay. It remembers the carry.
    Sum(Vec<(usize, i64)>, BigInt, i64),
    And(usize, usize),
    /// Without the bits below this position.
    Cleared(usize, i64),
    /// Above the position `top`, zeros, or if `signed` the bit at `top`, which it remembers.
    Wrapped {
        of: usize,
        top: i64,
        signed: bool,
    },
    IsZero(usize),
    /// It remembers whether it has seen a one.
    IsNotZero(usize),
    IsNotNegative(usize),
}

/// Comparisons as gates.
#[derive(Default)]
pub struct Circuit {
    gates: Vec<Gate>,
    known: FxHashMap<(Term, i64), usize>,
    /// The terms that it does not look into, each with its delay.
    pub unknowns: Vec<(Term, i64)>,
    terms: u32,
    /// Below the first position all bits are 0. From the second on, no gate depends on the position.
    span: (i64, i64),
}

/// `[φ₁, d₁, φ₂, d₂, …]` for comparisons `φ` of integers that cannot all hold, each with a delay: `¬φ₁ ∨ ¬φ₂ ∨ …`
pub fn bitwise(terms: &[Term]) -> Option<Term> {
    let denied = terms.iter().step_by(2).map(|formula| Term::raw(Op::Not, std::slice::from_ref(formula)));
    Circuit::of(terms)?
        .is_contradictory(&mut { BIT_FUEL })
        .then(|| Term::raw(Op::Or, &denied.chain([Term::falsity()]).collect::<Vec<_>>()))
}

fn small(value: &BigInt) -> Option<i64> {
    value.to_i16().map(i64::from)
}

/// The greatest `k` such that `2ᵏ` divides a numeral other than 0.
fn twos(numeral: &BigInt) -> Option<i64> {
    numeral.trailing_zeros().filter(|count| *count <= LONGEST_SHIFT).map(|count| count as i64)
}

impl Circuit {
    /// `None` if the terms are not comparisons and delays by turns, or are too large.
    pub fn of(terms: &[Term]) -> Option<Circuit> {
        let mut circuit = Circuit::default();
        for pair in terms.chunks(2) {
            let [formula, delay] = pair else { return None };
            circuit.require(&Literal::of(formula), small(delay.as_integer()?)?)?;
        }
        Some(circuit)
    }

    pub fn has_conjunction(&self) -> bool {
        self.gates.iter().any(|gate| matches!(gate, Gate::And(..)))
    }

    fn add(&mut self, gate: Gate) -> usize {
        self.gates.push(gate);
        self.gates.len() - 1
    }

    fn cover(&mut self, position: i64) {
        self.span = (self.span.0.min(position), self.span.1.max(position + 1));
    }

    fn require(&mut self, Literal { atom, holds }: &Literal, delay: i64) -> Option<()> {
        let [left, right] = atom.args() else { return None };
        let (larger, smaller, gap, test): (_, _, i8, fn(usize) -> Gate) = match (atom.op(), holds) {
            _ if left.sort() != Sort::Int => return None,
            (Op::Equal, true) => (left, right, 0, Gate::IsZero),
            (Op::Equal, false) => (left, right, 0, Gate::IsNotZero),
            (Op::GreaterEqual, true) | (Op::Less, false) => (left, right, 0, Gate::IsNotNegative),
            (Op::Greater, true) | (Op::LessEqual, false) => (left, right, 1, Gate::IsNotNegative),
            (Op::LessEqual, true) | (Op::Greater, false) => (right, left, 0, Gate::IsNotNegative),
            (Op::Less, true) | (Op::GreaterEqual, false) => (right, left, 1, Gate::IsNotNegative),
            _ => return None,
        };
        let difference = self.sum(vec![(larger, 1), (smaller, -1)], BigInt::from(-gap), delay)?;
        self.add(test(difference));
        Some(())
    }

    /// One gate for a constant and multiples of terms, with the sums among those opened.
    fn sum(&mut self, mut pending: Vec<(&Term, i64)>, mut constant: BigInt, delay: i64) -> Option<usize> {
        let mut parts = Vec::new();
        while let Some((term, factor)) = pending.pop() {
            self.terms = Some(self.terms + 1).filter(|count| *count <= MOST_TERMS)?;
            match (term.op(), term.args(), scaled(term)) {
                (Op::Integer(numeral), ..) => constant += &numeral.0 * factor,
                (Op::Add, summands, _) => pending.extend(summands.iter().map(|summand| (summand, factor))),
                (Op::Subtract, [left, right], _) => pending.extend([(left, factor), (right, -factor)]),
                (Op::Negate, [inner], _) => pending.push((inner, -factor)),
                (.., Some((inner, numeral))) => match twos(numeral).filter(|shift| *shift > NEAR) {
                    Some(shift) => {
                        parts.push((self.stream(inner, delay + shift)?, small(&((numeral >> shift) * factor))?))
                    }
                    None => pending.push((inner, small(&(numeral * factor))?)),
                },
                _ => parts.push((self.stream(term, delay)?, factor)),
            }
        }
        self.cover(delay);
        self.cover(delay + constant.bits() as i64);
        Some(self.add(Gate::Sum(parts, constant, delay)))
    }

    /// The gate that gives an integer term at a delay.
    fn stream(&mut self, term: &Term, delay: i64) -> Option<usize> {
        if let Some(&gate) = self.known.get(&(term.clone(), delay)) {
            return Some(gate);
        }
        self.terms = Some(self.terms + 1).filter(|count| *count <= MOST_TERMS)?;
        self.cover(delay);
        let gate = match (term.op(), term.args()) {
            (Op::BitAnd, [left, right]) => {
                let gate = Gate::And(self.stream(left, delay)?, self.stream(right, delay)?);
                self.add(gate)
            }
            (Op::Wrap(range), [inner]) if range.bits > 0 => {
                let (of, top) = (self.stream(inner, delay)?, delay + i64::from(range.bits) - 1);
                self.cover(top);
                self.add(Gate::Wrapped { of, top, signed: range.signed })
            }
            (Op::FloorDivide, [inner, divisor]) if exponent(divisor).is_some() => {
                let whole = self.stream(inner, delay - exponent(divisor)?)?;
                self.add(Gate::Cleared(whole, delay))
            }
            (Op::Integer(_) | Op::Add | Op::Subtract | Op::Negate, _) => self.sum(vec![(term, 1)], 0.into(), delay)?,
            _ if scaled(term).is_some() => self.sum(vec![(term, 1)], 0.into(), delay)?,
            _ => self.unknown(term, delay),
        };
        self.known.insert((term.clone(), delay), gate);
        Some(gate)
    }

    /// An unknown at two delays that are far apart counts as two unknowns, which only allows more solutions.
    fn unknown(&mut self, term: &Term, delay: i64) -> usize {
        let gate = self.add(Gate::Unknown(delay));
        let near = |other: i64| Some((*self.known.get(&(term.clone(), other))?, other));
        if let Some((other, its)) = (delay - NEAR..=delay + NEAR).find_map(near) {
            let least = delay.min(its);
            let parts = vec![(gate, 1 << (its - least)), (other, -(1 << (delay - least)))];
            let difference = self.add(Gate::Sum(parts, 0.into(), delay));
            self.add(Gate::IsZero(difference));
        }
        self.unknowns.push((term.clone(), delay));
        gate
    }

    /// Whether no integers pass all the tests, as far as the fuel goes to show it.
    ///
    /// In a solution, each unknown repeats its sign from some position on. So do all the gates a little later, since a
    /// carry that is fed the same bits settles. Its run thus reaches a step that [`Run::is_final`] recognises.
    pub fn is_contradictory(&self, fuel: &mut u64) -> bool {
        let start = (self.span.0, vec![0; self.gates.len()]);
        let (mut seen, mut pending) = (FxHashSet::from_iter([start.clone()]), vec![start]);
        while let Some((position, before)) = pending.pop() {
            let (after, bits) = (before.clone(), vec![false; self.gates.len()]);
            let mut run = Run { circuit: self, position, before, after, bits, reached: Vec::new(), fuel };
            if run.explore(0).is_none() {
                return false;
            }
            let states = run.reached.into_iter().map(|memory| ((position + 1).min(self.span.1), memory));
            pending.extend(states.filter(|state| seen.insert(state.clone())));
        }
        true
    }
}

/// A product with a numeral, as the other factor and the numeral.
fn scaled(term: &Term) -> Option<(&Term, &BigInt)> {
    let (Op::Multiply, [left, right]) = (term.op(), term.args()) else { return None };
    right.as_integer().map(|numeral| (left, numeral)).or(left.as_integer().map(|numeral| (right, numeral)))
}

/// `k` for the numeral `2ᵏ`.
fn exponent(term: &Term) -> Option<i64> {
    let numeral = term.as_integer().filter(|numeral| numeral.is_positive())?;
    twos(numeral).filter(|count| numeral.bits() == *count as u64 + 1)
}

/// The steps from one state, at one position.
struct Run<'a> {
    circuit: &'a Circuit,
    position: i64,
    /// What each gate remembers.
    before: Vec<i64>,
    after: Vec<i64>,
    bits: Vec<bool>,
    reached: Vec<Vec<i64>>,
    fuel: &'a mut u64,
}

impl Run<'_> {
    /// Evaluates the gates from `first` on, for all bits of the unknowns. `None` if there may be a solution.
    fn explore(&mut self, first: usize) -> Option<()> {
        let Run { circuit, position, .. } = *self;
        for (at, gate) in circuit.gates.iter().enumerate().skip(first) {
            *self.fuel = self.fuel.checked_sub(1)?;
            let (bits, memory) = (&self.bits, self.before[at]);
            (self.bits[at], self.after[at]) = match *gate {
                Gate::Unknown(delay) if position >= delay => {
                    self.bits[at] = true;
                    self.explore(at + 1)?;
                    (false, 0)
                }
                Gate::Sum(ref parts, ref constant, delay) => {
                    let own = position >= delay && constant.bit((position - delay) as u64);
                    let added: i64 = parts.iter().filter(|part| bits[part.0]).map(|part| part.1).sum();
                    let total = memory + added + i64::from(own);
                    (total & 1 == 1, total >> 1)
                }
                Gate::And(left, right) => (bits[left] && bits[right], 0),
                Gate::Cleared(of, below) => (bits[of] && position >= below, 0),
                Gate::Wrapped { top, .. } if position > top => (memory == 1, memory),
                Gate::Wrapped { of, top, signed } => (bits[of], i64::from(signed && position == top && bits[of])),
                Gate::IsZero(of) if bits[of] => return Some(()),
                Gate::IsNotZero(of) => (false, memory | i64::from(bits[of])),
                Gate::Unknown(_) | Gate::IsZero(_) | Gate::IsNotNegative(_) => (false, 0),
            };
        }
        *self.fuel = self.fuel.checked_sub(circuit.gates.len() as u64)?;
        self.reached.push(self.after.clone());
        (!self.is_final()).then_some(())
    }

    /// Whether this step can be repeated for ever, so that its bits are signs, and all the tests are then passed.
    fn is_final(&self) -> bool {
        let is_passed = |(gate, memory): (&Gate, &i64)| match *gate {
            Gate::IsNotZero(_) => *memory == 1,
            Gate::IsNotNegative(of) => !self.bits[of],
            _ => true,
        };
        self.position == self.circuit.span.1
            && self.after == self.before
            && self.circuit.gates.iter().zip(&self.after).all(is_passed)
    }
}
