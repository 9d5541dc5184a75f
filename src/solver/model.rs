//! Concrete values for the terms of a goal.

use crate::logic::{ElementKind, FieldInfo, Name, Shared, Term};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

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
    values: FxHashMap<Term, Value>,
    tags: FxHashMap<u32, Name>,
    lengths: FxHashMap<u32, BigInt>,
    cells: FxHashMap<Term, Vec<Cell>>,
    created: FxHashMap<(Term, u32), bool>,
}

impl Model {
    /// The value of a closed term. A constant that did not occur has its sort's default value.
    pub fn value(&self, term: &Term) -> Option<Value> {
        self.values.get(term).cloned()
    }

    /// The object's run-time type, if it is one that the goal names.
    pub fn tag(&self, object: u32) -> Option<&Name> {
        self.tags.get(&object)
    }

    pub fn length(&self, object: u32) -> Option<&BigInt> {
        self.lengths.get(&object)
    }

    /// The known locations of a heap constant.
    pub fn cells(&self, heap: &Term) -> &[Cell] {
        self.cells.get(heap).map_or(&[], Vec::as_slice)
    }

    /// Whether the object exists in a heap constant.
    pub fn created(&self, heap: &Term, object: u32) -> Option<bool> {
        if object == 0 { Some(true) } else { self.created.get(&(heap.clone(), object)).copied() }
    }
}
