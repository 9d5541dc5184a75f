//! The operators behind boxing and the built-in library, for which Java and JML have no words.

use super::ClassId;

/// Each with its arguments, and the word by which the library writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    /// (JML expression): its value, in Java code. `\spec`
    Specification,
    /// (box): the primitive in it. In code the box must not be null. `\unboxed`
    Unboxed,
    /// (primitive): one fixed box of this class with that value. It is the cached one, if there is any. `\boxed`
    Boxed(ClassId),
    /// (what a collection gives): the same, with the cast that `javac` inserts.
    Element,
    /// (`float` or `double`): its code, which is equal for equal values, NaN included. `\code`
    Code,
    /// (`double`) `\sqrt`
    SquareRoot,
    /// (`double`) `\floor`
    Floor,
    /// (object): one fixed object that `equals` it, if it [`Intrinsic::IsPlain`]. `\key`
    Key,
    /// (`\seq`, object): the first index of an element with the object's key, or -1. `\position`
    Position,
    /// (object): it is null, a box or a string, or has the `equals` and `hashCode` of `Object`. `\is_plain`
    IsPlain,
    /// (`\seq`): `toString` on its elements runs none of the program's code. `\prints_plainly`
    PrintsPlainly,
    /// (`\seq`): likewise `equals` and `hashCode`. `\compares_plainly`
    ComparesPlainly,
}

/// What a program has anywhere in its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traits {
    /// A raw type, an unchecked cast or the like. Without one, Java promises that no inserted cast fails (JLS 4.12.2).
    pub may_pollute: bool,
    pub has_float_arrays: bool,
}

impl Traits {
    pub fn add(&mut self, other: Traits) {
        self.may_pollute |= other.may_pollute;
        self.has_float_arrays |= other.has_float_arrays;
    }
}
