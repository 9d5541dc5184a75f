//! Terms that a user types: what the printer writes, or the same in ASCII. Names mean what they do in one sequent.
//!
//! Nothing here is trusted. The kernel checks the term again, and a cut or an instance is sound with any term.

mod forms;
mod members;
mod mistake;
mod parser;
mod reader;
mod syntax;
mod tokens;
mod values;

pub use reader::Fit;

use super::state::{last_program, names};
use crate::explain::Subject;
use crate::kernel::NodeId;
use crate::logic::{Sort, Term};
use mistake::Mistake;
use reader::Reader;

/// The term of this sort that the text stands for at a node, or what is wrong with the text and where.
pub fn read(subject: Subject, node: NodeId, text: &str, sort: Sort, fit: Fit) -> Result<Term, String> {
    let read = parser::parse(text).and_then(|expr| {
        let state = last_program(subject.proof, node);
        let mut reader =
            Reader { subject, names: names(subject, node), state, fit, bound: Vec::new(), tests: Vec::new() };
        reader.sorted(&expr, &reader.names.current_heap().clone(), sort)
    });
    read.map_err(|Mistake { column, message }| format!("column {column}: {message}"))
}
