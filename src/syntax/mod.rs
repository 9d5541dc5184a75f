//! Java and JML text to a syntax tree with spans.

pub mod ast;
mod build;
mod comments;
mod decode;
mod edits;
mod escapes;
mod lexer;
mod limits;
mod lines;
mod mistakes;
mod modifiers;
mod parser;
mod pasted;
mod place;
mod records;
mod relexing;
mod span;
mod spelling;

pub use decode::decode;
pub use edits::Edits;
pub use lexer::{Locator, RESERVED_WORDS};
pub use limits::{MAX_DEPTH, MAX_NESTING, MAX_SOURCE_BYTES};
pub use lines::{LineIndex, byte_offset};
pub use modifiers::{Holder, ignored_modifier};
pub use parser::{Part, Unit};
pub use place::{Place, Sources};
pub use records::OWN_CLASS;
pub use span::{Diagnostic, FileId, Fix, Severity, SourceFile, Span};
pub use spelling::nearest;
