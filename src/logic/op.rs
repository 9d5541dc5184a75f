//! The operators of the logic, their meaning and their sorts.

use super::{ElementKind, FieldInfo, Label, Modality, Name, Range, Shared, Sort, Symbol, Term, TypeSet};
use crate::ieee::{Format, Operation};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::hash::{Hash, Hasher};

/// An integer whose hash does not depend on the platform's word size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numeral(pub BigInt);

impl Hash for Numeral {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.0.to_i64() {
            Some(small) => state.write_u64(small as u64),
            None => state.write(&self.0.to_signed_bytes_le()),
        }
    }
}

/// A bound variable's sort, and a name to print it by. Binders that differ only in the name are equal in meaning
/// but are different terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Binder {
    pub name: Name,
    pub sort: Sort,
}

/// Comprehensions over the integers `from <= i < to`, with arguments `(from, to, body)`. Only `body` is under the
/// binder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fold {
    /// 0 over an empty range.
    Sum,
    /// 1 over an empty range.
    Product,
    /// `(from, to, body, guard)`, both under the binder: the greatest `body` where `guard` holds. Unspecified where
    /// it never does.
    Max,
    /// Likewise the least.
    Min,
    /// The sequence of the `body`s, which are of sort `Any`.
    Sequence,
}

/// Every function is total. "Unspecified" means some fixed value for the same arguments.
///
/// A heap gives each pair of a `Ref` and a `Field` a value of that field's sort, and says which `Ref`s are created.
/// `null` is created in every heap. The field in a `Select` or a `Store` is always written out, as a `Field` or an
/// `Element`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    True,
    False,
    Not,
    /// Two or more arguments.
    And,
    /// Two or more arguments.
    Or,
    Implies,
    /// At any sort. Extensional on `LocSet` and `Seq`; equivalence on `Bool`.
    Equal,
    /// `(condition, then, else)`, at any sort.
    Ite,
    Forall(Binder),
    Exists(Binder),
    /// A de Bruijn index: 0 is the nearest binder.
    Bound(u32, Sort),
    /// `(formula, patterns…)` means `formula`. Right under a run of `Forall`s, it asks for an instance wherever all
    /// the patterns match. A numeral among them puts the instances off, by so many eighths of a generation.
    Trigger,
    /// Means its argument.
    Label(Shared<Label>),
    /// Hilbert's choice: a value that satisfies the argument, if any does. Only certificates use it.
    Choice(Binder),

    /// A program variable. Outside a modality it is an unknown constant.
    Variable(Symbol),
    /// A constant or a function.
    Apply(Symbol),
    /// An update and a program; see [`super::Modal`].
    Modality(Shared<Modality>),

    Integer(Numeral),
    /// Two or more arguments.
    Add,
    Subtract,
    Negate,
    Multiply,
    /// Truncates. Unspecified for a divisor of 0.
    Divide,
    /// Has the dividend's sign. Unspecified for a divisor of 0.
    Remainder,
    /// Rounds down. The divisor is a positive `Integer`.
    FloorDivide,
    /// The congruent value in the range.
    Wrap(Range),
    /// On two's complement, sign-extended without end.
    BitAnd,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Fold(Fold, Binder),

    Null,
    /// Tags with different names are different.
    Tag(Name),
    /// Unspecified for `null`.
    TypeOf,
    /// The argument is not `null`, and its `TypeOf` is one of the set's tags.
    InstanceOf(Shared<TypeSet>),
    /// Never negative, whatever the argument; if `bounded`, at most the greatest `int`.
    Length {
        bounded: bool,
    },
    /// `(array, value)`: the array's run-time type admits the value. Uninterpreted but for [`Term::fits`].
    Storable,

    /// Different fields are different, and none is an `Element`.
    Field(Shared<FieldInfo>),
    /// `(index)`. Injective, and different for different kinds.
    Element(ElementKind),
    /// `(heap, object, field)`
    Select,
    /// `(heap, object, field, value)`
    Store,
    /// `(heap, object)`: unless the object is `null`, it becomes created, and all its fields get
    /// [`Term::default_value`].
    Create,
    /// `(heap, locations, other)`: takes from `other` the given locations and all those of objects not created in
    /// `heap`, and the rest from `heap`. An object is created if it is in either.
    Anon,
    /// `(heap, object)`
    Created,
    /// `(heap)`: every location's value satisfies [`Term::fits`] in this heap. It carries over to a `Store` of a
    /// value that fits, to a `Create`, and to an `Anon` of two well-formed heaps.
    WellFormed,
    /// `(heap, heap, object, field)`: the heaps have the same value there. The field may be any term.
    Agree,

    /// `(object, field, locations)`
    Member,
    NoLocations,
    AllLocations,
    /// `(object, field)`
    Singleton,
    /// `(object)`: with every `Field`, array elements included.
    AllFields,
    /// `(field)`: with every `Ref`.
    AllObjects,
    /// `(array, first, last)`, both included.
    ElementRange(ElementKind),
    /// `(array)`: every index, in bounds or not.
    AllElements(ElementKind),
    Union,
    Intersection,
    Difference,
    /// The union of its argument over all values of the bound variable.
    BigUnion(Binder),

    /// Into `Any`; injective.
    Box,
    /// Undoes a `Box` of this sort, and gives [`Term::default_value`] for one of another.
    Unbox(Sort),
    /// The sequence of its arguments, of which there may be none.
    SeqOf,
    SeqConcat,
    /// `(sequence, from, to)` has length `max(0, to - from)`, and at `i` what `SeqGet` gives at `from + i`.
    SeqSub,
    SeqReverse,
    SeqLength,
    /// `(sequence, index)`. Unspecified out of bounds.
    SeqGet,

    /// On the integer codes of [`crate::ieee`].
    Float(Format, Operation),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SortError {
    pub op: Op,
    pub arguments: Vec<Sort>,
}

impl Op {
    /// The variable that this operator binds in its argument at `position`, if any.
    pub fn binder(&self, position: usize) -> Option<&Binder> {
        match self {
            Op::Forall(binder) | Op::Exists(binder) | Op::Choice(binder) | Op::BigUnion(binder) => Some(binder),
            Op::Fold(_, binder) if position >= 2 => Some(binder),
            _ => None,
        }
    }

    pub(super) fn sort(&self, args: &[Term]) -> Result<Sort, SortError> {
        self.checked_sort(args)
            .ok_or_else(|| SortError { op: self.clone(), arguments: args.iter().map(Term::sort).collect() })
    }

    fn checked_sort(&self, args: &[Term]) -> Option<Sort> {
        use Sort::*;
        let takes =
            |sorts: &[Sort], result: Sort| args.iter().map(Term::sort).eq(sorts.iter().copied()).then_some(result);
        let many = |least: usize, sort: Sort, result: Sort| {
            (args.len() >= least && args.iter().all(|arg| arg.sort() == sort)).then_some(result)
        };
        let sort_at = |position: usize| args.get(position).map(Term::sort);
        match self {
            Op::True | Op::False => takes(&[], Bool),
            Op::Not | Op::Forall(_) | Op::Exists(_) | Op::Label(_) => takes(&[Bool], Bool),
            Op::And | Op::Or => many(2, Bool, Bool),
            Op::Implies => takes(&[Bool, Bool], Bool),
            Op::Equal => takes(&[sort_at(0)?; 2], Bool),
            Op::Ite => takes(&[Bool, sort_at(1)?, sort_at(1)?], sort_at(1)?),
            Op::Bound(_, sort) => takes(&[], *sort),
            Op::Trigger => (sort_at(0)? == Bool).then_some(Bool),
            Op::Choice(binder) => takes(&[Bool], binder.sort),
            Op::Variable(symbol) => takes(&[], symbol.sort),
            Op::Apply(symbol) => takes(&symbol.parameters, symbol.sort),
            Op::Modality(modality) => {
                let sorts = modality.variables.iter().map(|variable| variable.sort).chain([Bool, Bool]);
                args.iter().map(Term::sort).eq(sorts).then_some(Bool)
            }
            Op::Integer(_) => takes(&[], Int),
            Op::Add => many(2, Int, Int),
            Op::Negate | Op::Wrap(_) => takes(&[Int], Int),
            Op::Subtract | Op::Multiply | Op::Divide | Op::Remainder | Op::BitAnd => takes(&[Int, Int], Int),
            Op::FloorDivide => {
                takes(&[Int, Int], Int).filter(|_| args[1].as_integer().is_some_and(Signed::is_positive))
            }
            Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual => takes(&[Int, Int], Bool),
            Op::Fold(_, binder) if binder.sort != Int => None,
            Op::Fold(Fold::Sum | Fold::Product, _) => takes(&[Int, Int, Int], Int),
            Op::Fold(Fold::Max | Fold::Min, _) => takes(&[Int, Int, Int, Bool], Int),
            Op::Fold(Fold::Sequence, _) => takes(&[Int, Int, Any], Seq),
            Op::Null => takes(&[], Ref),
            Op::Tag(_) => takes(&[], Tag),
            Op::TypeOf => takes(&[Ref], Tag),
            Op::InstanceOf(_) => takes(&[Ref], Bool),
            Op::Length { .. } => takes(&[Ref], Int),
            Op::Storable => takes(&[Ref, Ref], Bool),
            Op::Field(_) => takes(&[], Field),
            Op::Element(_) => takes(&[Int], Field),
            Op::Select => takes(&[Heap, Ref, Field], args.get(2)?.field_sort()?),
            Op::Store => takes(&[Heap, Ref, Field, args.get(2)?.field_sort()?], Heap),
            Op::Create => takes(&[Heap, Ref], Heap),
            Op::Anon => takes(&[Heap, LocSet, Heap], Heap),
            Op::Created => takes(&[Heap, Ref], Bool),
            Op::WellFormed => takes(&[Heap], Bool),
            Op::Agree => takes(&[Heap, Heap, Ref, Field], Bool),
            Op::Member => takes(&[Ref, Field, LocSet], Bool),
            Op::NoLocations | Op::AllLocations => takes(&[], LocSet),
            Op::Singleton => takes(&[Ref, Field], LocSet),
            Op::AllFields | Op::AllElements(_) => takes(&[Ref], LocSet),
            Op::AllObjects => takes(&[Field], LocSet),
            Op::ElementRange(_) => takes(&[Ref, Int, Int], LocSet),
            Op::Union | Op::Intersection | Op::Difference => takes(&[LocSet, LocSet], LocSet),
            Op::BigUnion(_) => takes(&[LocSet], LocSet),
            Op::Box => takes(&[sort_at(0).filter(|sort| matches!(sort, Bool | Int | Ref))?], Any),
            Op::Unbox(sort) => takes(&[Any], *sort).filter(|sort| matches!(sort, Bool | Int | Ref)),
            Op::SeqOf => many(0, Any, Seq),
            Op::SeqConcat => takes(&[Seq, Seq], Seq),
            Op::SeqSub => takes(&[Seq, Int, Int], Seq),
            Op::SeqReverse => takes(&[Seq], Seq),
            Op::SeqLength => takes(&[Seq], Int),
            Op::SeqGet => takes(&[Seq, Int], Any),
            Op::Float(_, operation) => {
                takes(&[Int; 2][..operation.arity()], if operation.is_comparison() { Bool } else { Int })
            }
        }
    }
}
