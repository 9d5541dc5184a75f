//! The typed program: classes, members and their specifications, with every name resolved and generics erased.

use super::changes::Provenance;
use super::reading::Item;
use super::shifted::Shifted;
use super::{Expr, Stmt};
use crate::dialect::Dialect;
use crate::syntax::Span;
use std::ops::Index;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

/// A position in its class, so that it stays the same when another class changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FieldId {
    pub class: ClassId,
    pub(super) index: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct MethodId {
    pub class: ClassId,
    pub(super) index: u32,
}

/// A position in its method, or for an invariant in its class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct PlaceholderId {
    pub class: ClassId,
    pub(super) method: Option<MethodId>,
    pub(super) index: u32,
}

/// The built-in library's classes come first, then the user's in source order, then the stand-ins for classes whose
/// code is not read. Each look at a member is noted: see [`Reads`](super::Reads).
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub dialect: Dialect,
    pub(super) classes: Vec<Rc<Class>>,
    /// Those of each class, with its static initialiser last.
    pub(super) methods: Vec<Rc<[Rc<Method>]>>,
    pub traits: super::Traits,
}

impl PlaceholderId {
    /// The member that declares it.
    pub fn owner(self) -> Item {
        self.method.map_or(self.class.into(), Item::from)
    }
}

impl Index<ClassId> for Program {
    type Output = Class;
    fn index(&self, id: ClassId) -> &Class {
        Item::from(id).note();
        &self.classes[id.0 as usize]
    }
}

impl Index<FieldId> for Program {
    type Output = Field;
    fn index(&self, id: FieldId) -> &Field {
        &self[id.class].declared_fields[id.index as usize]
    }
}

impl Index<MethodId> for Program {
    type Output = Method;
    fn index(&self, id: MethodId) -> &Method {
        Item::from(id).note();
        &self.methods[id.class.0 as usize][id.index as usize]
    }
}

impl Index<PlaceholderId> for Program {
    type Output = Placeholder;
    fn index(&self, id: PlaceholderId) -> &Placeholder {
        let own = id.method.map_or_else(|| &self[id.class].placeholders, |method| &self[method].placeholders);
        &own[id.index as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum IntKind {
    Byte,
    Short,
    Char,
    Int,
    Long,
    /// JML's `\bigint`.
    Big,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    Void,
    Null,
    Boolean,
    Integer(IntKind),
    Float(crate::ieee::Format),
    Class(ClassId),
    Array(Rc<Type>),
    LocSet,
    Seq,
    Map,
    /// An element of a `\seq`: an integer, a boolean or a reference.
    Any,
    /// JML's `\TYPE`.
    Tag,
    /// A class of the JDK that the library lacks, as written.
    Unsupported(Rc<str>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Concrete,
    Abstract,
    Interface,
    Enum,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Class {
    pub name: Rc<str>,
    /// Unique in the program: the simple name, qualified only where two classes share it.
    pub key: Rc<str>,
    /// With its package and the classes around it.
    pub full_name: Rc<str>,
    pub kind: ClassKind,
    /// `None` for `Object` and for interfaces.
    pub superclass: Option<ClassId>,
    /// The class itself, then all its direct and indirect supertypes, `Object` included.
    pub supertypes: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    pub(super) declared_fields: Vec<Field>,
    /// In an inner class, the final field for the enclosing object, which is each constructor's first parameter.
    pub enclosing: Option<FieldId>,
    /// Declared methods and constructors, with the default constructor where Java adds one.
    pub methods: Vec<MethodId>,
    pub enum_constants: Vec<Rc<str>>,
    pub invariants: Vec<Clause>,
    pub static_invariants: Vec<Clause>,
    pub free_invariants: Vec<FreeInvariant>,
    pub(super) placeholders: Vec<Placeholder>,
    pub represents: Vec<Represents>,
    pub accessible: Vec<Accessible>,
    pub guards: Vec<Guard>,
    /// Static field initialisers and static blocks in order, as the body of a static method `<clinit>`.
    pub static_initialiser: Option<MethodId>,
    /// A construct that affects the meaning of the whole class, such as an `axiom` or a superclass that is not loaded.
    pub unsupported: Option<Unsupported>,
    /// The class's name in its header.
    pub span: Span,
    pub(super) provenance: Provenance,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unsupported {
    /// A noun phrase: "a lambda", "the type `double`".
    pub what: String,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Java,
    Ghost,
    Model,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub class: ClassId,
    pub name: Rc<str>,
    pub ty: Type,
    pub kind: FieldKind,
    pub is_static: bool,
    pub is_final: bool,
    /// After `nullable_by_default` is applied.
    pub nullable: bool,
    /// The value of a constant variable (JLS 4.12.4), a literal. Uses of it are already replaced.
    pub constant: Option<Expr>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purity {
    Impure,
    /// `pure` and `spec_pure`, declared or inherited.
    Pure,
    /// `strictly_pure`, and model methods.
    Strict,
}

/// A position in [`Method::locals`], or in the `locals` of a class-level clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LocalId(pub u32);

/// A parameter, a local, a quantified variable or a temporary. Names may repeat.
#[derive(Clone, Debug, PartialEq)]
pub struct Local<T = Type> {
    pub name: Rc<str>,
    pub ty: T,
    /// Meaningful for parameters and quantified variables.
    pub nullable: bool,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    pub class: ClassId,
    /// A constructor has its class's simple name.
    pub name: Rc<str>,
    /// Unique in the program: `Account.update(int,Log[])`.
    pub key: Rc<str>,
    pub is_constructor: bool,
    pub is_static: bool,
    pub is_private: bool,
    pub is_helper: bool,
    pub is_model: bool,
    /// Declared `abstract`, or in an interface without a body. A model method without a body is abstract too.
    pub is_abstract: bool,
    pub purity: Purity,
    /// It has a result, and says or inherits `assignable \nothing`, so a specification may call it.
    pub assigns_nothing: bool,
    /// A model method in which `\old` is the earlier state of whoever calls it.
    pub is_two_state: bool,
    /// That of its code, if a modifier sets it.
    pub arithmetic: Option<Arithmetic>,
    pub directives: Directives,
    /// The first `arity` locals are the parameters. The body, the cases and their defs share this table.
    pub arity: usize,
    pub locals: Vec<Local>,
    pub result: Type,
    pub result_nullable: bool,
    pub throws: Vec<ClassId>,
    /// Every method that this one overrides or implements, directly or not.
    pub overrides: Vec<MethodId>,
    /// The cases written on this declaration, with nested cases flattened. Inherited ones are not repeated.
    pub cases: Shifted<Vec<SpecCase>>,
    /// For a method without cases of its own, a blank case with the `initially` or `constraint` clauses that apply to
    /// it, if there are any.
    pub implied_case: Option<SpecCase>,
    pub(super) placeholders: Vec<Placeholder>,
    /// A constructor's body starts with its `this(…)` or `super(…)` call, implicit or not. After a `super(…)` come
    /// the instance initialisers, as statements. An inner class stores its enclosing object before that call.
    pub body: Option<Shifted<Vec<Stmt>>>,
    /// Its code states something to be proved, be it in a part that is unsupported.
    pub has_assertions: bool,
    /// The method's name in its header.
    pub span: Span,
    /// The whole declaration, from its first specification case to its last brace.
    pub extent: Span,
    pub(super) provenance: Provenance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Behavior {
    Normal,
    Exceptional,
    /// No keyword, or plain `behavior`.
    Unstated,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SpecCase {
    pub behavior: Behavior,
    /// `old T x = e;`, in order.
    pub olds: Vec<(LocalId, Expr)>,
    pub requires: Vec<Clause>,
    pub ensures: Vec<Clause>,
    pub signals: Vec<Signals>,
    /// One entry for each clause; `\nothing` is an empty list.
    pub signals_only: Vec<(Vec<ClassId>, Span)>,
    /// Each is of type `\locset`; together they are a union.
    pub assignable: Vec<Clause>,
    /// Some clause is `assignable \strictly_nothing`.
    pub strictly_nothing: bool,
    pub accessible: Vec<Expr>,
    /// One entry for each clause.
    pub callable: Vec<(Vec<Callee>, Span)>,
    /// Overriding methods do not inherit it.
    pub is_local: bool,
    pub diverges: Vec<Expr>,
    /// Compared lexicographically.
    pub measured_by: Vec<Expr>,
    pub free: Vec<Free>,
    /// A clause that has a meaning in JML and none here.
    pub unsupported: Option<Unsupported>,
    pub span: Span,
}

impl SpecCase {
    /// A case without clauses.
    pub fn blank(span: Span) -> SpecCase {
        SpecCase {
            behavior: Behavior::Unstated,
            olds: Vec::new(),
            requires: Vec::new(),
            ensures: Vec::new(),
            signals: Vec::new(),
            signals_only: Vec::new(),
            assignable: Vec::new(),
            strictly_nothing: false,
            accessible: Vec::new(),
            callable: Vec::new(),
            is_local: false,
            diverges: Vec::new(),
            measured_by: Vec::new(),
            free: Vec::new(),
            unsupported: None,
            span,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Clause {
    /// `locals` is empty in a method's clauses, which use the method's table.
    Concrete {
        expr: Expr,
        locals: Vec<Local>,
    },
    Abstract(PlaceholderId),
}

/// A `…_free` clause, which is assumed and never shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Free<T = Type> {
    pub kind: FreeKind,
    pub expr: Expr<T>,
    /// The whole clause.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FreeKind {
    Requires,
    Ensures,
    LoopInvariant,
    Assignable,
    StrictlyNothing,
}

/// `invariant_free`, or an `axiom`.
#[derive(Clone, Debug, PartialEq)]
pub struct FreeInvariant {
    pub is_static: bool,
    /// It holds in a `helper` too.
    pub is_axiom: bool,
    pub expr: Expr,
    pub locals: Vec<Local>,
    /// The whole clause.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signals {
    pub exception: ClassId,
    pub local: Option<LocalId>,
    pub condition: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlaceholderKind {
    Requires,
    Ensures,
    Assignable,
    Invariant,
    LoopInvariant,
    Decreases,
    LoopAssignable,
}

impl PlaceholderKind {
    pub fn is_of_loop(self) -> bool {
        matches!(self, Self::LoopInvariant | Self::Decreases | Self::LoopAssignable)
    }

    pub fn is_frame(self) -> bool {
        matches!(self, Self::Assignable | Self::LoopAssignable)
    }

    /// Of the clause that it stands for.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Requires => "requires",
            Self::Ensures => "ensures",
            Self::Assignable | Self::LoopAssignable => "assignable",
            Self::Invariant => "invariant",
            Self::LoopInvariant => "loop_invariant",
            Self::Decreases => "decreases",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Placeholder {
    pub class: ClassId,
    pub name: Rc<str>,
    pub kind: PlaceholderKind,
    /// The method that declares it; `None` for an invariant.
    pub method: Option<MethodId>,
    /// For a loop's, the parameters and locals that are in scope there, and last the one that `\count` reads.
    pub visible: Vec<LocalId>,
    pub def: Option<Def>,
    /// The name in its declaration.
    pub span: Span,
    /// The declaring clause, with its `;`. A new def may be inserted right after it.
    pub clause: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Def {
    pub expr: Shifted<Expr>,
    /// The variables of an invariant's def. The defs of a contract use the method's table. A loop's def has the
    /// method's variables up to the loop, then its own, so that it does not renumber those of the body.
    pub locals: Vec<Local>,
    /// The text between `=` and `;`, trimmed.
    pub text: Span,
    /// From `def` to `;`.
    pub clause: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Represents {
    pub field: FieldId,
    /// With `\such_that`, `expr` is a condition on the field. Otherwise it is the field's value.
    pub such_that: bool,
    pub expr: Expr,
    pub locals: Vec<Local>,
}

/// What a method's JML asks of the verifier, besides its cases.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Directives {
    /// `skipesc`, in a dialect that heeds it.
    pub is_skipped: bool,
    /// Callers see its body.
    pub is_inline: bool,
    /// `heap_free`, `no_state` or `function`: it is said to read nothing.
    pub is_heap_free: bool,
    /// Its result is `non_null` in so many words, and not by default.
    pub is_non_null: bool,
    /// `behaviors complete`: some case always applies.
    pub is_complete: bool,
    /// `behaviors disjoint`: no two cases apply at once.
    pub is_disjoint: bool,
}

/// What overflow does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    /// It wraps.
    Java,
    /// It is a failure.
    Safe,
    /// There is none.
    Big,
}

/// A method's name in `callable`, with the types of its parameters if they are given.
pub type Callee = (Rc<str>, Option<Vec<Type>>);

/// `readable f if P;` or `writable f if P;`
#[derive(Clone, Debug, PartialEq)]
pub struct Guard {
    pub field: FieldId,
    pub is_write: bool,
    pub condition: Expr,
    pub locals: Vec<Local>,
}

/// `accessible f: locations \measured_by m;`
#[derive(Clone, Debug, PartialEq)]
pub struct Accessible {
    /// A model field, or `None` for `\inv`.
    pub field: Option<FieldId>,
    pub locations: Expr,
    pub measured_by: Vec<Expr>,
    pub locals: Vec<Local>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LoopSpec<T = Type> {
    pub invariants: Vec<Expr<T>>,
    /// Compared lexicographically.
    pub decreases: Vec<Expr<T>>,
    /// Each is of type `\locset`. Locals that a clause lists are left out.
    pub assignable: Vec<Expr<T>>,
    pub strictly_nothing: bool,
    pub free: Vec<Free<T>>,
}

impl<T> LoopSpec<T> {
    pub fn exprs(&self) -> impl Iterator<Item = &Expr<T>> {
        let free = self.free.iter().map(|clause| &clause.expr);
        self.invariants.iter().chain(&self.decreases).chain(&self.assignable).chain(free)
    }
}

impl<T> Default for LoopSpec<T> {
    fn default() -> Self {
        LoopSpec {
            invariants: Vec::new(),
            decreases: Vec::new(),
            assignable: Vec::new(),
            strictly_nothing: false,
            free: Vec::new(),
        }
    }
}
