//! The shape of a typed term, before its names are looked up.

use num_bigint::BigInt;

#[derive(Debug)]
pub struct Expr {
    pub kind: Kind,
    pub parts: Vec<Expr>,
    pub column: usize,
}

#[derive(Debug)]
pub enum Kind {
    Number(BigInt),
    Name(String),
    Call(String),
    /// Of the one part.
    Member(String),
    /// On the first part.
    MemberCall(String),
    Index,
    /// `a[first .. last]`
    Range,
    AllElements,
    AllFields,
    Prefix(&'static str),
    Cast(String),
    /// With several types as in a `catch`.
    InstanceOf(Vec<String>),
    /// Parts with signs of one level between them.
    Chain(Vec<&'static str>),
    Conditional,
    /// `part@(heap, old heap, existing heap)`
    InHeaps,
    /// The heap that is read anyway, which `@(old heap)` leaves out.
    Here,
    /// The keyword, and each variable's type and name. The parts are separated by `;`.
    Binding(String, Vec<(String, String)>),
    /// `{o.f, a[*]}`
    Set,
    /// `(object, field)`
    Pair,
}
