//! The syntax tree. A class body is a flat list of [`Item`]s, so that each can be parsed and reused on its own.

use num_bigint::BigInt;
use std::rc::Rc;

/// Bytes of the token text, counted from the start of the part. A [`Locator`](super::Locator) makes it a span.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Range {
    pub start: u32,
    pub end: u32,
}

impl Range {
    pub fn to(self, last: Range) -> Range {
        Range { start: self.start, end: last.end }
    }
}

#[derive(Clone, Debug)]
pub struct Name {
    pub text: Rc<str>,
    pub range: Range,
}

#[derive(Clone, Debug, Default)]
pub struct TypeName {
    /// A qualified name, or one primitive type.
    pub path: Vec<Name>,
    pub is_primitive: bool,
    /// Each list in `<…>`, with the position in `path` of the name before it. The diamond is an empty list.
    pub arguments: Vec<(usize, Vec<TypeArgument>)>,
    pub dimensions: usize,
    /// JML modifiers written next to the type.
    pub modifiers: Vec<Modifier>,
    pub range: Range,
}

#[derive(Clone, Debug)]
pub enum TypeArgument {
    Exact(TypeName),
    /// `?` alone has no bound.
    Extends(Option<TypeName>),
    Super(TypeName),
}

#[derive(Debug)]
pub struct TypeParameter {
    pub name: Name,
    pub bounds: Vec<TypeName>,
}

/// The modifiers that say something only of a method.
pub const METHOD_MODIFIERS: [&str; 4] = ["pure", "strictly_pure", "spec_pure", "helper"];

/// A keyword, or a Java annotation such as `@Pure` under its JML name.
#[derive(Clone, Debug)]
pub struct Modifier {
    pub name: Name,
    /// It stands in a JML comment, so Java does not see it.
    pub in_jml: bool,
}

#[derive(Debug)]
pub enum Item {
    Package(Vec<Name>),
    /// The last name may be `*`.
    Import {
        path: Vec<Name>,
        is_static: bool,
        in_jml: bool,
    },
    Modifier(Modifier),
    Clause(Clause),
    ClassStart(ClassHeader),
    ClassEnd,
    Field(Variables),
    Method(Method),
    Initializer(Block),
    /// `Name { … }`, until the parser has made it a record's constructor or refused it.
    CompactConstructor(Name, Block),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKeyword {
    Class,
    Interface,
    Enum,
    Record,
}

#[derive(Debug)]
pub struct ClassHeader {
    pub keyword: ClassKeyword,
    pub name: Name,
    pub modifiers: Vec<Modifier>,
    pub type_parameters: Vec<TypeParameter>,
    pub extends: Vec<TypeName>,
    pub implements: Vec<TypeName>,
    pub constants: Vec<Name>,
    /// For each enum constant.
    pub arguments: Vec<Vec<Expr>>,
    /// Some enum constant has a body.
    pub has_constant_bodies: bool,
    /// Of a record.
    pub components: Vec<Parameter>,
    /// The members that a record has unless it declares them, each with its modifiers before it.
    pub implied: Vec<Vec<Item>>,
    /// Of the constants' arguments and bodies.
    pub has_assertions: bool,
    /// From its keyword to its `{`, or to its last constant.
    pub range: Range,
}

/// A class that stands inside an expression or a block, of which only this much is kept.
#[derive(Debug)]
pub struct LocalClass {
    pub kind: LocalKind,
    pub range: Range,
}

#[derive(Debug)]
pub enum LocalKind {
    /// With its number of parameters; a method reference has `None`.
    Lambda(Option<usize>),
    /// A local or anonymous class, with the names of the methods that it declares. A record or an enum is not plain.
    Class { name: Option<Rc<str>>, is_plain: bool, supertypes: Vec<TypeName>, methods: Vec<Rc<str>> },
}

impl LocalClass {
    pub fn anonymous(supertypes: Vec<TypeName>, methods: Vec<Rc<str>>, range: Range) -> LocalClass {
        LocalClass { kind: LocalKind::Class { name: None, is_plain: true, supertypes, methods }, range }
    }
}

#[derive(Debug)]
pub struct Variables {
    pub modifiers: Vec<Modifier>,
    pub ty: TypeName,
    pub declarators: Vec<Declarator>,
    /// A ghost, model or logical variable.
    pub in_jml: bool,
    pub has_assertions: bool,
    pub range: Range,
}

#[derive(Debug)]
pub struct Declarator {
    pub name: Name,
    pub dimensions: usize,
    pub init: Option<Expr>,
}

#[derive(Debug)]
pub struct Parameter {
    /// With all the parameter's modifiers and dimensions.
    pub ty: TypeName,
    pub name: Name,
    pub is_varargs: bool,
}

#[derive(Debug)]
pub struct Method {
    pub type_parameters: Vec<TypeParameter>,
    /// `None` for a constructor.
    pub result: Option<TypeName>,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub throws: Vec<TypeName>,
    /// Modifiers and clauses that stand inside the header.
    pub inner: Vec<Item>,
    pub body: Option<Block>,
    /// A model method.
    pub in_jml: bool,
    pub range: Range,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    NormalBehavior,
    ExceptionalBehavior,
    Behavior,
    Also,
    OpenCases,
    CloseCases,
    Requires,
    Ensures,
    Assignable,
    Invariant,
    Initially,
    Constraint,
    RequiresAbs,
    EnsuresAbs,
    AssignableAbs,
    InvariantAbs,
    LoopInvariantAbs,
    DecreasesAbs,
    Def,
    Signals,
    SignalsOnly,
    Diverges,
    MeasuredBy,
    Accessible,
    Represents,
    Old,
    DataGroup,
    Maps,
    Readable,
    Writable,
    Callable,
    LoopInvariant,
    Decreases,
    Assert,
    Assume,
    Set,
    Unreachable,
    Reachable,
    Halt,
    /// `behaviors complete` or `behaviors disjoint`.
    Behaviors,
    RequiresFree,
    EnsuresFree,
    AssignableFree,
    InvariantFree,
    LoopInvariantFree,
    Axiom,
    /// `break_behavior`, `continue_behavior` or `return_behavior`.
    JumpBehavior,
    LoopContract,
    Refining,
    /// `breaks` or `continues`.
    Jumps,
    Returns,
    /// `name:` among statements, for `\old` to refer to.
    StateLabel,
    /// Real JML about a class that has no meaning here.
    OtherOfClass,
    /// The same, about a method, a loop or a statement.
    Other,
}

#[derive(Debug)]
pub struct Clause {
    pub keyword: Keyword,
    /// The keyword as written.
    pub word: Name,
    /// A placeholder, the exception of `signals`, the subject of `represents` and of `accessible f:`, a label, or the
    /// `\by` of an assertion.
    pub name: Option<Name>,
    pub exception: Option<TypeName>,
    pub exprs: Vec<Expr>,
    pub measured_by: Vec<Expr>,
    pub such_that: bool,
    /// What `callable` lists, each with the types of its parameters if they are given.
    pub callees: Vec<(Name, Option<Vec<TypeName>>)>,
    pub variables: Option<Variables>,
    pub range: Range,
}

#[derive(Debug, Default)]
pub struct Block {
    pub stmts: Vec<Stmt>,
    /// It holds an assertion, a loop specification or a contract, be it in code that the tree does not keep.
    pub has_assertions: bool,
    pub range: Range,
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub range: Range,
}

#[derive(Debug)]
pub enum StmtKind {
    Local(Box<Variables>),
    Ghost(Box<Variables>),
    Expr(Expr),
    Block(Vec<Stmt>),
    /// `if … else if …`: each arm with where it starts, then the last `else`.
    If(Vec<(Range, Expr, Stmt)>, Option<Box<Stmt>>),
    Loop(Box<Loop>),
    /// The statement is the last; JML statements may precede it.
    Labelled(Name, Vec<Stmt>),
    Switch(Box<Switch>),
    Break(Option<Name>),
    Continue(Option<Name>),
    Return(Option<Expr>),
    Yield(Expr),
    Throw(Expr),
    Try(Box<Try>),
    Synchronized(Expr, Vec<Stmt>),
    Assert(Vec<Expr>),
    /// `assert`, `assume`, `set` and their kin.
    Jml(Box<Clause>),
    /// A statement under a block contract or a loop contract.
    Specified(Vec<Clause>, Box<Stmt>),
    LocalClass(Name),
    /// A clause or a contract that is not supported.
    UnsupportedJml(String),
    Unsupported(String),
}

#[derive(Debug)]
pub struct Loop {
    pub head: LoopHead,
    pub spec: Vec<Clause>,
    pub body: Stmt,
}

#[derive(Debug)]
pub enum LoopHead {
    /// A `while` is a `for` with only a guard.
    For {
        start: Vec<Stmt>,
        guard: Option<Expr>,
        update: Vec<Expr>,
    },
    Do(Expr),
    Each(Parameter, Expr),
}

#[derive(Debug)]
pub struct Switch {
    pub selector: Expr,
    pub arms: Vec<Arm>,
    pub has_patterns: bool,
}

#[derive(Debug, Default)]
pub struct Arm {
    pub labels: Vec<Expr>,
    pub is_default: bool,
    pub is_arrow: bool,
    pub body: Vec<Stmt>,
    pub range: Range,
}

#[derive(Debug, Default)]
pub struct Try {
    pub body: Vec<Stmt>,
    pub catches: Vec<Catch>,
    pub finally: Option<Vec<Stmt>>,
}

#[derive(Debug)]
pub struct Catch {
    pub types: Vec<TypeName>,
    pub name: Name,
    pub body: Vec<Stmt>,
    pub range: Range,
}

/// The range of an expression in parentheses includes them.
#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub range: Range,
}

#[derive(Clone, Copy, Debug)]
pub struct Operator {
    pub text: &'static str,
    pub range: Range,
}

#[derive(Debug)]
pub struct IntegerLiteral {
    pub value: BigInt,
    pub is_long: bool,
    pub is_decimal: bool,
}

#[derive(Debug)]
pub enum ExprKind {
    Integer(Box<IntegerLiteral>),
    /// With its code.
    Float(crate::ieee::Format, i64),
    Character(u16),
    Boolean(bool),
    Null,
    String(Rc<[u16]>),
    Name(Name),
    This,
    Super,
    /// The name may be `*`, `\inv`, `this` or `super`.
    Select(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    /// `a[i..j]`; `a[*]` has neither bound.
    Slice(Box<Expr>, Option<Box<Expr>>, Option<Box<Expr>>),
    Call(Box<Call>),
    Unary(char, Box<Expr>),
    Step {
        target: Box<Expr>,
        by: i8,
        prefix: bool,
    },
    /// Operators of one precedence, from left to right.
    Binary(Box<Expr>, Vec<(Operator, Expr)>),
    Assign(Box<(Expr, Operator, Expr)>),
    Conditional(Box<[Expr; 3]>),
    Cast(Box<TypeName>, Box<Expr>),
    InstanceOf(Box<(Expr, TypeName, Option<Name>)>),
    New(Box<TypeName>, Vec<Expr>),
    /// `outer.new Inner(…)`
    NewInner(Box<(Expr, TypeName, Vec<Expr>)>),
    /// The array's type, and the lengths given.
    NewArray(Box<TypeName>, Vec<Expr>),
    ArrayInitializer(Option<Box<TypeName>>, Vec<Expr>),
    Switch(Box<Switch>),
    /// `\result` or `\old(x)`: a backslash word and its arguments.
    Backslash(Box<Call>),
    /// `\type(T)` or `\static_invariant_for(T)`.
    TypeOperator(Name, Box<TypeName>),
    Quantified(Box<Quantified>),
    /// A lambda or a method reference, with the range of its [`LocalClass`].
    Lambda(Range),
    Unsupported(&'static str),
}

#[derive(Debug)]
pub struct Call {
    pub receiver: Option<Expr>,
    /// `this` or `super` in a constructor's first call.
    pub name: Name,
    /// As in `this.<T>m()`.
    pub type_arguments: Vec<TypeArgument>,
    pub args: Vec<Expr>,
}

#[derive(Debug)]
pub struct Quantified {
    pub word: Name,
    pub variables: Vec<Parameter>,
    /// What the variables of a `\let` stand for.
    pub values: Vec<Expr>,
    /// What stands between the semicolons.
    pub parts: Vec<Expr>,
}
