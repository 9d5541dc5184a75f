//! The axioms of `\reach`, evaluated in small heaps against a search of the graph. `LACUNA_GOALS` makes a long run.

use crate::kernel::{load, obligation};
use crate::solver_generator::Generator;
use lacuna::logic::{Op, Sort, Term};
use lacuna::strategy::Expansion;
use lacuna::translation::IntMode;

const PROGRAM: &str = r"class Node {
    /*@ nullable @*/ Node next, side;
    //@ requires \reach(next, this, o) && \reach(\set_union(next, side), this, o);
    void both(Node o) {}
}";

/// With `null`, which is 0.
const OBJECTS: i64 = 5;

#[derive(Clone, Default)]
struct Heap {
    /// By field, `next` or `side`, and object.
    links: [[i64; OBJECTS as usize]; 2],
    is_new: [bool; OBJECTS as usize],
}

/// The true meaning of a path, and near misses.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Meaning {
    True,
    ThroughNull,
    AtLeastOneStep,
    AtMostTwoSteps,
    StaysAtTheEnd,
    FirstFieldOnly,
}

struct Model {
    meaning: Meaning,
    heaps: Vec<Heap>,
    bound: Vec<i64>,
}

impl Model {
    /// The objects that are exactly so many steps away.
    fn frontier(&self, heap: i64, fields: usize, from: i64, steps: i64) -> Vec<i64> {
        let links =
            &self.heaps[heap as usize].links[..if self.meaning == Meaning::FirstFieldOnly { 1 } else { fields }];
        let is_on_path = |object: &i64| *object != 0 || self.meaning == Meaning::ThroughNull;
        let mut found: Vec<i64> = [from].into_iter().filter(is_on_path).collect();
        for _ in 0..steps {
            let linked = |to: &i64| found.iter().any(|own| links.iter().any(|link| link[*own as usize] == *to));
            let next: Vec<i64> = (0..OBJECTS).filter(linked).filter(is_on_path).collect();
            if !next.is_empty() || self.meaning != Meaning::StaysAtTheEnd {
                found = next;
            }
        }
        found
    }

    fn path(&self, name: &str, args: &[i64]) -> i64 {
        let frontier = |steps| self.frontier(args[0], name.matches('_').count(), args[1], steps);
        let lengths = match self.meaning {
            Meaning::AtLeastOneStep => 1..OBJECTS,
            Meaning::AtMostTwoSteps => 0..3,
            _ => 0..OBJECTS,
        };
        match name.split('_').next().unwrap() {
            "follow" => frontier(args[2]).first().copied().unwrap_or(0),
            "reachIn" => (args[3] >= 0 && frontier(args[3]).contains(&args[2])).into(),
            "reach" => lengths.into_iter().any(|steps| frontier(steps).contains(&args[2])).into(),
            other => panic!("{other}"),
        }
    }

    fn holds(&mut self, formula: &Term) -> bool {
        self.value(formula) == 1
    }

    fn value(&mut self, term: &Term) -> i64 {
        match (term.op(), term.args()) {
            (Op::Trigger, [formula, ..]) => return self.value(formula),
            (Op::And, parts) => return parts.iter().all(|part| self.holds(part)).into(),
            (Op::Or, parts) => return parts.iter().any(|part| self.holds(part)).into(),
            (Op::Implies, [premise, claim]) => return (!self.holds(premise) || self.holds(claim)).into(),
            (Op::Exists(binder), [body]) => {
                let mut values = if binder.sort == Sort::Ref { 0..OBJECTS } else { -1..2 * OBJECTS };
                let is_witness = |value| {
                    self.bound.push(value);
                    let holds = self.holds(body);
                    self.bound.pop();
                    holds
                };
                return values.any(is_witness).into();
            }
            _ => {}
        }
        let args: Vec<i64> = term.args().iter().map(|arg| self.value(arg)).collect();
        let heap = || &self.heaps[args[0] as usize];
        match (term.op(), &args[..]) {
            (Op::Bound(index, _), _) => self.bound[self.bound.len() - 1 - *index as usize],
            (Op::Apply(symbol), _) => self.path(&symbol.name, &args),
            (Op::Null | Op::False, _) => 0,
            (Op::True, _) => 1,
            (Op::Field(field), _) => (&*field.name == "side").into(),
            (Op::Select, &[_, object, field]) => heap().links[field as usize][object as usize],
            (Op::Created, &[_, object]) => (!heap().is_new[object as usize]).into(),
            (Op::WellFormed, _) => heap().links.as_flattened().iter().all(|to| !heap().is_new[*to as usize]).into(),
            (Op::InstanceOf(_), [object]) => (*object != 0).into(),
            (Op::Integer(numeral), _) => (&numeral.0).try_into().unwrap(),
            (Op::Not, [a]) => 1 - a,
            (Op::Ite, &[test, a, b]) => [b, a][test as usize],
            (Op::Add, _) => args.iter().sum(),
            (Op::Subtract, [a, b]) => a - b,
            (Op::Equal, [a, b]) => (a == b).into(),
            (Op::Less, [a, b]) | (Op::Greater, [b, a]) => (a < b).into(),
            (Op::LessEqual, [a, b]) | (Op::GreaterEqual, [b, a]) => (a <= b).into(),
            _ => panic!("{term:?}"),
        }
    }
}

/// A later heap differs from the one before in a few places.
fn heap(random: &mut Generator, earlier: Option<&Heap>) -> Heap {
    let mut heap = earlier.cloned().unwrap_or_default();
    for _ in 0..if earlier.is_some() { random.below(4) } else { 16 } {
        heap.links[random.below(3) / 2][random.below(OBJECTS as usize)] = random.below(OBJECTS as usize) as i64;
    }
    heap.is_new = [false, false, false, random.below(4) == 0, random.below(2) == 0];
    heap
}

/// Whether one of so many instances of the law is false.
fn is_refuted(law: &Term, meaning: Meaning, instances: u64) -> bool {
    let mut random = Generator::new(11);
    (0..instances).any(|_| {
        let (mut model, mut body) = (Model { meaning, heaps: Vec::new(), bound: Vec::new() }, law);
        while let Op::Forall(binder) = body.op() {
            model.bound.push(match binder.sort {
                Sort::Heap => model.heaps.len() as i64,
                Sort::Ref => random.below(OBJECTS as usize) as i64,
                _ => random.below(7) as i64 - 1,
            });
            if binder.sort == Sort::Heap {
                model.heaps.push(heap(&mut random, model.heaps.last()));
            }
            body = body.arg(0);
        }
        !model.holds(body)
    })
}

fn laws() -> Vec<(String, Term)> {
    let (environment, definitions) = load(PROGRAM, IntMode::Math);
    let obligation = obligation(&environment, "Node.both(Node)#0");
    let mut laws = Vec::new();
    for symbol in &Expansion::new(&obligation.sequent, &definitions, &obligation).symbols {
        let axioms = definitions.axioms(symbol, &obligation);
        laws.extend(axioms.iter().map(|axiom| (format!("{} {}", symbol.name, axiom.name), axiom.formula.clone())));
    }
    for symbol in ["follow_next ", "reach_next ", "reachIn_next_side ", "reach_next_side "] {
        assert!(laws.iter().any(|(name, _)| name.starts_with(symbol)), "{symbol}");
    }
    laws
}

#[test]
fn every_law_of_paths_holds() {
    let instances = 10 * std::env::var("LACUNA_GOALS").map_or(200, |value| value.parse().unwrap());
    for (name, law) in laws() {
        assert!(!is_refuted(&law, Meaning::True, instances), "{name}");
    }
}

#[test]
fn no_other_meaning_of_a_path_fits_the_laws() {
    use Meaning::*;
    let laws = laws();
    for meaning in [ThroughNull, AtLeastOneStep, AtMostTwoSteps, StaysAtTheEnd, FirstFieldOnly] {
        assert!(laws.iter().any(|(_, law)| is_refuted(law, meaning, 400)), "{meaning:?}");
    }
}

/// The formula without one premise or one alternative, or with the other sign on one path, in each possible way.
fn near_misses(formula: &Term) -> Vec<Term> {
    let with = |position: usize, part: Term| {
        let mut args = formula.args().to_vec();
        args[position] = part;
        Term::raw(formula.op().clone(), &args)
    };
    let within = |position: usize| near_misses(formula.arg(position)).into_iter().map(move |part| with(position, part));
    let positions = 0..formula.args().len();
    match formula.op() {
        Op::Forall(_) | Op::Exists(_) | Op::Trigger => within(0).collect(),
        Op::Implies => within(1).chain([formula.arg(1).clone()]).collect(),
        Op::Or => positions.map(|position| with(position, Term::falsity())).collect(),
        Op::And => positions.flat_map(within).collect(),
        _ => vec![formula.not()],
    }
}

#[test]
fn the_near_misses_of_each_law_are_caught() {
    let mut spared = Vec::new();
    for (name, law) in laws() {
        let misses = near_misses(&law);
        assert!(!misses.is_empty(), "{name}");
        spared.extend(misses.iter().filter(|miss| !is_refuted(miss, Meaning::True, 2000)).map(|_| name.clone()));
    }
    assert_eq!(spared, [""; 0]);
}
