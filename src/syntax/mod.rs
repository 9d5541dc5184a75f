//! Java and JML text to a syntax tree with spans.

mod span;

pub use span::{Diagnostic, FileId, Fix, Severity, SourceFile, Span};
