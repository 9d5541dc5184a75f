//! Typed statements and expressions. Java code and JML share one expression type.
//!
//! `T` is the type of types. It is the erased [`Type`] everywhere but inside the front end.

use super::{BlockContract, ClassId, FieldId, LocalId, LoopSpec, MethodId, PlaceholderId, Type};
use crate::ieee::Format;
use crate::syntax::Span;
use num_bigint::BigInt;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Stmt<T = Type> {
    pub kind: StmtKind<T>,
    pub span: Span,
}

/// Names a loop, a `switch` or a labelled statement. Unique within a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TargetId(pub u32);

/// The start of a labelled statement, of a loop, or of a block that has a contract.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    pub target: TargetId,
    /// How many of the method's variables are declared by then.
    pub locals: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StmtKind<T = Type> {
    /// A Java or ghost local.
    Declare {
        local: LocalId,
        init: Option<Expr<T>>,
        ghost: bool,
    },
    Expr(Expr<T>),
    Block(Vec<Stmt<T>>),
    If(Expr<T>, Box<Stmt<T>>, Option<Box<Stmt<T>>>),
    Loop(Box<Loop<T>>),
    /// `break` to this target leaves the statements.
    Labelled(TargetId, Vec<Stmt<T>>),
    /// The selector is an integer, an enum or a `String`. Arrow arms end in an explicit `Break`.
    Switch {
        target: TargetId,
        selector: Expr<T>,
        arms: Vec<SwitchArm<T>>,
    },
    Break(TargetId),
    Continue(TargetId),
    Return(Option<Expr<T>>),
    Throw(Expr<T>),
    Try {
        body: Vec<Stmt<T>>,
        catches: Vec<Catch<T>>,
        finally: Option<Vec<Stmt<T>>>,
    },
    /// Evaluates the monitor, which must not be null, then the body.
    Synchronized(Expr<T>, Vec<Stmt<T>>),
    Specified(Box<BlockContract<T>>),
    /// Java's `assert condition : detail`.
    JavaAssert(Expr<T>, Option<Expr<T>>),
    /// JML's `assert`, and `unreachable` as `assert false`.
    Assert(Expr<T>),
    Assume(Expr<T>),
    /// `set target = value`: the target is a ghost local or a ghost field, and both sides are JML expressions.
    Set {
        target: Expr<T>,
        value: Expr<T>,
    },
    Unsupported(String),
}

/// Every loop. A `for`'s initialisers stand before it, and a for-each over an array is a loop over a hidden index,
/// which `\index` and `\count` read.
#[derive(Clone, Debug, PartialEq)]
pub struct Loop<T = Type> {
    pub target: TargetId,
    /// `None` for `for (;;)`.
    pub guard: Option<Expr<T>>,
    /// In a `do` loop the guard follows the body. The invariant holds at the top of the body.
    pub guard_last: bool,
    pub body: Stmt<T>,
    pub update: Vec<Expr<T>>,
    pub spec: Option<LoopSpec<T>>,
    /// In a for-each loop, the hidden index and the hidden array.
    pub each: Option<(LocalId, LocalId)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SwitchArm<T = Type> {
    pub labels: Vec<Expr<T>>,
    pub is_default: bool,
    pub body: Vec<Stmt<T>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Catch<T = Type> {
    pub classes: Vec<ClassId>,
    pub local: LocalId,
    pub body: Vec<Stmt<T>>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr<T = Type> {
    pub kind: ExprKind<T>,
    pub ty: T,
    pub span: Span,
}

/// Widening conversions are implicit. Constant arithmetic is not folded, because its value depends on the integer
/// mode, except in a constant variable's value and in a `case` label.
#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind<T = Type> {
    Integer(BigInt),
    /// With its [code](crate::ieee).
    Float(Format, i64),
    Boolean(bool),
    Null,
    String(Rc<[u16]>),
    EnumConstant(ClassId, u32),
    /// An enum value's `ordinal()`.
    Ordinal(Box<Expr<T>>),
    This,
    Local(LocalId),
    /// The receiver is `None` exactly for a static field.
    Field(Option<Box<Expr<T>>>, FieldId),
    Length(Box<Expr<T>>),
    /// An element of an array or of a `\seq`.
    Index(Box<Expr<T>>, Box<Expr<T>>),
    Unary(UnaryOp, Box<Expr<T>>),
    /// `first op₁ e₁ op₂ e₂ …`, from left to right, so that a long sum is not a deep tree.
    Binary(Box<Expr<T>>, Vec<Operation<T>>),
    Conditional(Box<Expr<T>>, Box<Expr<T>>, Box<Expr<T>>),
    /// `target = value`, or `target op= value`. The target is a `Local`, a `Field` or an `Index`.
    Assign {
        target: Box<Expr<T>>,
        op: Option<BinaryOp>,
        value: Box<Expr<T>>,
    },
    /// `++` and `--`; `by` is 1 or -1.
    Step {
        target: Box<Expr<T>>,
        by: i8,
        prefix: bool,
    },
    /// To the expression's own type. Conversions from and to [`Type::Any`] are explicit casts too.
    Cast(Box<Expr<T>>),
    InstanceOf(Box<Expr<T>>, T),
    /// The receiver is `None` exactly for a static method.
    Call {
        method: MethodId,
        receiver: Option<Box<Expr<T>>>,
        args: Vec<Expr<T>>,
        dispatch: Dispatch,
    },
    New {
        constructor: MethodId,
        args: Vec<Expr<T>>,
    },
    /// `new T[a][b][]`: the lengths given, at least one.
    NewArray(Vec<Expr<T>>),
    ArrayLiteral(Vec<Expr<T>>),
    /// Runs the statements, then gives the value: a `switch` expression, or a static member reached through an object.
    After(Vec<Stmt<T>>, Box<Expr<T>>),
    Result,
    /// Locals other than parameters keep their current values inside it.
    Old(Box<Expr<T>>),
    /// `\before(e)`, or `\old(e, label)`.
    Earlier(Moment, Box<Expr<T>>),
    /// One variable for each binder, in order.
    Quantified {
        quantifier: Quantifier,
        variables: Vec<LocalId>,
        range: Option<Box<Expr<T>>>,
        body: Box<Expr<T>>,
    },
    /// `(\seq_def \bigint i; from; to; element)`, with an element of type [`Type::Any`].
    SeqDef {
        variable: LocalId,
        from: Box<Expr<T>>,
        to: Box<Expr<T>>,
        element: Box<Expr<T>>,
    },
    /// `\type(T)`.
    TypeLiteral(T),
    StaticInvariantFor(ClassId),
    /// The location `o.f` as a `\locset`; of a model field too.
    FieldLocation(Option<Box<Expr<T>>>, FieldId),
    Builtin(Builtin, Vec<Expr<T>>),
    /// A whole clause of a loop's specification.
    Placeholder(PlaceholderId),
    Unsupported(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operation<T = Type> {
    pub op: BinaryOp,
    pub operand: Expr<T>,
    /// The type of the value so far, after this operation.
    pub ty: T,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dispatch {
    Virtual,
    /// A static or private method.
    Direct,
    /// `super.m(…)`, `super(…)` and `this(…)`.
    Super,
    /// `set m(…);`, which runs no body. Only the contract may be used.
    Lemma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Not,
    Complement,
}

/// A chained comparison is a conjunction of plain ones, and `+` on strings is a call into the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    /// `&`, `|` and `^` apply to integers and to booleans.
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Implies,
    ImpliedBy,
    Equivalent,
    Inequivalent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    Sum,
    Product,
    NumOf,
    Min,
    Max,
    /// `\infinite_union`.
    Union,
}

/// JML's operators that bind no variable, with their arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// (reference or `\locset`), and an `Earlier` if it is since that moment
    Fresh,
    /// (reference); `\inv` and `o.\inv` too.
    InvariantFor,
    /// (array)
    NonNullElements,
    /// (reference)
    TypeOf,
    /// (`\TYPE`, a `TypeLiteral`): `<:`
    Subtype,
    /// (string): its characters, as a `\seq`. Written `\chars`.
    Chars,
    /// ()
    Nothing,
    /// ()
    Everything,
    /// (reference): `o.*`
    AllFields,
    /// (array): `a[*]`
    AllElements,
    /// (array, first, last), both included; `a[i]` has `i` twice.
    ElementRange,
    /// (any number of `\locset`)
    SetUnion,
    /// (`\locset`, `\locset`)
    SetIntersect,
    /// (`\locset`, `\locset`)
    SetMinus,
    /// (`\locset`, `\locset`)
    Subset,
    /// (two or more `\locset`)
    Disjoint,
    /// (`\locset`): `\new_elems_fresh`
    NewElementsFresh,
    /// (array, reference): the array's run-time type admits the value.
    Admits,
    /// (any number of [`Type::Any`]): `\seq(…)`, `\seq_empty`, `\seq_singleton`
    SeqOf,
    /// (`\seq`, `\seq`)
    SeqConcat,
    /// (`\seq`, from, to), `to` excluded
    SeqSub,
    /// (`\seq`)
    SeqReverse,
    /// (`\seq`)
    SeqLength,
    /// (array): `\array2seq`
    ArrayToSeq,
    /// (`\seq`, index, index)
    SeqSwap,
    /// (`\seq`, index)
    SeqRemove,
    /// (`\seq`, element)
    SeqIndexOf,
    /// (`\seq`, element)
    SeqContains,
    /// (`\seq`): it holds each of its own indices.
    SeqIsOrder,
    /// (`\seq`): at `i`, where it holds `i`.
    SeqInverse,
    /// (integer, integer): the remainder that is not negative.
    Modulo,
    /// (integer, integer): the quotient that goes with it.
    Quotient,
    /// (base, exponent): 1 unless the exponent is positive.
    Power,
    /// (`\locset`, inside `Old` or `Earlier`): no other location differs from its value of that time.
    OnlyChanged,
    /// (), as the whole of an `Assert`: the statement `reachable`.
    Reachable,
    /// (reference)
    Created,
    /// (reference), or for the static ones (a `TypeLiteral`): the `invariant_free` clauses.
    FreeInvariantFor,
    /// (fields), as a `SetUnion` of `FieldLocation`s without receivers
    AllObjects,
    /// (fields, from, to), and perhaps a number of steps
    Reach,
    /// (fields, from), and perhaps a number of steps
    ReachLocations,
    Map(MapOperator),
    Intrinsic(super::Intrinsic),
}

/// The operators on a `\map`, with their arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapOperator {
    /// ()
    Empty,
    /// (map, key)
    Has,
    /// (map, key)
    Get,
    /// (map)
    Size,
    /// (map, key, value)
    Update,
    /// (map, key)
    Remove,
    /// (map, map): the second goes first.
    Override,
    /// (map, map): what `==` means.
    Same,
}
