//! Concrete values for the terms of a goal.

use super::arithmetic::Number;
use super::hypotheses::Numerals;
use super::interpretation::{Datum, Interpretation};
use crate::logic::{ElementKind, FieldInfo, Name, Op, Shared, Sort, Term};
use indexmap::IndexSet;
use num_bigint::BigInt;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{OnceCell, RefCell};

/// A sequence that is longer than this has no value.
const LONGEST_SEQUENCE: i64 = 10_000;

/// A value of the sort `Field`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    Field(Shared<FieldInfo>),
    Element(ElementKind, BigInt),
    /// A field that the goal does not name.
    Other(u32),
}

/// A value of the sort `Any` is the `Bool`, `Int` or `Ref` inside it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Bool(bool),
    Int(BigInt),
    /// 0 is `null`.
    Ref(u32),
    Tag(Name),
    Field(Slot),
    Seq(Vec<Value>),
    /// The locations that are known to be members.
    Locations(Vec<(u32, Slot)>),
    /// A heap, or a tag that the goal does not name. Only its identity is known.
    Opaque(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub object: u32,
    pub slot: Slot,
    pub value: Value,
}

/// What is absent from a model is free: the search never needed it.
#[derive(Clone, Debug, Default)]
pub struct Model {
    reader: RefCell<Reader>,
    numerals: Numerals,
    /// Most models are never looked at, so this is built on demand.
    objects: OnceCell<Objects>,
}

#[derive(Clone, Debug, Default)]
struct Objects {
    tags: FxHashMap<u32, Name>,
    lengths: FxHashMap<u32, BigInt>,
    cells: FxHashMap<Term, Vec<Cell>>,
    created: FxHashMap<(Term, u32), bool>,
}

#[derive(Clone, Debug, Default)]
struct Reader {
    values: Interpretation,
    /// The objects, by number.
    objects: IndexSet<Term, FxBuildHasher>,
    /// What else has only an identity, by number.
    opaque: IndexSet<Term, FxBuildHasher>,
    /// The locations that the branch speaks of.
    locations: IndexSet<[Datum; 2], FxBuildHasher>,
}

impl Model {
    pub(super) fn new(values: Interpretation, numerals: Numerals) -> Model {
        Model { reader: RefCell::new(Reader { values, ..Reader::default() }), numerals, objects: OnceCell::new() }
    }

    fn objects(&self) -> &Objects {
        self.objects.get_or_init(|| self.reader.borrow_mut().survey())
    }

    /// The value of a closed term. A constant or a location that did not occur has its sort's default value. A
    /// quantified formula that the search did not need has none.
    pub fn value(&self, term: &Term) -> Option<Value> {
        self.objects();
        self.reader.borrow_mut().value(&self.numerals.applied_to(term))
    }

    /// The object's run-time type, if it is one that the goal names.
    pub fn tag(&self, object: u32) -> Option<&Name> {
        self.objects().tags.get(&object)
    }

    pub fn length(&self, object: u32) -> Option<&BigInt> {
        self.objects().lengths.get(&object)
    }

    /// The known locations of a heap constant.
    pub fn cells(&self, heap: &Term) -> &[Cell] {
        self.objects().cells.get(heap).map_or(&[], Vec::as_slice)
    }

    /// Whether the object exists in a heap constant.
    pub fn created(&self, heap: &Term, object: u32) -> Option<bool> {
        if object == 0 { Some(true) } else { self.objects().created.get(&(heap.clone(), object)).copied() }
    }
}

impl Reader {
    /// Numbers the objects, and collects what is known of them.
    fn survey(&mut self) -> Objects {
        self.values.make_total();
        self.objects.insert(Term::null());
        let terms = std::mem::take(&mut self.values.terms);
        for term in &terms {
            let location = match (term.op(), term.args()) {
                (Op::Select, [_, location @ ..])
                | (Op::Member, [location @ .., _])
                | (Op::Agree, [_, _, location @ ..]) => location,
                _ => &[],
            };
            if let [object, field] = location {
                self.locations
                    .extend(self.values.of_closed(object).zip(self.values.of_closed(field)).map(<[_; 2]>::from));
            }
            if term.sort() == Sort::Ref {
                self.value(term);
            }
        }
        let mut objects = Objects::default();
        for term in &terms {
            self.record(term, &mut objects);
        }
        objects
    }

    fn record(&mut self, term: &Term, objects: &mut Objects) -> Option<()> {
        let owner = match term.op() {
            Op::TypeOf | Op::Length { .. } => term.arg(0),
            Op::Select | Op::Created => term.arg(1),
            _ => return None,
        };
        let Value::Ref(object) = self.value(owner)? else { return None };
        match (term.op(), self.value(term)?) {
            (Op::TypeOf, Value::Tag(name)) => drop(objects.tags.insert(object, name)),
            (Op::Length { .. }, Value::Int(length)) => drop(objects.lengths.insert(object, length)),
            (Op::Created, Value::Bool(created)) => drop(objects.created.insert((term.arg(0).clone(), object), created)),
            (Op::Select, value) => {
                let Value::Field(slot) = self.value(term.arg(2))? else { return None };
                let cells = objects.cells.entry(term.arg(0).clone()).or_default();
                if !cells.iter().any(|cell| cell.object == object && cell.slot == slot) {
                    cells.push(Cell { object, slot, value });
                }
            }
            _ => {}
        }
        Some(())
    }

    fn value(&mut self, term: &Term) -> Option<Value> {
        if term.loose() > 0 {
            return None;
        }
        let datum = self.values.of_closed(term).or_else(|| {
            // Evaluation does not go deep, but it remembers.
            let mut subterms = Vec::new();
            term.walk(&mut |subterm| {
                subterms.extend((subterm.loose() == 0).then(|| subterm.clone()));
                true
            });
            subterms.sort_by_key(Term::depth);
            subterms.iter().map(|subterm| self.values.of_closed(subterm)).fold(None, |_, last| last)
        });
        self.shown(datum?)
    }

    fn shown(&mut self, datum: Datum) -> Option<Value> {
        let name = match datum {
            Datum::Bool(truth) => return Some(Value::Bool(truth)),
            Datum::Int(number) => return Some(Value::Int(number.to_integer())),
            Datum::Element(kind, index) => return Some(Value::Field(Slot::Element(kind, index.to_integer()))),
            Datum::Named(name) => name,
        };
        Some(match (name.op(), name.sort()) {
            (Op::Field(info), _) => Value::Field(Slot::Field(info.clone())),
            (Op::Tag(tag), _) => Value::Tag(tag.clone()),
            (_, Sort::Ref) => Value::Ref(self.objects.insert_full(name).0 as u32),
            (_, Sort::Field) => Value::Field(Slot::Other(self.opaque.insert_full(name).0 as u32)),
            (_, Sort::LocSet) => Value::Locations(self.members(&name)),
            (_, Sort::Seq) => Value::Seq(self.elements(&name)?),
            _ => Value::Opaque(self.opaque.insert_full(name).0 as u32),
        })
    }

    fn members(&mut self, locations: &Term) -> Vec<(u32, Slot)> {
        let mut members = Vec::new();
        for location in self.locations.clone() {
            if self.values.has_member(&location, locations) == Some(true)
                && let [Some(Value::Ref(object)), Some(Value::Field(slot))] = location.map(|part| self.shown(part))
            {
                members.push((object, slot));
            }
        }
        members
    }

    fn elements(&mut self, sequence: &Term) -> Option<Vec<Value>> {
        let length = self.values.integer_of(&sequence.unary(Op::SeqLength))?;
        let length = length.small().filter(|_| length <= Number::Whole(LONGEST_SEQUENCE))?;
        (0..length).map(|index| self.value(&sequence.binary(Op::SeqGet, &Term::integer(index)))).collect()
    }
}
