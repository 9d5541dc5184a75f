//! Sorts, and the named things that terms mention: symbols, fields and sets of types.

use super::Shared;
use crate::ieee::Format;
use num_bigint::BigInt;
use std::fmt;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

pub type Name = Rc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Sort {
    /// Formulas, and Java's booleans.
    Bool,
    /// The mathematical integers.
    Int,
    /// Objects, arrays and `null`. There are infinitely many.
    Ref,
    Heap,
    /// A named field, or an array index. There are infinitely many besides those that a program names.
    Field,
    /// Sets of pairs of a `Ref` and a `Field`.
    LocSet,
    /// Finite sequences of `Any`.
    Seq,
    /// The disjoint union of `Bool`, `Int` and `Ref`.
    Any,
    /// Run-time types.
    Tag,
}

/// The values of a machine integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Range {
    pub bits: u8,
    pub signed: bool,
}

impl Range {
    pub const BYTE: Range = Range { bits: 8, signed: true };
    pub const SHORT: Range = Range { bits: 16, signed: true };
    pub const CHAR: Range = Range { bits: 16, signed: false };
    pub const INT: Range = Range { bits: 32, signed: true };
    pub const LONG: Range = Range { bits: 64, signed: true };

    pub fn size(self) -> BigInt {
        BigInt::from(1) << self.bits
    }

    pub fn least(self) -> BigInt {
        if self.signed { -(self.size() >> 1u8) } else { BigInt::from(0) }
    }

    pub fn greatest(self) -> BigInt {
        self.least() + self.size() - 1
    }

    /// The value in the range that is congruent to `value`.
    pub fn wrap(self, value: &BigInt) -> BigInt {
        num_integer::Integer::mod_floor(&(value - self.least()), &self.size()) + self.least()
    }
}

/// A Java reference type, as the run-time types that belong to it. The loaded classes are the whole world.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct TypeSet {
    pub name: Name,
    /// `None` for `Object`, which has every type.
    pub tags: Option<Vec<Name>>,
}

/// The values of a sort that a variable or a field may hold.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Domain {
    All,
    Range(Range),
    /// `null`, or an instance.
    Instance(Shared<TypeSet>),
    Float(Format),
}

/// Arrays of different kinds share no location. All arrays of references are of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ElementKind {
    Boolean,
    /// `width` tells `int[]` from `long[]`. The elements lie in it only if `bounded`.
    Integer {
        width: Range,
        bounded: bool,
    },
    Reference,
    Float(Format),
}

impl ElementKind {
    pub fn sort(self) -> Sort {
        match self {
            ElementKind::Boolean => Sort::Bool,
            ElementKind::Integer { .. } | ElementKind::Float(_) => Sort::Int,
            ElementKind::Reference => Sort::Ref,
        }
    }
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct FieldInfo {
    pub class: Name,
    pub name: Name,
    pub sort: Sort,
    pub domain: Domain,
    /// A static field is a field of `null`.
    pub is_static: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Role {
    /// A program variable.
    Local,
    /// A program variable that holds part of an expression.
    Temporary,
    /// An unknown value: a parameter or the heap on entry, or a name that a rule made up.
    Constant,
    /// Applied to `heap`, then as they exist: the old heap (`ensures_abs` only), `this`, the result, the parameters.
    Placeholder,
    /// `(heap, object)`, or `(heap)` for a static invariant.
    Invariant,
    /// `(heap, object)`, or `(heap)` if static.
    ModelField,
    /// The value of a pure method: `(heap, this unless static, parameters…)`.
    Query,
    /// A string literal or an enum constant.
    Literal,
    /// A function that only axioms speak of, such as an enum's ordinal.
    Auxiliary,
    /// A variable that is about to be bound.
    StandIn(Serial),
}

/// A number that only [`Symbol::stand_in`] gives out, each one once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Serial(u64);

#[derive(PartialEq, Eq, Hash)]
pub struct SymbolInfo {
    pub name: Name,
    /// The key of the class or method that it belongs to. With the name and the index, it tells symbols apart.
    pub scope: Name,
    /// Of a constant: 0 if the obligation names it, else its number on its branch. Of a local: its number among
    /// the method's locals of that name.
    pub index: u32,
    pub role: Role,
    pub sort: Sort,
    /// What the Java type allows. Only rules and axioms that say so assume it.
    pub domain: Domain,
    pub parameters: Vec<Sort>,
}

impl SymbolInfo {
    pub fn function(name: &str, scope: &str, role: Role, parameters: Vec<Sort>, sort: Sort) -> SymbolInfo {
        SymbolInfo { name: name.into(), scope: scope.into(), index: 0, role, sort, domain: Domain::All, parameters }
    }
}

pub type Symbol = Shared<SymbolInfo>;

impl Symbol {
    /// A symbol with no arguments and no scope.
    pub fn simple(name: &str, role: Role, sort: Sort) -> Symbol {
        Shared::new(SymbolInfo::function(name, "", role, Vec::new(), sort))
    }

    /// A variable that differs from every symbol made before it, whatever their names. So it occurs only where its
    /// maker puts it, and binding it captures nothing. Its hash differs from run to run: bind it before it is stored.
    pub fn stand_in(name: &str, sort: Sort) -> Symbol {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Symbol::simple(name, Role::StandIn(Serial(NEXT.fetch_add(1, Ordering::Relaxed))), sort)
    }

    /// An unknown value for this variable. Constants are told apart by name and index alone.
    pub fn constant(&self, index: u32) -> Symbol {
        Shared::new(SymbolInfo {
            name: self.name.clone(),
            scope: "".into(),
            index,
            role: Role::Constant,
            sort: self.sort,
            domain: self.domain.clone(),
            parameters: Vec::new(),
        })
    }

    /// Whether a definition or axioms may give it a meaning.
    pub fn is_defined(&self) -> bool {
        !matches!(self.role, Role::Local | Role::Temporary | Role::Constant | Role::StandIn(_))
    }

    /// It takes the heap, and no object.
    pub fn is_static_invariant(&self) -> bool {
        self.role == Role::Invariant && self.parameters.len() == 1
    }

    /// The program variable that holds the heap.
    pub fn heap() -> Symbol {
        thread_local!(static HEAP: Symbol = Symbol::simple("heap", Role::Local, Sort::Heap));
        HEAP.with(Symbol::clone)
    }

    /// The program variable that holds the heap on entry, in a postcondition.
    pub fn old_heap() -> Symbol {
        thread_local!(static OLD_HEAP: Symbol = Symbol::simple("oldHeap", Role::Local, Sort::Heap));
        OLD_HEAP.with(Symbol::clone)
    }

    /// The program variable that holds the exception in a postcondition.
    pub fn exception() -> Symbol {
        thread_local!(static EXCEPTION: Symbol = Symbol::simple("\\exception", Role::Local, Sort::Ref));
        EXCEPTION.with(Symbol::clone)
    }
}

impl fmt::Debug for SymbolInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.index == 0 { write!(f, "{}", self.name) } else { write!(f, "{}_{}", self.name, self.index) }
    }
}
