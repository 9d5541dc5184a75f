//! Names, types, the class hierarchy and constants: the syntax tree becomes a typed [`Program`].

mod code;
mod declarations;

pub use code::*;
pub use declarations::*;
