//! Following a read back through the changes to the heap.

use super::cases::Oracle;
use crate::logic::{Op, Term};
use rustc_hash::FxHashMap;

/// Changes that a read is followed through.
const DEEPEST: u32 = 40;

pub struct Reads<'a, 'p, 'm> {
    facts: &'a [Term],
    oracle: &'a mut Oracle<'p, 'm>,
    decided: FxHashMap<Term, Term>,
}

/// A heap and those before it, the latest first.
pub fn history(heap: &Term) -> impl Iterator<Item = &Term> {
    let is_change = |heap: &Term| matches!(heap.op(), Op::Store | Op::Create | Op::Anon);
    std::iter::successors(Some(heap), move |heap| is_change(heap).then(|| heap.arg(0)))
}

/// When a location lies in a set. `None` if the set is not spelt out.
fn membership(object: &Term, field: &Term, set: &Term) -> Option<Term> {
    let within = |position: usize| membership(object, field, set.arg(position));
    let element = |kind| (*field.op() == Op::Element(kind)).then(|| field.arg(0));
    Some(match set.op() {
        Op::NoLocations => Term::falsity(),
        Op::AllLocations => Term::truth(),
        Op::Singleton => Term::and([field.equals(set.arg(1)), object.equals(set.arg(0))]),
        Op::AllFields => object.equals(set.arg(0)),
        Op::AllObjects => field.equals(set.arg(0)),
        Op::AllElements(kind) => element(*kind).map_or(Term::falsity(), |_| object.equals(set.arg(0))),
        Op::ElementRange(kind) => element(*kind).map_or(Term::falsity(), |index| {
            let bounds = [set.arg(1).binary(Op::LessEqual, index), index.binary(Op::LessEqual, set.arg(2))];
            Term::and([object.equals(set.arg(0))].into_iter().chain(bounds))
        }),
        Op::Union => Term::or([within(0)?, within(1)?]),
        Op::Intersection => Term::and([within(0)?, within(1)?]),
        Op::Difference => Term::and([within(0)?, within(1)?.not()]),
        Op::Ite => Term::ite(set.arg(0), &within(1)?, &within(2)?),
        _ => return None,
    })
}

impl<'a, 'p, 'm> Reads<'a, 'p, 'm> {
    pub fn new(facts: &'a [Term], oracle: &'a mut Oracle<'p, 'm>) -> Self {
        Reads { facts, oracle, decided: FxHashMap::default() }
    }

    fn decided(&mut self, condition: Term) -> Term {
        if condition.loose() > 0 {
            return condition;
        }
        let decide =
            |condition: &Term| self.oracle.decide(self.facts, condition).map_or(condition.clone(), Term::boolean);
        self.decided.entry(condition).or_insert_with_key(decide).clone()
    }

    /// The location's value, read in the earliest heaps that tell it.
    pub fn value(&mut self, heap: &Term, object: &Term, field: &Term) -> Term {
        self.follow(heap, object, field, DEEPEST)
    }

    fn follow(&mut self, heap: &Term, object: &Term, field: &Term, depth: u32) -> Term {
        let here = Term::raw(Op::Select, &[heap.clone(), object.clone(), field.clone()]);
        let (is_changed, value) = match heap.op() {
            _ if depth == 0 => return here,
            Op::Store if heap.arg(2).evidently_differs(field) => (Some(Term::falsity()), None),
            Op::Store => {
                (Some(Term::and([field.equals(heap.arg(2)), object.equals(heap.arg(1))])), Some(heap.arg(3).clone()))
            }
            Op::Create => (Some(object.equals(heap.arg(1))), Term::default_value(here.sort())),
            Op::Anon => (membership(object, field, heap.arg(1)), Some(heap.arg(2).select(object, field))),
            _ => return here,
        };
        match (is_changed.map(|condition| self.decided(condition)), value) {
            (Some(condition), _) if condition.is_false() => self.follow(heap.arg(0), object, field, depth - 1),
            (Some(condition), Some(value)) if condition.is_true() => value,
            (Some(condition), Some(value)) if *heap.op() == Op::Store => {
                Term::ite(&condition, &value, &self.follow(heap.arg(0), object, field, depth - 1))
            }
            _ => here,
        }
    }
}
