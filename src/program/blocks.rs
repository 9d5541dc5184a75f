//! Contracts on blocks and on loops.

use super::{ClassId, Expr, LocalId, Moment, Stmt, TargetId, Type};
use crate::syntax::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct BlockContract<T = Type> {
    pub start: Moment,
    /// For a `loop_contract`, the loop that the body starts with. The contract then holds from each iteration on.
    pub repeated: Option<TargetId>,
    pub cases: Vec<BlockCase<T>>,
    pub body: Vec<Stmt<T>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BlockCase<T = Type> {
    /// The one way to end that its `…_behavior` allows.
    pub only: Option<Ending>,
    pub clauses: Vec<(BlockClause, Expr<T>)>,
    pub strictly_nothing: bool,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Normal,
    Throw,
    Return,
    Break,
    Continue,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockClause {
    Requires,
    Assignable,
    Decreases,
    /// `ensures`, `returns`, or with its target `breaks` or `continues`.
    Ends(Ending, Option<TargetId>),
    Signals(ClassId, Option<LocalId>),
    /// Its expression is `true`.
    SignalsOnly(Vec<ClassId>),
    RequiresFree,
    EnsuresFree,
}

impl<T> BlockContract<T> {
    pub fn exprs(&self) -> impl Iterator<Item = &Expr<T>> {
        self.cases.iter().flat_map(|case| &case.clauses).map(|(_, expr)| expr)
    }
}

impl<T> BlockCase<T> {
    pub fn of(&self, kind: BlockClause) -> impl Iterator<Item = &Expr<T>> {
        self.clauses.iter().filter(move |(own, _)| *own == kind).map(|(_, expr)| expr)
    }
}
