//! The axioms of floating point against the processor's arithmetic, on edge values and random ones.
//!
//! `LACUNA_FLOATS` sets the number of instances of each axiom for each operation.

mod z3;

use crate::jvm::setting;
use fastrand::Rng;
use lacuna::ieee::{Format, Operation, Operation::*};
use lacuna::kernel::certificate::Axiom;
use lacuna::logic::{Op, Role, Sort, Symbol, Term};
use num_bigint::BigInt;

const OPERATIONS: [Operation; 16] = [
    Less,
    LessEqual,
    Equal,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    SquareRoot,
    Floor,
    FromInteger,
    Convert,
    Truncate(32),
    Truncate(64),
    Exact,
];

/// Often at an edge, or near a value drawn before. Some are no codes at all.
fn draw(random: &mut Rng, format: Option<Format>, earlier: &[i128]) -> i128 {
    let magnitude: i128 = match (format, random.u8(..8)) {
        (_, 0..=2) if !earlier.is_empty() => earlier[random.usize(..earlier.len())],
        (None, 3) => random.i128(0..1 << 70),
        (None, _) => [0, 3, 1 << 24, 1 << 31, 1 << 53, 1 << 63, 1 << 126][random.usize(..7)],
        (Some(format), 3) => random.i64(0..format.infinity()).into(),
        (Some(format), 4) => format.code(f64::from(random.u32(..64)) / 8.0).into(),
        (Some(format), 5) => format.code(2f64.powi([24, 31, 53, 63, -1, -24, -53][random.usize(..7)])).into(),
        (Some(format), _) => {
            [0, 1 << (format.precision() - 1), format.code(1.0), format.infinity()][random.usize(..4)].into()
        }
    };
    let value = magnitude + [0, 0, 0, 1, -1, 2][random.usize(..6)];
    if random.bool() { value } else { -1 - value }
}

/// `operation` on variables with these values.
fn application(format: Format, operation: Operation, values: &[i128], known: &mut Vec<(Symbol, i128)>) -> Term {
    let variable = |value: &i128| {
        known.push((Symbol::simple(&format!("x{}", known.len()), Role::Local, Sort::Int), *value));
        Term::variable(&known[known.len() - 1].0)
    };
    Term::raw(Op::Float(format, operation), &values.iter().map(variable).collect::<Vec<_>>())
}

fn evaluated(claim: &Term, known: &[(Symbol, i128)]) -> Term {
    match claim.op() {
        Op::Variable(variable) => Term::integer(known.iter().find(|(own, _)| own == variable).unwrap().1),
        // The logic folds no product of this size.
        Op::Multiply => {
            Term::integer(claim.args().iter().map(|arg| evaluated(arg, known).as_code().unwrap()).product::<BigInt>())
        }
        op => {
            let value =
                Term::new(op.clone(), &claim.args().iter().map(|arg| evaluated(arg, known)).collect::<Vec<_>>());
            value.as_code().map_or(value, Term::integer)
        }
    }
}

/// Operands for which the operation, times the factor, comes close to this result.
fn rivals(random: &mut Rng, format: Format, operation: Operation, result: &Term, factor: i32) -> Vec<i128> {
    let code = result.as_integer().and_then(|code| code.try_into().ok()).unwrap_or(0);
    let (wanted, second) = (format.value(code) / f64::from(factor), draw(random, Some(format), &[]));
    let first = match (operation, format.value(second as i64)) {
        (FromInteger, _) => wanted as i128,
        (Convert, _) => format.other().code(wanted).into(),
        (Add, other) => format.code(wanted - other).into(),
        (Multiply, other) => format.code(wanted / other).into(),
        (Divide, other) => format.code(wanted * other).into(),
        _ => format.code(wanted).into(),
    };
    [first.saturating_add(random.i128(-1..=1)), second][..operation.arity()].to_vec()
}

#[test]
fn axioms_hold_of_real_arithmetic() {
    let (mut random, mut counts) = (Rng::with_seed(setting("LACUNA_SEED", 0)), [0; 8]);
    for (format, operation) in Format::ALL.into_iter().flat_map(|format| OPERATIONS.map(|own| (format, own))) {
        for _ in 0..setting("LACUNA_FLOATS", 150) {
            let (mut drawn, mut known) = (Vec::new(), Vec::new());
            for _ in 0..3 * operation.arity() {
                drawn.push(draw(&mut random, operation.operand_format(format), &drawn));
            }
            let term = application(format, operation, &drawn[..operation.arity()], &mut known);
            let other = match operation {
                Truncate(_) if random.bool() => {
                    let near =
                        i128::try_from(operation.apply(format, &[drawn[0].into()])).unwrap() + random.i128(-1..=1);
                    application(format, FromInteger, &[near], &mut known)
                }
                _ => application(format, operation, &drawn[operation.arity()..][..operation.arity()], &mut known),
            };
            let mut bounded = vec![];
            let mut inside = Vec::new();
            for three in drawn.chunks(3) {
                let mut three = three.to_vec();
                three.sort();
                bounded.extend([three[0], three[2]].map(Term::integer));
                inside.push(three[1]);
            }
            bounded.insert(0, application(format, operation, &inside, &mut known));
            let rounded = [Add, Multiply, Divide, FromInteger, Convert, Exact][random.usize(..6)];
            let factor = [1, -1, 2][random.usize(..3)];
            let rival = application(
                format,
                rounded,
                &rivals(&mut random, format, rounded, &evaluated(&term, &known), factor),
                &mut known,
            );
            let instances = [
                (Axiom::FloatExact, vec![term.clone(), other.clone()]),
                (Axiom::FloatSum, vec![term.clone()]),
                (Axiom::FloatError, vec![term.clone()]),
                (Axiom::FloatNearest, vec![term.clone(), rival, Term::integer(factor)]),
                (Axiom::FloatDefinition, vec![term.clone()]),
                (Axiom::FloatOrder, vec![term.clone()]),
                (Axiom::FloatMonotone, vec![term, other]),
                (Axiom::FloatBounds, bounded),
            ];
            for (count, (axiom, terms)) in counts.iter_mut().zip(instances) {
                let Some(claim) = axiom.instance(&terms) else { continue };
                assert!(evaluated(&claim, &known).is_true(), "{axiom:?} of {terms:?} where {known:?}");
                *count += 1;
            }
        }
    }
    println!("instances of the eight axioms: {counts:?}");
    assert!(counts.iter().all(|count| *count >= 250), "{counts:?}");
}

#[test]
fn single_precision_is_rounded_once() {
    let (mut random, format) = (Rng::with_seed(1), Format::Single);
    for _ in 0..20_000 {
        let first = draw(&mut random, Some(format), &[]);
        let codes = [first, draw(&mut random, Some(format), &[first])];
        let ([a, b], operands) = (codes.map(|code| format.value(code as i64) as f32), codes.map(BigInt::from));
        for (operation, result) in
            [(Add, a + b), (Multiply, a * b), (Divide, a / b), (Remainder, a % b), (SquareRoot, a.sqrt())]
        {
            assert_eq!(
                operation.apply(format, &operands),
                format.code(result.into()).into(),
                "{operation:?} of {a} and {b}"
            );
        }
        let integer = draw(&mut random, None, &[]);
        assert_eq!(
            FromInteger.apply(format, &[integer.into()]),
            format.code((integer as f32).into()).into(),
            "{integer}"
        );
    }
}
