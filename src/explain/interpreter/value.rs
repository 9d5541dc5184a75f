//! Concrete values, sets of locations and heaps.

use super::choices::{ENTRY, Moment, Question};
use crate::logic::{ElementKind, Name, Site, Sort};
use crate::solver::Slot;
use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHashSet};
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// An object's identity.
pub type Id = u32;
pub const NULL: Id = 0;
/// From here on, an id stands for any of the infinitely many objects that never exist.
pub const STRANGER: Id = 1 << 31;

/// A value of the sort `Any` is the `Bool`, `Int` or `Ref` inside it.
#[derive(Clone)]
pub enum Value {
    Bool(bool),
    Int(BigInt),
    Ref(Id),
    Tag(Name),
    Field(Slot),
    Seq(Rc<[Value]>),
    Locations(Rc<Locations>),
    Heap(Rc<Heap>),
    /// Chosen when it is first needed.
    Open(Rc<Question>),
    /// What the library does not promise, or a bound variable whose range is being worked out.
    Unknown,
}

impl Value {
    pub fn default_of(sort: Sort) -> Value {
        match sort {
            Sort::Bool => Value::Bool(false),
            Sort::Int | Sort::Any => Value::Int(0.into()),
            Sort::Ref => Value::Ref(NULL),
            Sort::LocSet => Locations::None.into(),
            Sort::Seq => Value::Seq([].into()),
            Sort::Heap | Sort::Field | Sort::Tag => Value::Unknown,
        }
    }

    pub fn characters(text: &[u16]) -> Value {
        Value::Seq(text.iter().map(|unit| Value::Int((*unit).into())).collect())
    }

    /// Whether the two are evidently one value. Sets of locations need the interpreter to be compared.
    pub fn is(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Bool(left), Value::Bool(right)) => left == right,
            (Value::Int(left), Value::Int(right)) => left == right,
            (Value::Ref(left), Value::Ref(right)) => left == right,
            (Value::Tag(left), Value::Tag(right)) => left == right,
            (Value::Field(left), Value::Field(right)) => left == right,
            (Value::Seq(left), Value::Seq(right)) => {
                left.len() == right.len() && left.iter().zip(right.iter()).all(|(left, right)| left.is(right))
            }
            (Value::Locations(left), Value::Locations(right)) => Rc::ptr_eq(left, right),
            (Value::Heap(left), Value::Heap(right)) => Rc::ptr_eq(left, right),
            (Value::Open(left), Value::Open(right)) => left.key == right.key,
            _ => false,
        }
    }
}

/// Equal values hash alike, so all heaps do, and all sets of locations.
impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self).hash(state);
        match self {
            Value::Bool(value) => value.hash(state),
            Value::Int(value) => state.write(&value.to_signed_bytes_le()),
            Value::Ref(id) => id.hash(state),
            Value::Tag(name) => name.hash(state),
            Value::Seq(items) => items.hash(state),
            _ => {}
        }
    }
}

impl From<Locations> for Value {
    fn from(locations: Locations) -> Value {
        Value::Locations(Rc::new(locations))
    }
}

/// A set of locations, which may be infinite.
pub enum Locations {
    None,
    All,
    One(Id, Slot),
    AllFields(Id),
    AllObjects(Slot),
    /// With the first and the last index, unless it has all.
    Elements(Id, ElementKind, Option<(BigInt, BigInt)>),
    Union(Vec<Rc<Locations>>),
    Intersection(Rc<Locations>, Rc<Locations>),
    Difference(Rc<Locations>, Rc<Locations>),
    /// What `part` has for `stranger`, for each object but the `known` ones.
    Others {
        known: Vec<Id>,
        stranger: Id,
        part: Rc<Locations>,
    },
}

impl Locations {
    pub fn contains(&self, object: Id, slot: &Slot) -> bool {
        match self {
            Locations::None => false,
            Locations::All => true,
            Locations::One(owner, own) => *owner == object && own == slot,
            Locations::AllFields(owner) => *owner == object,
            Locations::AllObjects(own) => own == slot,
            Locations::Elements(array, kind, range) => {
                matches!(slot, Slot::Element(own, index) if *array == object && own == kind
                    && range.as_ref().is_none_or(|(first, last)| first <= index && index <= last))
            }
            Locations::Union(parts) => parts.iter().any(|part| part.contains(object, slot)),
            Locations::Intersection(left, right) => left.contains(object, slot) && right.contains(object, slot),
            Locations::Difference(left, right) => left.contains(object, slot) && !right.contains(object, slot),
            Locations::Others { known, stranger, part } => {
                if known.contains(&object) {
                    part.contains(object, slot)
                } else {
                    part.contains(*stranger, slot)
                }
            }
        }
    }

    /// Visits this set and all that it is made of.
    pub fn walk(&self, visit: &mut impl FnMut(&Locations)) {
        visit(self);
        match self {
            Locations::Union(parts) => parts.iter().for_each(|part| part.walk(visit)),
            Locations::Intersection(left, right) | Locations::Difference(left, right) => {
                left.walk(visit);
                right.walk(visit);
            }
            Locations::Others { part, .. } => part.walk(visit),
            _ => {}
        }
    }
}

/// The heap on entry, or one in which a contract or a loop has made some locations arbitrary.
pub struct Layer {
    pub moment: Moment,
    /// The heap before, and the locations that may differ from it.
    pub below: Option<(Rc<Heap>, Rc<Locations>)>,
}

/// A layer, and what the code has done to it.
#[derive(Clone)]
pub struct Heap {
    pub layer: Rc<Layer>,
    /// Each value with the statement or the call that wrote it.
    pub written: FxHashMap<(Id, Slot), (Value, Site)>,
    pub allocated: FxHashSet<Id>,
}

impl Heap {
    pub fn on(layer: Rc<Layer>) -> Rc<Heap> {
        Rc::new(Heap { layer, written: FxHashMap::default(), allocated: FxHashSet::default() })
    }

    pub fn on_entry() -> Rc<Heap> {
        Heap::on(Rc::new(Layer { moment: ENTRY, below: None }))
    }

    pub fn anonymised(self: &Rc<Heap>, locations: Rc<Locations>, moment: Moment) -> Rc<Heap> {
        Heap::on(Rc::new(Layer { moment, below: Some((self.clone(), locations)) }))
    }

    /// This heap, then those below it.
    pub fn history(&self) -> impl Iterator<Item = &Heap> {
        std::iter::successors(Some(self), |heap| heap.layer.below.as_ref().map(|(below, _)| &**below))
    }
}
