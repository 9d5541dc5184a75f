//! Concrete values, and the worlds that they come from.

use crate::logic::{ElementKind, FieldInfo, Name, Shared, Sort, Symbol, Term};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// An object. 0 is `null`.
pub type Id = u32;

#[derive(Clone)]
pub enum Value {
    Int(i128),
    Bool(bool),
    Ref(Id),
    Heap(Rc<Heap>),
    Seq(Rc<[Value]>),
    Tag(Name),
}

/// Why a term has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// It does what would throw in Java.
    Undefined,
    /// It is beyond the evaluator.
    Unknown,
}

pub type Outcome<T> = Result<T, Doubt>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Slot {
    Field(Shared<FieldInfo>),
    Element(ElementKind, i64),
}

/// What a world says of the heap `base`, with writes on top.
#[derive(Clone)]
pub struct Heap {
    pub base: Term,
    pub writes: FxHashMap<(Id, Slot), Value>,
    /// How many objects the run has made so far.
    pub allocations: u32,
}

/// The inputs of a run, or a model of a goal.
pub trait World {
    /// The value of a closed term that is not a heap.
    fn value(&self, term: &Term) -> Outcome<Value>;
    fn read(&self, base: &Term, object: Id, slot: &Slot) -> Outcome<Value>;
    fn length(&self, array: Id) -> Outcome<i128>;
    fn chars(&self, string: Id, function: &Symbol) -> Outcome<Value>;
    fn tag(&self, object: Id) -> Outcome<Name>;
    fn is_created(&self, heap: &Heap, object: Id) -> Outcome<bool>;
}

/// Values for the parameters of a hole.
#[derive(Clone)]
pub struct State {
    pub world: Rc<dyn World>,
    pub variables: Vec<(Symbol, Value)>,
    /// Of a state in a run: a bit for each branch that the run took, by its hash.
    pub branches: u128,
}

impl Value {
    pub fn heap(base: &Term) -> Value {
        Value::Heap(Rc::new(Heap { base: base.clone(), writes: FxHashMap::default(), allocations: 0 }))
    }

    pub fn default_of(sort: Sort) -> Outcome<Value> {
        match sort {
            Sort::Int => Ok(Value::Int(0)),
            Sort::Bool => Ok(Value::Bool(false)),
            Sort::Ref => Ok(Value::Ref(0)),
            Sort::Seq => Ok(Value::Seq([].into())),
            _ => Err(Doubt::Unknown),
        }
    }

    pub fn equals(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Int(a), Value::Int(b)) => a == b,
            (Value::Bool(a), Value::Bool(b)) => a == b,
            (Value::Ref(a), Value::Ref(b)) => a == b,
            (Value::Tag(a), Value::Tag(b)) => a == b,
            (Value::Heap(a), Value::Heap(b)) => Rc::ptr_eq(a, b),
            (Value::Seq(a), Value::Seq(b)) => a.len() == b.len() && a.iter().zip(&**b).all(|(a, b)| a.equals(b)),
            _ => false,
        }
    }
}

impl Slot {
    pub fn sort(&self) -> Sort {
        match self {
            Slot::Field(field) => field.sort,
            Slot::Element(kind, _) => kind.sort(),
        }
    }
}
