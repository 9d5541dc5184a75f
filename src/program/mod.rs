//! Names, types, the class hierarchy and constants: the syntax tree becomes a typed [`Program`].

mod code;
mod declarations;
mod queries;
mod walk;

pub use code::*;
pub use declarations::*;
