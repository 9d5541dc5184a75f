//! Java and JML text to a syntax tree with spans.

mod lines;
mod place;
mod span;

pub use lines::LineIndex;
pub use place::{Place, Sources};
pub use span::{Diagnostic, FileId, Fix, Severity, SourceFile, Span};
