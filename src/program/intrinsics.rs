//! The operators behind boxing and the built-in library, for which Java and JML have no words.

use super::ClassId;

/// Each with its arguments, and the word by which the library writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    /// (JML expression): its value, in Java code. `\spec`
    Specification,
    /// (box): the primitive in it. In code the box must not be null. `\unboxed`
    ///
    /// (box or string): an integer whose order is that of `compareTo`. `\rank`
    Unboxed,
    /// (primitive): one fixed box of this class with that value. It is the cached one, if there is any. `\boxed`
    Boxed(ClassId),
    /// (what a collection gives): the same, with the cast that `javac` inserts.
    Element,
    /// (what a collection holds): the same, where Java has no cast. It has its type, unless the program may pollute.
    Typed,
    /// (box or string from a collection, in a specification): the same. As a term it [is plain](Intrinsic::IsPlain), even
    /// where no code has read it, and so nothing is known of its class.
    Plain,
    /// (`float` or `double`): its code, which is equal for equal values, NaN included. `\code`
    Code,
    /// (`double`) `\sqrt`
    SquareRoot,
    /// (`double`) `\floor`
    Floor,
    /// (object): one fixed object that `equals` it if it is a box or a string, and otherwise itself. `\key`
    Key,
    /// (`\seq`, object): the first index of an element with the object's key, or -1. `\position`
    Position,
    /// (object): it is null, a box or a string, or has the `equals` and `hashCode` of `Object`. `\is_plain`
    IsPlain,
    /// (`\seq`): `toString` on its elements runs none of the program's code. `\prints_plainly`
    PrintsPlainly,
    /// (`\seq`): likewise `equals` and `hashCode`. `\compares_plainly`
    ComparesPlainly,
    /// (object): it is a list that cannot change, in a program that keeps one. `\is_fixed`
    IsFixed,
    /// (map): the program [removes keys](Traits::removes_keys) from some map. `\may_shrink`
    MayShrink,
    /// (list that cannot change): the same, unless the program [changes shared lists](Traits::changes_shared_lists).
    Kept,
    /// (collection that is or gets sorted): the same, unless the program [may pollute](Traits::may_pollute) it.
    Sorted,
}

/// What a program has anywhere in its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traits {
    /// A value that gains a type which nothing checks. Without one, no cast that `javac` inserts fails (JLS 4.12.2).
    pub may_pollute: bool,
    /// A type by which a collection may contain itself, so that `toString`, `equals` and `hashCode` need not end.
    pub may_have_cycles: bool,
    pub has_float_arrays: bool,
    /// A list from `List.of` or `Arrays.asList` that is not just read at once.
    pub keeps_fixed_lists: bool,
    /// A change to a `List` or a `Collection` that is not in a local. If that might be a fixed one, no proof could tell.
    pub changes_shared_lists: bool,
    /// A call that looks up each element of a collection, whose type lets it hold collections.
    pub seeks_containers: bool,
    /// A call of a map's `remove`.
    pub removes_keys: bool,
}

impl Traits {
    pub fn add(&mut self, other: Traits) {
        self.may_pollute |= other.may_pollute;
        self.may_have_cycles |= other.may_have_cycles;
        self.has_float_arrays |= other.has_float_arrays;
        self.keeps_fixed_lists |= other.keeps_fixed_lists;
        self.changes_shared_lists |= other.changes_shared_lists;
        self.seeks_containers |= other.seeks_containers;
        self.removes_keys |= other.removes_keys;
    }
}
