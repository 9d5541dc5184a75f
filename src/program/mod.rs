//! Names, types, the class hierarchy and constants: the syntax tree becomes a typed [`Program`].

mod check;
mod code;
mod declarations;
mod loader;
mod queries;
mod walk;

pub use code::*;
pub use declarations::*;
pub use loader::{Loaded, Loader};
