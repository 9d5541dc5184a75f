//! Terms that a user types: what the printer writes, or the same in ASCII. Names mean what they do in one sequent.
//!
//! Nothing here is trusted. The kernel checks the term again, and a cut or an instance is sound with any term.

mod forms;
mod members;
mod syntax;
mod tokens;
mod values;

use super::viewing::{last_program, names};
use crate::explain::Subject;
use crate::kernel::NodeId;
use crate::logic::print::{Names, sort_name};
use crate::logic::{Modal, Op, Sort, Symbol, Term};

struct Mistake {
    /// From 1, in characters.
    column: usize,
    message: String,
}

impl Mistake {
    fn new(column: usize, message: impl Into<String>) -> Mistake {
        Mistake { column, message: message.into() }
    }
}

type Read = Result<Term, Mistake>;

/// Whether the term was typed for this very sequent. If not, its constants may since have got other numbers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    Exact,
    Moved,
}

struct Reader<'a> {
    subject: Subject<'a>,
    names: Names,
    /// The last program on the branch, whose update gives the variables their values.
    state: Option<Modal>,
    fit: Fit,
    /// Stand-ins for the bound variables, outermost first.
    bound: Vec<Symbol>,
    /// The `instanceof` tests read so far, which tell the class of a bound `Object`.
    tests: Vec<Term>,
}

/// The term of this sort that the text stands for at a node, or what is wrong with the text and where.
pub(super) fn read(subject: Subject, node: NodeId, text: &str, sort: Sort, fit: Fit) -> Result<Term, String> {
    let read = syntax::parse(text).and_then(|expr| {
        let state = last_program(subject.proof, node);
        let mut reader =
            Reader { subject, names: names(subject, node), state, fit, bound: Vec::new(), tests: Vec::new() };
        reader.sorted(&expr, &reader.names.current_heap().clone(), sort)
    });
    read.map_err(|Mistake { column, message }| format!("column {column}: {message}"))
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
fn converted(term: Term, sort: Sort, column: usize) -> Read {
    match (term.sort(), sort) {
        (own, _) if own == sort => Ok(term),
        (Sort::Bool | Sort::Int | Sort::Ref, Sort::Any) => Ok(term.unary(Op::Box)),
        (Sort::Any, Sort::Bool | Sort::Int | Sort::Ref) => Ok(term.unary(Op::Unbox(sort))),
        (own, _) => Err(Mistake::new(column, format!("expected {}, but this is {}", article(sort), article(own)))),
    }
}

/// The operator on the arguments, if their sorts fit. `name` is how the user wrote it.
fn built(op: Op, args: &[Term], name: &str, column: usize) -> Read {
    if Term::try_raw(op.clone(), args).is_ok() {
        return Ok(Term::new(op, args));
    }
    let sorts: Vec<&str> = args.iter().map(|arg| sort_name(arg.sort())).collect();
    Err(Mistake::new(column, format!("`{name}` cannot be applied to `({})`", sorts.join(", "))))
}
