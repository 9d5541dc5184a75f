//! Labels that say what a formula is for and where it came from. They have no logical meaning.

use super::Name;

/// A place in the source that survives edits elsewhere: the `index`th place within a body, a contract or a def.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    pub owner: Name,
    pub index: u32,
}

/// An exception that the JVM throws by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fault {
    Null,
    Bounds,
    Division,
    NegativeSize,
    Cast,
    ArrayStore,
}

impl Fault {
    /// The tag of the exception's class.
    pub fn exception(self) -> &'static str {
        match self {
            Fault::Null => "NullPointerException",
            Fault::Bounds => "ArrayIndexOutOfBoundsException",
            Fault::Division => "ArithmeticException",
            Fault::NegativeSize => "NegativeArraySizeException",
            Fault::Cast => "ClassCastException",
            Fault::ArrayStore => "ArrayStoreException",
        }
    }
}

/// Labels nest, the purpose outermost: `Precondition` at a call, around a `Def`, around one `Conjunct` of it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Claim {
    /// One conjunct of a clause; the site is its text.
    Conjunct,
    /// The def of the named placeholder; the site is the def's text.
    Def(Name),
    /// The invariant of the named class, as a clause of a contract; the site is the method's name.
    Invariant(Name),
    /// The named parameter, field or `\result` is not null.
    NonNull(Name),
    /// Of the named method; the site is the call.
    Precondition(Name),
    /// The caller must end, and the named method need not.
    MayDiverge(Name),
    Postcondition,
    /// The site is the `signals` clause's condition.
    Signals,
    /// The exception is of a class that the case allows.
    SignalsOnly,
    NoException,
    /// An `exceptional_behavior` case does not return.
    MustThrow,
    /// Only the method's frame is written. The formula has the shape that [`super::Term::frame`] gives.
    Frame,
    /// The frame of a `pure` method is empty.
    Purity,
    /// A `\strictly_nothing` frame creates no object.
    NoAllocation,
    LoopInitially,
    LoopPreserved,
    LoopFrame,
    /// The loop's variant is not negative and gets smaller.
    Variant,
    /// A loop must end but has no `decreases`.
    MissingVariant,
    /// The named method's `measured_by` is not negative and smaller than the caller's.
    Measure(Name),
    /// A call to the named method is part of a cycle in which some method has no `measured_by`.
    MissingMeasure(Name),
    /// JML's `assert`.
    Assertion,
    /// The site is the expression that would throw.
    Fault(Fault),
    /// The site is the expression that must not overflow.
    Overflow,
    /// A ghost holds only values of its type, and only objects that exist.
    GhostValue,
    /// The named model field, method or invariant depends only on its `accessible` locations.
    Accessible(Name),
    /// A pure call returns the value of the function that stands for it in specifications.
    QueryValue,
    /// A part of a block's contract, as a noun phrase.
    Block(Name),
    /// What a loop's contract says from the next iteration on gives what it says from this one.
    LoopStep,
    /// A specification is well defined. The label inside says what would go wrong.
    Defined,
    /// The named method is among those that `callable` lists.
    Callable(Name),
    /// The condition of the named field's `readable` holds.
    Readable(Name),
    Writable(Name),
    /// What the library asks of its callers. The text says what is wrong otherwise.
    Library(Name),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    pub claim: Claim,
    pub site: Site,
}
