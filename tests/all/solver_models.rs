//! The axioms that Z3 can seldom judge, evaluated in small models. `LACUNA_GOALS` makes a long run.

use crate::kernel::{load, obligation};
use crate::solver_generator::Generator;
use crate::solver_notation::{read, read_with};
use itertools::Itertools;
use lacuna::kernel::certificate::Axiom;
use lacuna::logic::{Fold, Op, Sort, Symbol, Term, fingerprint};
use lacuna::strategy::Expansion;
use lacuna::translation::IntMode;
use std::ops::Range;

/// A quantifier ranges over these. They include every index of every fold and sequence here.
const INTEGERS: Range<i128> = -2..10;

/// The keys of a map, and its values.
const KEYS: Range<i128> = 0..2;

/// A truth value is 0 or 1, and a boxed value is the value itself.
#[derive(Clone, Debug, PartialEq, Hash)]
enum Value {
    Number(i128),
    Sequence(Vec<i128>),
}

struct Model<'a> {
    /// The value of an uninterpreted application.
    meaning: &'a dyn Fn(&Term, &[Value]) -> Value,
    bound: Vec<i128>,
}

impl Model<'_> {
    fn number(&mut self, term: &Term) -> i128 {
        let Value::Number(number) = self.value(term) else { panic!("{term:?}") };
        number
    }

    fn over(&mut self, range: Range<i128>, body: &Term) -> Vec<i128> {
        let at = |index| {
            self.bound.push(index);
            let value = self.number(body);
            self.bound.pop();
            value
        };
        range.map(at).collect()
    }

    fn value(&mut self, term: &Term) -> Value {
        use Value::*;
        let truth = |holds: bool| Number(holds.into());
        match (term.op(), term.args()) {
            (Op::Trigger, [formula, ..]) => return self.value(formula),
            (Op::Forall(binder), [body]) if binder.sort == Sort::Any => {
                return truth(!self.over(KEYS, body).contains(&0));
            }
            (Op::Exists(binder), [body]) if binder.sort == Sort::Any => {
                return truth(self.over(KEYS, body).contains(&1));
            }
            (Op::Forall(_), [body]) => return truth(!self.over(INTEGERS, body).contains(&0)),
            (Op::Exists(_), [body]) => return truth(self.over(INTEGERS, body).contains(&1)),
            (Op::Fold(Fold::Min, _), [from, to, body, guard]) => {
                let range = self.number(from)..self.number(to);
                let pairs = self.over(range.clone(), body).into_iter().zip(self.over(range, guard));
                return Number(pairs.filter(|(_, counts)| *counts == 1).map(|(value, _)| value).min().unwrap_or(-7));
            }
            (Op::Fold(fold, _), [from, to, body]) => {
                let range = self.number(from)..self.number(to);
                let values = self.over(range, body);
                return match fold {
                    Fold::Sum => Number(values.iter().sum()),
                    Fold::Product => Number(values.iter().product()),
                    _ => Sequence(values),
                };
            }
            _ => {}
        }
        let args: Vec<Value> = term.args().iter().map(|arg| self.value(arg)).collect();
        let numbers = || args.iter().map(|arg| if let Number(number) = arg { *number } else { panic!("{term:?}") });
        let get = |items: &[i128], index: i128| *items.get(index as usize).unwrap_or(&2);
        match (term.op(), &args[..]) {
            (Op::Apply(_) | Op::Variable(_), _) => (self.meaning)(term, &args),
            (Op::Bound(index, _), _) => Number(self.bound[self.bound.len() - 1 - *index as usize]),
            (Op::True | Op::False, _) => truth(term.is_true()),
            (Op::Not, [Number(a)]) => truth(*a == 0),
            (Op::And, _) => truth(numbers().all(|part| part == 1)),
            (Op::Or, _) => truth(numbers().any(|part| part == 1)),
            (Op::Implies | Op::LessEqual, [Number(a), Number(b)]) => truth(a <= b),
            (Op::Less, [Number(a), Number(b)]) => truth(a < b),
            (Op::Greater, [Number(a), Number(b)]) => truth(a > b),
            (Op::GreaterEqual, [Number(a), Number(b)]) => truth(a >= b),
            (Op::Equal, [a, b]) => truth(a == b),
            (Op::Ite, [Number(test), a, b]) => if *test == 1 { a } else { b }.clone(),
            (Op::Integer(numeral), _) => Number((&numeral.0).try_into().unwrap()),
            (Op::Add, _) => Number(numbers().sum()),
            (Op::Multiply, _) => Number(numbers().product()),
            (Op::Subtract, [Number(a), Number(b)]) => Number(a - b),
            (Op::Negate, [Number(a)]) => Number(-a),
            (Op::BitAnd, [Number(a), Number(b)]) => Number(a & b),
            (Op::FloorDivide, [Number(a), Number(b)]) => Number(a.div_euclid(*b)),
            (Op::Wrap(range), [Number(a)]) if range.signed => Number(a << (128 - range.bits) >> (128 - range.bits)),
            (Op::Wrap(range), [Number(a)]) => Number(a & ((1 << range.bits) - 1)),
            (Op::Box | Op::Unbox(_), [content]) => content.clone(),
            (Op::SeqOf, _) => Sequence(numbers().collect()),
            (Op::SeqConcat, [Sequence(a), Sequence(b)]) => Sequence([&a[..], b].concat()),
            (Op::SeqReverse, [Sequence(a)]) => Sequence(a.iter().rev().copied().collect()),
            (Op::SeqSub, [Sequence(a), Number(l), Number(u)]) => Sequence((*l..*u).map(|i| get(a, i)).collect()),
            (Op::SeqLength, [Sequence(a)]) => Number(a.len() as i128),
            (Op::SeqGet, [Sequence(a), Number(index)]) => Number(get(a, *index)),
            _ => panic!("{term:?}"),
        }
    }
}

fn holds(formula: &Term, meaning: &dyn Fn(&Term, &[Value]) -> Value) -> bool {
    Model { meaning, bound: Vec::new() }.number(formula) == 1
}

fn runs() -> u64 {
    std::env::var("LACUNA_GOALS").map_or(200, |value| value.parse().unwrap())
}

/// Integers from 0 to 2, sequences of up to three of them, and predicates that mostly hold.
fn arbitrary(seed: u64, term: &Term, args: &[Value]) -> Value {
    let draw = |salt: u64, count: u64| (fingerprint(&(fingerprint(&(seed, term.op(), args)), salt)) >> 20) % count;
    match term.sort() {
        Sort::Seq => Value::Sequence((0..draw(9, 4)).map(|index| draw(index, 3).into()).collect()),
        Sort::Bool => Value::Number((draw(0, 12) > 0).into()),
        _ => Value::Number(draw(0, 3).into()),
    }
}

#[test]
fn axioms_about_folds_and_induction_hold() {
    let mut instances = vec![
        (Axiom::FoldUnit, "(sum i x (+ n 1) (g i))".to_string()),
        (Axiom::FoldUnit, "(product i x (+ n 1) (g i))".into()),
        (Axiom::Permutation, "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j l (+ m 1) (ite (= x (g1 j)) 1 0))".into()),
        (
            Axiom::Permutation,
            "(sum i 0 (size s) (ite (= (get s i) e) 1 0)) (sum i 0 (size t) (ite (= (get t i) e) 1 0))".into(),
        ),
        (Axiom::Induction, "(all i (d i)) n".into()),
        (Axiom::Induction, "(all i (=> (<= x i) (all j (or (d i) (< j i))))) n".into()),
    ];
    let counts = "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j l (+ m 1) (ite (= x (g1 j)) 1 0))";
    for fold in
        ["(sum i 0 n (g i))", "(product i y n (+ (g2 (g i)) x))", "(sum i 0 y (sum j 0 (g i) (g2 (+ j (g i)))))"]
    {
        instances.push((Axiom::FoldPermuted, format!("{counts} {fold}")));
    }
    for built in ["(list)", "(list e e1)", "(++ t t1)", "(reverse t)", "(sub t x (+ y 1))", "(seq k x 3 (box (g1 k)))"]
    {
        for body in ["(g (get S i))", "(sum j 0 (as-int (get S i)) (g j (get S i)))"] {
            for (fold, sequence) in [("sum", "s"), ("sum", built), ("product", built)] {
                let text = format!("let S {sequence} ({fold} i l (+ (size S) (* m (- m 1))) {body}) S {built}");
                instances.push((Axiom::FoldSequence, text));
            }
        }
    }
    for (axiom, text) in instances {
        let lemma = axiom.instance(&read(&text)).unwrap();
        let mut applicable = 0;
        for seed in 0..2 * runs() {
            let meaning = |term: &Term, args: &[Value]| arbitrary(seed, term, args);
            assert!(holds(&lemma, &meaning), "{axiom:?} {text}, seed {seed}");
            applicable += u32::from(*lemma.op() == Op::Implies && holds(lemma.arg(0), &meaning));
        }
        assert!(applicable > 0, "{axiom:?} {text}");
    }
}

/// Each of KeY's operators that the translation writes out, on every sequence of up to three numbers below 3.
#[test]
fn the_further_operators_on_sequences_do_what_vectors_do() {
    type Expected = fn(&[i128], usize, usize) -> Option<Value>;
    fn position(items: &[i128], value: usize) -> Option<i128> {
        items.iter().position(|own| *own == value as i128).map(|index| index as i128)
    }
    fn changed(items: &[i128], is_inside: bool, change: impl FnOnce(&mut Vec<i128>)) -> Option<Value> {
        let mut items = items.to_vec();
        if is_inside {
            change(&mut items);
        }
        Some(Value::Sequence(items))
    }
    fn inverse(items: &[i128]) -> Option<Vec<i128>> {
        (0..items.len()).map(|value| position(items, value)).collect()
    }
    let operators: [(&str, &str, Expected); 8] = [
        (r"\seq", r"\dl_seqSwap(s, i, j)", |s, i, j| changed(s, i.max(j) < s.len(), |s| s.swap(i, j))),
        (r"\seq", r"\dl_seqRemove(s, i)", |s, i, _| changed(s, i < s.len(), |s| _ = s.remove(i))),
        (r"\seq", r"\seq_put(s, i, j)", |s, i, j| (i < s.len()).then(|| changed(s, true, |s| s[i] = j as i128))?),
        (r"\bigint", r"\indexOf(s, i)", |s, i, _| position(s, i).map(Value::Number)),
        ("boolean", r"\seq_contains(s, i)", |s, i, _| Some(Value::Number(position(s, i).is_some().into()))),
        ("boolean", r"\dl_seqNPerm(s)", |s, _, _| Some(Value::Number(inverse(s).is_some().into()))),
        (r"\seq", r"\dl_seqNPermInv(s)", |s, _, _| inverse(s).map(Value::Sequence)),
        ("boolean", r"\dl_seqPerm(s, \seq(i, j, 1))", |s, i, j| {
            let is_permuted = s.iter().copied().sorted().eq([i as i128, j as i128, 1].into_iter().sorted());
            Some(Value::Number(is_permuted.into()))
        }),
    ];
    for (ty, text, expected) in operators {
        let program = format!(
            r"class A {{ /*@ static model {ty} f(\seq s, int i, int j) {{ return {text}; }} @*/
                        /*@ requires f(\seq_empty, 0, k) == f(\seq_empty, k, 0); @*/ void m(int k) {{}} }}"
        );
        let (environment, definitions) = load(&program, IntMode::Math);
        let goal = obligation(&environment, "A.m(int)#0").sequent;
        let function = goal.left.iter().flat_map(Term::mentioned).find(|symbol| &*symbol.name == "f").unwrap();
        let body = &definitions.definition(function).unwrap().body;
        let sequences = (0..4).flat_map(|length| (0..length).map(|_| 0..3).multi_cartesian_product());
        for (items, i, j) in itertools::iproduct!(sequences, 0..4, 0..4) {
            let meaning = |term: &Term, _: &[Value]| match &*term.symbol().unwrap().name {
                "s" => Value::Sequence(items.clone()),
                name => Value::Number(if name == "i" { i } else { j } as i128),
            };
            let found = Model { meaning: &meaning, bound: Vec::new() }.value(body);
            assert!(expected(&items, i, j).is_none_or(|value| value == found), "{text} {items:?} {i} {j}: {found:?}");
        }
    }
}

/// A map is a number with one ternary digit for each key: 0 outside its domain, and else one more than its value. The
/// wrong meanings each have one operator that forgets its last argument.
#[test]
fn the_laws_of_maps_hold_of_all_small_maps() {
    let program = r"class A { /*@ ghost \map m;
        requires \map_size(\map_remove(m, 1)) > 0 && \map_override(m, m) == \map_update(m, 1, \map_get(m, 0)); @*/ void f() {} }";
    let (environment, definitions) = load(program, IntMode::Math);
    let goal = obligation(&environment, "A.f()#0");
    let mut symbols = Expansion::new(&goal.sequent, &definitions, &goal).symbols;
    symbols.retain(|symbol| &*symbol.scope == "\\map");
    assert_eq!(symbols.len(), 7);
    for (symbol, is_wrong) in symbols.iter().cartesian_product([false, true]) {
        let meaning = |term: &Term, args: &[Value]| {
            let mut args =
                args.iter().map(|arg| if let Value::Number(own) = arg { *own } else { panic!() }).collect_vec();
            if is_wrong && term.symbol() == Some(symbol) {
                *args.last_mut().unwrap() = 1;
            }
            let digits = |map: i128| [map % 3, map / 3];
            let mut map = digits(args[0]);
            match &*term.symbol().unwrap().name {
                "inDomain" => return Value::Number((map[args[1] as usize] > 0).into()),
                "mapGet" => return Value::Number(map[args[1] as usize] - 1),
                "mapSize" => return Value::Number(map.iter().filter(|digit| **digit > 0).count() as i128),
                "sameMap" => return Value::Number((args[0] == args[1]).into()),
                "mapUpdate" => map[args[1] as usize] = args[2] + 1,
                "mapRemove" => map[args[1] as usize] = 0,
                _ => map = [0, 1].map(|key| Some(digits(args[1])[key]).filter(|own| *own > 0).unwrap_or(map[key])),
            }
            Value::Number(map[0] + 3 * map[1])
        };
        let is_true = |own: &Symbol| {
            let law = definitions.axioms(own, &goal)[0].formula.clone();
            let body = own.parameters.iter().fold(&law, |formula, _| formula.arg(0));
            let values = own.parameters.iter().map(|sort| if *sort == Sort::Any { KEYS } else { 0..9 });
            values.multi_cartesian_product().all(|bound| Model { meaning: &meaning, bound }.number(body) == 1)
        };
        assert_eq!(symbols.iter().all(is_true), !is_wrong, "{symbol:?}");
    }
}

fn integer(random: &mut Generator, depth: usize, forms: &[&str]) -> String {
    const LEAVES: [&str; 9] = ["x", "x", "x", "y", "y", "1", "-1", "6", "-128"];
    let form = if depth == 0 { LEAVES[random.below(LEAVES.len())] } else { forms[random.below(forms.len())] };
    let mut part = |letter: char| match letter {
        'I' => {
            let depth = random.below(depth);
            integer(random, depth, forms)
        }
        _ => letter.to_string(),
    };
    form.chars().map(&mut part).collect()
}

/// Two unknowns in windows of eight values, which lie where carries, signs and wrapping matter. Without far shifts the
/// axiom decides the comparisons, and with them it may only miss a contradiction.
#[test]
fn the_bitwise_axiom_denies_exactly_what_has_no_solution() {
    const NEAR: [&str; 9] =
        ["(& I I)", "(& I I)", "(& I I)", "(+ I I)", "(- I I)", "(neg I)", "(* 3 I)", "(byte I)", "(char I)"];
    const FAR: [&str; 7] =
        ["(* I 2)", "(* -48 I)", "(* I 256)", "(floor I 2)", "(floor I 3)", "(floor I 64)", "(int I)"];
    const WINDOWS: [i128; 7] = [-4, -4, 0, 124, -132, 65532, (1 << 31) - 4];
    let (mut random, mut denied) = (Generator::new(7), [0, 0]);
    for run in 0..5 * runs() {
        let is_exact = run % 2 == 0;
        let forms = if is_exact { NEAR.to_vec() } else { [&NEAR[..], &FAR].concat() };
        let [x, y] = [0; 2].map(|_| WINDOWS[random.below(WINDOWS.len())]);
        let mut text = format!("(<= {x} x) 0 (< x {}) 0 (>= y {y}) 0 (not (> y {})) 0", x + 8, y + 7);
        for _ in 0..1 + random.below(2) {
            let relation = ["=", "=", "!=", "<", "<=", ">", ">="][random.below(7)];
            let comparison =
                format!("({relation} {} {})", integer(&mut random, 3, &forms), integer(&mut random, 2, &forms));
            let delay = if is_exact { 0 } else { [0, 0, 1, -2, 6, -8][random.below(6)] };
            text += &if random.below(3) == 0 {
                format!(" (not {comparison}) {delay}")
            } else {
                format!(" {comparison} {delay}")
            };
        }
        let terms = read_with(&text, Term::raw);
        let is_solution = |offset: i128| {
            let value =
                |term: &Term| if &*term.symbol().unwrap().name == "x" { x + offset / 8 } else { y + offset % 8 };
            terms.iter().step_by(2).all(|formula| holds(formula, &|term, _| Value::Number(value(term))))
        };
        let (is_denied, has_solution) = (Axiom::Bitwise.instance(&terms).is_some(), (0..64).any(is_solution));
        assert!(if is_exact { is_denied != has_solution } else { !(is_denied && has_solution) }, "{text}");
        denied[usize::from(is_exact)] += u64::from(is_denied);
    }
    println!("{} sets of comparisons, {} denied", 5 * runs(), denied[0] + denied[1]);
    assert!(denied.iter().all(|count| *count > runs() / 2), "{denied:?}");
}
