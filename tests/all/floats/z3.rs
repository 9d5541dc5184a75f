//! The codes, the operations and the axioms against Z3's theory of floating point, with integers as bit vectors.
//!
//! `LACUNA_Z3_MS` sets the time for each axiom, which Z3 is asked to prove for all values.

use super::{OPERATIONS, application, draw};
use crate::jvm::setting;
use fastrand::Rng;
use itertools::Itertools;
use lacuna::ieee::{Format, Operation, Operation::*, exact_one};
use lacuna::kernel::certificate::Axiom;
use lacuna::logic::{Op, Symbol, Term};
use num_bigint::BigInt;
use std::process::Command;

/// The bits of an integer. No sum in an axiom overflows it.
const WIDTH: u32 = 136;
/// Those of a variable: enough for each `long`, and for integers that are no codes.
const VARIABLE_WIDTH: u32 = 66;

fn numeral(value: impl Into<BigInt>) -> String {
    let modulus = BigInt::from(1) << WIDTH;
    format!("(_ bv{} {WIDTH})", (value.into() + &modulus) % &modulus)
}

fn shape(format: Format) -> (u32, &'static str) {
    if format == Format::Single { (32, "8 24") } else { (64, "11 53") }
}

/// From a code to its value and back, as `ieee` says in words.
fn definitions(format: Format) -> String {
    let ((bits, shape), name) = (shape(format), format.name());
    let (integer, float) = (format!("(_ BitVec {WIDTH})"), format!("(_ FloatingPoint {shape})"));
    let magnitude = |value: &str| format!("((_ zero_extend {}) (fp.to_ieee_bv {value}))", WIDTH - bits);
    let infinity = magnitude(&format!("(_ +oo {shape})"));
    format!(
        "(define-fun positive-{name} ((c {integer})) {float}
            (ite (bvsgt c {infinity}) (_ NaN {shape}) ((_ to_fp {shape}) ((_ extract {} 0) c))))
        (define-fun {name} ((c {integer})) {float}
            (ite (bvslt c {}) (fp.neg (positive-{name} (bvnot c))) (positive-{name} c)))
        (define-fun code-{name} ((x {float})) {integer}
            (ite (fp.isNaN x) (bvadd {infinity} {}) (ite (fp.isNegative x) (bvnot {own}) {own})))\n",
        bits - 1,
        numeral(0),
        numeral(1),
        own = magnitude("(fp.abs x)")
    )
}

fn operation(format: Format, operation: Operation, args: &[String]) -> String {
    let value = |arg: &String| format!("({} {arg})", operation.operand_format(format).unwrap_or(format).name());
    let (values, shape) = (args.iter().map(value).collect_vec(), shape(format).1);
    let all = values.join(" ");
    let result = match operation {
        Literal(code) => return numeral(code),
        Less => return format!("(fp.lt {all})"),
        LessEqual => return format!("(fp.leq {all})"),
        Equal => return format!("(fp.eq {all})"),
        Truncate(bits) => {
            let (end, limit) =
                (BigInt::from(1) << (bits - 1), format!("((_ to_fp {shape}) RNE {}.0)", 1u64 << (bits - 1)));
            let [zero, greatest, least] = [0.into(), &end - 1, -&end].map(numeral);
            let whole = format!("((_ sign_extend {}) ((_ fp.to_sbv {bits}) RTZ {all}))", WIDTH - u32::from(bits));
            return format!(
                "(ite (fp.isNaN {all}) {zero} (ite (fp.geq {all} {limit}) {greatest} (ite (fp.leq {all} (fp.neg {limit})) {least} {whole})))"
            );
        }
        Negate => format!("(fp.neg {all})"),
        Add => format!("(fp.add RNE {all})"),
        Subtract => format!("(fp.sub RNE {all})"),
        Multiply => format!("(fp.mul RNE {all})"),
        Divide => format!("(fp.div RNE {all})"),
        SquareRoot => format!("(fp.sqrt RNE {all})"),
        Floor => format!("(fp.roundToIntegral RTN {all})"),
        FromInteger => format!("((_ to_fp {shape}) RNE {})", args[0]),
        Convert => format!("((_ to_fp {shape}) RNE {all})"),
        Remainder | Exact => unreachable!("these are compared as rationals"),
    };
    format!("(code-{} {result})", format.name())
}

fn written(term: &Term, variables: &[(Symbol, i128)]) -> String {
    let args = term.args().iter().map(|arg| written(arg, variables)).collect_vec();
    let function = match term.op() {
        _ if term.as_integer().is_some() => return numeral(term.as_integer().unwrap().clone()),
        Op::Variable(own) => return format!("x{}", variables.iter().position(|(other, _)| own == other).unwrap()),
        Op::Float(format, own) => return operation(*format, *own, &args),
        Op::True | Op::False => return term.is_true().to_string(),
        Op::And => "and",
        Op::Or => "or",
        Op::Not => "not",
        Op::Implies => "=>",
        Op::Ite => "ite",
        Op::Equal => "=",
        Op::Less => "bvslt",
        Op::LessEqual => "bvsle",
        Op::Greater => "bvsgt",
        Op::GreaterEqual => "bvsge",
        Op::Add => "bvadd",
        Op::Subtract => "bvsub",
        Op::Negate => "bvneg",
        Op::Multiply => "bvmul",
        other => panic!("{other:?} has no translation"),
    };
    format!("({function} {})", args.join(" "))
}

/// One line for each command that answers.
fn answers(commands: &str) -> Vec<String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, Format::ALL.map(definitions).concat() + commands).unwrap();
    let output = Command::new("z3").arg("-smt2").arg(file.path()).output().expect("this test needs `z3` on the PATH");
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

/// That the operation gives this result. Z3 has no `%` that rounds as Java's does, so that is said of the rationals.
fn gives(format: Format, own: Operation, operands: &[BigInt], result: BigInt) -> Option<String> {
    let args = operands.iter().cloned().map(numeral).collect_vec();
    let real = |code: &String| format!("(fp.to_real ({} {code}))", format.name());
    let is_finite = |code: &BigInt| format.value(code.try_into().unwrap()).is_finite();
    Some(match own {
        _ if own.is_comparison() => format!("(= {} {})", operation(format, own, &args), result == 1.into()),
        Exact if is_finite(&operands[0]) => {
            let sign = if result < 0.into() { "-" } else { "+" };
            format!("(= (* {} {}.0) ({sign} 0.0 {}.0))", real(&args[0]), exact_one(), result.magnitude())
        }
        Remainder if operands.iter().chain([&result]).all(is_finite) => {
            let (a, b, rest) = (real(&args[0]), real(&args[1]), real(&numeral(result)));
            format!("(and (is_int (/ (- {a} {rest}) {b})) (< (* {rest} {rest}) (* {b} {b})) (>= (* {a} {rest}) 0.0))")
        }
        Exact | Remainder => return None,
        _ => format!("(= {} {})", operation(format, own, &args), numeral(result)),
    })
}

#[test]
fn each_operation_computes_what_z3_does() {
    let (mut random, mut claims) = (Rng::with_seed(setting("LACUNA_SEED", 0)), Vec::new());
    for (format, own) in Format::ALL.into_iter().cartesian_product(OPERATIONS) {
        for _ in 0..setting("LACUNA_FLOATS", 150) / 5 {
            let first = draw(&mut random, own.operand_format(format), &[]);
            let operands = [first, draw(&mut random, Some(format), &[first])].map(BigInt::from);
            let operands = &operands[..own.arity()];
            let claim = gives(format, own, operands, own.apply(format, operands));
            claims.extend(claim.map(|claim| (format!("{format:?} {own:?} {operands:?}"), claim)));
        }
    }
    let found = answers(&claims.iter().map(|(_, claim)| format!("(simplify {claim})\n")).join(""));
    let differing =
        claims.iter().zip(&found).filter(|(_, answer)| *answer != "true").map(|((name, _), answer)| (name, answer));
    assert_eq!(differing.take(20).collect_vec(), []);
    assert_eq!(found.len(), claims.len());
    println!("Z3 agrees on {} results", claims.len());
}

#[test]
fn z3_has_no_model_against_an_axiom() {
    let limit = setting("LACUNA_Z3_MS", 0);
    let is_quick =
        |(format, own): &(Format, Operation)| *format == Format::Single && (own.is_comparison() || *own == Negate);
    let (mut known, mut claims) = (Vec::new(), Vec::new());
    let chosen = Format::ALL.into_iter().cartesian_product(OPERATIONS).filter(|own| limit > 0 || is_quick(own));
    for (format, own) in chosen.filter(|(_, own)| !matches!(own, Remainder | Exact)) {
        let mut term = |own: Operation| application(format, own, &[0, 0][..own.arity()], &mut known);
        let (term, other, integer) = (term(own), term(own), term(FromInteger));
        let limits = [0.1, 3.0, 2.0, 1e30]
            .map(|limit| Term::integer(own.operand_format(format).map_or(limit as i64, |it| it.code(limit))));
        let instances = [
            (Axiom::FloatDefinition, vec![term.clone()]),
            (Axiom::FloatOrder, vec![term.clone()]),
            (Axiom::FloatMonotone, vec![term.clone(), other]),
            (Axiom::FloatMonotone, if matches!(own, Truncate(_)) { vec![term.clone(), integer] } else { Vec::new() }),
            (Axiom::FloatBounds, [term].into_iter().chain(limits).take(1 + 2 * own.arity()).collect()),
        ];
        let named = |(axiom, terms): (Axiom, Vec<Term>)| {
            Some((format!("{axiom:?} {format:?} {own:?}"), axiom.instance(&terms)?))
        };
        claims.extend(instances.into_iter().filter_map(named));
    }
    let sum = application(Format::Single, Add, &[0, 0], &mut known);
    claims.push(("that a sum is never below its first operand".into(), sum.arg(0).binary(Op::LessEqual, &sum)));
    let mut commands = format!("(set-option :timeout {})\n", if limit > 0 { limit } else { 60_000 });
    commands.extend((0..known.len()).map(|number| {
        let (whole, spare) = (format!("(_ BitVec {WIDTH})"), WIDTH - VARIABLE_WIDTH);
        format!("(declare-const v{number} (_ BitVec {VARIABLE_WIDTH})) (define-fun x{number} () {whole} ((_ sign_extend {spare}) v{number}))\n")
    }));
    commands.extend(claims.iter().map(|(_, claim)| {
        format!("(push) (assert (not {})) (check-sat-using qffpbv) (pop)\n", written(claim, &known))
    }));
    let mut found = answers(&commands);
    assert_eq!((found.len(), found.pop().unwrap()), (claims.len(), "sat".into()), "{found:?}");
    let with = |wanted: &str| {
        claims.iter().zip(&found).filter(|(_, own)| *own == wanted).map(|(claim, _)| &claim.0).collect_vec()
    };
    println!("Z3 proves {} of {}, and has no answer for {:?}", with("unsat").len(), found.len(), with("unknown"));
    assert!(with("sat").is_empty() && with("unsat").len() >= 4, "{:?}", with("sat"));
}
