//! The programs inside modalities: Java with its expressions broken up, so that each statement does one thing.
//!
//! Expressions are terms over program variables, and have no effects. What Java checks on the way (null, bounds,
//! division) is a `Check` statement of its own.

use super::{Fault, Name, Op, Shared, Site, Symbol, Term, TypeSet, fingerprint};
use std::hash::{Hash, Hasher};
use std::rc::Rc;

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Statement {
    pub kind: StatementKind,
    pub site: Site,
}

pub type Block = Vec<Shared<Statement>>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum StatementKind {
    Assign(Symbol, Term),
    /// The variable gets an unknown value of its domain.
    Declare(Symbol),
    Store {
        object: Term,
        field: Term,
        value: Term,
    },
    /// The target becomes a new object with default values. A new array has a `length`, which is not negative; with
    /// it goes the operator that reads it.
    Allocate {
        target: Symbol,
        tag: Name,
        length: Option<(Term, Op)>,
    },
    /// Throws the fault's exception unless the condition holds.
    Check(Term, Fault),
    /// The formula must be shown here, and is known afterwards. Its label says what it is for.
    Assert(Term),
    /// JML's `assume`.
    Assume(Term),
    /// A fact that Java's type system guarantees.
    Typed(Term),
    If(Term, Block, Block),
    Loop(Rc<Loop>),
    /// `Break` with this label leaves the block.
    Labelled(u32, Block),
    Break(u32),
    Return(Option<Term>),
    /// The value is not null.
    Throw(Term),
    Try(Block, Rc<Handlers>),
    Call(Call),
    /// A noun phrase for a construct that cannot be executed.
    Unsupported(Name),

    // Only rules make the statements below.
    /// Runs the statement only if the condition holds. The condition has no program variables.
    Guarded(Term, Shared<Statement>),
    /// Closes a `Labelled` block.
    EndLabelled(u32),
    /// Closes the body of a `Try`, or one of its `catch` blocks.
    EndTry(Rc<Handlers>),
    /// Closes a method's body. A `Return` puts its value in `result`.
    EndMethod {
        method: Name,
        result: Option<Symbol>,
    },
    /// Closes a loop's body.
    EndLoop {
        exit: u32,
    },
    /// An iteration is over, and the loop invariant speaks for the rest.
    EndIteration,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    /// The callee's key.
    pub method: Name,
    /// With the receiver first, if there is one. A constructor that is called by `new` has none, and its result is
    /// the new object.
    pub args: Vec<Term>,
    pub result: Option<Symbol>,
    /// The body that runs is known to be this method's own, so it may be inlined.
    pub exact: bool,
    /// The contract may be used. It does not speak for `super` and `this` calls, whose receivers it does not expect.
    pub by_contract: bool,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Loop {
    /// `Break` with this label leaves the loop.
    pub exit: u32,
    /// One iteration. Its guard is an `If` that breaks in its second branch and has nothing in its first.
    pub body: Block,
    /// `None` if the loop has no specification.
    pub invariant: Option<Term>,
    pub variant: Vec<Term>,
    /// The `assignable` clause, if there is one.
    pub frame: Option<Term>,
    pub strictly_nothing: bool,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Handlers {
    pub catches: Vec<Catch>,
    pub finally: Block,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Catch {
    pub types: Shared<TypeSet>,
    pub variable: Symbol,
    pub body: Block,
    pub site: Site,
}

impl StatementKind {
    pub fn at(self, site: &Site) -> Shared<Statement> {
        Shared::new(Statement { kind: self, site: site.clone() })
    }
}

impl Statement {
    /// Visits this statement and all those inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Statement)) {
        visit(self);
        let blocks: Vec<&[Shared<Statement>]> = match &self.kind {
            StatementKind::If(_, then, otherwise) => vec![then, otherwise],
            StatementKind::Loop(repeated) => vec![&repeated.body],
            StatementKind::Labelled(_, body) => vec![body],
            StatementKind::Guarded(_, inner) => vec![std::slice::from_ref(inner)],
            StatementKind::Try(body, handlers) => {
                let catches = handlers.catches.iter().map(|catch| &catch.body[..]);
                [&body[..]].into_iter().chain(catches).chain([&handlers.finally[..]]).collect()
            }
            _ => return,
        };
        blocks.into_iter().flatten().for_each(|statement| statement.walk(visit));
    }

    /// The terms in the statement itself, without those of the statements inside it or of a loop's specification.
    pub fn terms(&self) -> Vec<&Term> {
        use StatementKind as S;
        match &self.kind {
            S::Assign(_, term) | S::Check(term, _) | S::Assert(term) | S::Assume(term) | S::Typed(term) => vec![term],
            S::If(term, ..) | S::Return(Some(term)) | S::Throw(term) | S::Guarded(term, _) => vec![term],
            S::Allocate { length: Some((length, _)), .. } => vec![length],
            S::Store { object, field, value } => vec![object, field, value],
            S::Call(call) => call.args.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// The variables that this statement itself assigns.
    pub fn assigned(&self) -> Vec<&Symbol> {
        match &self.kind {
            StatementKind::Assign(variable, _)
            | StatementKind::Declare(variable)
            | StatementKind::Allocate { target: variable, .. }
            | StatementKind::Call(Call { result: Some(variable), .. }) => vec![variable],
            StatementKind::Try(_, handlers) => handlers.catches.iter().map(|catch| &catch.variable).collect(),
            _ => Vec::new(),
        }
    }
}

/// What is left to execute. Its tail is shared with the program that it came from.
#[derive(Clone, Default)]
pub struct Code(Option<Rc<Cell>>);

struct Cell {
    first: Shared<Statement>,
    rest: Code,
    hash: u64,
}

impl Code {
    pub fn split(&self) -> Option<(&Shared<Statement>, &Code)> {
        self.0.as_ref().map(|cell| (&cell.first, &cell.rest))
    }

    /// These statements, then this code.
    pub fn after(&self, statements: &[Shared<Statement>]) -> Code {
        statements.iter().rev().fold(self.clone(), |rest, first| {
            Code(Some(Rc::new(Cell { hash: fingerprint(&(first, &rest)), first: first.clone(), rest })))
        })
    }

    /// Each statement, with the code that follows it.
    pub fn tails(&self) -> impl Iterator<Item = (&Shared<Statement>, &Code)> {
        std::iter::successors(self.split(), |(_, rest)| rest.split())
    }

    pub fn iter(&self) -> impl Iterator<Item = &Shared<Statement>> {
        self.tails().map(|(statement, _)| statement)
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Code) -> bool {
        let (mut left, mut right) = (self, other);
        while let (Some(a), Some(b)) = (&left.0, &right.0) {
            if Rc::ptr_eq(a, b) || a.hash != b.hash || a.first != b.first {
                return Rc::ptr_eq(a, b);
            }
            (left, right) = (&a.rest, &b.rest);
        }
        left.0.is_none() && right.0.is_none()
    }
}

impl Eq for Code {}

impl Hash for Code {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.as_ref().map_or(0, |cell| cell.hash));
    }
}

impl std::fmt::Debug for Code {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl Drop for Code {
    // A loop, because the derived recursion would overflow the stack on a long method.
    fn drop(&mut self) {
        let mut next = self.0.take();
        while let Some(mut cell) = next.and_then(Rc::into_inner) {
            next = cell.rest.0.take();
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Termination {
    /// `⟨p⟩`: the program must end.
    Diamond,
    /// `[p]`: it need not.
    Box,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Modality {
    pub termination: Termination,
    pub variables: Rc<[Symbol]>,
    pub code: Code,
}

/// The parts of the formula `{variables := values}⟨code⟩(returned | thrown)`.
///
/// If the code ends normally, `returned` holds. If an exception leaves it, `thrown` holds, with that exception in
/// [`Symbol::exception`]. The values have no program variables.
#[derive(Clone, Debug)]
pub struct Modal {
    pub termination: Termination,
    pub variables: Rc<[Symbol]>,
    pub values: Vec<Term>,
    pub code: Code,
    pub returned: Term,
    pub thrown: Term,
}

impl Modal {
    pub fn of(term: &Term) -> Option<Modal> {
        let (Op::Modality(modality), [values @ .., returned, thrown]) = (term.op(), term.args()) else { return None };
        Some(Modal {
            termination: modality.termination,
            variables: modality.variables.clone(),
            values: values.to_vec(),
            code: modality.code.clone(),
            returned: returned.clone(),
            thrown: thrown.clone(),
        })
    }

    pub fn into_term(self) -> Term {
        let Modal { termination, variables, mut values, code, returned, thrown } = self;
        values.extend([returned, thrown]);
        Term::raw(Op::Modality(Shared::new(Modality { termination, variables, code })), &values)
    }

    pub fn get(&self, variable: &Symbol) -> Option<&Term> {
        self.variables.iter().position(|known| known == variable).map(|position| &self.values[position])
    }

    pub fn set(&mut self, variable: &Symbol, value: Term) {
        match self.variables.iter().position(|known| known == variable) {
            Some(position) => self.values[position] = value,
            None => {
                self.variables = self.variables.iter().chain([variable]).cloned().collect();
                self.values.push(value);
            }
        }
    }

    /// Drops the variables that `keep` does not accept from the update.
    pub fn retain(&mut self, keep: impl Fn(&Symbol) -> bool) {
        let kept = self.variables.iter().cloned().zip(self.values.drain(..)).filter(|(variable, _)| keep(variable));
        let (variables, values): (Vec<_>, Vec<_>) = kept.unzip();
        (self.variables, self.values) = (variables.into(), values);
    }

    /// The update applied to a term.
    pub fn evaluate(&self, term: &Term) -> Term {
        term.with_variables(|variable| self.get(variable).cloned())
    }

    pub fn heap(&self) -> Term {
        self.evaluate(&Term::heap())
    }
}
