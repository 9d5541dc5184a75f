//! What is known while a term is read, and the checks of its sorts.

use super::mistake::Mistake;
use crate::explain::Subject;
use crate::logic::print::{Names, sort_name};
use crate::logic::{Modal, Op, Sort, Symbol, Term};

pub type Read = Result<Term, Mistake>;

/// The heap that a form reads, the one that it calls old, and the one whose objects count as existing.
pub type Heaps = [Term; 3];

/// Whether the term was typed for this very sequent. If not, its constants may since have got other numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Exact,
    Moved,
}

pub struct Reader<'a> {
    pub subject: Subject<'a>,
    pub names: Names,
    /// The last program on the branch, whose update gives the variables their values.
    pub state: Option<Modal>,
    pub fit: Fit,
    /// Stand-ins for the bound variables, outermost first.
    pub bound: Vec<Symbol>,
    /// The `instanceof` tests read so far, which tell the class of a bound `Object`.
    pub tests: Vec<Term>,
}

fn article(sort: Sort) -> String {
    match sort {
        Sort::Bool => "a formula".into(),
        Sort::Int => "an integer".into(),
        Sort::Ref => "an object".into(),
        _ => format!("a value of type `{}`", sort_name(sort)),
    }
}

/// The term as one of this sort. The elements of a `\seq` are converted in silence.
pub fn converted(term: Term, sort: Sort, column: usize) -> Read {
    match (term.sort(), sort) {
        (own, _) if own == sort => Ok(term),
        (Sort::Bool | Sort::Int | Sort::Ref, Sort::Any) => Ok(term.unary(Op::Box)),
        (Sort::Any, Sort::Bool | Sort::Int | Sort::Ref) => Ok(term.unary(Op::Unbox(sort))),
        (own, _) => Err(Mistake::new(column, format!("expected {}, but this is {}", article(sort), article(own)))),
    }
}

/// The operator on the arguments, if their sorts fit. `name` is how the user wrote it.
pub fn built(op: Op, args: &[Term], name: &str, column: usize) -> Read {
    if Term::try_raw(op.clone(), args).is_ok() {
        return Ok(Term::new(op, args));
    }
    let sorts: Vec<&str> = args.iter().map(|arg| sort_name(arg.sort())).collect();
    Err(Mistake::new(column, format!("`{name}` cannot be applied to `({})`", sorts.join(", "))))
}
