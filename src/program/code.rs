//! Typed statements and expressions. Java code and JML share one expression type.

use super::{ClassId, FieldId, LocalId, LoopSpec, MethodId, Type};
use crate::syntax::Span;
use num_bigint::BigInt;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

/// Names a loop, a `switch` or a labelled statement. Unique within a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TargetId(pub u32);

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// A Java or ghost local.
    Declare {
        local: LocalId,
        init: Option<Expr>,
        ghost: bool,
    },
    Expr(Expr),
    Block(Vec<Stmt>),
    If(Expr, Box<Stmt>, Option<Box<Stmt>>),
    Loop(Box<Loop>),
    /// `break` to this target leaves the statements.
    Labelled(TargetId, Vec<Stmt>),
    /// The selector is an integer, an enum or a `String`. Arrow arms end in an explicit `Break`.
    Switch {
        target: TargetId,
        selector: Expr,
        arms: Vec<SwitchArm>,
    },
    Break(TargetId),
    Continue(TargetId),
    Return(Option<Expr>),
    Throw(Expr),
    Try {
        body: Vec<Stmt>,
        catches: Vec<Catch>,
        finally: Option<Vec<Stmt>>,
    },
    /// Evaluates the monitor, which must not be null, then the body.
    Synchronized(Expr, Vec<Stmt>),
    /// Java's `assert condition : detail`.
    JavaAssert(Expr, Option<Expr>),
    /// JML's `assert`, and `unreachable` as `assert false`.
    Assert(Expr),
    Assume(Expr),
    /// `set target = value`: the target is a ghost local or a ghost field, and both sides are JML expressions.
    Set {
        target: Expr,
        value: Expr,
    },
    Unsupported(String),
}

/// Every loop. A `for`'s initialisers stand before it, and a for-each over an array is a loop over a hidden index,
/// which `\index` and `\count` read.
#[derive(Clone, Debug)]
pub struct Loop {
    pub target: TargetId,
    /// `None` for `for (;;)`.
    pub guard: Option<Expr>,
    /// In a `do` loop the guard follows the body. The invariant holds at the top of the body.
    pub guard_last: bool,
    pub body: Stmt,
    pub update: Vec<Expr>,
    pub spec: Option<LoopSpec>,
    /// In a for-each loop, the hidden index and the hidden array.
    pub each: Option<(LocalId, LocalId)>,
}

#[derive(Clone, Debug)]
pub struct SwitchArm {
    pub labels: Vec<Expr>,
    pub is_default: bool,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub classes: Vec<ClassId>,
    pub local: LocalId,
    pub body: Vec<Stmt>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

/// Widening conversions are implicit. Constant arithmetic is not folded, because its value depends on the integer
/// mode, except in a constant variable's value and in a `case` label.
#[derive(Clone, Debug)]
pub enum ExprKind {
    Integer(BigInt),
    Boolean(bool),
    Null,
    String(Rc<[u16]>),
    EnumConstant(ClassId, u32),
    /// An enum value's `ordinal()`.
    Ordinal(Box<Expr>),
    This,
    Local(LocalId),
    /// The receiver is `None` exactly for a static field.
    Field(Option<Box<Expr>>, FieldId),
    Length(Box<Expr>),
    /// An element of an array or of a `\seq`.
    Index(Box<Expr>, Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// `first op₁ e₁ op₂ e₂ …`, from left to right, so that a long sum is not a deep tree.
    Binary(Box<Expr>, Vec<Operation>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    /// `target = value`, or `target op= value`. The target is a `Local`, a `Field` or an `Index`.
    Assign {
        target: Box<Expr>,
        op: Option<BinaryOp>,
        value: Box<Expr>,
    },
    /// `++` and `--`; `by` is 1 or -1.
    Step {
        target: Box<Expr>,
        by: i8,
        prefix: bool,
    },
    /// To the expression's own type. Conversions from and to [`Type::Any`] are explicit casts too.
    Cast(Box<Expr>),
    InstanceOf(Box<Expr>, Type),
    /// The receiver is `None` exactly for a static method.
    Call {
        method: MethodId,
        receiver: Option<Box<Expr>>,
        args: Vec<Expr>,
        dispatch: Dispatch,
    },
    New {
        constructor: MethodId,
        args: Vec<Expr>,
    },
    /// `new T[a][b][]`: the lengths given, at least one.
    NewArray(Vec<Expr>),
    ArrayLiteral(Vec<Expr>),
    /// Runs the statements, then gives the value: a `switch` expression, or a static member reached through an object.
    After(Vec<Stmt>, Box<Expr>),
    Result,
    /// Locals other than parameters keep their current values inside it.
    Old(Box<Expr>),
    /// One variable for each binder, in order.
    Quantified {
        quantifier: Quantifier,
        variables: Vec<LocalId>,
        range: Option<Box<Expr>>,
        body: Box<Expr>,
    },
    /// `(\seq_def \bigint i; from; to; element)`, with an element of type [`Type::Any`].
    SeqDef {
        variable: LocalId,
        from: Box<Expr>,
        to: Box<Expr>,
        element: Box<Expr>,
    },
    /// `\type(T)`.
    TypeLiteral(Type),
    StaticInvariantFor(ClassId),
    /// The location `o.f` as a `\locset`; of a model field too.
    FieldLocation(Option<Box<Expr>>, FieldId),
    Builtin(Builtin, Vec<Expr>),
    Unsupported(String),
}

#[derive(Clone, Debug)]
pub struct Operation {
    pub op: BinaryOp,
    pub operand: Expr,
    /// The type of the value so far, after this operation.
    pub ty: Type,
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
    /// (reference or `\locset`)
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
}
